// What every built-in macro gets, and the ways in which they read their arguments.
import type { Details } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { Expr, MacroCall } from '../../syntax/ast';
import { parseTokens, type Parser } from '../../syntax/parse';
import { parseExpr } from '../../syntax/parser/expressions';
import { SyntaxFault } from '../../syntax/parser/faults';
import type { Token } from '../../syntax/token';
import type { Builder } from '../builder';
import type { CallSite, Expander, FoundMacro } from '../context';

export interface BuiltinCall {
  readonly expander: Expander;
  readonly macro: FoundMacro;
  readonly call: MacroCall;
  readonly site: CallSite;
  /** Expands a call among the arguments by one step. */
  readonly expandEagerly: (call: MacroCall) => Expr;
}

export interface Invocation extends BuiltinCall {
  readonly b: Builder;
}

/** Gives an expression, or tokens to be parsed for the call's position. */
export type Builtin = (invocation: Invocation) => Expr | readonly Token[];

/** Abandons an expansion whose fault has been reported. */
export class AlreadyReported extends Error {}

export function fail(span: Span, message: string, details?: Details): never {
  throw new SyntaxFault({ level: 'error', code: '', span, message, ...details }, false);
}

export function parseArguments<Node>({ expander, call }: Invocation, parse: (p: Parser) => Node): Node {
  const node = parseTokens(expander.parser, call.tokens, call.tokens.at(-1)?.span ?? call.span, parse);
  if (node === undefined) throw new AlreadyReported();
  return node;
}

/** Consumes the comma after an argument, and tells whether another argument follows. */
export function hasNextArgument(p: Parser): boolean {
  if (!p.at('end')) p.expect(',');
  return !p.at('end');
}

export const expressionArguments = (invocation: Invocation): Expr[] =>
  parseArguments(invocation, (p) => {
    const args: Expr[] = [];
    for (let more = !p.at('end'); more; more = hasNextArgument(p)) args.push(parseExpr(p));
    return args;
  });

/** The argument once it is no longer a macro call. */
export function expanded(invocation: Invocation, argument: Expr): Expr {
  let expr = argument;
  for (let steps = 0; expr.kind === 'macroCall'; steps++) {
    if (steps > invocation.expander.recursionLimit) fail(argument.span, 'recursion limit reached while expanding this');
    expr = invocation.expandEagerly(expr.call);
  }
  if (expr.kind === 'error') throw new AlreadyReported();
  return expr;
}

export const stringOf = (expr: Expr): string | undefined =>
  expr.kind === 'literal' && expr.literal.kind === 'str' ? expr.literal.value : undefined;

/** One string literal, or up to `most`. */
export function stringArguments(invocation: Invocation, most = 1): string[] {
  const { call, macro } = invocation;
  const args = expressionArguments(invocation);
  if (args.length === 0 || args.length > most) {
    fail(call.span, `\`${macro.definition.name}!\` takes ${most === 1 ? '1 argument' : `1 to ${most} arguments`}`);
  }
  return args.map((arg) => stringOf(expanded(invocation, arg)) ?? fail(arg.span, 'argument must be a string literal'));
}

export function noArguments({ call, macro }: Invocation): void {
  if (call.tokens.length > 0) fail(call.span, `\`${macro.definition.name}!\` takes no arguments`);
}
