// Types, bounds and generics.
import type { Span } from '../../diagnostics/span';
import type { Attribute, Ident, MacroCall, Path } from './common';
import type { Expr } from './expressions';

export interface Lifetime {
  /** With its quote: `'a`, `'static`, `'_`. */
  name: string;
  context: number;
  span: Span;
  /** Resolved: the parameter that it names. */
  def?: number;
}

/** An expression that is a constant of its own: an array length, a const argument or a discriminant. */
export interface AnonConst {
  expr: Expr;
  span: Span;
  def?: number;
}

export type Type = { span: Span } & (
  | { kind: 'path'; path: Path }
  | { kind: 'reference'; lifetime?: Lifetime; mutable: boolean; type: Type }
  | { kind: 'pointer'; mutable: boolean; type: Type }
  | { kind: 'slice'; element: Type }
  | { kind: 'array'; element: Type; length: AnonConst }
  | { kind: 'tuple'; elements: Type[] }
  | { kind: 'paren'; type: Type }
  | {
      kind: 'fnPointer';
      binder: GenericParam[];
      unsafe: boolean;
      /** Absent without `extern`; a bare `extern` is `"C"`. */
      abi?: string;
      params: FnPointerParam[];
      variadic: boolean;
      returnType?: Type;
    }
  /** `dyn` is false for `Trait + Send` and `for<'a> Trait`. A lone bare `Trait` parses as a path. */
  | { kind: 'traitObject'; dyn: boolean; bounds: Bound[] }
  | { kind: 'implTrait'; bounds: Bound[]; def?: number }
  | { kind: 'never' }
  | { kind: 'infer' }
  | { kind: 'macroCall'; call: MacroCall }
  /** Already reported. */
  | { kind: 'error' }
);
export type TypeOf<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>;

export interface FnPointerParam {
  name?: Ident;
  type: Type;
  span: Span;
}

export type Bound = { span: Span } &
  /** `maybe` is the `?` of `?Sized`; `binder` holds the parameters of `for<..>`. */
  (
    | { kind: 'trait'; binder: GenericParam[]; maybe: boolean; path: Path }
    | { kind: 'lifetime'; lifetime: Lifetime }
    /** `use<'a, T>` */
    | { kind: 'use'; lifetimes: Lifetime[]; params: Path[] }
  );
export type BoundOf<Kind extends Bound['kind']> = Extract<Bound, { kind: Kind }>;

/** A lone name such as `N` parses as a type, though it may turn out to be a constant. */
export type GenericArg = { span: Span } & (
  { kind: 'lifetime'; lifetime: Lifetime } | { kind: 'type'; type: Type } | { kind: 'const'; value: AnonConst }
);

/** `Item = T` or `Item: Bound`, among generic arguments. */
export type AssociatedConstraint = { ident: Ident; args?: GenericArgs; span: Span } & (
  { kind: 'equality'; type: Type } | { kind: 'bounds'; bounds: Bound[] }
);

export type GenericArgs = { span: Span } & (
  | { kind: 'angle'; args: GenericArg[]; constraints: AssociatedConstraint[] }
  /** `Fn(A, B) -> C` */
  | { kind: 'parenthesized'; inputs: Type[]; output?: Type }
);

/** A lifetime parameter's `ident` has its quote. */
export type GenericParam = { attrs: Attribute[]; ident: Ident; span: Span; def?: number } & (
  | { kind: 'lifetime'; bounds: Lifetime[] }
  | { kind: 'type'; bounds: Bound[]; default?: Type }
  | { kind: 'const'; type: Type; default?: AnonConst }
);

export type WherePredicate = { span: Span } & (
  | { kind: 'bound'; binder: GenericParam[]; type: Type; bounds: Bound[] }
  | { kind: 'lifetime'; lifetime: Lifetime; bounds: Lifetime[] }
);

export interface Generics {
  params: GenericParam[];
  where: WherePredicate[];
  /** Covers `<..>`, or is empty at the place where they would stand. */
  span: Span;
}
