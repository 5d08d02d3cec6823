// The bounds that may be assumed inside an item, with the answers already found under them.
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../context';
import { Inference } from '../inference';
import { HAS_ALIAS, HAS_INFER, HAS_PARAM, type Ty } from '../ty';
import { normalizeNow } from './project';
import type { Choice } from './select';
import { Solver, type Verdict } from './solver';

const NO_CLAUSES: readonly Ty[] = [];

export class Environment {
  readonly verdicts = new Map<Ty, Verdict>();
  readonly choices = new Map<Ty, Choice>();
  readonly projections = new Map<Ty, Ty>();
  /** Some bound mentions no parameter, so even a question without parameters may have its own answer here. */
  readonly hasGlobalBounds: boolean;
  private readonly bySubject = new Map<DefId, Ty[]>();

  constructor(
    readonly clauses: readonly Ty[],
    readonly revealsOpaques = false,
  ) {
    for (const clause of clauses) {
      const subject = clause.kind === 'equals' ? clause.args[0].def : clause.def;
      const list = this.bySubject.get(subject);
      if (!list) this.bySubject.set(subject, [clause]);
      else if (!list.includes(clause)) list.push(clause);
    }
    this.hasGlobalBounds = clauses.some((clause) => !(clause.flags & HAS_PARAM));
  }

  /** The `implements` clauses of a trait, or the `equals` clauses of an associated type. */
  about(def: DefId): readonly Ty[] {
    return this.bySubject.get(def) ?? NO_CLAUSES;
  }

  /** For when impls have been added or replaced. */
  forgetAnswers(): void {
    this.verdicts.clear();
    this.choices.clear();
    this.projections.clear();
  }
}

const MAX_ELABORATED = 2000;

/** The clauses and all that supertraits add to them, erased, without `outlives`. */
export function elaborate(cx: Pick<TypeContext, 'types' | 'signatures'>, clauses: readonly Ty[]): Ty[] {
  const found = new Set<Ty>();
  for (const clause of clauses) if (clause.kind !== 'outlives') found.add(cx.types.erase(clause));
  for (const clause of found) {
    // A cycle of supertraits is reported elsewhere, and could grow for ever.
    if (clause.kind !== 'implements' || found.size > MAX_ELABORATED) continue;
    for (const implied of cx.signatures.superPredicates(clause.def))
      if (implied.clause.kind !== 'outlives') found.add(cx.types.instantiate(implied.clause, clause.args));
  }
  return [...found];
}

export function createEnvironment(cx: TypeContext, assumed: readonly Ty[]): Environment {
  const clauses = elaborate(cx, assumed);
  if (clauses.length === 0) return cx.emptyEnvironment;
  const written = new Environment(clauses);
  if (!clauses.some((clause) => clause.flags & HAS_ALIAS)) return written;
  const solver = new Solver(cx, new Inference(cx.types), written);
  const normalize = (ty: Ty): Ty => {
    const normal = normalizeNow(solver, ty);
    return normal.flags & HAS_INFER ? ty : normal;
  };
  return new Environment(
    clauses.map((clause) =>
      clause.kind === 'equals'
        ? cx.types.equals(cx.types.mapArgs(clause.args[0], normalize), normalize(clause.args[1]))
        : cx.types.mapArgs(clause, normalize),
    ),
  );
}
