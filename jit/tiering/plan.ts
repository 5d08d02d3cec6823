// Chooses what goes into a unit: the outermost of the hot code, and what that calls often.
import type { FunctionRef } from '../../src/lower/lowered';
import type { Bodies } from '../analysis/bodies';
import { outermostLoop } from '../analysis/tree';
import { signatureKey } from '../ir/abi';
import type { Grade, Root, Roots } from './roots';

export interface Planner {
  readonly bodies: Bodies;
  readonly roots: Roots;
  readonly grade: Grade;
  /** What a function that has run has never called is taken to be cold. */
  readonly hasRun: (fn: FunctionRef) => boolean;
  /** The functions to which there may be pointers. */
  readonly addressed: () => readonly FunctionRef[];
}

export interface Plan {
  readonly roots: Root[];
  readonly defined: Set<FunctionRef>;
}

/** In statements. LLVM's time grows with the unit, and nothing in it can run until it is all done. */
const UNIT_BUDGET = 6000;
/** A compiled function of at most this size is compiled again with a new caller, so that it can be inlined. */
const WORTH_INLINING = 60;
/** A larger callee gets an entry of its own, so that the walker and later units can use the same code. */
const WORTH_SHARING = 100;
const MAX_LIKELY_TARGETS = 32;

/** Keeps, for each function, only the widest hot loop around the one that ran last, and none if it is called often. */
function withoutInnerLoops(hot: readonly Root[]): Root[] {
  const settled = new Set(hot.filter(({ loop }) => !loop).map(({ fn }) => fn));
  return hot.flatMap((root) => {
    if (!root.loop) return root;
    if (settled.has(root.fn)) return [];
    settled.add(root.fn);
    return root.loop.path.flatMap((around) => hot.filter(({ loop }) => loop?.path.at(-1) === around))[0];
  });
}

/** What a loop's function calls outside of loops runs once, and is left to the walker. */
function firstCallees(bodies: Bodies, { fn, loop }: Root): FunctionRef[] {
  if (!loop) return [fn];
  const { facts } = bodies.of(loop.body);
  const { start } = facts.loops.get(outermostLoop(loop).label)!;
  return facts.calls.filter(({ position, inLoop }) => inLoop && position > start).map(({ callee }) => callee);
}

/** Breadth first, so that the budget goes to the nearest callees. */
function reachOf({ bodies, roots, grade, hasRun }: Planner, root: Root): Set<FunctionRef> {
  const queue = new Set(firstCallees(bodies, root));
  const reached = new Set<FunctionRef>();
  let budget = UNIT_BUDGET;
  for (const fn of queue) {
    const entry = roots.call(fn);
    const isRoot = fn === root.fn && !root.loop;
    const isWanted = budget > 0 && !fn.cold && entry.answer !== 'never' && (entry.lacks(grade) || grade !== 'draft');
    const facts = isRoot || isWanted ? bodies.get(fn)?.facts : undefined;
    if (!facts || (!entry.lacks(grade) && facts.size > WORTH_INLINING)) continue;
    reached.add(fn);
    budget -= facts.size;
    for (const { callee } of facts.calls) if (hasRun(callee) || !hasRun(fn)) queue.add(callee);
  }
  return reached;
}

const isRecursive = (bodies: Bodies, fn: FunctionRef): boolean =>
  bodies.require(fn).facts.calls.some(({ callee }) => callee === fn);

/** What the unit's calls through pointers probably reach: the functions with an address that have run, and that fit. */
function likelyTargets(planner: Planner, roots: Iterable<Root>, defined: Iterable<FunctionRef>): Root[] {
  const { bodies, hasRun } = planner;
  const code = [
    ...[...roots].flatMap(({ loop }) => (loop ? bodies.of(loop.body) : [])),
    ...[...defined].map((fn) => bodies.require(fn)),
  ];
  const keys = new Set(code.flatMap(({ facts }) => facts.indirectCalls.map(signatureKey)));
  if (keys.size === 0) return [];
  const targets = planner
    .addressed()
    .filter((fn) => hasRun(fn) && !fn.cold && keys.has(signatureKey(bodies.program.signature(fn))));
  return targets
    .map((fn) => planner.roots.call(fn))
    .filter((root) => root.lacks(planner.grade) && bodies.get(root.fn))
    .slice(0, MAX_LIKELY_TARGETS);
}

/** `hot` has the latest to be running first. */
export function planUnit(planner: Planner, hot: readonly Root[]): Plan {
  const candidates = withoutInnerLoops(hot).map((root) => {
    const reach = reachOf(planner, root);
    return { root, reach, extent: reach.size + (root.loop ? 1 : 0) };
  });
  const [roots, defined] = [new Set<Root>(), new Set<FunctionRef>()];
  const add = (root: Root, reach: Iterable<FunctionRef>): void => {
    roots.add(root);
    for (const fn of reach) defined.add(fn);
  };
  for (const { root, reach } of candidates.sort((a, b) => b.extent - a.extent))
    if (!defined.has(root.fn) || (root.loop && planner.grade === 'draft')) add(root, reach);
  for (const root of likelyTargets(planner, roots, defined)) add(root, reachOf(planner, root));
  for (const fn of defined) {
    const root = planner.roots.call(fn);
    const shared =
      planner.bodies.require(fn).facts.size > WORTH_SHARING ||
      hot.some((each) => each.loop && each.fn === fn && isRecursive(planner.bodies, fn));
    if (shared && root.lacks(planner.grade)) roots.add(root);
  }
  return { roots: [...roots], defined };
}
