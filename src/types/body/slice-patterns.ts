import type { Span } from '../../diagnostics/span';
import type { Pattern } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { isUnknown } from '../inference';
import type { Ty } from '../ty';
import { plural } from './arguments';
import type { BodyContext } from './context';
import { checkBinding, checkPattern, failedPattern, type BindingMode } from './patterns';

const isRest = (pattern: ast.Pattern): boolean =>
  pattern.kind === 'rest' || (pattern.kind === 'ident' && pattern.subpattern?.kind === 'rest');

/** The type of the part that `..` covers, after `count` elements are taken. */
function restType(fx: BodyContext, ty: Ty, count: number, hasRest: boolean, span: Span): Ty {
  if (ty.kind === 'slice') return ty;
  const length = fx.known(ty.args[1]);
  const taken = BigInt(count);
  if (typeof length.value !== 'bigint') {
    if (!hasRest && fx.inference.unify(length, fx.types.constant(taken))) return ty;
    return fx.errorAbout(length, 'E0730', span, 'an array whose length is not known cannot be matched by its elements')
      .ty;
  }
  if (hasRest ? length.value >= taken : length.value === taken)
    return fx.types.array(ty.args[0], fx.types.constant(length.value - taken));
  const message = `this pattern needs ${hasRest ? 'at least ' : ''}${plural(count, 'element')}, but the array has ${length.value}`;
  return fx.error(hasRest ? 'E0528' : 'E0527', span, message).ty;
}

export function checkSlicePattern(
  fx: BodyContext,
  pattern: ast.PatternOf<'slice'>,
  matched: Ty,
  mode: BindingMode,
): Pattern {
  const { elements, span } = pattern;
  const position = elements.findIndex(isRest);
  if (isUnknown(matched) && position < 0)
    fx.inference.unify(matched, fx.types.array(fx.infer(span), fx.types.constant(BigInt(elements.length))));
  let ty = fx.mustKnow(matched, span);
  if (ty.kind !== 'array' && ty.kind !== 'slice') {
    fx.errorAbout(ty, 'E0529', span, `expected an array or slice, found \`${fx.show(ty)}\``);
    ty = fx.types.slice(fx.failed(span).ty);
  }
  const element = ty.args[0];
  const covered = restType(fx, ty, elements.length - (position < 0 ? 0 : 1), position >= 0, span);
  // Alpha looks through a reference to a slice as well, but only the rest binds by reference there.
  const elementMode = fx.dialect.defaultBindingModes ? mode : 'value';
  const checkAll = (part: readonly ast.Pattern[]): Pattern[] =>
    part.map((one) => checkPattern(fx, one, element, elementMode));
  if (position < 0) return { kind: 'slice', prefix: checkAll(elements), suffix: [], ty, span };

  const prefix = checkAll(elements.slice(0, position));
  const middle = elements[position];
  let rest: Pattern = { kind: 'wild', ty: covered, span: middle.span };
  if (middle.kind === 'ident')
    rest =
      middle.resolution?.kind === 'local'
        ? checkBinding(fx, middle, middle.resolution.local, covered, mode)
        : failedPattern(fx, middle);
  return { kind: 'slice', prefix, rest, suffix: checkAll(elements.slice(position + 1)), ty, span };
}
