// In alpha, one impl of `Fn` or `FnMut` declares the output and makes a type callable in the weaker ways too.
// The library's traits are today's, so the impls that alpha's blanket ones would supply are written out here.
import type { AssociatedItem, FunctionItem, ImplItem, Type } from '../../syntax/ast';
import type { Builder } from '../builder';
import { method, selfType } from '../derive/subject';

/** From the strongest to the weakest. */
const FAMILY = [
  { trait: 'Fn', method: 'call' },
  { trait: 'FnMut', method: 'call_mut' },
  { trait: 'FnOnce', method: 'call_once' },
];

function forwarder(b: Builder, level: number, args: Type): FunctionItem {
  const stronger = FAMILY[level - 1];
  const byValue = level === FAMILY.length - 1;
  const receiver = byValue ? b.borrow(b.local('self'), true) : b.local('self');
  const params = { self: byValue ? selfType(b) : b.referenceType(selfType(b), true), __args: structuredClone(args) };
  const output = b.library('ops::FnOnce', [structuredClone(args)]);
  output.qself = { type: selfType(b), position: output.segments.length };
  output.segments.push({ ident: b.ident('Output') });
  const body = b.call(`ops::${stronger.trait}::${stronger.method}`, receiver, b.local('__args'));
  const item = method(b, { name: FAMILY[level].method, params, returnType: b.type(output), body });
  if (byValue) Object.assign(item.params[0].pattern, { mutable: true });
  return item;
}

export function completeCallImpl(b: Builder, impl: ImplItem): ImplItem[] {
  const last = impl.trait?.segments.at(-1);
  const level = FAMILY.findIndex(({ trait }) => trait === last?.ident.name);
  const args = last?.args?.kind === 'angle' ? last.args.args.at(0) : undefined;
  if (level < 0 || args?.kind !== 'type') return [impl];
  // "rust-call" only says that the arguments come as a tuple, which is how the library declares these methods anyway.
  for (const item of impl.items) if (item.kind === 'function' && item.abi === 'rust-call') item.abi = undefined;
  if (level === FAMILY.length - 1) return [impl];

  const outputs = impl.items.filter(({ kind }) => kind === 'typeAlias');
  impl.items = impl.items.filter(({ kind }) => kind !== 'typeAlias');
  const weaker = FAMILY.slice(level + 1).map(({ trait }, offset): ImplItem => {
    const items: AssociatedItem[] = [
      ...(trait === 'FnOnce' ? outputs : []),
      forwarder(b, level + 1 + offset, args.type),
    ];
    const header = structuredClone({ ...impl, items: [] });
    return { ...header, trait: b.library(`ops::${trait}`, [structuredClone(args.type)]), items, span: b.span };
  });
  return [impl, ...weaker];
}
