// Finds what `value.name(..)` or `Type::name` refers to.
import type { Span } from '../../../diagnostics/span';
import { NO_DEF, type DefId } from '../../../resolve/defs';
import type { Ident } from '../../../syntax/ast';
import { isHiddenFromAlpha } from '../../alpha-hidden';
import { normalize } from '../../traits/project';
import { addPredicates, couldMatch } from '../../traits/select';
import { dynPrincipal, HAS_REGION, typeKey, type Ty } from '../../ty';
import type { BodyContext } from '../context';

export interface Candidate {
  readonly def: DefId;
  /** The impl or trait that it is a member of. */
  readonly parent: DefId;
  readonly inTrait: boolean;
  /** For a trait's member found through a bound or a `dyn`: that type. */
  readonly self?: Ty;
}

export interface MethodPick {
  readonly candidate: Candidate;
  readonly derefs: number;
  readonly adjustment: 'none' | 'shared' | 'mutable' | 'constPointer';
  /** The array at the end of the chain is seen as a slice. */
  readonly unsize: boolean;
}

/** Members that need no trait in scope: those of inherent impls, of a `dyn`'s trait and of a parameter's bounds. */
function inherentCandidates(fx: BodyContext, ty: Ty, name: string): Candidate[] {
  const key = typeKey(ty);
  const own = key === '' ? [] : fx.signatures.inherentMembers(key, name);
  const found: Candidate[] = own.map((def) => ({ def, parent: fx.names.def(def).parent, inTrait: false }));
  let bounds: readonly Ty[] = [];
  if (ty.kind === 'param') bounds = fx.solver.environment.clauses.filter(({ args }) => args[0] === ty);
  else if (ty.kind === 'dyn' && ty.def !== NO_DEF)
    bounds = fx.cx.supertraits(fx.types.implements(ty.def, [ty, ...dynPrincipal(ty)!.args]));
  for (const { def: trait } of bounds) {
    const def = fx.names.member(trait, name, 'value');
    if (def !== undefined && !found.some((other) => other.def === def))
      found.push({ def, parent: trait, inTrait: true, self: ty });
  }
  return visibleInDialect(fx, found);
}

const visibleInDialect = ({ dialect, names, signatures }: BodyContext, candidates: Candidate[]): Candidate[] =>
  dialect.alphaLibrary ? candidates.filter(({ def }) => !isHiddenFromAlpha(names, signatures, def)) : candidates;

const traitCandidate = (fx: BodyContext, trait: DefId, name: string): Candidate => ({
  def: fx.names.member(trait, name, 'value')!,
  parent: trait,
  inTrait: true,
});

const hasReceiver = (fx: BodyContext, { def }: Candidate): boolean =>
  fx.names.def(def).kind === 'fn' && fx.signatures.fnSignature(def).hasSelf;

const selfTypeOf = (fx: BodyContext, { inTrait, parent }: Candidate): Ty =>
  inTrait ? fx.signatures.identityArgs(parent)[0] : fx.signatures.implHeader(parent).selfType;

export const freshParentArgs = (fx: BodyContext, { parent, self }: Candidate, span: Span): Ty[] =>
  fx.solver.freshArgs(parent, span, self ? [self] : []);

/** Whether `declared`, a type in the candidate's terms, can be `actual` while its impl or trait applies. */
function applies(fx: BodyContext, candidate: Candidate, declared: Ty, actual: Ty, ignoreBounds = false): boolean {
  const { inference, solver, types } = fx;
  if (!couldMatch(declared, actual)) return false;
  return inference.probe(() => {
    const args = freshParentArgs(fx, candidate, solver.span);
    const needs: Ty[] = [];
    const expected = normalize(solver, types.instantiate(declared, args), needs);
    if (!inference.keepingOpaque(() => inference.unify(expected, actual))) return false;
    if (ignoreBounds) return true;
    if (!candidate.inTrait) addPredicates(solver, candidate.parent, args, needs);
    else if (!candidate.self) needs.push(types.implements(candidate.parent, args));
    return solver.solveAll(needs) !== 'no';
  });
}

/** One search for a name. It remembers a private match, to blame if there is no other. */
class Search {
  private hidden: Candidate | undefined;
  private inScope: Candidate[] | undefined;

  constructor(
    private readonly fx: BodyContext,
    private readonly name: Ident,
    private readonly traitScope: number | undefined,
  ) {
    fx.solver.span = name.span;
  }

  get extensions(): Candidate[] {
    const { fx, name, traitScope } = this;
    const traits = (): readonly DefId[] =>
      traitScope === undefined ? [] : fx.names.traitsInScope(traitScope, name.name);
    return (this.inScope ??= visibleInDialect(
      fx,
      [...new Set(traits())].map((trait) => traitCandidate(fx, trait, name.name)),
    ));
  }

  choose(candidates: readonly Candidate[], fits: (candidate: Candidate) => boolean): Candidate | undefined {
    const { fx, name } = this;
    let chosen: Candidate | undefined;
    for (const candidate of candidates) {
      if (candidate.def === chosen?.def || !fits(candidate)) continue;
      if (
        !fx.canSee(fx.names.def(candidate.inTrait ? candidate.parent : candidate.def).visibility) &&
        !this.isImported(candidate)
      )
        this.hidden ??= candidate;
      else if (!chosen) chosen = candidate;
      else {
        const secondary = [chosen, candidate].map(({ def }) => ({ span: fx.names.def(def).span, text: 'a candidate' }));
        const help = [{ text: `say which one is meant, as in \`Trait::${name.name}(..)\`` }];
        fx.error('E0034', name.span, `more than one \`${name.name}\` applies here`, { secondary, help });
      }
    }
    if (chosen?.inTrait && !chosen.self) fx.names.markTraitUsed(this.traitScope!, chosen.parent);
    return chosen;
  }

  private isImported(candidate: Candidate): boolean {
    return candidate.inTrait && !candidate.self;
  }

  giveUp(): 'reported' | undefined {
    if (!this.hidden) return undefined;
    const secondary = [{ span: this.fx.names.def(this.hidden.def).span, text: 'defined here, without `pub`' }];
    this.fx.error('E0624', this.name.span, `\`${this.name.name}\` is private`, { secondary });
    return 'reported';
  }
}

/** Older editions keep the meaning that `into_iter` had before arrays and boxed slices could be iterated by value. */
function isHiddenByEdition(fx: BodyContext, candidate: Candidate, ty: Ty, name: string): boolean {
  if (name !== 'into_iter' || candidate.parent !== fx.names.libraryItem('iter::IntoIterator')) return false;
  if (ty.kind === 'array') return !fx.dialect.arrayIntoIter;
  return ty.def === fx.cx.known.box && ty.args[0].kind === 'slice' && !fx.dialect.boxedSliceIntoIter;
}

/** `chain` is the receiver's type and all that it dereferences to. */
export function probeMethod(
  fx: BodyContext,
  chain: readonly Ty[],
  name: Ident,
  traitScope: number | undefined,
): MethodPick | 'reported' | undefined {
  const { types } = fx;
  const steps = chain.map(fx.inference.resolve);
  const last = steps[steps.length - 1];
  if (last.kind === 'array') steps.push(types.slice(last.args[0]));
  const search = new Search(fx, name, traitScope);
  const isMethod = (candidate: Candidate): boolean => hasReceiver(fx, candidate);
  const inherent = steps.flatMap((ty) => inherentCandidates(fx, ty, name.name)).filter(isMethod);
  let extensions: Candidate[] | undefined;

  for (let index = 0; index < steps.length; index++) {
    const ty = steps[index];
    const unsize = index === chain.length;
    for (const adjustment of ['none', 'shared', 'mutable', 'constPointer'] as const) {
      if (adjustment === 'none' ? unsize : adjustment === 'constPointer' && !(ty.kind === 'ptr' && ty.mutable))
        continue;
      let receiver = ty;
      if (adjustment === 'constPointer') receiver = types.ptr(ty.args[0], false);
      else if (adjustment !== 'none') receiver = types.ref(ty, adjustment === 'mutable');
      const fits = (candidate: Candidate): boolean =>
        applies(fx, candidate, fx.signatures.fnSignature(candidate.def).inputs[0], receiver) &&
        !isHiddenByEdition(fx, candidate, receiver, name.name);
      const candidate =
        search.choose(inherent, fits) ?? search.choose((extensions ??= search.extensions.filter(isMethod)), fits);
      if (candidate) return { candidate, derefs: unsize ? index - 1 : index, adjustment, unsize };
    }
  }
  return search.giveUp();
}

export function probeAssociated(
  fx: BodyContext,
  self: Ty,
  name: Ident,
  traitScope: number | undefined,
): Candidate | 'reported' | undefined {
  const ty = fx.inference.resolve(self);
  const search = new Search(fx, name, traitScope);
  const fits = (candidate: Candidate): boolean => applies(fx, candidate, selfTypeOf(fx, candidate), ty);
  return (
    search.choose(inherentCandidates(fx, ty, name.name), fits) ??
    search.choose(search.extensions, fits) ??
    search.giveUp()
  );
}

/** The arguments of the impl or trait in `Type::name`, with the lifetimes that `written` gives the type. */
export function parentArgsOf(fx: BodyContext, candidate: Candidate, ty: Ty, span: Span, written: Ty): Ty[] {
  const args = freshParentArgs(fx, candidate, span);
  const declared = selfTypeOf(fx, candidate);
  fx.inference.unify(fx.instantiate(declared, args, span), ty);
  const takeWritten = (pattern: Ty, actual: Ty): void => {
    if (!(actual.flags & HAS_REGION)) return;
    if (pattern.kind === 'param' || pattern.value === 'param') args[pattern.index] = actual;
    else if (pattern.kind === actual.kind && pattern.def === actual.def)
      pattern.args.forEach((part, index) => takeWritten(part, actual.args[index]));
  };
  takeWritten(declared, written);
  return args;
}

/** For diagnostics: the members of this name that would fit the type but for a bound, and the traits not in scope. */
export function nearMisses(fx: BodyContext, ty: Ty, name: string): { inherent: Candidate[]; traits: DefId[] } {
  const fits = (candidate: Candidate, ignoreBounds: boolean): boolean =>
    applies(fx, candidate, selfTypeOf(fx, candidate), fx.inference.resolve(ty), ignoreBounds);
  return {
    inherent: inherentCandidates(fx, ty, name).filter((candidate) => fits(candidate, true)),
    traits: visibleInDialect(
      fx,
      fx.names.traitsWithMember(name).map((trait) => traitCandidate(fx, trait, name)),
    )
      .filter((candidate) => fits(candidate, false))
      .map(({ parent }) => parent),
  };
}
