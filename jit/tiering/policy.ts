// When to compile what. Hot walked code is drafted almost at once, and a draft that stays hot is optimised.
import { Demand } from './demand';
import type { Plan } from './plan';
import type { Grade, Root } from './roots';

/** A longer silence was spent in optimised code, in lowering or asleep. */
const LONGEST_GAP_MS = 0.5;
/** All that asked before a silence of this length has finished. */
const NEW_PHASE_MS = 100;

/** In milliseconds of hot code that lacks the grade. */
const LOAD_AFTER = 2;
const DRAFT_AFTER = { first: 3, later: 1 };
const OPTIMISE_DRAFT_AFTER = { first: 16, later: 6 };
const OPTIMISE_WALKED_AFTER = { first: 24, later: 3 };

export class Policy {
  private readonly demands = { draft: new Demand(), optimised: new Demand() };
  private readonly met = new Set<Grade>();
  private lastAsked = 0;

  /** With `hasty`, nothing is waited for: that is for finding faults in the ways between the grades. */
  constructor(
    private readonly drafts: boolean,
    readonly hasty: boolean,
  ) {}

  get wantsLlvm(): boolean {
    return this.hasty || this.demands[this.firstGrade].milliseconds >= LOAD_AFTER;
  }

  get firstGrade(): Grade {
    return this.drafts ? 'draft' : 'optimised';
  }

  /** The root is running, and could be better at this grade. */
  record(root: Root, grade: Grade): void {
    const now = performance.now();
    const gap = now - this.lastAsked;
    this.lastAsked = now;
    if (gap > NEW_PHASE_MS) this.forget();
    this.demands[grade].record(root, Math.min(gap, LONGEST_GAP_MS));
  }

  /** What to compile at the grade, if the time has come. */
  due(grade: Grade): Root[] | undefined {
    const demand = this.demands[grade];
    const waits = grade === 'draft' ? DRAFT_AFTER : this.drafts ? OPTIMISE_DRAFT_AFTER : OPTIMISE_WALKED_AFTER;
    const isEarly = demand.unmet < (this.met.has(grade) ? waits.later : waits.first) || demand.awaitsLoop();
    return isEarly && !this.hasty ? undefined : demand.running().filter((root) => root.lacks(grade));
  }

  meet(grade: Grade, plan: Plan): void {
    this.met.add(grade);
    this.demands[grade].meet(plan);
    // What is hot is known only once the new draft has run too.
    if (grade === 'draft') this.demands['optimised'].postpone();
  }

  forget(): void {
    for (const demand of Object.values(this.demands)) demand.forget();
  }
}
