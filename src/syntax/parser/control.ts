// Blocks as expressions, branches, loops and jumps.
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Arm, Attribute, Expr, ExprOf, Label } from '../ast';
import { isBlockLike, Precedence } from '../precedence';
import type { Token, TokenKind } from '../token';
import { parseInnerAttributes, parseOuterAttributes } from './attributes';
import { closureExpr } from './closures';
import { identOf, isFragment, missingComma, survives } from './common';
import { atOptionalExpr, isExprStart, parseBinary, parseExpr, parseHeadExpr, parseLeadingExpr } from './expressions';
import type { Form, Parser } from './parser';
import { anonConst } from './paths';
import { parsePattern } from './patterns';
import { parseBlock, parseBlockFrom } from './statements';

export const controlForms = (): Partial<Record<TokenKind, Form<Expr>>> => ({
  '{': blockExpr,
  unsafe: (p, first) => {
    const expr = parseBlockExpr(p);
    expr.block.unsafe = true;
    expr.span = expr.block.span = p.spanFrom(first.span);
    return expr;
  },
  const: (p, first) => ({ kind: 'constBlock', value: anonConst(parseBlockExpr(p)), span: p.spanFrom(first.span) }),
  if: ifExpr,
  let: letExpr,
  match: matchExpr,
  loop: (p, first) => ({ kind: 'loop', body: parseBlock(p), span: p.spanFrom(first.span) }),
  while: (p, first) => ({
    kind: 'while',
    condition: parseCondition(p),
    body: parseBlock(p),
    span: p.spanFrom(first.span),
  }),
  for: forExpr,
  lifetime: labelledExpr,
  break: (p, first) => {
    const label = p.at('lifetime') && p.peek(1).kind !== ':' ? identOf(p.next()) : undefined;
    const value = atOptionalExpr(p) ? parseBinary(p, Precedence.Lowest) : undefined;
    if (value) p.modern(value.span, '`break` with a value');
    return { kind: 'break', label, value, span: p.spanFrom(first.span) };
  },
  continue: (p, first) => {
    const label = p.at('lifetime') ? identOf(p.next()) : undefined;
    return { kind: 'continue', label, span: p.spanFrom(first.span) };
  },
  return: (p, first) => {
    const value = isExprStart(p.token) ? parseExpr(p) : undefined;
    return { kind: 'return', value, span: p.spanFrom(first.span) };
  },
});

function blockExpr(p: Parser, first: Token): ExprOf<'block'> {
  const attrs: Attribute[] = [];
  const block = parseBlockFrom(p, first, attrs);
  return attrs.length > 0
    ? { kind: 'block', block, attrs, span: block.span }
    : { kind: 'block', block, span: block.span };
}

export function parseBlockExpr(p: Parser): ExprOf<'block'> {
  if (p.at('{')) return blockExpr(p, p.next());
  const block = parseBlock(p);
  return { kind: 'block', block, span: block.span };
}

function letExpr(p: Parser, first: Token): Expr {
  const pattern = parsePattern(p);
  p.expect('=');
  const expr: Expr = { kind: 'let', pattern, init: parseBinary(p, Precedence.And), span: p.spanFrom(first.span) };
  p.strayLets.add(expr);
  return expr;
}

/** Accepts the `let`s that are the condition itself or links of its `&&` chain. */
function claimLets(p: Parser, condition: Expr): Span | undefined {
  let claimed: Span | undefined;
  let link = condition;
  for (; link.kind === 'binary' && link.operator === '&&'; link = link.left) {
    if (p.strayLets.delete(link.right)) claimed = link.right.span;
  }
  return p.strayLets.delete(link) ? link.span : claimed;
}

function parseCondition(p: Parser): Expr {
  const condition = parseHeadExpr(p);
  const span = claimLets(p, condition);
  if (span !== undefined && condition.kind !== 'let' && !p.dialect.letChains && !isGenerated(span)) {
    p.defer('', span, 'let chains are only allowed in Rust 2024 or later', {
      help: [{ text: 'pass `--edition 2024`' }],
    });
  }
  return condition;
}

function ifExpr(p: Parser, first: Token): Expr {
  const chain: ExprOf<'if'>[] = [];
  let last: Expr | undefined;
  for (let { span } = first; ; span = p.next().span) {
    const condition = parseCondition(p);
    if (condition.kind === 'block' && !p.at('{') && !isFragment(p.token, 'block')) {
      p.fail(span, 'this `if` expression is missing a condition');
    }
    chain.push({ kind: 'if', condition, then: parseBlock(p), else: undefined, span });
    if (!p.eat('else')) break;
    if (p.at('if')) continue;
    last = parseBlockExpr(p);
    break;
  }
  for (const link of chain.reverse()) {
    link.else = last;
    link.span = p.spanFrom(link.span);
    last = link;
  }
  return last as Expr;
}

function forExpr(p: Parser, first: Token): Expr {
  if (p.at('<') && (p.peek(1).kind === 'lifetime' || p.peek(1).kind === '>')) return closureExpr(p, first);
  const pattern = parsePattern(p);
  if (!p.eat('in')) p.expected('`in`', { help: [{ text: 'a loop over numbers is written `for i in 0..10 { }`' }] });
  return { kind: 'for', pattern, iterable: parseHeadExpr(p), body: parseBlock(p), span: p.spanFrom(first.span) };
}

function labelledExpr(p: Parser, first: Token): Expr {
  const label: Label = identOf(first);
  if (!p.eat(':')) {
    const help = [{ text: "a character is closed by a second `'`, and a string takes double quotes" }];
    p.fail(first.span, `expected expression, found the label \`${first.text}\``, { help });
  }
  if (label.name === "'static" || label.name === "'_") p.defer('', label.span, `invalid label name \`${label.name}\``);
  const expr = p.operand();
  if (expr.kind !== 'loop' && expr.kind !== 'while' && expr.kind !== 'for' && expr.kind !== 'block') {
    return p.fail(expr.span, 'expected `while`, `for`, `loop` or `{` after a label');
  }
  return { ...expr, label, span: p.spanFrom(first.span) };
}

function matchExpr(p: Parser, first: Token): Expr {
  const scrutinee = parseHeadExpr(p);
  p.expect('{');
  const outer = p.noStructLiteral;
  p.noStructLiteral = false;
  const attrs = parseInnerAttributes(p);
  const arms: Arm[] = [];
  while (!p.eat('}')) {
    const mark = p.deferred.length;
    const arm = parseArm(p);
    if (survives(p, arm, mark)) arms.push(arm);
    if (!p.eat(',') && !p.at('}') && !isBlockLike(arm.body)) missingComma(p, '}');
  }
  p.noStructLiteral = outer;
  const expr: Expr = { kind: 'match', scrutinee, arms, span: p.spanFrom(first.span) };
  if (attrs.length > 0) expr.attrs = attrs;
  return expr;
}

function parseArm(p: Parser): Arm {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const pattern = parsePattern(p);
  const guard = p.eat('if') ? parseExpr(p) : undefined;
  if (guard) claimLets(p, guard);
  if (!p.eat('=>')) p.expected('`=>`', { help: [{ text: 'a match arm is written `pattern => value,`' }] });
  const bodyAttrs = p.at('#') ? parseOuterAttributes(p) : undefined;
  const body = parseLeadingExpr(p);
  if (bodyAttrs) body.attrs = bodyAttrs;
  return { attrs, pattern, guard, body, span: p.spanFrom(start) };
}
