// Chooses what goes into a unit: the outermost of the hot code, and what that calls often.
import type { FunctionRef, Label } from '../../src/lower/lowered';
import type { Bodies } from '../analysis/bodies';
import { pathToLoop } from '../analysis/tree';

/** A way in from the walker: a call, or the head of a running loop. */
export interface Root {
  readonly fn: FunctionRef;
  readonly loop?: Label;
}

export interface Plan {
  readonly roots: Root[];
  readonly defined: Set<FunctionRef>;
}

/** In statements. LLVM's time grows with the unit, and nothing in it can run until it is all done. */
const UNIT_BUDGET = 6000;
/** A compiled function of at most this size is compiled again with a new caller, so that it can be inlined. */
const WORTH_INLINING = 60;

export class Planner {
  constructor(
    private readonly bodies: Bodies,
    private readonly isCompiled: (fn: FunctionRef) => boolean,
  ) {}

  /** `hot` has the latest to be running first. */
  plan(hot: readonly Root[]): Plan {
    const candidates = this.outermostLoops(hot).map((root) => ({ root, reach: this.reach(root) }));
    // A function's own entry goes before its loops: the activation that is running will soon have returned.
    const rank = ({ root, reach }: (typeof candidates)[number]): number =>
      reach.size + (root.loop === undefined ? 0.5 : 1);
    const plan: Plan = { roots: [], defined: new Set() };
    const called = new Set(hot.filter(({ loop }) => loop === undefined).map(({ fn }) => fn));
    for (const { root, reach } of candidates.sort((a, b) => rank(b) - rank(a))) {
      if (plan.defined.has(root.fn) || (root.loop !== undefined && called.has(root.fn))) continue;
      plan.roots.push(root);
      for (const fn of reach) plan.defined.add(fn);
    }
    return plan;
  }

  /** Keeps, for each function, only the widest loop around the one that ran last. */
  private outermostLoops(hot: readonly Root[]): Root[] {
    const seen = new Set<FunctionRef>();
    return hot.flatMap((root): Root[] => {
      const { fn, loop } = root;
      if (loop === undefined) return [root];
      if (seen.has(fn)) return [];
      seen.add(fn);
      const isHot = (label: Label): boolean => hot.some((other) => other.fn === fn && other.loop === label);
      const path = pathToLoop(this.bodies.require(fn).body.statements, loop) ?? [];
      const outermost = path.filter((each) => each.kind === 'loop').find(({ label }) => isHot(label));
      return outermost ? [{ fn, loop: outermost.label }] : [];
    });
  }

  /** What a loop's function calls outside of loops runs once, and is left to the walker. */
  private firstCallees({ fn, loop }: Root): FunctionRef[] {
    if (loop === undefined) return [fn];
    const { body, facts } = this.bodies.require(fn);
    const outermost = pathToLoop(body.statements, loop)!.find((each) => each.kind === 'loop')!;
    const { start } = facts.loops.get(outermost.label)!;
    return facts.calls.filter(({ position, inLoop }) => inLoop && position > start).map(({ callee }) => callee);
  }

  /** Breadth first, so that the budget goes to the nearest callees. */
  private reach(root: Root): Set<FunctionRef> {
    const queue = new Set(this.firstCallees(root));
    const reached = new Set<FunctionRef>();
    let budget = UNIT_BUDGET;
    for (const fn of queue) {
      const isRoot = fn === root.fn && root.loop === undefined;
      const facts = isRoot || (budget > 0 && !fn.cold) ? this.bodies.get(fn)?.facts : undefined;
      if (!facts || (!isRoot && this.isCompiled(fn) && facts.size > WORTH_INLINING)) continue;
      reached.add(fn);
      budget -= facts.size;
      for (const { callee } of facts.calls) queue.add(callee);
    }
    return reached;
  }
}
