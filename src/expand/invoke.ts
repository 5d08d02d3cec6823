// Expands one macro call, and parses the result as whatever its position needs.
import { FatalDiagnostic } from '../diagnostics/diagnostic';
import type { Span } from '../diagnostics/span';
import type * as ast from '../syntax/ast';
import { parseTokens, type Parser } from '../syntax/parse';
import { parseExpr } from '../syntax/parser/expressions';
import { describeToken, SyntaxFault } from '../syntax/parser/faults';
import { parseItems } from '../syntax/parser/items';
import { parsePattern } from '../syntax/parser/patterns';
import { parseStatements } from '../syntax/parser/statements';
import { parseType } from '../syntax/parser/types';
import { printTokens } from '../syntax/print/tokens';
import type { Token } from '../syntax/token';
import { expandBuiltin } from './builtin';
import type { CallSite, Expander, FoundMacro } from './context';
import { applyRules } from './rules/apply';
import { runawayExpansion } from './rules/transcribe';

/** What a macro call becomes in each position. A failure is reported, and gives an empty list or an `error` node. */
export interface Expansions {
  items: ast.Item[];
  implItems: ast.AssociatedItem[];
  traitItems: ast.AssociatedItem[];
  foreignItems: ast.ForeignItem[];
  expr: ast.Expr;
  pattern: ast.Pattern;
  type: ast.Type;
}

type Position = keyof Expansions;

/** What a call costs beyond its tokens, so that a great many tiny expansions use the budget up in good time. */
const CALL_COST = 16;

const PARSERS: Readonly<Record<Position, (p: Parser) => Expansions[Position]>> = {
  items: (p) => parseItems(p, 'module'),
  implItems: (p) => parseItems(p, 'impl'),
  traitItems: (p) => parseItems(p, 'trait'),
  foreignItems: (p) => parseItems(p, 'extern'),
  expr: parseExpansionExpr,
  pattern: parsePattern,
  type: parseType,
};

function parseExpansionExpr(p: Parser): ast.Expr {
  const expr = parseExpr(p);
  if (p.dialect.alphaSyntax) p.eat(';');
  else if (p.at(';') && p.peek(1).kind === 'end') {
    const message = 'trailing semicolon in macro used in expression position';
    p.options.diagnostics.lint('semicolon_in_expressions_from_macros', p.next().span, message);
  }
  return expr;
}

function checkDepth(expander: Expander, name: string, span: Span, { depth }: CallSite): void {
  if (depth < expander.recursionLimit) return;
  const text = `if it is meant to go this deep, add \`#![recursion_limit = "${expander.recursionLimit * 2}"]\``;
  const message = `recursion limit reached while expanding \`${name}!\``;
  throw new FatalDiagnostic({ level: 'error', code: '', span, message, help: [{ text }] });
}

/** Tokens still to be parsed, or the finished expression of a built-in macro: an `error` one after any failure. */
function run(expander: Expander, macro: FoundMacro, call: ast.MacroCall, site: CallSite): readonly Token[] | ast.Expr {
  const { kind, name } = macro.definition;
  const { span } = call;
  checkDepth(expander, name, span, site);
  expander.tokenBudget -= CALL_COST + call.tokens.length;
  if (expander.tokenBudget < 0) throw runawayExpansion(site.outermost ?? span);
  if (expander.tracing) expander.diagnostics.lint('', span, `expanding \`${name}! { ${printTokens(call.tokens)} }\``);
  try {
    if (kind === 'rules') return applyRules(expander, macro, call);
    if (kind === 'builtin') {
      const inner = { ...site, depth: site.depth + 1, outermost: site.outermost ?? span };
      const expandEagerly = (nested: ast.MacroCall): ast.Expr => {
        const found = site.findMacro(nested.path);
        return found ? expandMacro(expander, 'expr', found, nested, inner) : { kind: 'error', span: nested.span };
      };
      return expandBuiltin({ expander, macro, call, site, expandEagerly });
    }
    if (kind === 'derive') expander.diagnostics.error('', span, `\`${name}\` is used as \`#[derive(${name})]\``);
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    expander.diagnostics.report(fault.diagnostic);
  }
  return { kind: 'error', span };
}

function parseExpansion<Node>(
  expander: Expander,
  tokens: readonly Token[],
  call: ast.MacroCall,
  parse: (p: Parser) => Node,
): Node | undefined {
  return parseTokens(expander.parser, tokens, tokens.at(-1)?.span ?? call.span, (p) => {
    const node = parse(p);
    if (p.at('end')) return node;
    const secondary = [{ span: call.span, text: 'caused by the macro expansion here' }];
    return p.fail(p.token.span, `macro expansion ignores ${describeToken(p.token)} and what follows`, { secondary });
  });
}

function placeExpr(expander: Expander, position: Position, expr: ast.Expr): Expansions[Position] | undefined {
  if (position === 'expr') return expr;
  if (position === 'pattern' && expr.kind === 'literal') return { kind: 'literal', expr, span: expr.span };
  if (expr.kind !== 'error') {
    const wanted = position === 'pattern' || position === 'type' ? `a ${position}` : 'an item';
    expander.diagnostics.error('', expr.span, `this macro gives an expression, but ${wanted} must stand here`);
  }
  return undefined;
}

export function expandMacro<At extends Position>(
  expander: Expander,
  position: At,
  macro: FoundMacro,
  call: ast.MacroCall,
  site: CallSite,
): Expansions[At] {
  const output = run(expander, macro, call, site);
  const node =
    'kind' in output
      ? placeExpr(expander, position, output)
      : parseExpansion(expander, output, call, PARSERS[position]);
  const single = position === 'expr' || position === 'pattern' || position === 'type';
  return (node ?? (single ? { kind: 'error', span: call.span } : [])) as Expansions[At];
}

/** The statements that replace this one. The last takes over its semicolon. */
export function expandStatementMacro(
  expander: Expander,
  macro: FoundMacro,
  { call, semicolon, span }: ast.StatementOf<'macroCall'>,
  site: CallSite,
): ast.Statement[] {
  const output = run(expander, macro, call, site);
  if ('kind' in output) return [{ kind: 'expr', expr: output, semicolon, span }];
  const statements = parseExpansion(expander, output, call, parseStatements);
  if (!statements) return [{ kind: 'expr', expr: { kind: 'error', span }, semicolon, span }];
  const last = statements.at(-1);
  if (semicolon && (last?.kind === 'expr' || last?.kind === 'macroCall')) last.semicolon = true;
  return statements;
}
