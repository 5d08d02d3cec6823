// Place expressions, with the regions of their types.
import type { Span } from '../../diagnostics/span';
import type { Expr, ExprOf, Place as PlaceExpr } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import type { Ty } from '../../types/ty';
import { captureTypes } from '../regions/closures';
import { instantiate, normalize } from '../regions/normalize';
import { freshen, renumber } from '../regions/terms';
import { buildValue, discard } from './build-values';
import type { Builder } from './builder';
import { dereference, project, wholeOf, type Place } from './places';

/** The computed type if it is the checked one but for lifetimes. They differ where an `impl Trait` was seen through. */
export const agreeing = (builder: Builder, computed: Ty, checked: Ty): Ty =>
  builder.program.types.erase(computed) === checked ? computed : renumber(builder.regions, checked);

/** Where a value comes from: for a block that was coerced or reborrowed, its last expression. */
export function tailSpan(expr: Expr): Span {
  if (expr.kind === 'block') return expr.tail ? tailSpan(expr.tail) : expr.span;
  let span = expr.span;
  if (['coerce', 'borrow', 'deref', 'temporary', 'scope'].includes(expr.kind))
    forEachChild(expr, (child) => child.span === expr.span && (span = tailSpan(child)));
  return span;
}

/** `checked` is the field's erased type. */
export function fieldOf(builder: Builder, base: Place, variant: number, index: number, checked: Ty): Place {
  const { regions, program } = builder;
  let ty = checked;
  if (regions.facts.mentionsRegions(checked)) {
    const declared = base.ty.kind === 'adt' && program.signatures.adt(base.ty.def).variants[variant].fields[index].ty;
    ty = agreeing(builder, declared ? instantiate(regions, declared, base.ty.args) : base.ty.args[index], checked);
  }
  return project(base, { kind: 'field', base: base.ty, variant, index }, ty);
}

function buildTemporary(builder: Builder, expr: ExprOf<'temporary'>, expected: Ty | undefined): Place {
  const value = buildValue(builder, expr.value, expected);
  if (expr.promoted) return wholeOf(builder.local('promoted', '', value.ty, expr.span, true));
  // What an overloaded `*` or `[]` gives is only ever dereferenced, so its type need not leave room for other values.
  const call = expr.value.kind === 'call' && ['deref', 'index'].includes(expr.value.origin ?? '') && expr.value;
  const ty = call ? value.ty : freshen(builder.regions, value.ty);
  const local = builder.local('temporary', '', ty, expr.span, true);
  if (call) local.overloadedOn = call.args[0].ty.args[0];
  builder.assign(value, ty, 'other', expr.span);
  const scope = expr.extendedBy === undefined ? undefined : builder.letScopes.get(expr.extendedBy);
  (scope ?? builder.temporaryScope()).locals.push(local);
  return builder.initialize(local, value, expr.span);
}

export function buildPlace(builder: Builder, expr: PlaceExpr, expected?: Ty): Place {
  const { regions, program } = builder;
  switch (expr.kind) {
    case 'local':
      // A variable is missing only where its declaration cannot be reached.
      return builder.variables.get(expr.local) ?? wholeOf(builder.local('promoted', '', expr.ty, expr.span, true));
    case 'capture': {
      const base = builder.environment!;
      const ty = captureTypes(regions, base.ty)[expr.index];
      return project(base, { kind: 'field', base: base.ty, variant: 0, index: expr.index }, ty);
    }
    case 'static': {
      const { name, span, mutable } = program.names.def(expr.def);
      const ty = agreeing(builder, normalize(regions, program.signatures.typeOf(expr.def)), expr.ty);
      return wholeOf(builder.local('static', name, ty, span, mutable ?? false));
    }
    case 'deref':
      return dereference(buildPlace(builder, expr.base));
    case 'field':
      return fieldOf(builder, buildPlace(builder, expr.base), 0, expr.index, expr.ty);
    case 'index': {
      const base = buildPlace(builder, expr.base);
      discard(builder, expr.index);
      return project(base, { kind: 'index', base: base.ty }, base.ty.args[0]);
    }
    case 'temporary':
      return buildTemporary(builder, expr, expected);
  }
}
