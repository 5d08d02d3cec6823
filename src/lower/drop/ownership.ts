// What a function owns at each point, as a shared list in drop order. One list serves as the state that branches
// merge, as what a scope drops when it is left, and as what unwinding drops.
import type { Located } from '../body/places';
import type { Place, Statement } from '../lowered';

/** `maybe` is settled at run time, by a drop flag. */
export type Status = 'owned' | 'maybe' | 'gone';

/** A variable or temporary that needs dropping, or a part of one that is moved or assigned by itself. */
export interface MovePath {
  readonly subject: Located;
  readonly parent: MovePath | undefined;
  /** The scope of the variable, and its turn within it. */
  readonly depth: number;
  readonly order: number;
  children: Map<number, MovePath> | undefined;
  flag: Place | undefined;
}

export interface Live {
  readonly root: MovePath;
  /** Covers every part that is not in `parts`, where each entry likewise covers the parts below it. */
  readonly status: Status;
  readonly parts: ReadonlyMap<MovePath, Status> | undefined;
  /** What is dropped next. */
  readonly next: Live | undefined;
  readonly length: number;
}

/** Drops and flag updates are written last, when all paths and flags are known. Until then each is an empty body. */
export interface PendingDrop {
  readonly body: Statement[];
  readonly path: MovePath;
  readonly live: Live;
}

export interface PendingMark {
  readonly body: Statement[];
  readonly path: MovePath;
  readonly owned: boolean;
}

export class Ownership {
  live: Live | undefined = undefined;
  rootCount = 0;
  readonly drops: PendingDrop[] = [];
  readonly marks: PendingMark[] = [];
  /** For each statement that may unwind while something is owned. */
  readonly ownedAt = new Map<Statement, Live>();
}

function link(root: MovePath, status: Status, parts: Live['parts'], next: Live | undefined): Live {
  return { root, status, parts, next, length: next ? next.length + 1 : 1 };
}

export function rootOf(path: MovePath): MovePath {
  while (path.parent) path = path.parent;
  return path;
}

/** Positive if `a` is dropped before `b`. */
const precedence = (a: MovePath, b: MovePath): number => a.depth - b.depth || a.order - b.order;

export function findLive(live: Live | undefined, root: MovePath): Live | undefined {
  while (live && precedence(live.root, root) > 0) live = live.next;
  return live?.root === root ? live : undefined;
}

/** `live` is the entry of the path's root. */
export function statusOf(live: Live | undefined, path: MovePath): Status {
  if (!live) return 'gone';
  for (let at = path; live.parts && at.parent; at = at.parent) {
    const status = live.parts.get(at);
    if (status) return status;
  }
  return live.status;
}

/** Whether the path and all its parts have this status. */
export function isWholly(live: Live | undefined, path: MovePath, status: Status): boolean {
  if (statusOf(live, path) !== status) return false;
  if (path.children && live?.parts)
    for (const child of path.children.values()) if (!isWholly(live, child, status)) return false;
  return true;
}

function isWithin(path: MovePath | undefined, ancestor: MovePath): boolean {
  while (path && path !== ancestor) path = path.parent;
  return path !== undefined;
}

function relink(entries: readonly Live[], rest: Live | undefined): Live | undefined {
  for (let i = entries.length - 1; i >= 0; i--) rest = link(entries[i].root, entries[i].status, entries[i].parts, rest);
  return rest;
}

export function withStatus(live: Live | undefined, path: MovePath, status: Status): Live | undefined {
  const root = rootOf(path);
  const above: Live[] = [];
  let at = live;
  for (; at && precedence(at.root, root) > 0; at = at.next) above.push(at);
  const old = at?.root === root ? at : undefined;
  if (isWholly(old, path, status)) return live;
  const below = old ? old.next : at;
  if (path === root) return relink(above, status === 'gone' ? below : link(root, status, undefined, below));
  const parts = new Map([...(old?.parts ?? [])].filter(([part]) => !isWithin(part, path)));
  parts.set(path, status);
  return relink(above, link(root, old?.status ?? 'gone', parts, below));
}

function mergeEntries(root: MovePath, a: Live | undefined, b: Live | undefined): Live {
  const merged = (path: MovePath): Status => (statusOf(a, path) === statusOf(b, path) ? statusOf(a, path) : 'maybe');
  const paths = [...(a?.parts?.keys() ?? []), ...(b?.parts?.keys() ?? [])];
  const parts = paths.length > 0 ? new Map(paths.map((path) => [path, merged(path)])) : undefined;
  return link(root, merged(root), parts, undefined);
}

/** The state where two ways through the function meet. */
export function mergeLive(a: Live | undefined, b: Live | undefined): Live | undefined {
  if (a === b) return a;
  const entries: Live[] = [];
  while (a !== b) {
    const order = !a ? -1 : !b ? 1 : precedence(a.root, b.root);
    const first = order >= 0 ? a : undefined;
    const second = order <= 0 ? b : undefined;
    const root = (first ?? second)?.root;
    if (root) entries.push(mergeEntries(root, first, second));
    if (first) a = first.next;
    if (second) b = second.next;
  }
  return relink(entries, a);
}

export function sameLive(a: Live | undefined, b: Live | undefined): boolean {
  for (; a !== b; a = a.next, b = b.next) {
    if (!a || !b || a.root !== b.root || a.status !== b.status) return false;
    for (const path of [...(a.parts?.keys() ?? []), ...(b.parts?.keys() ?? [])]) {
      if (statusOf(a, path) !== statusOf(b, path)) return false;
    }
  }
  return true;
}

/** The longest tail that two lists share. */
export function commonLive(a: Live | undefined, b: Live | undefined): Live | undefined {
  while (a && b && a !== b) {
    if (a.length >= b.length) a = a.next;
    else b = b.next;
  }
  return a === b ? a : undefined;
}
