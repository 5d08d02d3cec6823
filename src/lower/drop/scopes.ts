// Declares, moves and drops owned values as the body is lowered.
import type { Builder, Exit } from '../body/builder';
import { hold, initialise, overwrite, pin, read, toMemory, type Operand } from '../body/operands';
import { elementAt, fieldKey, located, pointerTo, variantOfKey, type Located } from '../body/places';
import { arrayLength, type Layout } from '../layout/layout';
import { isLibraryType } from '../layout/layout-of';
import type { Place, Statement } from '../lowered';
import { integer } from '../values';
import { dropCall } from './glue';
import { findLive, isWholly, rootOf, withStatus, type Live, type MovePath } from './ownership';

/** Marks a `block` that only stands for the statements that will be put in it. */
export const PLACEHOLDER = -1;

const placeholder = (body: Statement[]): Statement => ({ kind: 'block', label: PLACEHOLDER, body });

/** Gives the place, still uninitialised, its turn in the drop order of the scope at `depth`. */
export function declare(b: Builder, place: Place, layout: Layout, depth = b.depth): Located {
  const subject = located(place, layout);
  if (layout.needsDrop) {
    subject.path = {
      subject,
      parent: undefined,
      depth,
      order: b.owned.rootCount++,
      children: undefined,
      flag: undefined,
    };
  }
  return subject;
}

function pathOf(subject: Located): MovePath | undefined {
  if (!subject.owner) return subject.path;
  const parent = pathOf(subject.owner);
  if (!parent) return undefined;
  let path = (parent.children ??= new Map<number, MovePath>()).get(subject.key);
  if (!path) {
    path = { subject, parent, depth: parent.depth, order: parent.order, children: undefined, flag: undefined };
    parent.children.set(subject.key, path);
  }
  return path;
}

function mark(b: Builder, path: MovePath, owned: boolean): void {
  if (!b.reachable) return;
  b.owned.live = withStatus(b.owned.live, path, owned ? 'owned' : 'gone');
  const body: Statement[] = [];
  b.owned.marks.push({ body, path, owned });
  b.emit(placeholder(body));
}

export function markOwned(b: Builder, subject: Located): void {
  const path = pathOf(subject);
  if (path) mark(b, path, true);
}

/** Declares a place that has just been initialised. */
export function own(b: Builder, place: Place, layout: Layout, depth = b.depth): Located {
  const subject = declare(b, place, layout, depth);
  if (subject.path) mark(b, subject.path, true);
  return subject;
}

/** Whether nothing is left to drop in the struct, or in the enum if it holds this variant. */
function isEmptied(b: Builder, path: MovePath, variant: number): boolean {
  const { layout } = path.subject;
  if (layout.element || (layout.ty.kind === 'adt' && b.cx.program.destructor(layout.ty.def) !== undefined))
    return false;
  const live = findLive(b.owned.live, rootOf(path));
  return layout.variants[variant].fields.every((field, index) => {
    const child = path.children?.get(fieldKey(variant, index));
    return !field.layout.needsDrop || (child !== undefined && isWholly(live, child, 'gone'));
  });
}

function markMoved(b: Builder, subject: Located): void {
  if (subject.isSubarray) {
    const count = arrayLength(subject.layout.ty);
    for (let index = 0n; index < count; index++) markMoved(b, elementAt(subject, integer(b.cx.usize, index)));
    return;
  }
  const path = pathOf(subject);
  if (!path) return;
  mark(b, path, false);
  const { parent } = path;
  if (parent && isEmptied(b, parent, variantOfKey(subject.key))) markMoved(b, parent.subject);
}

/** An enum that cannot change and holds a variant with nothing to drop needs no more tracking. */
export function noteVariant(b: Builder, subject: Located, variant: number): void {
  const { path } = subject;
  if (path && !path.parent && subject.layout.variants.length > 1 && isEmptied(b, path, variant)) mark(b, path, false);
}

/** Copies or moves out of the place. */
export function take(b: Builder, subject: Located): Operand {
  if (subject.layout.needsDrop) markMoved(b, subject);
  // Only a `dyn` receiver is passed unsized, and it travels as a pointer.
  if (subject.metadata) return { kind: 'parts', shape: subject.layout, values: pointerTo(subject) };
  return read(subject.place, subject.layout);
}

function pendingDrop(b: Builder, path: MovePath, live: Live): Statement {
  const body: Statement[] = [];
  b.owned.drops.push({ body, path, live });
  return placeholder(body);
}

/** Drops the variable or temporary that comes first. */
function dropFirst(b: Builder, first: Live): void {
  b.owned.live = first.next;
  const statement = pendingDrop(b, first.root, first);
  b.emitUnwinding(statement);
  mark(b, first.root, false);
}

function dropDeeperThan(b: Builder, depth: number): void {
  while (b.reachable && b.owned.live && b.owned.live.root.depth > depth) dropFirst(b, b.owned.live);
}

/** Drops what was declared after the builder had `count` roots, whichever scope it was to last for. */
export function dropSince(b: Builder, count: number): void {
  while (b.reachable && b.owned.live && b.owned.live.root.order >= count) dropFirst(b, b.owned.live);
}

export const ownsDeeperThan = (b: Builder, depth: number): boolean => (b.owned.live?.root.depth ?? 0) > depth;

/** Runs `lower` in a scope for variables, and with `temporaries` for those too. */
export function scoped<T>(b: Builder, temporaries: boolean, lower: () => T): T {
  const { depth, temporaryDepth } = b;
  b.depth = depth + 1;
  if (temporaries) b.temporaryDepth = depth + 1;
  const result = lower();
  dropDeeperThan(b, depth);
  b.depth = depth;
  b.temporaryDepth = temporaryDepth;
  return result;
}

export function jump(b: Builder, exit: Exit, kind: 'break' | 'continue' = 'break'): void {
  dropDeeperThan(b, exit.depth);
  b.arrive(exit);
  b.terminate({ kind, label: exit.label });
}

export function dropOperand(b: Builder, operand: Operand): void {
  if (!operand.shape.needsDrop) return;
  b.emitUnwinding(dropCall(b.cx, located(toMemory(b, operand), operand.shape), false));
}

/** Keeps a value safe while others are evaluated: it is dropped if they unwind or leave, until it is `take`n. */
export const park = (b: Builder, operand: Operand): Located => own(b, toMemory(b, operand), operand.shape);

/** Whether only this function can reach the place: it is not behind a reference or raw pointer. */
export const isTracked = (subject: Located): boolean => subject.path !== undefined || subject.owner !== undefined;

export const isBox = (b: Builder, layout: Layout): boolean => isLibraryType(b.cx, layout.ty, 'Box');

/** Drops what the place holds, if anything, and stores the value. It is stored even if that drop panics. */
export function replace(b: Builder, target: Located, value: Operand): void {
  if (!b.reachable) return;
  const path = pathOf(target);
  const live = path && findLive(b.owned.live, rootOf(path));
  if (!target.layout.needsDrop || (path && isWholly(live, path, 'gone'))) {
    overwrite(b, target.place, value);
    return markOwned(b, target);
  }
  const held = hold(b, value);
  const place = pin(b, target.place);
  const drop = path && live ? pendingDrop(b, path, live) : dropCall(b.cx, located(place, target.layout), false);
  const write = b.nested(() => {
    initialise(b, place, held);
    markOwned(b, target);
  });
  b.emitUnwinding({ kind: 'guard', body: [drop], cleanup: write, catches: false });
  for (const statement of write) b.emit(statement);
}
