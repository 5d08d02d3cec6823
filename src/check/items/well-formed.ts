// Every type and bound that an item writes must meet the bounds of what it names.
import type { Span } from '../../diagnostics/span';
import { NO_DEF, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { visitPath, visitType, walkGenerics, walkType, type Visitor } from '../../syntax/visit';
import type { Predicate } from '../../types/signatures';
import { containsTerm, HAS_ALIAS, HAS_ERROR, HAS_OPAQUE, HAS_PARAM, HAS_REGION, type Ty } from '../../types/ty';
import { memberOwner } from '../../types/collect/generics';
import { elaborate } from '../../types/traits/environment';
import type { ItemContext } from './context';
import { Prover } from './prover';

/** rustc leaves what is under a `for<'a>` to the places that use it. */
const isHigherRanked = (ty: Ty): boolean =>
  (ty.flags & HAS_REGION) !== 0 && containsTerm(ty, ({ value }) => value === 'bound');

class WellFormed {
  private lazyProver: Prover | undefined;
  private readonly seen = new Set<Ty>();
  /** The `dyn` types that cannot exist: nothing more is said about the types around them. */
  private readonly objects = new Set<Ty>();
  /** Inner types come first, so that a fault is reported on the smallest type that has it. */
  readonly visitor: Visitor = {
    anonConst: () => undefined,
    type: (type) => {
      walkType(this.visitor, type);
      const ty = this.cx.signatures.written.get(type);
      if (ty) this.term(ty, type.span);
    },
  };

  constructor(
    private readonly cx: ItemContext,
    private readonly def: DefId,
  ) {}

  get prover(): Prover {
    return (this.lazyProver ??= Prover.within(this.cx, this.def));
  }

  type(type: ast.Type | undefined): void {
    visitType(this.visitor, type);
  }

  term(ty: Ty, span: Span): void {
    if (
      (ty.args.length === 0 && ty.kind !== 'adt' && ty.kind !== 'unevaluated') ||
      ty.flags & HAS_ERROR ||
      this.seen.has(ty)
    )
      return;
    this.seen.add(ty);
    if (ty.kind === 'unevaluated') return void this.prover.normalize(ty, span);
    if (ty.kind === 'opaque') return this.bounds(this.cx.signatures.itemBounds(ty.def));
    for (const arg of ty.args) this.term(arg, span);
    if (this.objects.size > 0 && containsTerm(ty, (part) => this.objects.has(part))) return;
    if (ty.kind === 'adt' ? ty.args.length > 0 : ty.kind === 'projection') this.predicatesOf(ty.def, ty.args, span);
    else if (ty.kind === 'array' || ty.kind === 'slice')
      this.sized(ty.args[0], span, 'the elements of an array or slice need a size');
    else if (ty.kind === 'tuple')
      for (const field of ty.args.slice(0, -1))
        this.sized(field, span, 'only the last field of a tuple may lack a size');
    else if (ty.kind === 'dyn' && ty.def !== NO_DEF) this.object(ty, span);
  }

  sized(ty: Ty, span: Span, reason: string): void {
    if (!isHigherRanked(ty)) this.prover.requireSized(ty, span, reason);
  }

  predicatesOf(def: DefId, args: readonly Ty[], span: Span, skip = 0): void {
    const { types, signatures } = this.cx;
    for (const { clause } of signatures.predicates(def).slice(skip)) {
      const instance = types.substitute(clause, args);
      if (clause.kind !== 'outlives' && !isHigherRanked(instance) && !this.prover.require(instance, span, def)) return;
    }
  }

  private object(object: Ty, span: Span): void {
    const trait = object.def;
    const { program, diagnostics, names, crate } = this.cx;
    const obstacle = crate.dialect.laxWellFormedness ? undefined : program.dynIncompatibility(trait);
    const message = `the trait \`${names.def(trait).name}\` cannot be used as a \`dyn\``;
    if (!obstacle) return;
    this.objects.add(object);
    diagnostics.error('E0038', span, message, { label: `because ${obstacle}` });
  }

  bounds(predicates: readonly Predicate[]): void {
    for (const { clause, span } of predicates) {
      if (clause.flags & HAS_ERROR) continue;
      if (clause.kind === 'equals') this.term(clause.args[1], span);
      if (clause.kind !== 'implements') continue;
      for (const arg of clause.args.slice(1)) this.term(arg, span);
      if (this.objects.size > 0 && containsTerm(clause, (part) => this.objects.has(part))) continue;
      // The first predicate of a trait is the trait itself.
      this.predicatesOf(clause.def, clause.args, span, 1);
    }
  }

  /** The item's own bounds, `where` clauses and defaults. */
  generics(generics: ast.Generics): void {
    if (generics.params.length === 0 && generics.where.length === 0) return;
    const { signatures, names, program } = this.cx;
    const defaults = new Set(generics.params.map((param) => (param.kind === 'type' ? param.default : undefined)));
    walkGenerics({ ...this.visitor, type: (type) => (defaults.has(type) ? undefined : this.type(type)) }, generics);
    const owner = memberOwner(signatures, names.def(this.def));
    const own = signatures.predicates(this.def).slice(owner === undefined ? 0 : signatures.predicates(owner).length);
    this.bounds(own);
    const underBinder = generics.where.flatMap((each) =>
      each.kind === 'bound' && each.binder.length > 0 ? each.bounds.map(({ span }) => span) : [],
    );
    for (const { clause, span } of own.filter(({ span }) => !underBinder.includes(span))) {
      const isGlobal =
        !(clause.flags & (HAS_PARAM | HAS_OPAQUE)) &&
        !containsTerm(clause, ({ value }) => value === 'param' || value === 'bound');
      if (isGlobal)
        new Prover(this.cx, program.emptyEnvironment).require(
          clause,
          span,
          'a bound with no parameters must always hold',
        );
    }
    if (defaults.size > 1 || !defaults.has(undefined)) this.defaults(own);
  }

  /** A default that names no other parameter must meet the bounds that speak of its parameter alone. */
  private defaults(own: readonly Predicate[]): void {
    const { signatures, types, program } = this.cx;
    const { params } = signatures.generics(this.def);
    for (const param of params) {
      const value = param.default;
      if (!value || value.flags & (HAS_PARAM | HAS_REGION)) continue;
      this.term(value, param.span);
      const args = params.map((other) => (other === param ? value : other.term));
      for (const { clause, span } of own) {
        const instance = types.substitute(clause, args);
        if (instance !== clause && !(instance.flags & (HAS_PARAM | HAS_REGION)))
          new Prover(this.cx, program.emptyEnvironment).require(
            instance,
            span,
            `the default of \`${param.name}\` must meet its bounds`,
          );
      }
    }
  }
}

function checkReceiver(cx: ItemContext, wf: WellFormed, item: ast.FunctionItem): void {
  const { signatures, names, program, types } = cx;
  const owner = names.def(names.def(item.def!).parent);
  if (owner.kind !== 'trait' && owner.kind !== 'impl') return;
  const { span } = item.params[0].type;
  const self = owner.kind === 'trait' ? signatures.identityArgs(owner.id)[0] : signatures.typeOf(owner.id);
  const [written] = signatures.fnSignature(item.def!).inputs;
  if (
    written === self ||
    (written.kind === 'ref' && written.args[0] === self) ||
    (written.flags | self.flags) & HAS_ERROR
  )
    return;
  const target = wf.prover.normalize(self, span);
  const pointers = ['Box', 'Rc', 'Arc', 'Pin'];
  let ty = wf.prover.normalize(written, span);
  while (
    ty !== target &&
    (ty.kind === 'ref' || (ty.kind === 'adt' && names.isInLibrary(ty.def) && pointers.includes(names.def(ty.def).name)))
  )
    [ty] = ty.args;
  if (ty === target || ty.flags & HAS_ALIAS) return;
  const isUnstable = ty.kind === 'ptr' || wf.prover.holds(types.implements(program.known.deref, [ty]), span);
  cx.diagnostics.error(
    isUnstable ? 'E0658' : 'E0307',
    span,
    `\`${program.show(written)}\` cannot be the type of \`self\``,
    {
      help: [
        {
          text: 'use `self`, `&self`, `&mut self`, or `Box<Self>`, `Rc<Self>`, `Arc<Self>` or a `Pin` of one of those',
        },
      ],
    },
  );
}

function checkFields(cx: ItemContext, wf: WellFormed, item: ast.AdtItem): void {
  const lists = item.kind === 'enum' ? item.variants.map(({ fields }) => fields) : [item.fields];
  const reason =
    item.kind === 'struct'
      ? 'only the last field of a struct may lack a size'
      : `every field of this ${item.kind} needs a size`;
  for (const fields of lists) {
    for (const field of fields) {
      wf.type(field.type);
      const mayBeUnsized = item.kind === 'struct' && field === fields.at(-1);
      if (!mayBeUnsized) wf.sized(cx.signatures.written.get(field.type)!, field.type.span, reason);
    }
  }
}

function checkValueItem(cx: ItemContext, wf: WellFormed, item: ast.ConstItem | ast.StaticItem): void {
  const { types, program, signatures } = cx;
  const ty = signatures.typeOf(item.def!);
  wf.type(item.type);
  if (!item.value) return;
  wf.sized(ty, item.type.span, `a ${item.kind === 'const' ? 'constant' : 'static'} needs a size`);
  const isShared = item.kind === 'static' && !item.mutable && !item.attrs.some(({ name }) => name === 'thread_local');
  if (isShared)
    wf.prover.require(
      types.implements(program.known.sync, [ty]),
      item.type.span,
      'every thread can reach a `static`, so its type must be `Sync`',
    );
}

function checkImplHeader(cx: ItemContext, wf: WellFormed, item: ast.ImplItem): void {
  const { signatures, types } = cx;
  wf.type(item.selfType);
  visitPath(wf.visitor, item.trait);
  const { trait, negative } = signatures.implHeader(item.def!);
  if (!trait || negative || trait.flags & HAS_ERROR) return;
  if (trait.def === cx.program.known.copy && !cx.crate.dialect.copyRequiresClone) return;
  wf.predicatesOf(trait.def, trait.args, item.trait!.span, 1);
  const implied = signatures.superPredicates(trait.def).map(({ clause }) => types.substitute(clause, trait.args));
  for (const clause of elaborate(cx, implied)) {
    // A binding that the impl's own associated type breaks is blamed on that type.
    const value = clause.kind === 'equals' ? clause.args[1] : undefined;
    const blamed = item.items.find(
      ({ def }) => value?.kind === 'projection' && cx.names.def(def!).name === cx.names.def(value.def).name,
    );
    const span = blamed?.kind === 'typeAlias' ? blamed.type?.span : undefined;
    if (!wf.prover.require(clause, span ?? item.selfType.span, trait.def)) return;
  }
}

export function checkWellFormed(cx: ItemContext, item: ast.Item): void {
  const { signatures, names, crate } = cx;
  const def = item.def!;
  const wf = new WellFormed(cx, def);
  const isStrict = !crate.dialect.laxWellFormedness;
  if (names.def(def).kind === 'typeAlias') return;
  if ('generics' in item && isStrict) wf.generics(item.generics);
  switch (item.kind) {
    case 'function':
      if (item.hasSelf) checkReceiver(cx, wf, item);
      if (isStrict) for (const type of [...item.params.map((param) => param.type), item.returnType]) wf.type(type);
      return;
    case 'const':
    case 'static':
      return checkValueItem(cx, wf, item);
    case 'struct':
    case 'enum':
    case 'union':
      return checkFields(cx, wf, item);
    case 'typeAlias':
      if (isStrict && !item.type) wf.bounds(signatures.itemBounds(def));
      return isStrict ? wf.type(item.type) : undefined;
    case 'trait':
      return isStrict ? wf.bounds(signatures.superPredicates(def)) : undefined;
    case 'impl':
      return checkImplHeader(cx, wf, item);
    default:
  }
}
