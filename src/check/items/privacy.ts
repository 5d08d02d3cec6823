// A private type must not leak out through an interface that is more visible than it is.
import { describeDef } from '../../resolve/describe';
import { PUBLIC, type Def, type DefId, type Visibility } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import { isLocal, type ItemContext } from './context';

const NAMED: readonly Ty['kind'][] = ['adt', 'foreign', 'bound', 'implements', 'projection'];

/** The crate's types and traits that the term names. */
export function namedItems(cx: Pick<ItemContext, 'names' | 'crate'>, ty: Ty, into: DefId[] = []): DefId[] {
  if (NAMED.includes(ty.kind) && isLocal(cx, ty.def)) into.push(ty.def);
  for (const arg of ty.args) namedItems(cx, arg, into);
  return into;
}

export function checkAssociatedTypePrivacy(cx: ItemContext, impl: Def, header: Ty): void {
  const { names, signatures, diagnostics } = cx;
  const values = names
    .members(impl.id)
    .map((id) => names.def(id))
    .filter(({ kind }) => kind === 'associatedType');
  if (values.length === 0 || cx.crate.dialect.laxWellFormedness) return;
  const reach = namedItems(cx, header).reduce<Visibility>(
    (widest, def) => names.narrower(widest, names.def(def).visibility),
    PUBLIC,
  );
  for (const { id, span } of values) {
    const hidden = namedItems(cx, signatures.typeOf(id)).find(
      (def) => !names.includes(names.def(def).visibility, reach),
    );
    if (hidden === undefined) continue;
    const { name, span: declared } = names.def(hidden);
    diagnostics.error('E0446', span, `private ${describeDef(names, hidden)} \`${name}\` in public interface`, {
      secondary: [{ span: declared, text: `\`${name}\` is less visible than this impl` }],
    });
  }
}
