// The methods of derived `PartialEq`, `Eq`, `PartialOrd`, `Ord` and `Hash`.
import type { Expr, FunctionItem, GenericParam, Pattern, Type } from '../../syntax/ast';
import type { Builder } from '../builder';
import { byVariant, discriminant, method, selfReference, type FieldView, type Subject } from './subject';

const RECEIVERS = ['self', '__other'];

const binaryMethod = (b: Builder, name: string, returnType: Type, body: Expr): FunctionItem =>
  method(b, { name, params: { self: selfReference(b), __other: selfReference(b) }, returnType, body });

export function derivePartialEq(subject: Subject): FunctionItem[] {
  const { b, variants } = subject;
  const all = (conditions: Expr[]): Expr =>
    conditions.length === 0 ? b.bool(true) : conditions.reduce((left, right) => b.binary('&&', left, right));
  const sameFields = (fields: FieldView[]): Expr =>
    all(fields.map((field) => field.b.binary('==', field.place(0), field.place(1))));
  const conditions = variants.some(({ fields }) => fields.length > 0)
    ? [byVariant(subject, RECEIVERS, sameFields, b.bool(true))]
    : [];
  if (variants.length > 1) {
    conditions.unshift(b.binary('==', discriminant(subject, 'self'), discriminant(subject, '__other')));
  }
  return [binaryMethod(b, 'eq', b.type(b.library('primitive::bool')), all(conditions))];
}

/** Its one method is never called: checking it shows that the fields are `Eq` too. */
export function deriveEq({ b, variants }: Subject): FunctionItem[] {
  const checks = variants
    .flatMap(({ fields }) => fields)
    .map(({ type, span }) => b.at(span).value(b.at(span).library('derived::assert_eq', [structuredClone(type)])));
  if (checks.length === 0) return [];
  return [method(b, { name: '__assert_fields_are_eq', params: { self: selfReference(b) }, body: b.blockExpr(checks) })];
}

/** The first comparison that is not equal decides: of the discriminants, then of the fields. */
function ordering(subject: Subject, compare: string, partial: boolean): Expr {
  const { b, variants } = subject;
  const equalPattern = (): Pattern => {
    const equal: Pattern = { kind: 'path', path: b.library('cmp::Ordering::Equal'), span: b.span };
    if (!partial) return equal;
    return { kind: 'tupleStruct', path: b.library('option::Option::Some'), elements: [equal], span: b.span };
  };
  const equalValue = (): Expr => {
    const equal = b.value(b.library('cmp::Ordering::Equal'));
    return partial ? b.call('option::Option::Some', equal) : equal;
  };
  const chain = (fields: FieldView[]): Expr => {
    if (fields.length === 0) return equalValue();
    return fields
      .map((field) => field.b.call(compare, field.reference(0), field.reference(1)))
      .reduceRight((rest, comparison) =>
        b.match(comparison, [
          [equalPattern(), rest],
          [b.binding('__order'), b.local('__order')],
        ]),
      );
  };
  const otherwise =
    variants.length > 1
      ? b.call(compare, ...RECEIVERS.map((name) => b.borrow(discriminant(subject, name))))
      : equalValue();
  return byVariant(subject, RECEIVERS, chain, otherwise);
}

export function derivePartialOrd(subject: Subject): FunctionItem[] {
  const { b } = subject;
  const returnType = b.type(b.library('option::Option', [b.type(b.library('cmp::Ordering'))]));
  return [binaryMethod(b, 'partial_cmp', returnType, ordering(subject, 'cmp::PartialOrd::partial_cmp', true))];
}

export function deriveOrd(subject: Subject): FunctionItem[] {
  const { b } = subject;
  return [binaryMethod(b, 'cmp', b.type(b.library('cmp::Ordering')), ordering(subject, 'cmp::Ord::cmp', false))];
}

/** A type parameter for the hasher, under a name that the item does not use. */
export function hasherParameter({ b, item }: Subject, traits: readonly string[]): GenericParam {
  let name = '__H';
  while (item.generics.params.some(({ ident }) => ident.name === name)) name += '_';
  return {
    kind: 'type',
    attrs: [],
    ident: b.ident(name),
    bounds: traits.map((path) => b.bound(b.library(path))),
    span: b.span,
  };
}

/** Feeds `tag`, if there is one, and then the fields to a hasher of the type `hasherParameter`. */
export function hashMethod(
  subject: Subject,
  hashPath: string,
  tag: Expr | undefined,
  generics: GenericParam[],
): FunctionItem {
  const { b } = subject;
  const hash = (at: Builder, reference: Expr): Expr => at.call(hashPath, reference, b.local('__state'));
  const hashFields = (fields: FieldView[]): Expr =>
    b.blockExpr(fields.map((field) => hash(field.b, field.reference(0))));
  const body = b.blockExpr(
    tag ? [hash(b, b.borrow(tag))] : [],
    byVariant(subject, ['self'], hashFields, b.blockExpr([])),
  );
  const params = {
    self: selfReference(b),
    __state: b.referenceType(b.type(b.path(hasherParameter(subject, []).ident.name)), true),
  };
  return method(b, { name: 'hash', generics, params, body });
}

export function deriveHash(subject: Subject): FunctionItem[] {
  const { variants } = subject;
  const hasher = hasherParameter(subject, ['hash::Hasher']);
  return [
    hashMethod(subject, 'hash::Hash::hash', variants.length > 1 ? discriminant(subject, 'self') : undefined, [hasher]),
  ];
}
