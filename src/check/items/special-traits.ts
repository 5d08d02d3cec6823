// The traits whose impls have rules of their own: `Copy`, `Drop`, unsafe traits, and those of the compiler.
import { attributeOf, type Def } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { allowsUnboxedClosures } from '../../types/collect/bounds';
import { itemScope } from '../../types/collect/scope';
import { createEnvironment } from '../../types/traits/environment';
import { HAS_ERROR, type Ty } from '../../types/ty';
import { isLocal, libraryName, type ItemContext } from './context';
import { Prover } from './prover';

function checkCopy(cx: ItemContext, impl: Def, item: ast.ImplItem, self: Ty): void {
  const { program, signatures, types, diagnostics } = cx;
  const { span } = item.selfType;
  if (self.kind !== 'adt') {
    const isBuiltin =
      ['int', 'float', 'bool', 'char', 'ptr', 'never', 'array'].includes(self.kind) ||
      (self.kind === 'ref' && !self.mutable);
    if (!isBuiltin) diagnostics.error('E0206', span, '`Copy` can only be implemented for a struct, enum or union');
    return;
  }
  const prover = Prover.within(cx, impl.id);
  const fields = signatures.adt(self.def).variants.flatMap((variant) => variant.fields);
  const moved = fields.filter(
    ({ ty }) => !prover.holds(types.implements(program.known.copy, [types.substitute(ty, self.args)]), span),
  );
  if (moved.length > 0) {
    const secondary = moved.map((field) => ({ span: field.span, text: 'this field does not implement `Copy`' }));
    const at = attributeOf(impl, 'automatically_derived') ? cx.names.def(self.def).span : span;
    diagnostics.error('E0204', at, 'the trait `Copy` cannot be implemented for this type', { secondary });
  } else if (program.destructor(self.def) !== undefined) {
    diagnostics.error('E0184', span, 'the trait `Copy` cannot be implemented for a type that has a destructor');
  }
}

function checkDrop(cx: ItemContext, impl: Def, item: ast.ImplItem, self: Ty): void {
  const { program, signatures, types, diagnostics, crate } = cx;
  if (self.kind !== 'adt' || !isLocal(cx, self.def))
    return diagnostics.error(
      'E0120',
      item.selfType.span,
      '`Drop` can only be implemented for a struct, enum or union of this crate',
    );
  if (crate.dialect.gatedDestructors) {
    if (self.args.length > 0 && !attributeOf(impl, 'unsafe_destructor'))
      diagnostics.error('E0141', impl.span, 'a destructor on a type with parameters needs `#[unsafe_destructor]`');
    return;
  }
  const isParameter = (arg: Ty): boolean => arg.kind === 'param' || arg.value === 'param';
  if (!self.args.every(isParameter) || new Set(self.args).size < self.args.length) {
    const help = [{ text: 'use the same generic parameters as the type, each once' }];
    return diagnostics.error('E0366', impl.span, 'a `Drop` impl must cover every instance of its type', { help });
  }
  const assumed = signatures.predicates(self.def).map(({ clause }) => types.substitute(clause, self.args));
  const prover = new Prover(cx, createEnvironment(program, assumed));
  // A parameter that the type does not have stands for whatever a binding makes it.
  const args = signatures
    .identityArgs(impl.id)
    .map((arg) => (arg.kind === 'region' || self.args.includes(arg) ? arg : prover.solver.inference.fresh()));
  for (const { clause, span } of signatures.predicates(impl.id)) {
    if (prover.holds(types.substitute(clause, args), span)) continue;
    const message = `this \`Drop\` impl requires \`${program.show(clause)}\`, but its type does not`;
    diagnostics.error('E0367', span, message, { help: [{ text: 'add the same bound to the type' }] });
  }
}

export function checkSpecialTrait(cx: ItemContext, impl: Def, item: ast.ImplItem, header: Ty): void {
  const { names, diagnostics, signatures } = cx;
  const trait = names.def(header.def);
  if (!item.negative && item.unsafe !== (trait.unsafe ?? false)) {
    const [code, message] = item.unsafe
      ? ['E0199', `implementing the trait \`${trait.name}\` is not unsafe`]
      : ['E0200', `the trait \`${trait.name}\` requires an \`unsafe impl\``];
    diagnostics.error(code, impl.span, message);
  }
  if (item.negative && item.items.length > 0)
    diagnostics.error('E0749', item.items[0].span, 'a negative impl cannot have items');
  if (header.flags & HAS_ERROR || item.negative) return;
  const name = libraryName(cx, trait.id);
  if (name === 'Copy') checkCopy(cx, impl, item, header.args[0]);
  else if (name === 'Drop') checkDrop(cx, impl, item, header.args[0]);
  else if (name === 'Sized') diagnostics.error('E0322', impl.span, 'only the compiler implements `Sized`');
  else if (/^Fn(Mut|Once)?$/.test(name) && !allowsUnboxedClosures(itemScope(signatures, impl.id)))
    diagnostics.error('E0183', impl.span, `implementing \`${name}\` by hand is experimental`);
}
