// Built-in macros about the program's own text.
import type { Position } from '../../diagnostics/source-map';
import type { Expr, Ident } from '../../syntax/ast';
import { identOf } from '../../syntax/parser/common';
import { parseFieldName } from '../../syntax/parser/operands';
import { parseType } from '../../syntax/parser/types';
import type { Parser } from '../../syntax/parse';
import { printTokens } from '../../syntax/print/tokens';
import { withoutFragments } from '../../syntax/attributes';
import { originOf } from '../context';
import {
  expanded,
  expressionArguments,
  fail,
  noArguments,
  parseArguments,
  stringArguments,
  type Builtin,
  type Invocation,
} from './invocation';

/** Where the call in source text that led here stands. */
function position(invocation: Invocation): Position {
  const { expander, call } = invocation;
  noArguments(invocation);
  return expander.sources.locate(originOf(expander, call)) ?? fail(call.span, 'this call is in no file');
}

const coordinate =
  (which: 'line' | 'column'): Builtin =>
  (invocation) =>
    invocation.b.int(position(invocation)[which], invocation.expander.dialect.alphaSyntax ? 'usize' : 'u32');

function concatenated(expr: Expr): string {
  if (expr.kind === 'unary' && expr.operator === '-' && expr.operand.kind === 'literal') {
    if ('suffix' in expr.operand.literal) return `-${concatenated(expr.operand)}`;
  }
  if (expr.kind !== 'literal') return fail(expr.span, 'expected a literal: `concat!` takes nothing else');
  const { literal } = expr;
  switch (literal.kind) {
    case 'str':
    case 'int':
    case 'bool':
      return String(literal.value);
    case 'float':
      return literal.text;
    case 'char':
      return String.fromCodePoint(literal.value);
    default:
      return fail(expr.span, 'cannot concatenate a byte or C string literal');
  }
}

/** The lexer reads the `0.1` of `pair.0.1` as one number, so the path is split again here. */
function parseFieldPath(p: Parser): Ident[] {
  const fields: Ident[] = [];
  for (let more = true; more;) {
    const digits = p.at('literal') && /^\d+\.\d*$/.test(p.token.text);
    const field = digits ? identOf(p.next()) : parseFieldName(p);
    for (const name of field.name.split('.')) if (name) fields.push({ ...field, name });
    more = field.name.endsWith('.') || p.eat('.');
  }
  p.eat(',');
  return p.at('end') ? fields : p.expected('`.` and a field');
}

export const SOURCE_MACROS: Record<string, Builtin> = {
  line: coordinate('line'),
  column: coordinate('column'),
  file: (invocation) => invocation.b.string(position(invocation).file.name),
  module_path(invocation) {
    noArguments(invocation);
    const { b, expander, site } = invocation;
    return b.string(site.modulePath().replace(/^[^:]*/, (name) => expander.crateName ?? name));
  },
  stringify: ({ b, call }) => b.string(printTokens(call.tokens)),
  concat(invocation) {
    const parts = expressionArguments(invocation).map((arg) => concatenated(expanded(invocation, arg)));
    return invocation.b.string(parts.join(''));
  },
  compile_error: (invocation) => fail(invocation.call.span, stringArguments(invocation)[0]),
  offset_of: (invocation) =>
    parseArguments(invocation, (p): Expr => {
      const type = parseType(p);
      p.expect(',');
      const fields = p.over(withoutFragments(p.tokens.slice(p.index)), 0, invocation.call.span, parseFieldPath);
      p.seek(p.tokens.length);
      return { kind: 'offsetOf', type, fields, span: invocation.b.span };
    }),
};
