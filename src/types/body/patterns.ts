// Checks a pattern against the type of what it matches, and spells out default binding modes.
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Expr, Pattern, PatternOf } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { isNumeric, isUnknown } from '../inference';
import type { Ty } from '../ty';
import { plural } from './arguments';
import { isBox } from './autoderef';
import type { BodyContext } from './context';
import { checkExpr } from './expressions';
import { checkSlicePattern } from './slice-patterns';
import { checkPathPattern, checkStructPattern, checkTupleStructPattern } from './variant-patterns';

export type BindingMode = PatternOf<'binding'>['mode'];

function childPatterns(pattern: ast.Pattern): readonly ast.Pattern[] {
  switch (pattern.kind) {
    case 'ident':
      return pattern.subpattern ? [pattern.subpattern] : [];
    case 'tupleStruct':
    case 'tuple':
    case 'slice':
      return pattern.elements;
    case 'struct':
      return pattern.fields.map((field) => field.pattern);
    case 'reference':
    case 'box':
    case 'paren':
      return [pattern.pattern];
    case 'or':
      return pattern.alternatives;
    default:
      return [];
  }
}

export const hasRefBinding = (pattern: ast.Pattern): boolean =>
  (pattern.kind === 'ident' && pattern.byRef) || childPatterns(pattern).some(hasRefBinding);

/** Stands for a pattern whose fault has been reported. Its variables still exist, with no known type. */
export function failedPattern(fx: BodyContext, pattern: ast.Pattern): Pattern {
  const { ty, span } = fx.failed(pattern.span);
  for (const child of childPatterns(pattern)) if (child.kind !== 'rest') checkPattern(fx, child, ty);
  return { kind: 'wild', ty, span };
}

/** Requires the pattern's own type to be the matched one. */
export function matchesType(fx: BodyContext, own: Ty, matched: Ty, span: Span): boolean {
  if (fx.inference.unify(own, matched)) return true;
  const label = `expected \`${fx.show(matched)}\`, found \`${fx.show(own)}\``;
  fx.errorAbout(fx.types.tuple([own, matched]), 'E0308', span, 'mismatched types', { label });
  fx.inference.poison(own);
  return false;
}

/** Looks through references, which makes the variables inside bind by reference. */
export function throughReferences(
  fx: BodyContext,
  matched: Ty,
  mode: BindingMode,
  span: Span,
  check: (ty: Ty, mode: BindingMode) => Pattern,
): Pattern {
  const ty = fx.known(matched);
  if (ty.kind !== 'ref') return check(ty, mode);
  const inner = throughReferences(fx, ty.args[0], ty.mutable && mode !== 'ref' ? 'refMut' : 'ref', span, check);
  if (!fx.dialect.defaultBindingModes && !isGenerated(span) && inner.kind !== 'slice')
    matchesType(fx, inner.ty, ty, span);
  return { kind: 'deref', inner, implicit: true, ty, span };
}

function refuseUnderDefaultMode(fx: BodyContext, mode: BindingMode, span: Span, what: string): void {
  if (mode === 'value' || !fx.dialect.strictBindingModes || isGenerated(span)) return;
  const help = [{ text: 'match the reference around it with `&`' }];
  fx.error('', span, `${what} cannot be written inside a pattern that implicitly borrows`, { help });
}

export function checkBinding(
  fx: BodyContext,
  pattern: ast.PatternOf<'ident'>,
  local: number,
  ty: Ty,
  inherited: BindingMode,
): PatternOf<'binding'> {
  const { byRef, ident, span } = pattern;
  if (byRef || pattern.mutable) refuseUnderDefaultMode(fx, inherited, span, byRef ? '`ref`' : '`mut`');
  const mode = byRef ? (pattern.mutable ? 'refMut' : 'ref') : pattern.mutable ? 'value' : inherited;
  const mutable = pattern.mutable && !byRef;
  const variableType = mode === 'value' ? ty : fx.types.ref(ty, mode === 'refMut');
  const inOtherAlternative = fx.locals.get(local);
  if (inOtherAlternative) matchesType(fx, variableType, inOtherAlternative.ty, span);
  else fx.locals.set(local, { name: ident.name, ty: variableType, mutable, span, depth: fx.frame.depth });
  return { kind: 'binding', local, name: ident.name, mode, mutable, variableType, sub: undefined, ty, span };
}

function checkIdent(fx: BodyContext, pattern: ast.PatternOf<'ident'>, ty: Ty, mode: BindingMode): Pattern {
  const { resolution, ident, span } = pattern;
  if (resolution?.kind === 'local') {
    const binding = checkBinding(fx, pattern, resolution.local, ty, mode);
    if (pattern.subpattern) binding.sub = checkPattern(fx, pattern.subpattern, ty, mode);
    return binding;
  }
  const path = { segments: [{ ident }], global: false, span, resolution, resolvedCount: 1 };
  return checkPathPattern(fx, { kind: 'path', path, span }, ty, mode);
}

function checkLiteralPattern(
  fx: BodyContext,
  pattern: ast.PatternOf<'literal'>,
  matched: Ty,
  mode: BindingMode,
): Pattern {
  const { span } = pattern;
  const value = checkExpr(fx, pattern.expr);
  const compare = (ty: Ty): Pattern =>
    matchesType(fx, value.ty, ty, span) ? { kind: 'value', value, ty, span } : failedPattern(fx, pattern);
  if (value.ty.kind !== 'ref') return throughReferences(fx, matched, mode, span, compare);
  if (value.kind !== 'bytes') return compare(matched);

  const { u8 } = fx.types.int;
  const reference = fx.known(matched);
  const isSlice = reference.kind === 'ref' && fx.known(reference.args[0]).kind === 'slice';
  const ty = isSlice ? fx.types.ref(fx.types.slice(u8)) : value.ty;
  if (!matchesType(fx, ty, matched, span)) return failedPattern(fx, pattern);
  const prefix = value.bytes.map((byte): Pattern => ({
    kind: 'value',
    value: { kind: 'integer', value: BigInt(byte), ty: u8, span },
    ty: u8,
    span,
  }));
  return { kind: 'deref', inner: { kind: 'slice', prefix, suffix: [], ty: ty.args[0], span }, ty, span };
}

function checkRangePattern(fx: BodyContext, pattern: ast.PatternOf<'range'>, ty: Ty): Pattern {
  const checkEnd = (end: ast.Expr): Expr => {
    const value = checkExpr(fx, end);
    const own = fx.known(value.ty);
    if (!isNumeric(own) && own.kind !== 'char' && !isUnknown(own))
      return fx.errorAbout(own, 'E0029', end.span, 'a range pattern takes only numbers and characters');
    if (value.kind === 'local' || value.kind === 'static' || value.kind === 'constParam') {
      const code = value.kind === 'local' ? 'E0080' : 'E0158';
      return fx.error(code, end.span, 'the ends of a range pattern must be literals or constants');
    }
    matchesType(fx, own, ty, end.span);
    return value;
  };
  const [low, high] = [pattern.start, pattern.end].map((end) => end && checkEnd(end));
  return { kind: 'range', low, high, inclusive: pattern.inclusive, ty, span: pattern.span };
}

/** Pairs each element with its position among `count` fields, or gives undefined if they cannot be paired. */
export function positionsOf(elements: readonly ast.Pattern[], count: number): [number, ast.Pattern][] | undefined {
  const rest = elements.findIndex(({ kind }) => kind === 'rest');
  if (rest < 0 ? elements.length !== count : elements.length - 1 > count) return undefined;
  return elements.flatMap((element, index): [number, ast.Pattern][] =>
    index === rest ? [] : [[rest >= 0 && index > rest ? count - (elements.length - index) : index, element]],
  );
}

function checkTuplePattern(fx: BodyContext, pattern: ast.PatternOf<'tuple'>, matched: Ty, mode: BindingMode): Pattern {
  const { elements, span } = pattern;
  const written = elements.filter(({ kind }) => kind !== 'rest');
  let ty = written.length < elements.length ? fx.mustKnow(matched, span) : matched;
  if (ty.kind !== 'tuple') {
    ty = fx.types.tuple(written.map((element) => fx.infer(element.span)));
    if (!matchesType(fx, ty, matched, span)) return failedPattern(fx, pattern);
  }
  const positions = positionsOf(elements, ty.args.length);
  if (!positions) {
    const label = `expected a tuple with ${plural(ty.args.length, 'element')}, found one with ${written.length}`;
    fx.error('E0308', span, 'mismatched types', { label });
    return failedPattern(fx, pattern);
  }
  const fields = positions.map(([index, element]) => ({
    index,
    pattern: checkPattern(fx, element, ty.args[index], mode),
  }));
  return { kind: 'fields', variant: 0, fields, ty, span };
}

function checkPointerPattern(
  fx: BodyContext,
  pattern: ast.PatternOf<'reference' | 'box'>,
  matched: Ty,
  mode: BindingMode,
): Pattern {
  const { span } = pattern;
  const pointee = fx.infer(span);
  const ty = pattern.kind === 'box' ? fx.types.adt(fx.cx.known.box, [pointee]) : fx.types.ref(pointee, pattern.mutable);
  if (!matchesType(fx, ty, fx.known(matched), span)) return failedPattern(fx, pattern);
  if (pattern.pattern.kind === 'ident' && !pattern.pattern.byRef && fx.known(pointee).kind === 'dyn') {
    fx.error('E0033', span, `a \`${fx.show(ty)}\` cannot be dereferenced in a pattern`);
    return failedPattern(fx, pattern);
  }
  return { kind: 'deref', inner: checkPattern(fx, pattern.pattern, pointee, isBox(fx, ty) ? mode : 'value'), ty, span };
}

export function checkPattern(fx: BodyContext, pattern: ast.Pattern, ty: Ty, mode: BindingMode = 'value'): Pattern {
  const { span } = pattern;
  const peeled = <P>(
    check: (fx: BodyContext, pattern: P, ty: Ty, mode: BindingMode) => Pattern,
    narrowed: P,
  ): Pattern => throughReferences(fx, ty, mode, span, (inner, innerMode) => check(fx, narrowed, inner, innerMode));
  switch (pattern.kind) {
    case 'wildcard':
      return { kind: 'wild', ty, span };
    case 'ident':
      return checkIdent(fx, pattern, ty, mode);
    case 'paren':
      return checkPattern(fx, pattern.pattern, ty, mode);
    case 'or':
      return { kind: 'or', alternatives: pattern.alternatives.map((one) => checkPattern(fx, one, ty, mode)), ty, span };
    case 'literal':
      return checkLiteralPattern(fx, pattern, ty, mode);
    case 'path':
      return checkPathPattern(fx, pattern, ty, mode);
    case 'reference':
      refuseUnderDefaultMode(fx, mode, span, '`&`');
      return checkPointerPattern(fx, pattern, ty, mode);
    case 'box':
      return peeled(checkPointerPattern, pattern);
    case 'range':
      return peeled(checkRangePattern, pattern);
    case 'tuple':
      return peeled(checkTuplePattern, pattern);
    case 'tupleStruct':
      return peeled(checkTupleStructPattern, pattern);
    case 'struct':
      return peeled(checkStructPattern, pattern);
    case 'slice':
      return peeled(checkSlicePattern, pattern);
    case 'rest':
      fx.error('', span, '`..` can stand only once, among the elements of a tuple or slice pattern');
      return failedPattern(fx, pattern);
    case 'macroCall':
    case 'error':
      return failedPattern(fx, pattern);
  }
}
