// The methods of derived `Clone`, `Default` and `Debug`.
import type { Expr, FunctionItem } from '../../syntax/ast';
import { attributeLists, findAttribute, hasAttribute } from '../../syntax/attributes';
import {
  byVariant,
  construct,
  method,
  selfReference,
  selfType,
  type FieldView,
  type Subject,
  type VariantView,
} from './subject';

export function deriveClone(subject: Subject): FunctionItem[] {
  const { b, item } = subject;
  const derivesCopy = attributeLists(item.attrs, 'derive').some(({ name }) => name === 'Copy');
  const alwaysCopy = derivesCopy && item.generics.params.every(({ kind }) => kind !== 'type');
  const cloneFields = (fields: FieldView[], variant: VariantView): Expr => {
    const clones = fields.map((field) => field.b.call('clone::Clone::clone', field.reference(0)));
    return construct(subject, variant, clones);
  };
  let body: Expr;
  if (item.kind === 'union') body = b.call('derived::copy', b.local('self'));
  else body = alwaysCopy ? b.unary('*', b.local('self')) : byVariant(subject, ['self'], cloneFields);
  return [method(b, { name: 'clone', params: { self: selfReference(b) }, returnType: selfType(b), body })];
}

/** Reports an enum that does not have exactly one fit `#[default]` variant. */
function defaultVariant({ expander: { diagnostics }, b, item, variants }: Subject): VariantView | undefined {
  if (item.kind !== 'enum') return variants[0];
  const [variant, ...others] = variants.filter(({ attrs }) => hasAttribute(attrs, 'default'));
  if (!variant) {
    const help = [{ text: 'put `#[default]` on a unit variant' }];
    diagnostics.error('E0665', b.span, '`#[derive(Default)]` on an enum with no `#[default]` variant', { help });
  } else if (others.length > 0) {
    diagnostics.error('', b.span, 'multiple declared defaults: only one variant may have `#[default]`');
  } else if (variant.shape !== 'unit') {
    diagnostics.error('', variant.ident.span, 'the `#[default]` attribute may only be used on unit enum variants');
  } else if (findAttribute(variant.attrs, 'non_exhaustive')) {
    diagnostics.error('', variant.ident.span, 'the default variant must be exhaustive');
  } else {
    return variant;
  }
  return undefined;
}

export function deriveDefault(subject: Subject): FunctionItem[] {
  const { b } = subject;
  const variant = defaultVariant(subject);
  const defaults = variant?.fields.map(({ span }) => b.at(span).call('default::Default::default')) ?? [];
  const body: Expr = variant ? construct(subject, variant, defaults) : { kind: 'error', span: b.span };
  return [method(b, { name: 'default', params: {}, returnType: selfType(b), body })];
}

export function deriveDebug(subject: Subject): FunctionItem[] {
  const { b, item, variants } = subject;
  const writeName = (name: Expr): Expr => b.call('fmt::Formatter::write_str', b.local('__f'), name);
  const writeVariant = (fields: FieldView[], { ident, shape }: VariantView): Expr => {
    const name = b.string(ident.name);
    if (fields.length === 0) return writeName(name);
    // A struct's last field may be unsized, and then only a reference to it can become a `dyn Debug`.
    const values = fields.map((field, index) =>
      item.kind === 'struct' && index === fields.length - 1 ? field.b.borrow(field.reference(0)) : field.reference(0),
    );
    if (shape === 'tuple') return b.call('derived::debug_tuple', b.local('__f'), name, b.borrow(b.array(values)));
    const names = b.borrow(b.array(fields.map((field) => b.string(field.name))));
    return b.call('derived::debug_struct', b.local('__f'), name, names, b.borrow(b.array(values)));
  };
  const body = variants.every(({ fields }) => fields.length === 0)
    ? writeName(byVariant(subject, ['self'], (_, { ident }) => b.string(ident.name)))
    : byVariant(subject, ['self'], writeVariant);
  const params = { self: selfReference(b), __f: b.referenceType(b.type(b.library('fmt::Formatter')), true) };
  return [method(b, { name: 'fmt', params, returnType: b.type(b.library('fmt::Result')), body })];
}
