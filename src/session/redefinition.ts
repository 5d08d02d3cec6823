// Items that take the place of earlier ones. A new name merely shadows an old one; this is for where that is not
// enough: the callers of a function, and impls, which have no name.
import type { Compilation } from '../driver/compilation';
import type { DefId } from '../resolve/defs';
import type { ResolvedInput } from '../resolve';
import type { Ty } from '../types/ty';

export interface Replacement {
  /** The functions, impls and members of impls that are gone. */
  readonly replaced: readonly DefId[];
  /** The functions that keep their old callers, since the new ones have other signatures. */
  readonly diverged: readonly string[];
  commit(): void;
  undo(): void;
}

export class Redefinitions {
  private readonly functions = new Map<string, DefId>();
  /** By their header. */
  private readonly impls = new Map<string, readonly DefId[]>();
  /** The earlier functions whose callers now get this one's code. */
  private readonly predecessors = new Map<DefId, readonly DefId[]>();

  constructor(private readonly compilation: Compilation) {}

  /** Takes out the impls that the input replaces, so that it can be checked. */
  begin({ items, statements }: ResolvedInput): Replacement {
    const { names, signatures, program } = this.compilation;
    const impls = items.filter((item) => names.def(item).kind === 'impl');
    const functions = statements.flatMap((each) =>
      each.kind === 'item' && each.item.kind === 'function' ? (each.item.def ?? []) : [],
    );
    const undos = impls.map((impl) => (): void => signatures.removeImpl(impl));
    const replaced: DefId[] = [];
    const pairs: (readonly [old: DefId, fresh: DefId])[] = [];
    const diverged: string[] = [];

    for (const impl of impls) {
      for (const old of this.impls.get(this.headerOf(impl)) ?? []) {
        const members = names.members(old);
        const successor = (member: DefId): DefId | undefined => names.member(impl, names.def(member).name, 'value');
        const isTraitImpl = signatures.implHeader(impl).trait !== undefined;
        const kept = members.filter((member) => successor(member) === undefined);
        if (isTraitImpl ? this.associatedTypesOf(old) !== this.associatedTypesOf(impl) : kept.length === members.length)
          continue;
        for (const member of members) if (!kept.includes(member)) pairs.push([member, successor(member)!]);
        replaced.push(...(isTraitImpl ? [old] : members.filter((member) => !kept.includes(member))));
        signatures.removeImpl(old);
        if (!isTraitImpl) this.setMembers(old, kept);
        undos.push(() => (signatures.removeImpl(old), this.setMembers(old, members)));
      }
    }
    for (const fn of functions) {
      const { name } = names.def(fn);
      const old = this.functions.get(name);
      if (old === undefined) continue;
      pairs.push([old, fn]);
      if (this.signatureOf(old) === this.signatureOf(fn)) replaced.push(old);
      else diverged.push(name);
    }
    if (impls.length > 0) program.forgetImpls();

    return {
      replaced,
      diverged,
      commit: () => {
        for (const fn of functions) this.functions.set(names.def(fn).name, fn);
        for (const impl of impls) {
          const others = this.impls.get(this.headerOf(impl)) ?? [];
          this.impls.set(this.headerOf(impl), [...others.filter((other) => !replaced.includes(other)), impl]);
        }
        for (const [old, fresh] of pairs) this.redirect(old, fresh);
        const addsDestructor = impls.some((impl) => signatures.implHeader(impl).trait?.def === program.known.drop);
        if (replaced.length > 0 || addsDestructor) this.forgetCode();
      },
      undo: () => {
        for (const undo of undos.reverse()) undo();
        if (impls.length > 0) program.forgetImpls();
      },
    };
  }

  /** Of an impl that is out of the index, to which it returns. */
  private setMembers(impl: DefId, members: readonly DefId[]): void {
    this.compilation.names.setMembers(impl, members);
    this.compilation.signatures.restoreImpl(impl);
  }

  private redirect(old: DefId, fresh: DefId): void {
    const { program, names } = this.compilation;
    if (names.def(old).kind !== 'fn' || names.def(fresh).kind !== 'fn') return;
    if (this.signatureOf(old) !== this.signatureOf(fresh)) return;
    const callees = [...(this.predecessors.get(old) ?? []), old];
    this.predecessors.set(fresh, callees);
    for (const def of callees) program.bodies.set(def, { ...program.body(fresh)!, def });
  }

  /** The old code may have been inlined anywhere. */
  forgetCode(): void {
    const { lowering, machine, jit } = this.compilation.engine;
    jit.invalidate();
    for (const fn of lowering.forgetBodies()) machine.forgetFunction(fn);
  }

  /** Equal for terms that differ only in the names of their parameters. */
  private keyOf(terms: readonly Ty[]): string {
    const { types } = this.compilation;
    const nameless = (ty: Ty): Ty => {
      if (ty.kind === 'param' || ty.value === 'param') return types.param(ty.index, '');
      if (ty.kind === 'unevaluated') return this.compilation.program.concrete.normalize(ty);
      return ty.value === 'bound' ? types.erasedRegion : types.mapArgs(ty, nameless);
    };
    return terms.map((term) => nameless(term).id).join();
  }

  private headerOf(impl: DefId): string {
    const { selfType, trait } = this.compilation.signatures.implHeader(impl);
    return this.keyOf([trait ?? selfType]);
  }

  /** Code that was checked with one impl relies on these. */
  private associatedTypesOf(impl: DefId): string {
    const { names, signatures } = this.compilation;
    const members = names
      .members(impl)
      .map((member) => names.def(member))
      .filter(({ kind }) => kind === 'associatedType');
    return members
      .map(({ id, name }) => `${name} ${this.keyOf([signatures.typeOf(id)])}`)
      .sort()
      .join();
  }

  private signatureOf(fn: DefId): string {
    const { signatures } = this.compilation;
    const { inputs, output, unsafe, abi } = signatures.fnSignature(fn);
    const bounds = signatures.predicates(fn).map(({ clause }) => clause);
    return `${unsafe} ${abi} ${signatures.identityArgs(fn).length} ${this.keyOf([...inputs, output])} ${this.keyOf(bounds)}`;
  }
}
