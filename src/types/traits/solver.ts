// Proves clauses. One `step` commits to the only way in which a clause can hold and gives what that needs in turn;
// `evaluate` takes steps to the end and then undoes them.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import { NO_SPAN, type Span } from '../../diagnostics/span';
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../context';
import { isUnknown, type Inference } from '../inference';
import { CLOSURE_KINDS } from '../open-closure';
import { HAS_CLOSURE, HAS_ERROR, HAS_INFER, HAS_OPAQUE, HAS_PARAM, type Ty, type Types } from '../ty';
import { isPlainlySized } from './builtin';
import type { Environment } from './environment';
import { project } from './project';
import { choose, confirm } from './select';

export type Verdict = 'yes' | 'maybe' | 'no';

/** rustc's default. */
export const RECURSION_LIMIT = 128;

export class Solver {
  readonly types: Types;
  /** Where an overflow is reported. */
  span: Span = NO_SPAN;
  /** How many projections are being normalised, one inside another. */
  projectionDepth = 0;
  /** For coherence: whether crates that are not here could still make this clause hold. */
  mayHoldElsewhere?: (clause: Ty) => boolean;
  private readonly stack: Ty[] = [];
  /** The outermost entry of the stack that a cycle has reached: answers above it are provisional. */
  private cycleHead = Infinity;

  constructor(
    readonly cx: TypeContext,
    readonly inference: Inference,
    readonly environment: Environment,
  ) {
    this.types = cx.types;
  }

  /** Whose caches hold the answer about this term. */
  cacheFor(term: Ty): Environment {
    const { environment } = this;
    const own = term.flags & HAS_PARAM || environment.hasGlobalBounds || environment.revealsOpaques;
    return own || this.mayHoldElsewhere ? environment : this.cx.emptyEnvironment;
  }

  /** Whether an answer found just now would be the same if asked from elsewhere. */
  isSettled(term: Ty): boolean {
    return this.cycleHead >= this.stack.length && !(term.flags & HAS_OPAQUE && this.inference.definedOpaques.size > 0);
  }

  freshArgs(def: DefId, origin: Span = NO_SPAN, given: readonly Ty[] = []): Ty[] {
    const { params } = this.cx.signatures.generics(def);
    const args = given.slice();
    for (let i = args.length; i < params.length; i++)
      args.push(params[i].kind === 'lifetime' ? this.types.erasedRegion : this.inference.fresh(origin));
    return args;
  }

  overflow(term: Ty): FatalDiagnostic {
    const shown = this.cx.show(this.inference.resolve(term));
    const message = `overflow while proving \`${shown.length > 100 ? `${shown.slice(0, 100)}...` : shown}\``;
    const notes = [`each step of the proof needed another, ${RECURSION_LIMIT} deep`];
    return new FatalDiagnostic({ level: 'error', code: 'E0275', span: this.span, message, notes });
  }

  /** `yes` means that the clause holds if all that was added to `nested` does; `maybe`, that too little is known. */
  step(clause: Ty, nested: Ty[]): Verdict {
    if (clause.flags & HAS_ERROR) {
      if (clause.kind === 'equals') this.inference.poison(clause.args[1]);
      return 'yes';
    }
    switch (clause.kind) {
      case 'implements': {
        const choice = choose(this, clause);
        if (choice === 'maybe' || choice === 'no') return choice;
        return confirm(this, clause, choice, nested) ? 'yes' : 'no';
      }
      case 'equals': {
        const value = project(this, clause.args[0], nested);
        if (value === 'maybe' || value === 'no') return value;
        return this.inference.unify(value, clause.args[1]) ? 'yes' : 'no';
      }
      case 'callableAs': {
        const [kind] = clause.args;
        if (kind.kind === 'infer') return 'maybe';
        const allowed = CLOSURE_KINDS.slice(Number(kind.value));
        return allowed.some((name) => this.cx.known[name] === clause.def) ? 'yes' : 'no';
      }
      default:
        return 'yes';
    }
  }

  /** Changes no variable. */
  evaluate(unresolved: Ty): Verdict {
    const clause = this.inference.resolve(unresolved);
    if (clause.kind === 'outlives') return 'yes';
    if (clause.kind === 'implements') {
      if (isUnknown(clause.args[0])) return 'maybe';
      if (clause.def === this.cx.known.sized && isPlainlySized(clause.args[0])) return 'yes';
    }
    const key = this.inference.canonical(clause);
    const { verdicts } = this.cacheFor(key);
    const known = verdicts.get(key);
    if (known) return known;
    const repeated = this.stack.indexOf(key);
    if (repeated >= 0) return this.closeCycle(repeated);
    if (this.stack.length > RECURSION_LIMIT) throw this.overflow(this.stack[0]);

    this.stack.push(key);
    let verdict: Verdict;
    try {
      verdict = this.inference.probe(() => {
        const nested: Ty[] = [];
        const first = this.step(clause, nested);
        return first === 'yes' ? this.solveAll(nested) : first;
      });
    } finally {
      this.stack.pop();
    }
    // What a closure captures, and what an opaque type hides, may be learnt later.
    const mayChange = verdict === 'maybe' && key.flags & (HAS_CLOSURE | HAS_OPAQUE);
    if (this.isSettled(key) && !mayChange) verdicts.set(key, verdict);
    if (this.cycleHead >= this.stack.length) this.cycleHead = Infinity;
    return verdict;
  }

  /** A proof may lean on itself only if every step of the cycle is about an auto trait or `Sized`. */
  private closeCycle(start: number): Verdict {
    this.cycleHead = Math.min(this.cycleHead, start);
    const cycle = this.stack.slice(start);
    const isStructural = ({ kind, def }: Ty): boolean =>
      kind === 'implements' && (def === this.cx.known.sized || Boolean(this.cx.names.def(def).auto));
    if (cycle.every(isStructural)) return 'yes';
    return cycle[0].flags & HAS_INFER ? 'maybe' : 'no';
  }

  /** Evaluates the clauses together, keeping what the `equals` ones say about variables. */
  solveAll(clauses: readonly Ty[]): Verdict {
    let pending = clauses;
    for (let round = 0; pending.length > 0; round++) {
      if (round > RECURSION_LIMIT) throw this.overflow(pending[0]);
      const bound = this.inference.trail.length;
      const waiting: Ty[] = [];
      let progressed = false;
      for (const unresolved of pending) {
        const clause = this.inference.resolve(unresolved);
        const verdict = clause.kind === 'equals' ? this.step(clause, waiting) : this.evaluate(clause);
        if (verdict === 'no') return 'no';
        if (verdict === 'maybe') waiting.push(clause);
        else if (clause.kind === 'equals') progressed = true;
      }
      if (waiting.length > 0 && !progressed && this.inference.trail.length === bound) return 'maybe';
      pending = waiting;
    }
    return 'yes';
  }

  mayHold(clause: Ty): boolean {
    return this.evaluate(clause) !== 'no';
  }

  implementsTrait(ty: Ty, trait: DefId): Verdict {
    return this.evaluate(this.types.implements(trait, [ty]));
  }
}
