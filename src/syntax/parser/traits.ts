// Traits and impls.
import type { AssociatedItem, Generics, Item, Path, Type } from '../ast';
import type { Token } from '../token';
import { parseIdent } from './common';
import { parseDeclaredBounds, parseGenerics, parseWhereClause } from './generics';
import { itemBase, parseItemBody } from './items';
import type { Parser } from './parser';
import { removedForm } from './removed';
import { isTypeStart, parseType } from './types';

export function traitItem(p: Parser, first: Token): Item {
  const unsafe = first.kind === 'unsafe';
  const auto = first.kind === 'ident' || (unsafe && p.eat('ident'));
  if (first.kind !== 'trait') p.expect('trait');
  if (auto) p.gate('auto_traits', first.span, 'an auto trait');
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  if (p.at('for')) removedForm(p, p.token.span, '`for Sized?`', 'nothing: `Self` may be unsized in every trait');
  const supertraits = p.eat(':') ? parseDeclaredBounds(p) : [];
  if (p.at('=')) p.fail(p.spanFrom(first.span), 'trait aliases are experimental', {}, 'E0658');
  parseWhereClause(p, generics);
  const [attrs, items] = parseItemBody<AssociatedItem>(p, 'trait');
  return { kind: 'trait', ident, generics, unsafe, auto, supertraits, items, ...itemBase(p, first, attrs) };
}

/** Tells `impl<T> ..` from `impl <T as Trait>::Name`. */
function parseImplGenerics(p: Parser): Generics {
  const [first, second] = [p.peek(1).kind, p.peek(2).kind];
  const declares =
    first === '>' ||
    first === '#' ||
    first === 'const' ||
    first === 'lifetime' ||
    (first === 'ident' && (second === '>' || second === ',' || second === ':' || second === '=' || second === '?'));
  return declares ? parseGenerics(p) : { params: [], where: [], span: p.gap };
}

function asTrait(p: Parser, type: Type): Path {
  if (type.kind === 'path' && !type.path.qself) return type.path;
  return p.fail(type.span, 'expected a trait, found type');
}

export function implItem(p: Parser, first: Token): Item {
  const unsafe = first.kind === 'unsafe';
  if (unsafe) p.next();
  const generics = parseImplGenerics(p);
  if (p.at('const')) p.gate('const_trait_impl', p.next().span, 'a const trait impl');
  const negative = p.at('!') && isTypeStart(p.peek(1)) && p.eat('!');
  const head = parseType(p);
  const trait = p.eat('for') ? asTrait(p, head) : undefined;
  const selfType = trait ? parseType(p) : head;
  if (negative && !trait) p.defer('', head.span, 'inherent impls cannot be negative');
  else if (negative)
    p.gate(p.dialect.alphaSyntax ? 'optin_builtin_traits' : 'negative_impls', head.span, 'a negative impl');
  parseWhereClause(p, generics);
  const [attrs, items] = parseItemBody<AssociatedItem>(p, 'impl');
  return { kind: 'impl', generics, unsafe, negative, trait, selfType, items, ...itemBase(p, first, attrs) };
}
