// The type under a derive, seen as a list of variants, and the pieces that all derived impls are made of.
import type * as ast from '../../syntax/ast';
import { attributeLists } from '../../syntax/attributes';
import type { Builder } from '../builder';
import type { Expander } from '../context';

export interface Subject {
  readonly expander: Expander;
  readonly b: Builder;
  readonly item: ast.AdtItem;
  /** A struct is its own only variant. */
  readonly variants: readonly VariantView[];
  /** Its fields are copied before they are borrowed. */
  readonly packed: boolean;
}

export interface Derive {
  readonly trait: string;
  readonly methods: (subject: Subject) => ast.AssociatedItem[];
  readonly onUnions?: boolean;
  /** A type parameter of the impl's own, which is the trait's argument. */
  readonly parameter?: (subject: Subject) => ast.GenericParam;
  /** The name that has replaced this one. */
  readonly successor?: string;
}

export type VariantView = Pick<ast.Variant, 'ident' | 'shape' | 'fields' | 'attrs'>;

/** One field of the values that a method works on. */
export interface FieldView {
  readonly name: string;
  /** Builds at the field's declaration, which is where a missing impl is reported. */
  readonly b: Builder;
  /** The field as a place, and borrowed, in the value at this index of the receivers. */
  place(receiver: number): ast.Expr;
  reference(receiver: number): ast.Expr;
}

export function subjectOf(expander: Expander, b: Builder, item: ast.AdtItem): Subject {
  const variants = item.kind === 'enum' ? item.variants : [{ shape: 'named' as const, ...item }];
  const packed = attributeLists(item.attrs, 'repr').some(({ name }) => name === 'packed');
  return { expander, b, item, variants, packed };
}

function variantPath({ b, item }: Subject, variant: VariantView): ast.Path {
  return item.kind === 'enum' ? b.path(item.ident.name, variant.ident.name) : b.path(item.ident.name);
}

/** Builds a value of the variant. */
export function construct(subject: Subject, variant: VariantView, values: ast.Expr[]): ast.Expr {
  const fields = variant.fields.map(({ ident }, index): [string, ast.Expr] => [ident.name, values[index]]);
  return subject.b.struct(variantPath(subject, variant), fields);
}

const bindingName = (receiver: number, field: number): string => `__${receiver === 0 ? 'self' : 'other'}_${field}`;

function variantPattern(subject: Subject, variant: VariantView, receiver: number): ast.Pattern {
  const { b } = subject;
  const fields = variant.fields.map(({ ident }, index) => ({
    attrs: [],
    ident: b.ident(ident.name),
    pattern: b.binding(bindingName(receiver, index)),
    shorthand: false,
    span: b.span,
  }));
  return { kind: 'struct', path: variantPath(subject, variant), fields, rest: false, span: b.span };
}

function fieldsOf({ b: outer, item, packed }: Subject, variant: VariantView, receivers: string[]): FieldView[] {
  return variant.fields.map(({ ident: { name }, span }, index): FieldView => {
    const b = outer.at(span);
    if (item.kind === 'enum') {
      const reference = (receiver: number): ast.Expr => b.local(bindingName(receiver, index));
      return { name, b, reference, place: (receiver) => b.unary('*', reference(receiver)) };
    }
    const place = (receiver: number): ast.Expr => {
      const field = b.field(b.local(receivers[receiver]), name);
      return packed ? b.blockExpr([], field) : field;
    };
    return { name, b, place, reference: (receiver) => b.borrow(place(receiver)) };
  });
}

/**
 * The value of `body` for the variant that all the receivers have.
 * With `otherwise`, that is the value where they differ and for the variants that have no fields.
 */
export function byVariant(
  subject: Subject,
  receivers: string[],
  body: (fields: FieldView[], variant: VariantView) => ast.Expr,
  otherwise?: ast.Expr,
): ast.Expr {
  const { b, item, variants } = subject;
  if (item.kind !== 'enum') return body(fieldsOf(subject, variants[0], receivers), variants[0]);
  if (variants.length === 0) return b.match(b.unary('*', b.local('self')), []);
  const listed = otherwise ? variants.filter(({ fields }) => fields.length > 0) : variants;
  if (otherwise && listed.length === 0) return otherwise;
  const arms = listed.map((variant): [ast.Pattern, ast.Expr] => {
    const patterns = receivers.map((_, receiver) => variantPattern(subject, variant, receiver));
    return [
      patterns.length > 1 ? b.tuplePattern(patterns) : patterns[0],
      body(fieldsOf(subject, variant, receivers), variant),
    ];
  });
  const exhaustive = receivers.length === 1 ? listed.length === variants.length : variants.length === 1;
  if (otherwise && !exhaustive) arms.push([b.wildcard(), otherwise]);
  const values = receivers.map((name) => b.local(name));
  return b.match(values.length > 1 ? b.tuple(values) : values[0], arms);
}

/** The discriminant of a receiver, in the enum's own integer type. */
export function discriminant({ b, item }: Subject, receiver: string): ast.Expr {
  const repr = attributeLists(item.attrs, 'repr').find(({ name }) => /^[iu](?:\d+|size)$/.test(name));
  const type = b.type(b.library(`primitive::${repr?.name ?? 'isize'}`));
  return { kind: 'cast', expr: b.call('intrinsics::discriminant_value', b.local(receiver)), type, span: b.span };
}

export const selfType = (b: Builder): ast.Type => b.type(b.path('Self'));

export interface MethodParts {
  readonly name: string;
  readonly generics?: ast.GenericParam[];
  /** `self` among them is `&self`. */
  readonly params: Record<string, ast.Type>;
  readonly returnType?: ast.Type;
  readonly body: ast.Expr;
}

export function method(b: Builder, { name, generics = [], params, returnType, body }: MethodParts): ast.FunctionItem {
  const { span } = b;
  return {
    kind: 'function',
    ident: b.ident(name),
    generics: { params: generics, where: [], span },
    const: false,
    async: false,
    safety: 'default',
    hasSelf: 'self' in params,
    params: Object.entries(params).map(([param, type]) => ({ attrs: [], pattern: b.binding(param), type, span })),
    variadic: false,
    returnType,
    body: body.kind === 'block' ? body.block : b.block([], body),
    signatureSpan: span,
    attrs: [{ name: 'inline', inner: false, span }],
    visibility: { kind: 'private', span },
    span,
  };
}

export const selfReference = (b: Builder): ast.Type => b.referenceType(selfType(b));
