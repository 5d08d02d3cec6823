// The rules on generic parameters: each must be used or constrained, and defaults stand only in some places.
import { attributeOf, type Def } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { GenericParam } from '../../types/signatures';
import { containsTerm, HAS_ERROR, type Ty } from '../../types/ty';
import type { ItemContext } from './context';

const isParameter = (ty: Ty): boolean => ty.kind === 'param' || ty.value === 'param';

/** A projection does not determine its arguments, so they count only with `inAliases`. */
function addParameters(ty: Ty, into: Set<Ty>, inAliases: boolean): Set<Ty> {
  if (isParameter(ty)) into.add(ty);
  else if (inAliases || (ty.kind !== 'projection' && ty.kind !== 'unevaluated'))
    for (const arg of ty.args) addParameters(arg, into, inAliases);
  return into;
}

/** Adds the parameters that bindings such as `I: Iterator<Item = T>` determine. */
function addBound({ signatures }: ItemContext, { id }: Def, known: Set<Ty>, header?: Ty): void {
  const isOwnTrait = ({ args }: Ty): boolean =>
    header?.args.length === args.length && header.args.every((arg, index) => arg === args[index]);
  const bindings = signatures.predicates(id).filter(({ clause }) => clause.kind === 'equals');
  for (let size = -1; size < known.size;) {
    size = known.size;
    for (const { clause } of bindings) {
      const [projection, value] = clause.args;
      if (isOwnTrait(projection) && signatures.names.def(projection.def).parent === header?.def) continue;
      if ([...addParameters(projection, new Set(), true)].every((param) => known.has(param)))
        addParameters(value, known, false);
    }
  }
}

const kindName = ({ kind }: GenericParam): string => `${kind} parameter`;

export function checkImplParameters(cx: ItemContext, impl: Def): boolean {
  const { signatures, names, diagnostics } = cx;
  const { params } = signatures.generics(impl.id);
  const { selfType, trait } = signatures.implHeader(impl.id);
  const hasErrors =
    (trait ?? selfType).flags & HAS_ERROR ||
    signatures.predicates(impl.id).some(({ clause }) => clause.flags & HAS_ERROR);
  if (params.length === 0 || hasErrors) return true;
  const known = addParameters(trait ?? selfType, new Set(), false);
  addBound(cx, impl, known, trait);
  const values = names
    .members(impl.id)
    .filter((id) => names.def(id).kind === 'associatedType')
    .map((id) => signatures.typeOf(id));
  const matters = ({ kind, term }: GenericParam): boolean =>
    kind !== 'lifetime' || values.some((ty) => containsTerm(ty, (part) => part === term));
  const loose = params.filter((param) => !known.has(param.term) && matters(param));
  const isTolerated = cx.crate.dialect.selfTypeOrphanRule && attributeOf(impl, 'old_impl_check') !== undefined;
  for (const param of loose) {
    const message = `the ${kindName(param)} \`${param.name}\` is not constrained by the impl's trait, self type or bounds`;
    if (isTolerated) diagnostics.lint('', param.span, message);
    else diagnostics.error('E0207', param.span, message, { label: `unconstrained ${kindName(param)}` });
  }
  return loose.length === 0;
}

export function checkUsedParameters(cx: ItemContext, def: Def): void {
  const { signatures, diagnostics } = cx;
  const { params } = signatures.generics(def.id);
  const isAlias = def.kind === 'typeAlias';
  if (params.length === 0 || (cx.crate.dialect.laxWellFormedness && !isAlias)) return;
  const parts = isAlias
    ? [signatures.typeOf(def.id)]
    : signatures.adt(def.id).variants.flatMap(({ fields }) => fields.map(({ ty }) => ty));
  if (parts.some(({ flags }) => flags & HAS_ERROR)) return;
  const self = signatures.typeOf(def.id);
  const [mentioned, used] = [new Set<Ty>(), new Set<Ty>()];
  const withoutSelf = (ty: Ty): Ty =>
    isAlias || ty.kind === 'projection' ? ty : ty === self ? cx.types.unit : cx.types.mapArgs(ty, withoutSelf);
  for (const ty of parts) {
    addParameters(ty, mentioned, true);
    addParameters(withoutSelf(ty), used, true);
  }
  addBound(cx, def, used);
  for (const param of params) {
    const isMisnamed = param.name === "'static" || params.some((other) => other !== param && other.name === param.name);
    if (isMisnamed || used.has(param.term) || param.kind === 'const' || (isAlias && param.kind === 'lifetime'))
      continue;
    const text = isAlias
      ? 'remove it, or use it in the aliased type'
      : 'remove it, use it in a field, or add a `PhantomData` field';
    const [code, fault] = mentioned.has(param.term)
      ? ['', 'only used recursively']
      : [isAlias ? 'E0091' : 'E0392', 'never used'];
    diagnostics.error(code, param.span, `${kindName(param)} \`${param.name}\` is ${fault}`, { help: [{ text }] });
  }
}

export function checkDeclaredParameters(cx: ItemContext, def: Def, { params }: ast.Generics): void {
  const { diagnostics, signatures, program } = cx;
  const allowsDefaults = !['fn', 'impl', 'associatedType'].includes(def.kind);
  let earlierDefault: ast.GenericParam | undefined;
  for (const param of params) {
    if (param.kind === 'lifetime') continue;
    if (def.foreignAbi !== undefined && !def.foreignAbi.includes('intrinsic'))
      diagnostics.error('E0044', def.span, 'a foreign function cannot have type or const parameters');
    const message = 'only types and traits can give their parameters defaults';
    if (param.default && !allowsDefaults && (param.kind === 'const' || def.kind === 'associatedType'))
      diagnostics.error('', param.span, message);
    else if (param.default && !allowsDefaults && cx.crate.dialect.modernSyntax)
      diagnostics.lint('invalid_type_param_default', param.span, message);
    if (!param.default && earlierDefault)
      diagnostics.error('', earlierDefault.ident.span, 'generic parameters with a default must come last');
    if (param.default) earlierDefault = param;
    const ty = param.kind === 'const' ? program.within(def.id).normalize(signatures.typeOf(param.def!)) : undefined;
    if (param.kind === 'const' && !['int', 'bool', 'char', 'error'].includes(ty!.kind))
      diagnostics.error('', param.type.span, `\`${program.show(ty!)}\` cannot be the type of a const parameter`, {
        notes: ['only integers, `bool` and `char` can'],
      });
  }
}
