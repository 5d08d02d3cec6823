// Structs, enums and unions.
import type { FieldDefinition, Item, Shape, Variant } from '../ast';
import type { Token } from '../token';
import { refuseEmptyFields } from './alpha';
import { parseOuterAttributes } from './attributes';
import { danglingDoc, expectSemicolon, parseIdent, parseList, supplyComma } from './common';
import { parseExpr } from './expressions';
import { parseGenerics, parseWhereClause } from './generics';
import { itemBase, parseVisibility } from './items';
import type { Parser } from './parser';
import { anonConst } from './paths';
import { refuseVisibility } from './placement';
import { parseType } from './types';

export function structItem(p: Parser, first: Token): Item {
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  parseWhereClause(p, generics);
  if (!p.at('{') && !p.at('(') && !p.at(';')) p.expected('`{`, `(` or `;` after the name of the struct');
  const [shape, fields] = parseFields(p);
  if (shape === 'tuple') parseWhereClause(p, generics);
  if (shape !== 'named') expectSemicolon(p);
  refuseEmptyFields(p, shape, fields.length, ident.span);
  return { kind: 'struct', ident, generics, shape, fields, ...itemBase(p, first) };
}

export function unionItem(p: Parser, first: Token): Item {
  p.modern(first.span, 'unions');
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  parseWhereClause(p, generics);
  p.expect('{');
  const fields = parseList(p, '}', parseNamedField);
  if (fields.length === 0) p.defer('', p.spanFrom(first.span), 'unions cannot have zero fields');
  return { kind: 'union', ident, generics, fields, ...itemBase(p, first) };
}

export function enumItem(p: Parser, first: Token): Item {
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  parseWhereClause(p, generics);
  p.expect('{');
  return { kind: 'enum', ident, generics, variants: parseList(p, '}', parseVariant), ...itemBase(p, first) };
}

function parseVariant(p: Parser): Variant {
  const attrs = parseMemberAttributes(p);
  const visibility = parseVisibility(p);
  const ident = parseIdent(p);
  const [shape, fields] = parseFields(p);
  refuseEmptyFields(p, shape, fields.length, ident.span);
  for (const member of [{ visibility }, ...fields])
    refuseVisibility(p, member.visibility, 'variants share that of their enum');
  const discriminant = p.eat('=') ? anonConst(parseExpr(p)) : undefined;
  return { attrs, visibility, ident, shape, fields, discriminant, span: p.spanFrom(ident.span) };
}

function parseMemberAttributes(p: Parser): Variant['attrs'] {
  const attrs = parseOuterAttributes(p);
  const last = attrs.at(-1);
  if (last?.comment && (p.at('}') || p.at(')'))) danglingDoc(p, last.span);
  return attrs;
}

function parseFields(p: Parser): [Shape, FieldDefinition[]] {
  if (p.eat('{')) return ['named', parseList(p, '}', parseNamedField)];
  if (!p.eat('(')) return ['unit', []];
  const fields = parseList(p, ')', parseTupleField);
  // Numbered only now that `cfg` has removed some.
  for (const [index, field] of fields.entries()) field.ident.name = String(index);
  return ['tuple', fields];
}

function parseNamedField(p: Parser): FieldDefinition {
  const attrs = parseMemberAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p);
  const ident = parseIdent(p);
  if (!p.eat(':')) p.expected('`:`', { help: [{ text: 'a field is declared as `name: Type`' }] });
  const type = parseType(p);
  const span = p.spanFrom(start);
  if (p.eat('=')) p.gate('default_field_values', parseExpr(p).span, 'a default value for a field');
  if (p.at('ident') || p.at('pub') || p.at('#')) {
    supplyComma(p, 'after the field');
  }
  return { attrs, visibility, ident, type, span };
}

function parseTupleField(p: Parser): FieldDefinition {
  const attrs = parseMemberAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p, true);
  const type = parseType(p);
  return { attrs, visibility, ident: { name: '', context: 0, span: type.span }, type, span: p.spanFrom(start) };
}
