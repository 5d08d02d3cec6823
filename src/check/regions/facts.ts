// What declarations imply about lifetimes without spelling it out: variance, and the outlives bounds that a type needs
// in order to exist. Each answer is computed once a session.
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';
import { HAS_CLOSURE, HAS_PARAM, HAS_REGION, type Ty } from '../../types/ty';

/** A bit set, so that two uses of a parameter combine by `|`. */
export type Variance = number;
const BIVARIANT = 0;
export const COVARIANT = 1;
export const CONTRAVARIANT = 2;
export const INVARIANT = 3;

/** The variance of a position that is `inner` within a type that stands at `outer`. */
export function compose(outer: Variance, inner: Variance): Variance {
  if (outer === BIVARIANT || inner === BIVARIANT) return BIVARIANT;
  if (outer === INVARIANT || inner === INVARIANT) return INVARIANT;
  return outer === inner ? COVARIANT : CONTRAVARIANT;
}

const GENERIC = HAS_PARAM | HAS_REGION;

export class TypeFacts {
  private readonly regionMentions = new Map<Ty, boolean>();
  private readonly varianceLists = new Map<DefId, Variance[]>();
  private readonly adtBounds = new Map<DefId, Set<Ty>>();
  private readonly requirementLists = new Map<DefId, readonly Ty[]>();
  private readonly callRequirementLists = new Map<DefId, readonly Ty[]>();
  private readonly variables: Ty[] = [];

  readonly iterationTraits: readonly DefId[];

  constructor(readonly program: TypeContext) {
    this.iterationTraits = ['iter::Iterator', 'iter::IntoIterator'].map((path) => program.names.libraryItem(path));
  }

  regionVariable(index: number): Ty {
    return (this.variables[index] ??= this.program.types.region('variable', index, "'_"));
  }

  /** Whether a value of the type could hold a borrow. Erased regions count. */
  mentionsRegions(ty: Ty): boolean {
    if (ty.flags & (HAS_REGION | HAS_CLOSURE)) return true;
    if (ty.args.length === 0) return ty.kind === 'region';
    let found = this.regionMentions.get(ty);
    if (found === undefined) this.regionMentions.set(ty, (found = ty.args.some((arg) => this.mentionsRegions(arg))));
    return found;
  }

  isCallTrait(trait: DefId): boolean {
    const { known } = this.program;
    return trait === known.Fn || trait === known.FnMut || trait === known.FnOnce;
  }

  variances(adt: DefId): readonly Variance[] {
    const known = this.varianceLists.get(adt);
    if (known) return known;
    const { signatures, known: items } = this.program;
    const builtIn = (def: DefId): Variance =>
      def === items.phantomData ? COVARIANT : def === items.unsafeCell ? INVARIANT : BIVARIANT;
    this.settle(
      adt,
      this.varianceLists,
      (def) => signatures.generics(def).params.map(() => builtIn(def)),
      (field, list) => this.addVariance(field, COVARIANT, list),
    );
    return this.varianceLists.get(adt)!;
  }

  /** The variance of a type's argument at `index`. */
  varianceAt(ty: Ty, index: number): Variance {
    switch (ty.kind) {
      case 'adt':
        return this.variances(ty.def)[index];
      case 'ref':
      case 'ptr':
        return ty.mutable && index === 0 ? INVARIANT : COVARIANT;
      case 'tuple':
      case 'array':
      case 'slice':
        return COVARIANT;
      case 'fnPtr':
        return index === ty.args.length - 1 ? COVARIANT : CONTRAVARIANT;
      case 'dyn':
        return index === 0 ? COVARIANT : INVARIANT;
      default:
        return INVARIANT;
    }
  }

  private addVariance(ty: Ty, position: Variance, list: Variance[]): boolean {
    if (!(ty.flags & GENERIC) || position === BIVARIANT) return false;
    if (ty.kind === 'param' || ty.value === 'param') return list[ty.index] !== (list[ty.index] |= position);
    let changed = false;
    if (ty.kind === 'unevaluated') return changed;
    ty.args.forEach((arg, index) => {
      if (arg.flags & GENERIC && this.addVariance(arg, compose(position, this.varianceAt(ty, index)), list))
        changed = true;
    });
    return changed;
  }

  /** Finds the least answer for an ADT and all that its fields mention, which may lead back to it. */
  private settle<T>(
    root: DefId,
    answers: Map<DefId, T>,
    start: (def: DefId) => T,
    grow: (field: Ty, answer: T) => boolean,
  ): void {
    const open: { fields: Ty[]; answer: T }[] = [];
    const discover = (def: DefId): void => {
      const answer = start(def);
      answers.set(def, answer);
      const fields = this.program.signatures.adt(def).variants.flatMap((variant) => variant.fields.map(({ ty }) => ty));
      fields.forEach(visit);
      open.push({ fields, answer });
    };
    const visit = (ty: Ty): void => {
      if (!(ty.flags & GENERIC)) return;
      if (ty.kind === 'adt' && !answers.has(ty.def)) discover(ty.def);
      ty.args.forEach(visit);
    };
    discover(root);
    // A type that holds itself at ever larger arguments would never settle.
    for (let changed = true, rounds = 0; changed && rounds < MAX_ROUNDS; rounds++) {
      changed = false;
      for (const { fields, answer } of open) for (const field of fields) if (grow(field, answer)) changed = true;
    }
  }

  private boundsOfAdt(adt: DefId): ReadonlySet<Ty> {
    const { signatures, types } = this.program;
    const declared = (def: DefId): Set<Ty> =>
      new Set(signatures.predicates(def).flatMap(({ clause }) => (clause.kind === 'outlives' ? [clause] : [])));
    const infer = (field: Ty, bounds: Set<Ty>): boolean => {
      const before = bounds.size;
      for (const { args } of this.impliedBounds([field]))
        if (args[1].value === 'param') forEachComponent(args[0], (part) => bounds.add(types.outlives(part, args[1])));
      return bounds.size > before;
    };
    if (!this.adtBounds.has(adt)) this.settle(adt, this.adtBounds, declared, infer);
    return this.adtBounds.get(adt)!;
  }

  /** The `outlives` clauses without which these types are not well formed, such as `T: 'a` for `&'a T`. */
  impliedBounds(roots: readonly Ty[]): Ty[] {
    const { types } = this.program;
    const found = new Set<Ty>();
    const add = (clause: Ty): void => {
      const [subject, region] = clause.args;
      if (subject.flags & (GENERIC | HAS_CLOSURE) && subject !== region && region.value !== 'bound') found.add(clause);
    };
    const visit = (ty: Ty): void => {
      if (!(ty.flags & GENERIC)) return;
      if (ty.kind === 'ref') add(types.outlives(ty.args[0], ty.args[1]));
      if (ty.kind === 'adt') for (const bound of this.boundsOfAdt(ty.def)) add(types.substitute(bound, ty.args));
      ty.args.forEach(visit);
    };
    roots.forEach(visit);
    return [...found];
  }

  /** The item's predicates, less those that never depend on lifetimes. */
  requirements(def: DefId): readonly Ty[] {
    let clauses = this.requirementLists.get(def);
    if (clauses) return clauses;
    const { signatures, known, names } = this.program;
    const matters = ({ kind, def: trait }: Ty): boolean =>
      kind !== 'implements' || (trait !== known.sized && trait !== known.tuple && !names.def(trait).auto);
    clauses = signatures.predicates(def).flatMap(({ clause }) => (matters(clause) ? [clause] : []));
    this.requirementLists.set(def, clauses);
    return clauses;
  }

  /** What a function's body may assume from its signature, and so what its callers must prove. */
  signatureBounds(fn: DefId): readonly Ty[] {
    let clauses = this.callRequirementLists.get(fn);
    if (clauses) return clauses;
    const { inputs, output } = this.program.signatures.fnSignature(fn);
    clauses = this.impliedBounds([...inputs, output, ...this.headerTypes(fn)]);
    this.callRequirementLists.set(fn, clauses);
    return clauses;
  }

  /** The types in the header of the impl that holds this member. */
  headerTypes(member: DefId): readonly Ty[] {
    const { names, signatures } = this.program;
    const { parent } = names.def(member);
    if (names.def(parent).kind !== 'impl') return [];
    const { selfType, trait } = signatures.implHeader(parent);
    return trait?.args ?? [selfType];
  }
}

const MAX_ROUNDS = 16;

/** A type outlives a region when all of these do: its free regions, parameters, aliases and closures. */
export function forEachComponent(ty: Ty, visit: (component: Ty) => void): void {
  switch (ty.kind) {
    case 'region':
      if (ty.value !== 'bound' && ty.value !== 'erased') visit(ty);
      return;
    case 'param':
    case 'projection':
    case 'opaque':
    case 'closure':
    case 'coroutine':
      return visit(ty);
    case 'array':
      return forEachComponent(ty.args[0], visit);
    case 'unevaluated':
      return;
    default:
      for (const arg of ty.args) forEachComponent(arg, visit);
  }
}
