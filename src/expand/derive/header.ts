// The generics and the self type of a derived impl.
import type * as ast from '../../syntax/ast';
import { visitType, walkType, type Visitor } from '../../syntax/visit';
import type { Subject } from './subject';

/** The types such as `T::Item` in the fields, which need the bounds just as the parameters do. */
function projectionsIn({ item, variants }: Subject): ast.Type[] {
  const params = new Set(item.generics.params.map(({ ident }) => ident.name));
  const found: ast.Type[] = [];
  // A lifetime that a `for<..>` in the field declares means nothing in a `where` clause.
  const standsAlone = (type: ast.Type): boolean => {
    let alone = true;
    visitType({ lifetime: ({ name }) => void (alone &&= name === "'static" || params.has(name)) }, type);
    return alone;
  };
  const visitor: Visitor = {
    type(type) {
      const path = type.kind === 'path' && !type.path.qself ? type.path : undefined;
      if (path && path.segments.length > 1 && params.has(path.segments[0].ident.name) && standsAlone(type))
        found.push(type);
      if (type.kind !== 'fnPointer') walkType(visitor, type);
    },
  };
  for (const { fields } of variants) for (const field of fields) visitType(visitor, field.type);
  return found;
}

/** The item's own generics without defaults, and with `bounds` on each type parameter. */
export function implGenerics(subject: Subject, bounds: () => ast.Bound[]): ast.Generics {
  const { b, item } = subject;
  if (item.generics.params.length === 0 && item.generics.where.length === 0)
    return { params: [], where: [], span: b.span };
  const { params, where } = structuredClone(item.generics);
  for (const param of params) {
    param.def = undefined;
    if (param.kind !== 'lifetime') param.default = undefined;
    if (param.kind === 'type') param.bounds.push(...bounds());
  }
  for (const type of projectionsIn(subject)) {
    where.push({ kind: 'bound', binder: [], type: structuredClone(type), bounds: bounds(), span: b.span });
  }
  return { params, where, span: b.span };
}

export function implSelfType({ b, item }: Subject): ast.Type {
  const { span } = b;
  const args = item.generics.params.map(({ kind, ident: { name, context } }): ast.GenericArg => {
    if (kind === 'lifetime') return { kind, lifetime: { name, context, span }, span };
    const path = { segments: [{ ident: { name, context, span } }], global: false, span };
    return kind === 'type' ? { kind, type: b.type(path), span } : { kind, value: { expr: b.value(path), span }, span };
  });
  return b.at(item.ident.span).type(b.withArgs(b.path(item.ident.name), args));
}
