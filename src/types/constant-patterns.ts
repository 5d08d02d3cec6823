// A constant in a pattern means the pattern that its value spells.
import type { Span } from '../diagnostics/span';
import type { Expr, Pattern } from '../hir/hir';
import type { TypeContext } from './context';
import type { ConstValue } from './program';
import { HAS_PARAM, type Ty } from './ty';

/** Matches nothing that the checks can reason about; an error was reported. */
const failed = (ty: Ty, span: Span): Pattern => ({ kind: 'value', value: { kind: 'error', ty, span }, ty, span });

function refuse(cx: TypeContext, ty: Ty, span: Span, why: string): Pattern {
  cx.diagnostics.error('', span, `a constant of type \`${cx.show(ty)}\` cannot be used in a pattern`, { label: why });
  return failed(ty, span);
}

function derivesEquality(cx: TypeContext, ty: Ty): boolean {
  const found = cx.concrete.selectImpl(cx.types.implements(cx.names.libraryItem('cmp::PartialEq'), [ty, ty]));
  if (!found) return false;
  const { crate, attributes } = cx.names.def(found.impl);
  return crate === 0 || attributes.some(({ name }) => name === 'automatically_derived');
}

function spell(cx: TypeContext, value: ConstValue, ty: Ty, span: Span): Pattern {
  const literal = (expr: Expr): Pattern => ({ kind: 'value', value: expr, ty, span });
  if (value.kind === 'string' && ty.kind === 'ref' && ty.args[0].kind === 'str') return literal({ ...value, ty, span });
  if (ty.kind === 'ref') return { kind: 'deref', inner: spell(cx, value, ty.args[0], span), ty, span };
  if (value.kind === 'integer' && ty.kind !== 'fnPtr') return literal({ ...value, ty, span });
  if (value.kind === 'float') {
    if (Number.isNaN(value.value)) return refuse(cx, ty, span, 'NaN is equal to nothing, not even itself');
    return literal({ kind: 'float', text: String(value.value), ty, span });
  }
  if (value.kind !== 'aggregate') return refuse(cx, ty, span, 'its values cannot be compared by their structure');
  if (ty.kind === 'array' || ty.kind === 'slice')
    return {
      kind: 'slice',
      prefix: value.fields.map((element) => spell(cx, element, ty.args[0], span)),
      suffix: [],
      ty,
      span,
    };
  if (ty.kind === 'adt' && !derivesEquality(cx, ty))
    return refuse(cx, ty, span, 'the type must have `#[derive(PartialEq)]`');
  const declared = ty.kind === 'adt' ? cx.signatures.adt(ty.def).variants[value.variant].fields : undefined;
  const fields = value.fields.map((field, index) => ({
    index,
    pattern: spell(cx, field, declared ? cx.concreteType(declared[index].ty, ty.args) : ty.args[index], span),
  }));
  return { kind: 'fields', variant: value.variant, fields, ty, span };
}

function expandValue(cx: TypeContext, expr: Expr, ty: Ty, span: Span): Pattern {
  if (expr.kind !== 'constant') return { kind: 'value', value: expr, ty, span };
  if (expr.args.some((arg) => arg.flags & HAS_PARAM)) {
    cx.diagnostics.error('E0158', span, 'a constant in a pattern cannot depend on generic parameters');
    return failed(ty, span);
  }
  const value = cx.constants.evaluate(expr.def, expr.args);
  return value ? spell(cx, value, ty, span) : failed(ty, span);
}

export function expandConstants(cx: TypeContext, pattern: Pattern): Pattern {
  const expand = (sub: Pattern): Pattern => expandConstants(cx, sub);
  const bound = (expr: Expr | undefined): Expr | undefined => {
    const expanded = expr && expandValue(cx, expr, pattern.ty, expr.span);
    return expanded?.kind === 'value' ? expanded.value : undefined;
  };
  switch (pattern.kind) {
    case 'wild':
      return pattern;
    case 'value':
      return expandValue(cx, pattern.value, pattern.ty, pattern.span);
    case 'range':
      return { ...pattern, low: bound(pattern.low), high: bound(pattern.high) };
    case 'binding':
      return pattern.sub ? { ...pattern, sub: expand(pattern.sub) } : pattern;
    case 'deref':
      return { ...pattern, inner: expand(pattern.inner) };
    case 'fields':
      return { ...pattern, fields: pattern.fields.map(({ index, pattern: sub }) => ({ index, pattern: expand(sub) })) };
    case 'slice':
      return { ...pattern, prefix: pattern.prefix.map(expand), suffix: pattern.suffix.map(expand) };
    case 'or':
      return { ...pattern, alternatives: pattern.alternatives.map(expand) };
  }
}
