// Each member of a trait impl must fit the trait's declaration of it. Lifetimes are the borrow checker's concern.
import type { Span } from '../../diagnostics/span';
import type { Def, DefId } from '../../resolve/defs';
import { memberSpace } from '../../resolve/late/members';
import type * as ast from '../../syntax/ast';
import type { GenericParam } from '../../types/signatures';
import { createEnvironment } from '../../types/traits/environment';
import { HAS_ERROR, HAS_OPAQUE, type Ty } from '../../types/ty';
import { quoted, type ItemContext } from './context';
import { Prover } from './prover';

/** A member of an impl and the trait's member that it implements. */
interface Pair {
  readonly cx: ItemContext;
  readonly member: Def;
  readonly declared: Def;
  /** The impl's `implements` clause. */
  readonly header: Ty;
}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function ownParams({ signatures }: ItemContext, def: DefId): readonly GenericParam[] {
  const { params, parentCount } = signatures.generics(def);
  return params.slice(parentCount);
}

function report({ cx, declared }: Pair, code: string, span: Span, message: string, label?: string): false {
  const secondary = [{ span: declared.span, text: `\`${declared.name}\` is declared here` }];
  cx.diagnostics.error(code, span, message, { label, secondary: cx.names.isInLibrary(declared.id) ? [] : secondary });
  return false;
}

/** The arguments of the trait's member in terms of the impl's, if their parameters agree. */
function matchGenerics(pair: Pair, generics: ast.Generics): Ty[] | false {
  const { cx, member, declared, header } = pair;
  const [own, wanted] = [member, declared].map(({ id }) => ownParams(cx, id));
  const [ownTypes, wantedTypes] = [own, wanted].map((params) => params.filter(({ kind }) => kind !== 'lifetime'));
  const span = ownTypes.find(({ implicit }) => !implicit)?.span ?? generics.span;
  const count = (params: readonly GenericParam[]): string => plural(params.length, 'generic parameter');
  if (ownTypes.length !== wantedTypes.length)
    return report(
      pair,
      'E0049',
      span,
      `\`${member.name}\` has ${count(ownTypes)}, but its declaration in the trait has ${wantedTypes.length}`,
    );
  for (const [index, param] of ownTypes.entries()) {
    const other = wantedTypes[index];
    if (param.kind !== other.kind || param.constType !== other.constType)
      return report(
        pair,
        'E0053',
        param.span,
        `the parameter \`${param.name}\` is not of the kind that the trait declares`,
      );
    if (param.implicit !== other.implicit)
      return report(
        pair,
        'E0643',
        param.span,
        `\`${member.name}\` and its declaration must both use \`impl Trait\` here, or neither`,
      );
  }
  const early = (params: readonly GenericParam[]): number =>
    params.filter(({ kind, late }) => kind === 'lifetime' && !late).length;
  if (early(own) !== early(wanted) && !cx.crate.dialect.laxWellFormedness)
    return report(
      pair,
      'E0195',
      generics.span,
      `the lifetime parameters or bounds of \`${member.name}\` do not match the trait's`,
    );
  return [
    ...header.args,
    ...wanted.map(({ kind }) => (kind === 'lifetime' ? cx.types.erasedRegion : ownTypes.shift()!.term)),
  ];
}

/** Assumes what the trait's member requires, and checks that the impl's asks for no more. */
function proverFor(pair: Pair, args: readonly Ty[]): Prover {
  const { cx, member, declared } = pair;
  const { signatures, types, program } = cx;
  const own = (def: Def): ReturnType<typeof signatures.predicates> =>
    signatures.predicates(def.id).slice(signatures.predicates(def.parent).length);
  const promised = own(declared).map(({ clause }) => types.instantiate(clause, args));
  const assumed = [...signatures.predicates(member.parent).map(({ clause }) => clause), ...promised];
  const prover =
    promised.length === 0 ? Prover.within(cx, member.parent) : new Prover(cx, createEnvironment(program, assumed));
  for (const { clause, span } of own(member))
    if (!prover.holds(clause, span))
      report(
        pair,
        'E0276',
        span,
        'the impl has stricter requirements than the trait',
        `it adds \`${program.show(clause)}\``,
      );
  return prover;
}

/** Puts a variable for each `impl Trait` that the trait's method returns, and gathers the bounds that these must meet. */
function openOpaques({ cx, declared }: Pair, prover: Prover, output: Ty, bounds: Ty[]): Ty {
  const { types, signatures, names } = cx;
  const variables = new Map<DefId, Ty>();
  const open = (ty: Ty): Ty => {
    if (!(ty.flags & HAS_OPAQUE)) return ty;
    if (ty.kind !== 'opaque' || names.def(ty.def).parent !== declared.id) return types.mapArgs(ty, open);
    if (!variables.has(ty.def)) {
      variables.set(ty.def, prover.solver.inference.fresh());
      bounds.push(...signatures.itemBounds(ty.def).map(({ clause }) => open(types.instantiate(clause, ty.args))));
    }
    return variables.get(ty.def)!;
  };
  return open(output);
}

function compareMethod(pair: Pair, item: ast.FunctionItem): void {
  const { cx, member, declared } = pair;
  const { signatures, types, program } = cx;
  const { name, span } = member;
  const [own, wanted] = [member, declared].map(({ id }) => signatures.fnSignature(id));
  if (own.hasSelf !== wanted.hasSelf) {
    const [code, has, lacks] = own.hasSelf ? ['E0185', 'impl', 'trait'] : ['E0186', 'trait', 'impl'];
    return void report(pair, code, span, `\`${name}\` takes \`self\` in the ${has}, but not in the ${lacks}`);
  }
  const args = matchGenerics(pair, item.generics);
  if (!args) return;
  if (own.inputs.length !== wanted.inputs.length) {
    const message = `\`${name}\` has ${plural(own.inputs.length, 'parameter')}, but its declaration in the trait has ${wanted.inputs.length}`;
    return void report(pair, 'E0050', item.params[0]?.type.span ?? span, message);
  }

  const prover = proverFor(pair, args);
  const mismatch = (at: Span, label: string): void =>
    void report(pair, 'E0053', at, `method \`${name}\` has an incompatible type for its trait`, label);
  const differ = (actual: Ty, expected: Ty, at: Span): boolean => {
    if (prover.equate(actual, expected, at)) return false;
    mismatch(at, `expected \`${program.show(prover.normalize(expected, at))}\`, found \`${program.show(actual)}\``);
    return true;
  };
  if (own.unsafe !== wanted.unsafe || own.abi !== wanted.abi)
    return mismatch(span, 'its `unsafe` or `extern` differs from the declaration');
  if (
    own.inputs.some((input, index) =>
      differ(input, types.instantiate(wanted.inputs[index], args), item.params[index].type.span),
    )
  )
    return;
  const bounds: Ty[] = [];
  const at = item.returnType?.span ?? span;
  if (differ(own.output, openOpaques(pair, prover, types.instantiate(wanted.output, args), bounds), at)) return;
  const isFuture = (): boolean => prover.holds(types.implements(program.known.future, [own.output]), at);
  if (wanted.async && !own.async && !isFuture())
    return void report(pair, '', span, `\`${name}\` must be \`async\`, or return a future`);
  for (const bound of bounds.toReversed()) if (!prover.require(bound, at, declared.id)) return;
}

function compareType(pair: Pair, item: ast.TypeAliasItem): void {
  const { cx, member, declared } = pair;
  const { signatures, types } = cx;
  const args = matchGenerics(pair, item.generics);
  if (!args || !item.type) return;
  const prover = proverFor(pair, args);
  const self = types.erase(types.make('projection', declared.id, args));
  const value = types.erase(signatures.typeOf(member.id));
  const replace = (ty: Ty): Ty => (ty === self ? value : types.mapArgs(ty, replace));
  for (const { clause } of signatures.itemBounds(declared.id))
    if (!prover.require(replace(types.instantiate(clause, args)), item.type.span, declared.id)) return;
}

function compareConstant(pair: Pair, item: ast.ConstItem): void {
  const { cx, member, declared, header } = pair;
  const { signatures, types, program } = cx;
  const [actual, expected] = [
    signatures.typeOf(member.id),
    types.instantiate(signatures.typeOf(declared.id), header.args),
  ];
  if (Prover.within(cx, member.id).equate(actual, expected, item.type.span)) return;
  const label = `expected \`${program.show(expected)}\`, found \`${program.show(actual)}\``;
  report(
    pair,
    'E0326',
    item.type.span,
    `the constant \`${member.name}\` has an incompatible type for its trait`,
    label,
  );
}

function checkComplete(cx: ItemContext, impl: Def, header: Ty): void {
  const { names, signatures, program, types } = cx;
  const sizedSelf = types.implements(program.known.sized, [signatures.identityArgs(header.def)[0]]);
  const isExcused = ({ id }: Def): boolean =>
    signatures.predicates(id).some(({ clause }) => clause === sizedSelf) &&
    ['str', 'slice', 'dyn'].includes(header.args[0].kind);
  const isProvided = (member: Def): boolean => {
    const own = names.member(impl.id, member.name, memberSpace(member));
    return own !== undefined && names.def(own).kind === member.kind;
  };
  const missing = names
    .requiredMembers(header.def)
    .map((id) => names.def(id))
    .filter((member) => !isProvided(member) && !isExcused(member));
  if (missing.length === 0) return;
  const list = quoted(missing.map(({ name }) => name));
  cx.diagnostics.error('E0046', impl.span, `not all trait items are implemented; missing: ${list}`, {
    label: `missing ${list}`,
    help: missing.map(({ span }) => ({ text: `add \`${names.sources.snippet(span).replace(/\s+/g, ' ')}\`` })),
  });
}

export function checkImplMembers(cx: ItemContext, impl: Def, header: Ty): void {
  const { names } = cx;
  checkComplete(cx, impl, header);
  if (header.flags & HAS_ERROR) return;
  for (const id of names.members(impl.id)) {
    const member = names.def(id);
    const counterpart = names.member(header.def, member.name, memberSpace(member));
    if (counterpart === undefined || names.def(counterpart).kind !== member.kind) continue;
    const pair = { cx, member, declared: names.def(counterpart), header };
    const item = names.items.get(id)!;
    if (item.kind === 'function') compareMethod(pair, item);
    else if (item.kind === 'typeAlias') compareType(pair, item);
    else if (item.kind === 'const') compareConstant(pair, item);
  }
}
