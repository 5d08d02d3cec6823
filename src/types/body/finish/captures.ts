// Works out what a closure or coroutine captures and how, and so which `Fn` traits it has.
import type { Span } from '../../../diagnostics/span';
import { isPlace, type Body, type Capture, type ClosureKind, type Expr, type Place } from '../../../hir/hir';
import { replaceChildren } from '../../../hir/visit';
import { CLOSURE_KINDS, kindTerm, openKind } from '../../open-closure';
import { containsTerm } from '../../ty';
import { completeCall } from '../calls';
import type { BodyContext, InnerBody } from '../context';
import { heldAcrossSuspends } from './held';
import { narrowScrutinees } from './narrow';
import { forEachUse, strongerUse, type UseMode } from './uses';

/** A variable, then each field or dereference taken from it. */
type Path = readonly Place[];

interface CapturedPath {
  path: Path;
  mode: UseMode;
  /** The use that decided the mode. */
  span: Span;
}

const DEREF = -1;
const stepOf = (place: Place): number =>
  place.kind === 'field' ? place.index : place.kind === 'local' ? place.local : DEREF;
const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((place, index) => stepOf(place) === stepOf(path[index]));

/** An element cannot be captured apart from its array, so the path stops there. */
function pathOf(place: Place): Path | undefined {
  const path: Place[] = [];
  for (let part = place; ; part = part.base) {
    if (part.kind === 'index') path.length = 0;
    else path.unshift(part);
    if (part.kind === 'local') return path;
    if (part.kind !== 'field' && part.kind !== 'deref' && part.kind !== 'index') return undefined;
  }
}

const derefs = (place: Place, test: (pointer: Place['ty']) => boolean): boolean =>
  place.kind === 'deref' && test(place.base.ty);
const isSharedDeref = (place: Place): boolean => derefs(place, (ty) => ty.kind === 'ref' && !ty.mutable);
const isMutableDeref = (place: Place): boolean => derefs(place, (ty) => ty.kind === 'ref' && ty.mutable);

/** Changing what a `&mut` points to needs no mutable variable, only sole access to it. */
function shorten(use: CapturedPath, length: number): CapturedPath {
  const { path, mode, span } = use;
  if (length < 0 || length >= path.length) return use;
  const isUnique = mode === 'mutable' && path.slice(length).some(isMutableDeref);
  return { path: path.slice(0, length), mode: isUnique ? 'unique' : mode, span };
}

function restrict(fx: BodyContext, use: CapturedPath, byMove: boolean): CapturedPath {
  const adtOf = (place: Place): ReturnType<typeof fx.signatures.adt> | undefined =>
    place.kind === 'field' && place.base.ty.kind === 'adt' ? fx.signatures.adt(place.base.ty.def) : undefined;
  const stopAt = (test: (place: Place) => boolean): void => void (use = shorten(use, use.path.findIndex(test)));
  if (!fx.dialect.disjointCaptures) use = shorten(use, 1);
  stopAt((place) => derefs(place, (ty) => ty.kind === 'ptr') || adtOf(place)?.kind === 'union');
  const lastDeref = use.path.findLastIndex((place) => place.kind === 'deref');
  if (lastDeref >= 0 && isSharedDeref(use.path[lastDeref])) use = shorten(use, lastDeref + 1);
  if (!byMove && use.mode !== 'value') {
    stopAt((place) => adtOf(place)?.repr.packed !== undefined);
    return use;
  }
  stopAt((place) => place.kind === 'deref');
  if (!fx.cx.within(fx.owner).isCopy(use.path[use.path.length - 1].ty))
    stopAt((place) => adtOf(place) !== undefined && fx.cx.destructor(adtOf(place)!.def) !== undefined);
  return { ...use, mode: 'value' };
}

function absorb(ancestor: CapturedPath, descendant: CapturedPath): void {
  const { mode, span } = shorten(descendant, ancestor.path.length);
  if (strongerUse(ancestor.mode, mode) !== ancestor.mode) Object.assign(ancestor, { mode, span });
}

/** Keeps no path beside one of its own prefixes. */
function addCapture(captures: CapturedPath[], added: CapturedPath): CapturedPath[] {
  const ancestor = captures.find(({ path }) => startsWith(added.path, path));
  if (ancestor) {
    absorb(ancestor, added);
    return captures;
  }
  for (const other of captures) if (startsWith(other.path, added.path)) absorb(added, other);
  return [...captures.filter(({ path }) => !startsWith(path, added.path)), added];
}

function inFieldOrder(a: CapturedPath, b: CapturedPath): number {
  const differing = a.path.findIndex((place, index) => stepOf(place) !== stepOf(b.path[index]));
  return stepOf(a.path[differing]) - stepOf(b.path[differing]);
}

function describe(fx: BodyContext, { path, mode }: CapturedPath): Capture {
  let { name, mutable } = fx.locals.get(stepOf(path[0]))!;
  for (const place of path) {
    if (place.kind === 'deref') {
      mutable = isMutableDeref(place) || (mutable && !isSharedDeref(place));
      if (place === path[path.length - 1]) name = `*${name}`;
    } else if (place.kind === 'field') {
      const { kind, def } = place.base.ty;
      name += `.${kind === 'adt' ? fx.signatures.adt(def).variants[0].fields[place.index].name : place.index}`;
    }
  }
  const { ty } = path[path.length - 1];
  return { name, ty: mode === 'value' ? ty : fx.types.ref(ty, mode !== 'shared'), mode, mutable };
}

function copyOf(place: Place): Place {
  return place.kind === 'field' || place.kind === 'deref' ? { ...place, base: copyOf(place.base) } : { ...place };
}

/** Makes the body reach each captured place through the closure. */
function redirect(root: Expr, paths: readonly CapturedPath[], captures: readonly Capture[]): Expr {
  const change = (expr: Expr): Expr => {
    const path = isPlace(expr) && expr.kind !== 'index' ? pathOf(expr) : undefined;
    const isWhole = path?.[path.length - 1] === expr;
    const index = isWhole
      ? paths.findIndex((one) => one.path.length === path.length && startsWith(path, one.path))
      : -1;
    if (index < 0) {
      const copy = expr.kind === 'field' || expr.kind === 'deref' ? { ...expr } : expr;
      replaceChildren(copy, change);
      return copy;
    }
    const field: Place = { kind: 'capture', index, ty: captures[index].ty, span: expr.span };
    return captures[index].mode === 'value' ? field : { kind: 'deref', base: field, ty: expr.ty, span: expr.span };
  };
  return change(root);
}

function usesOfOutside(fx: BodyContext, root: Expr, isOutside: (local: number) => boolean): CapturedPath[] {
  const uses: CapturedPath[] = [];
  forEachUse(fx, root, (place, mode) => {
    const path = pathOf(place);
    if (!path || !isOutside(stepOf(path[0]))) return;
    const isShared = path.some((part) => isSharedDeref(part) || derefs(part, (ty) => ty.kind === 'ptr'));
    uses.push({ path, mode: isShared && mode !== 'value' ? 'shared' : mode, span: place.span });
  });
  return uses;
}

/** Gives the inner body in its final form. One that is no closure or coroutine is left as it is. */
export function analyzeClosure(fx: BodyContext, { closure, frame }: InnerBody, body: Body): Body {
  if (!closure) return body;
  const isOutside = (local: number): boolean => fx.locals.get(local)!.depth < frame.depth;
  if (fx.dialect.disjointCaptures) narrowScrutinees(fx, body.value, isOutside);

  const uses = usesOfOutside(fx, body.value, isOutside);
  const strongest = uses.reduce<UseMode>((mode, use) => strongerUse(mode, use.mode), 'shared');
  const needed: ClosureKind = strongest === 'value' ? 'FnOnce' : strongest === 'shared' ? 'Fn' : 'FnMut';
  const isParameter = ({ path }: CapturedPath): boolean => closure.takesParameters && stepOf(path[0]) < 0;
  // The future of an async closure that is consumed by its call cannot borrow from that closure.
  const lenderKind = closure.takesParameters ? frame.outer?.ownerKind : undefined;
  const outlivesLender =
    lenderKind !== undefined &&
    (fx.inference.shallow(lenderKind) === kindTerm(fx.types, 'FnOnce') ||
      uses.some((use) => use.mode === 'value' && !isParameter(use)));

  const byVariable = new Map<number, CapturedPath[]>();
  for (const use of uses) {
    const local = stepOf(use.path[0]);
    const captured = restrict(fx, { ...use }, closure.move || outlivesLender || isParameter(use));
    byVariable.set(local, addCapture(byVariable.get(local) ?? [], captured));
  }

  const paths = [...byVariable.values()].flatMap((list) => list.sort(inFieldOrder));
  const captures = paths.map((path) => describe(fx, path));
  if (captures.some(({ ty }) => containsTerm(ty, (term) => term === closure.node.ty))) {
    fx.error('E0308', closure.node.span, 'this closure would have to contain itself');
    return body;
  }
  closure.node.captures = paths.map(({ path, mode, span }, index): Expr => {
    const place = { ...copyOf(path[path.length - 1]), span };
    return mode === 'value' ? place : { kind: 'borrow', borrow: mode, place, ty: captures[index].ty, span };
  });
  fx.inference.unify(openKind(closure.open), kindTerm(fx.types, needed));
  const kind = CLOSURE_KINDS[Number(fx.inference.shallow(openKind(closure.open)).value)];
  for (const call of fx.deferredCalls.get(body.def) ?? []) completeCall(fx, call, kind);

  const held = frame.kind === 'coroutine' ? heldAcrossSuspends(fx, body.value) : undefined;
  const inputs = body.params.map(({ pattern }) => pattern.ty);
  const { move, takesParameters } = closure;
  fx.cx.closures.set(body.def, { kind, inputs, output: body.returnType, captures, move, held, takesParameters });
  return { ...body, value: redirect(body.value, paths, captures) };
}
