// The iteration traits of the alpha dialect are today's, so impls written in their older shape are adapted.
import type { FunctionItem, ImplItem, TypeAliasItem } from '../../syntax/ast';
import { pathOf } from '../../syntax/parser/common';
import type { Builder } from '../builder';

/** `type Iter = I` stands for `type IntoIter = I` and `type Item = I::Item`. */
function splitIterType(b: Builder, impl: ImplItem, alias: TypeAliasItem): void {
  if (!alias.type) return;
  const item = b.library('iter::Iterator');
  item.qself = { type: structuredClone(alias.type), position: item.segments.length };
  item.segments.push({ ident: b.ident('Item') });
  impl.items.push({ ...structuredClone(alias), ident: b.ident('Item'), type: b.type(item) });
  alias.ident.name = 'IntoIter';
}

/** A method that takes an `Iterator` takes an `IntoIterator`, and converts it first. */
function acceptIterables(b: Builder, { generics, params, body }: FunctionItem): void {
  const bounds = [...generics.params, ...generics.where].flatMap((each) =>
    each.kind === 'type' || each.kind === 'bound' ? each.bounds : [],
  );
  const bound = bounds.find((each) => each.kind === 'trait' && each.path.segments.at(-1)?.ident.name === 'Iterator');
  const source = params.at(-1);
  if (bound?.kind !== 'trait' || !source || !body) return;
  const iterable = b.library('iter::IntoIterator');
  iterable.segments[iterable.segments.length - 1].args = bound.path.segments.at(-1)?.args;
  bound.path = iterable;
  const init = b.call('iter::IntoIterator::into_iter', b.value(pathOf(b.ident('__iterable'))));
  body.statements.unshift({ kind: 'let', attrs: [], pattern: source.pattern, init, span: b.span });
  source.pattern = b.binding('__iterable');
}

export function adaptIterationImpl(b: Builder, impl: ImplItem): void {
  const trait = impl.trait?.segments.at(-1)?.ident.name;
  for (const item of [...impl.items]) {
    const name = item.kind === 'macroCall' ? '' : `${trait}::${item.ident.name}`;
    if (item.kind === 'typeAlias' && name === 'IntoIterator::Iter') splitIterType(b, impl, item);
    if (item.kind === 'function' && (name === 'FromIterator::from_iter' || name === 'Extend::extend'))
      acceptIterables(b, item);
  }
}
