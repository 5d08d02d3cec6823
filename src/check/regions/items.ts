// Lifetimes in declarations: the types that an item mentions must be well formed under its bounds, and a method in an
// impl must accept all the lifetimes that the trait's does.
import type { Span } from '../../diagnostics/span';
import { attributeOf, type Def, type DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';
import type { GenericParam } from '../../types/signatures';
import { dynPrincipal, HAS_ERROR, HAS_OPAQUE, HAS_REGION, type Ty } from '../../types/ty';
import { boundsOfType, elaborate } from './assumptions';
import { ItemRegions, type BodyRegions } from './context';
import { COVARIANT, type TypeFacts } from './facts';
import { describeRegion } from './names';
import { instantiate, normalize } from './normalize';
import { requireOutlives } from './outlives';
import { relate } from './relate';
import { checkTypeTests, unmetDemands } from './universal';

/** Reports the first demand made since the last call that the item's bounds do not meet. */
function settle(cx: BodyRegions, code: string, message: string): void {
  checkTypeTests(cx);
  const [unmet] = unmetDemands(cx);
  cx.edges.clear();
  if (!unmet) return;
  const label = `this needs ${describeRegion(cx, unmet.longer)} to outlive ${describeRegion(cx, unmet.shorter)}`;
  cx.program.diagnostics.error(code, unmet.cause.span, message, { label });
}

function requireBound(cx: BodyRegions, clause: Ty, span: Span, code?: 'E0478' | 'E0491'): void {
  if (clause.kind !== 'outlives' || clause.flags & HAS_ERROR) return;
  const [subject, region] = clause.args;
  requireOutlives(cx.because('bound', span), normalize(cx, subject), region);
  if (code === 'E0491') return settle(cx, code, 'a reference here would outlive the data that it points to');
  if (code || subject.kind === 'region') return settle(cx, 'E0478', 'a lifetime bound is not satisfied');
  settle(cx, 'E0477', `the type \`${cx.program.show(subject)}\` does not live as long as it is required to`);
}

function checkType(cx: BodyRegions, ty: Ty, span: Span): void {
  const { signatures } = cx.program;
  const visit = (part: Ty): void => {
    if (part.kind === 'adt' || part.kind === 'implements' || part.kind === 'projection')
      for (const { clause } of signatures.predicates(part.def))
        requireBound(cx, cx.types.substitute(clause, part.args), span);
    // The object's lifetime may be no shorter than one that its trait promises.
    if (part.kind === 'dyn' && dynPrincipal(part))
      for (const { kind, args } of boundsOfType(cx, part))
        if (kind === 'outlives' && args[0] === part) requireBound(cx, cx.types.outlives(part.args[0], args[1]), span);
    part.args.forEach(visit);
  };
  visit(ty);
  for (const clause of cx.facts.impliedBounds([ty])) requireBound(cx, clause, span, 'E0491');
}

/** The trait member's parameters as the impl's member sees them; each late-bound lifetime is a new universal one. */
function argumentsOfDeclared(cx: BodyRegions, member: DefId, declared: DefId, header: Ty): Ty[] | undefined {
  const ownParams = (def: DefId): GenericParam[] => {
    const { params, parentCount } = cx.program.signatures.generics(def);
    return params.slice(parentCount);
  };
  const lifetimes = ownParams(member).filter(({ kind, late }) => kind === 'lifetime' && !late);
  const others = ownParams(member).filter(({ kind }) => kind !== 'lifetime');
  const args = ownParams(declared).map(({ kind, late }) =>
    late ? cx.freshUniversal() : (kind === 'lifetime' ? lifetimes : others).shift()?.term,
  );
  const isAlike = lifetimes.length + others.length === 0 && args.every((arg) => arg !== undefined);
  return isAlike ? [...header.args, ...args] : undefined;
}

function compareMethod(cx: BodyRegions, { id, parent, name, span }: Def, declared: DefId, header: Ty): void {
  const { types, program } = cx;
  const { signatures } = program;
  const args = argumentsOfDeclared(cx, id, declared, header);
  if (!args) return;
  const signatureAt = (def: DefId, terms: readonly Ty[]): Ty => {
    const { inputs, output } = signatures.fnSignature(def);
    return types.substitute(types.fnPtr(inputs, output.flags & HAS_OPAQUE ? types.unit : output), terms);
  };
  const promised = signatures.predicates(declared).map(({ clause }) => types.substitute(clause, args));
  const inherited = signatures.predicates(parent);
  const outlivesOnly = elaborate(cx, [...inherited.map(({ clause }) => clause), ...promised.slice(1)]).filter(
    ({ kind }) => kind === 'outlives',
  );
  const traitBounds = elaborate(
    cx,
    signatures.predicates(id).map(({ clause }) => clause),
  ).filter(({ kind }) => kind !== 'outlives');
  cx.item.assumed = [...outlivesOnly, ...traitBounds];
  const written = signatureAt(declared, args);
  const wanted = normalize(cx.because('other', span), written);
  cx.givenTypes.push(...written.args, ...wanted.args);

  for (const { clause, span: at } of signatures.predicates(id).slice(inherited.length)) {
    if (clause.kind !== 'outlives') continue;
    requireOutlives(cx.because('bound', at), normalize(cx, clause.args[0]), clause.args[1]);
    checkTypeTests(cx, 'E0276');
    settle(cx, 'E0276', 'the impl has stricter requirements than the trait');
  }
  const ownArgs = signatures.generics(id).params.map(({ term, late }) => (late ? cx.fresh() : term));
  const own = normalize(cx.because('other', span), signatureAt(id, ownArgs));
  if (types.erase(own) !== types.erase(wanted)) return;
  own.args.forEach((ty, index) => {
    if (index === own.args.length - 1) relate(cx, ty, wanted.args[index], COVARIANT);
    else relate(cx, wanted.args[index], ty, COVARIANT);
  });
  // rustc gives a code only where the two lifetimes meet with no inferred one between them.
  const isDirect = unmetDemands(cx).some(({ longer, shorter }) =>
    cx.edges.get(longer)!.some((edge) => edge.shorter === shorter),
  );
  settle(cx, isDirect ? 'E0308' : '', `the lifetimes in the signature of \`${name}\` do not match the trait's`);
}

function checkImplMember(cx: BodyRegions, def: Def, header: Ty): void {
  const { names, signatures } = cx.program;
  const declared = names.member(header.def, def.name, def.kind === 'associatedType' ? 'type' : 'value');
  if (declared === undefined || names.def(declared).kind !== def.kind) return;
  if (def.kind === 'fn') return compareMethod(cx, def, declared, header);
  const args = def.kind === 'associatedType' && argumentsOfDeclared(cx, def.id, declared, header);
  if (!args) return;
  checkType(cx, signatures.typeOf(def.id), def.span);
  for (const { clause } of signatures.itemBounds(declared))
    if (clause.kind === 'outlives')
      requireBound(
        cx,
        cx.types.mapArgs(clause, (arg) => instantiate(cx, arg, args)),
        def.span,
      );
}

function checkItem(facts: TypeFacts, def: Def): void {
  const { signatures, names, types } = facts.program;
  const open = (given: readonly Ty[]): BodyRegions => {
    const { root } = new ItemRegions(facts, def.id, { normalForms: new Map(), impls: new Map() });
    root.givenTypes.push(...given, ...given.map((ty) => normalize(root, ty)));
    return root;
  };
  const header = facts.headerTypes(def.id);
  const implemented = header.length > 0 ? signatures.implHeader(def.parent).trait : undefined;
  if (implemented) return checkImplMember(open(header), def, implemented);

  if (def.kind === 'impl') {
    const { trait } = signatures.implHeader(def.id);
    const bounds = trait ? [...signatures.superPredicates(trait.def), ...signatures.predicates(trait.def)] : [];
    for (const { clause } of bounds)
      if (clause.kind === 'outlives')
        requireBound(open(trait!.args), types.substitute(clause, trait!.args), def.span, 'E0478');
  } else if (def.kind === 'struct' || def.kind === 'enum' || def.kind === 'union') {
    const cx = open([signatures.typeOf(def.id)]);
    for (const { fields } of signatures.adt(def.id).variants)
      for (const { ty, span } of fields) checkType(cx, ty, span);
  } else if (def.kind === 'fn') {
    const inherited = ['impl', 'trait'].includes(names.def(def.parent).kind)
      ? signatures.predicates(def.parent).length
      : 0;
    const { inputs, output } = signatures.fnSignature(def.id);
    for (const { clause, span } of signatures.predicates(def.id).slice(inherited))
      if (clause.kind === 'implements' && clause.flags & HAS_REGION && !facts.isCallTrait(clause.def))
        checkType(open([...inputs, output, ...header]), clause, span);
  }
}

/** Whether the item is an impl that a derive wrote, or a member of one: those are right by construction. */
export function isDerived({ names }: TypeContext, item: DefId): boolean {
  return [item, names.def(item).parent].some((id) => attributeOf(names.def(id), 'automatically_derived'));
}

export function checkItemLifetimes(facts: TypeFacts, items: readonly DefId[]): void {
  const { program } = facts;
  const { names } = program;
  const isChecked = ({ crate, kind, parent }: Def): boolean =>
    !names.dialect(crate).laxWellFormedness || kind === 'impl' || (kind === 'fn' && names.def(parent).kind === 'impl');
  for (const def of items.map((id) => names.def(id)))
    if (isChecked(def) && !isDerived(program, def.id)) checkItem(facts, def);
}
