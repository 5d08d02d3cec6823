// Patterns: what they read to decide, and what they move, copy or borrow to bind.
import type { Span } from '../../diagnostics/span';
import {
  isPlace,
  type Arm,
  type ExprOf,
  type LocalId,
  type Pattern,
  type PatternOf,
  type Statement,
} from '../../hir/hir';
import { forEachBinding } from '../../hir/visit';
import type { Ty } from '../../types/ty';
import { closureSignature } from '../regions/closures';
import { freshen, renumber } from '../regions/terms';
import { buildCondition, buildInto, dropOnPath } from './build-control';
import { buildPlace, fieldOf } from './build-places';
import { buildValue, discard, skip, writtenType } from './build-values';
import type { Builder, Destination, Frontier, Scope, Value } from './builder';
import type { Local } from './graph';
import { dereference, prefixOf, project, SLICE_END, wholeOf, type Place } from './places';

type Binding = PatternOf<'binding'>;

function forEachElement(builder: Builder, pattern: PatternOf<'slice'>, base: Place, visit: Visitor): void {
  const { prefix, rest, suffix } = pattern;
  const known = base.ty.kind === 'array' ? base.ty.args[1].value : undefined;
  const length = typeof known === 'bigint' ? Number(known) : SLICE_END;
  const least = prefix.length + suffix.length;
  const part = (kind: 'element' | 'subslice', start: number, end: number, ty: Ty): Place =>
    project(base, { kind, base: base.ty, start, end, least }, ty);
  const [element] = base.ty.args;
  const suffixStart = length - suffix.length;
  prefix.forEach((sub, index) => visit(sub, part('element', index, index + 1, element)));
  if (rest) {
    const ty = builder.program.types.withArgs(rest.ty, [element, ...rest.ty.args.slice(1)]);
    visit(rest, part('subslice', prefix.length, suffixStart, ty));
  }
  suffix.forEach((sub, index) => visit(sub, part('element', suffixStart + index, suffixStart + index + 1, element)));
}

type Visitor = (pattern: Pattern, place: Place) => void;

function forEachPart(builder: Builder, pattern: Pattern, place: Place, visit: Visitor): void {
  switch (pattern.kind) {
    case 'binding':
      return pattern.sub && visit(pattern.sub, place);
    case 'fields':
      for (const { index, pattern: sub } of pattern.fields)
        if (sub.kind !== 'wild') visit(sub, fieldOf(builder, place, pattern.variant, index, sub.ty));
      return;
    case 'deref':
      return visit(pattern.inner, dereference(place));
    case 'slice':
      return forEachElement(builder, pattern, place, visit);
    case 'or':
      return pattern.alternatives.forEach((alternative) => visit(alternative, place));
    default:
  }
}

/** Reads what the pattern must know to match, and adds those places to `tested`. */
function test(builder: Builder, pattern: Pattern, place: Place, span: Span, tested: Place[]): void {
  const { kind, ty } = pattern;
  const isChoice = kind === 'fields' && ty.kind === 'adt' && builder.program.signatures.adt(ty.def).variants.length > 1;
  if (kind === 'fields' && pattern.written)
    builder.assign(place, writtenType(builder, pattern.written, ty, pattern.span), 'annotation', pattern.span);
  const isLiteral = kind === 'value' || kind === 'range';
  if (isChoice || isLiteral || (kind === 'slice' && ty.kind === 'slice')) {
    builder.step(isChoice ? 'discriminant' : isLiteral ? 'copy' : 'length', place, isLiteral ? pattern.span : span);
    tested.push(place);
  }
  forEachPart(builder, pattern, place, (sub, part) => test(builder, sub, part, span, tested));
}

/** How the variables of one pattern come to be. */
interface Binder {
  readonly scope: Scope;
  readonly kind: 'variable' | 'parameter';
  /** The value that is matched. */
  readonly span: Span;
  /** The matched type was written, so the variables have exactly their parts of it. */
  readonly annotated?: boolean;
  /** The alternatives of an or-pattern share their variables. */
  readonly declared?: Map<LocalId, Local>;
}

function declare(builder: Builder, binding: Binding, ty: Ty, binder: Binder): Local {
  const known = binder.declared?.get(binding.local);
  if (known) return known;
  const local = builder.local(binder.kind, binding.name, ty, binding.span, binding.mutable);
  binder.declared?.set(binding.local, local);
  binder.scope.locals.push(local);
  builder.variables.set(binding.local, wholeOf(local));
  return local;
}

function bindValue(builder: Builder, binding: Binding, value: Value, binder: Binder): Local {
  // One of the compiler's variables that only ever holds this value can share its regions.
  const keepsType = binder.annotated || !(binding.name || binding.mutable);
  const local = declare(builder, binding, keepsType ? value.ty : freshen(builder.regions, value.ty), binder);
  builder.assign(value, local.ty, binding.name ? 'assignment' : 'other', binder.span);
  builder.initialize(local, value, binding.span);
  return local;
}

function bind(builder: Builder, pattern: Pattern, place: Place, binder: Binder): void {
  if (pattern.kind === 'or') {
    const shared = { ...binder, declared: binder.declared ?? new Map<LocalId, Local>() };
    const start = builder.leave();
    const ends = pattern.alternatives.flatMap((alternative) => {
      builder.frontier = start;
      bind(builder, alternative, place, shared);
      return builder.leave();
    });
    return builder.join(ends);
  }
  forEachPart(builder, pattern, place, (sub, part) => bind(builder, sub, part, binder));
  if (pattern.kind !== 'binding') return;
  const { mode, span } = pattern;
  const value =
    mode === 'value' ? builder.read(place, span) : builder.borrow(mode === 'ref' ? 'shared' : 'mutable', place, span);
  value.source!.matched = binder.span;
  bindValue(builder, pattern, value, binder).binding = mode === 'value' ? 'pattern' : 'reference';
}

const isSimple = (pattern: Pattern): pattern is Binding =>
  pattern.kind === 'binding' && pattern.mode === 'value' && !pattern.sub;

export function bindParameter(builder: Builder, pattern: Pattern, ty: Ty): void {
  const binder: Binder = { scope: builder.scopes.at(-1)!, kind: 'parameter', span: pattern.span, annotated: true };
  // The parameters of an `async` function have no names of their own: its future binds them.
  const name = isSimple(pattern)
    ? pattern.name || (/\w+$/.exec(builder.program.sources.snippet(pattern.span))?.[0] ?? '')
    : '';
  builder.regions.inputs.push({ name, span: pattern.span, ty });
  if (isSimple(pattern)) return void bindValue(builder, pattern, { ty }, binder);
  const whole = builder.local('parameter', '', ty, pattern.span, true);
  binder.scope.locals.push(whole);
  bind(builder, pattern, builder.initialize(whole, { ty }, pattern.span), { ...binder, annotated: false });
}

/** Binds in the innermost scope where the pattern matches, and gives the frontier where it does not. */
export function matchOrFail(builder: Builder, pattern: Pattern, place: Place, span: Span): Frontier {
  builder.step('mention', place, span);
  test(builder, pattern, place, span, []);
  const failure = builder.frontier;
  bind(builder, pattern, place, { scope: builder.scopes.at(-1)!, kind: 'variable', span });
  return failure;
}

function declareUninitialized(builder: Builder, pattern: Pattern, written: Ty | undefined, binder: Binder): void {
  const visit: Visitor = (sub, place) => {
    if (sub.kind === 'binding') {
      const ty = sub.mode === 'value' ? place.ty : renumber(builder.regions, sub.variableType);
      builder.step('declare', wholeOf(declare(builder, sub, ty, binder)), sub.span);
    }
    forEachPart(builder, sub, place, visit);
  };
  const ty = written ?? renumber(builder.regions, pattern.ty);
  visit(pattern, wholeOf(builder.local('promoted', '', ty, pattern.span, false)));
}

export function buildLet(builder: Builder, statement: Extract<Statement, { kind: 'let' }>): void {
  const { pattern, init, otherwise } = statement;
  if (!builder.reachable) return void (init && skip(builder, init));
  const scope = builder.scopes.at(-1)!;
  const written = statement.written && writtenType(builder, statement.written, pattern.ty, pattern.span);
  const binder: Binder = { scope, kind: 'variable', span: (init ?? pattern).span, annotated: written !== undefined };
  if (!init) return declareUninitialized(builder, pattern, written, binder);

  builder.letScopes.set(statement.id, scope);
  builder.openScope(true);
  let failure: Frontier = [];
  if (isPlace(init) && (otherwise || !isSimple(pattern))) {
    const place = buildPlace(builder, init, written);
    if (written) builder.assign(place, written, 'annotation', pattern.span);
    builder.step('mention', place, init.span);
    test(builder, pattern, place, init.span, []);
    if (otherwise) failure = dropOnPath(builder, builder.frontier, init);
    bind(builder, pattern, { ...place, ty: written ?? place.ty }, binder);
  } else if (isSimple(pattern)) {
    const value = buildValue(builder, init, written);
    if (written) builder.assign(value, written, 'annotation', pattern.span);
    // Nothing expects a signature of a closure that is only stored.
    else if (init.kind === 'closure') closureSignature(builder.regions, value.ty);
    bindValue(builder, pattern, { ...value, ty: written ?? value.ty }, binder);
  }
  builder.closeScope(statement.span);
  if (!otherwise) return;
  const success = builder.leave();
  builder.join(failure);
  discard(builder, otherwise);
  builder.frontier = success;
}

/** A guard sees each binding through a shared reference, since the arm may yet be passed over. */
function bindForGuard(builder: Builder, pattern: Pattern, place: Place): void {
  forEachPart(builder, pattern, place, (sub, part) => bindForGuard(builder, sub, part));
  if (pattern.kind !== 'binding') return;
  const { types } = builder.program;
  const value = builder.borrow('shared', place, pattern.span);
  // The reference that `ref mut` binds is the one that the arm goes on to use, so the guard's loan must not outlast it.
  const isMutable = pattern.mode === 'refMut';
  const region = isMutable ? builder.regions.fresh() : value.ty.args[1];
  const seen = pattern.mode === 'value' ? place.ty : types.ref(place.ty, isMutable, region);
  const local = builder.local('guard', pattern.name, types.ref(seen, false, region), pattern.span, false);
  builder.variables.set(pattern.local, dereference(builder.initialize(local, value, pattern.span)));
}

/** Gives the frontier where the guard is false. */
function buildGuard(
  builder: Builder,
  { pattern, guard }: Arm,
  place: Place,
  tested: readonly Place[],
  span: Span,
): Frontier {
  const pointers = tested.flatMap((part) =>
    part.path.flatMap(({ kind }, depth) => (kind === 'deref' ? [prefixOf(part, depth)] : [])),
  );
  const frozen = [...tested, ...pointers].map((part) => builder.borrow('guard', part, span));
  bindForGuard(builder, pattern, place);
  const whenFalse = buildCondition(builder, guard!);
  builder.compute(frozen, builder.program.types.unit, guard!.span);
  return dropOnPath(builder, whenFalse, guard!);
}

function buildArm(builder: Builder, arm: Arm, place: Place, tested: Place[], span: Span): Frontier {
  test(builder, arm.pattern, place, span, tested);
  const failure = builder.frontier;
  const binder: Binder = { scope: builder.scopes.at(-1)!, kind: 'variable', span };
  if (!arm.guard) {
    bind(builder, arm.pattern, place, binder);
    return failure;
  }
  const refused = buildGuard(builder, arm, place, tested.slice(-MAX_FROZEN), span);
  const usedByGuard = new Set<LocalId>();
  forEachBinding(
    arm.pattern,
    ({ local }) => builder.variables.get(local)!.local.points.length > 1 && usedByGuard.add(local),
  );
  bind(builder, arm.pattern, place, binder);
  for (const local of usedByGuard) builder.variables.get(local)!.local.usedElsewhere = true;
  return [...failure, ...refused];
}

/** Arms mostly test the same few places, so the latest tests stand for the rest and a long match stays linear. */
const MAX_FROZEN = 8;

export function buildMatch(builder: Builder, expr: ExprOf<'match'>, destination: Destination): void {
  const place = buildPlace(builder, expr.place);
  const { span } = expr.place;
  builder.step(expr.arms.length === 0 ? 'discriminant' : 'mention', place, span);
  const tested: Place[] = [];
  const ends: number[] = [];
  for (const arm of expr.arms) {
    builder.openScope(true);
    const failure = buildArm(builder, arm, place, tested, span);
    buildInto(builder, arm.body, destination);
    builder.closeScope(arm.body.span);
    ends.push(...builder.leave());
    builder.join(failure);
  }
  builder.leave();
  builder.join(ends);
}
