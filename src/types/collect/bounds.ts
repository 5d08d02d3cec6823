// Bounds as clauses.
import type { Span } from '../../diagnostics/span';
import { LIBRARY_CRATE, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Predicate } from '../signatures';
import type { Ty } from '../ty';
import { isCallTrait, lowerArguments, refuseArguments } from './arguments';
import { findAssociatedType, projectionOf } from './associated';
import { checkConstrained, lowerCallable, lowerLifetime } from './lifetimes';
import type { TypeScope } from './scope';
import { lowerType } from './types';

export const traitOf = (path: ast.Path): DefId | undefined =>
  path.resolution?.kind === 'def' ? path.resolution.def : undefined;

/** Whether the code may use the `Fn` traits as it would any other. */
export function allowsUnboxedClosures({ c, owner }: TypeScope): boolean {
  const { crate } = c.names.def(owner);
  return crate === LIBRARY_CRATE || c.names.crates[crate]?.expander.features.has('unboxed_closures') === true;
}

export interface TraitReference {
  readonly clause: Ty;
  /** The return type of `Fn(..) -> T`. */
  readonly output?: Ty;
}

/** `subject: Trait<..>`, without its constraints. */
export function lowerTraitReference(
  scope: TypeScope,
  subject: Ty,
  path: ast.Path,
  inferOmitted = false,
): TraitReference | undefined {
  const { c } = scope;
  const trait = traitOf(path);
  if (trait === undefined) return undefined;
  const segment = path.segments[path.segments.length - 1];
  if (path.segments.length > 1) refuseArguments(scope, path.segments.slice(0, -1));
  const { args } = segment;
  const hasParentheses = args?.kind === 'parenthesized';
  if (hasParentheses !== isCallTrait(c, trait) && !allowsUnboxedClosures(scope)) {
    const message = hasParentheses
      ? 'arguments in parentheses may only be used with an `Fn` trait'
      : `\`${segment.ident.name}\` takes its arguments in parentheses, as in \`${segment.ident.name}(A, B) -> C\``;
    c.diagnostics.error('E0658', path.span, message);
  }
  if (!hasParentheses)
    return {
      clause: c.types.implements(
        trait,
        lowerArguments(scope, trait, [subject], segment, { inferOmitted, allowsConstraints: true }),
      ),
    };
  const { inputs, output } = lowerCallable(scope, args.inputs, args.output);
  const all = c.identityArgs(trait);
  if (all.length !== 2)
    c.diagnostics.error('E0107', path.span, `\`${segment.ident.name}\` does not take one type argument`);
  const given = all.map((_, index) => [subject, c.types.tuple(inputs)][index] ?? c.types.error);
  return { clause: c.types.implements(trait, given), output };
}

function lowerConstraints(
  scope: TypeScope,
  { clause, output }: TraitReference,
  { binder, path: { segments, span } }: ast.BoundOf<'trait'>,
  into: Predicate[],
): void {
  const { types } = scope.c;
  const { args, ident } = segments[segments.length - 1];
  const project = (segment: ast.PathSegment): Ty | undefined => {
    const declaring = findAssociatedType(scope, [clause], segment.ident, ident.name, 'E0222');
    const projection = declaring && projectionOf(scope, declaring, segment);
    return projection?.kind === 'projection' ? projection : undefined;
  };
  if (output) {
    checkConstrained(scope, 'E0582', binder, clause.args, output, span);
    const projection = project({ ident: { name: 'Output', context: 0, span } });
    if (projection) into.push({ clause: types.equals(projection, output), span });
  }
  for (const constraint of args?.kind === 'angle' ? args.constraints : []) {
    const projection = project(constraint);
    if (constraint.kind === 'bounds') {
      if (projection) lowerBounds(scope, projection, constraint.bounds, into);
      continue;
    }
    const value = lowerType(scope, constraint.type);
    if (!projection) continue;
    checkConstrained(scope, 'E0582', binder, projection.args, value, constraint.span);
    into.push({ clause: types.equals(projection, value), span: constraint.span });
  }
}

export function lowerBounds(
  scope: TypeScope,
  subject: Ty,
  bounds: readonly ast.Bound[],
  into: Predicate[],
  inferOmitted = false,
): void {
  const { types } = scope.c;
  for (const bound of bounds) {
    const { span } = bound;
    if (bound.kind === 'lifetime')
      into.push({ clause: types.outlives(subject, lowerLifetime(scope, bound.lifetime)), span });
    if (bound.kind !== 'trait' || bound.maybe) continue;
    const reference = lowerTraitReference(scope, subject, bound.path, inferOmitted);
    if (!reference) continue;
    into.push({ clause: reference.clause, span });
    lowerConstraints(scope, reference, bound, into);
  }
}

/** Adds the `Sized` that the subject has unless a bound says `?Sized`. */
export function addImplicitSized(
  { c }: TypeScope,
  subject: Ty,
  bounds: readonly ast.Bound[],
  span: Span,
  into: Predicate[],
): void {
  const sized = c.names.libraryItem('marker::Sized');
  const relaxed = bounds.filter((bound) => bound.kind === 'trait' && bound.maybe);
  if (relaxed.length === 0) into.push({ clause: c.types.implements(sized, [subject]), span });
  if (relaxed.length > 1) c.diagnostics.error('E0203', relaxed[1].span, 'the bound `?Sized` is given more than once');
  for (const bound of relaxed)
    if (bound.kind === 'trait' && (traitOf(bound.path) ?? sized) !== sized)
      c.diagnostics.error('', bound.span, 'only `Sized` can be relaxed with `?`');
}
