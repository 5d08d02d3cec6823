// What items declare, as types. Answers keep their lifetimes and are not normalised, so computing them needs
// neither trait selection nor constant evaluation.
import type { Span } from '../diagnostics/span';
import type { DefAttribute, DefId, Visibility } from '../resolve/defs';
import type { AnonConst, Path, Type } from '../syntax/ast';
import type { Ty } from './ty';

export interface GenericParam {
  readonly kind: 'type' | 'const' | 'lifetime';
  readonly name: string;
  /** The parameter as a term: a `param`, or a `region` of kind `param`. */
  readonly term: Ty;
  readonly span: Span;
  readonly default?: Ty;
  /** The type of a const parameter. */
  readonly constType?: Ty;
  /** Cannot be given explicitly: `Self`, an `impl Trait` argument, or an elided lifetime. */
  readonly implicit?: boolean;
  /** A function's lifetime that each call chooses afresh: no bound mentions it, and the output alone does not. */
  readonly late?: boolean;
  /** The lifetime of a `dyn` given for this parameter, as in `T: 'a`. */
  readonly objectRegion?: Ty;
}

/**
 * The parent's parameters (the impl's or trait's, `Self` first), then those declared, then the implicit ones.
 * A variant has its enum's generics; an opaque type, closure or anonymous constant has those of the item around it.
 */
export interface Generics {
  readonly params: readonly GenericParam[];
  readonly parentCount: number;
}

export interface Predicate {
  /** An `implements`, `equals` or `outlives` term. */
  readonly clause: Ty;
  readonly span: Span;
}

export interface FnSignature {
  readonly inputs: readonly Ty[];
  /** For an `async fn`, an opaque type bounded by `Future<Output = ...>`. */
  readonly output: Ty;
  readonly hasSelf: boolean;
  readonly unsafe: boolean;
  readonly const: boolean;
  readonly async: boolean;
  readonly variadic: boolean;
  /** `Rust` unless declared. */
  readonly abi: string;
}

export interface Field {
  /** `0`, `1`... in a tuple struct. */
  readonly name: string;
  readonly ty: Ty;
  readonly visibility: Visibility;
  readonly span: Span;
  readonly attributes?: readonly DefAttribute[];
}

export interface Variant {
  /** For a struct or union, the type's own. */
  readonly def: DefId;
  readonly name: string;
  readonly style: 'named' | 'tuple' | 'unit';
  readonly fields: readonly Field[];
  /** An explicit discriminant: a `const` or `unevaluated` term. */
  readonly discriminant?: Ty;
}

export interface Repr {
  readonly c?: boolean;
  readonly transparent?: boolean;
  readonly simd?: boolean;
  readonly int?: Ty;
  readonly packed?: number;
  readonly align?: number;
}

export interface Adt {
  readonly def: DefId;
  readonly kind: 'struct' | 'enum' | 'union';
  readonly variants: readonly Variant[];
  readonly repr: Repr;
}

export interface ImplHeader {
  readonly selfType: Ty;
  /** An `implements` term; absent in an inherent impl. */
  readonly trait?: Ty;
  readonly negative?: boolean;
}

/** How a body fills in what a written type leaves out. Elided lifetimes are erased there. */
export interface BodyTypeScope {
  /** The function or constant whose generics are in scope. */
  readonly owner: DefId;
  /** A fresh variable for `_` or an omitted argument. */
  infer(span: Span): Ty;
}

export interface Signatures {
  generics(def: DefId): Generics;
  /** Each parameter of `generics(def)` as a term. */
  identityArgs(def: DefId): readonly Ty[];
  /**
   * What must hold to use the item: its parent's predicates, then its own, implicit `Sized` included. A trait's start
   * with `Self: Trait` and leave out `superPredicates`. A variant has its enum's. Opaque types, closures and
   * anonymous constants have those of the item around them.
   */
  predicates(def: DefId): readonly Predicate[];
  /** A trait's bounds on `Self`, with the bindings and associated type bounds written in them. */
  superPredicates(trait: DefId): readonly Predicate[];
  /** What is promised of an associated or opaque type, implicit `Sized` included, stated of itself at its identity arguments. */
  itemBounds(def: DefId): readonly Predicate[];
  /**
   * The type of a constant, static or const parameter; the value of an alias or of an impl's associated type;
   * an ADT at its identity arguments; an impl's self type; what an anonymous constant must be.
   */
  typeOf(def: DefId): Ty;
  /** Of a function, or of the constructor of a tuple struct or variant. */
  fnSignature(def: DefId): FnSignature;
  adt(def: DefId): Adt;
  implHeader(impl: DefId): ImplHeader;
  /** The trait's impls, in all crates, whose self type has this `typeKey`; the empty key gives the blanket ones. */
  traitImpls(trait: DefId, key: string): readonly DefId[];
  allTraitImpls(trait: DefId): readonly DefId[];
  /** The functions and constants of this name in inherent impls whose self type has this `typeKey`. */
  inherentMembers(key: string, name: string): readonly DefId[];
  /** Every name that `inherentMembers` knows for the key: for completion and suggestions. */
  inherentNames(key: string): readonly string[];

  /** A type written in a body. */
  lowerType(scope: BodyTypeScope, type: Type): Ty;
  /** The count of `[value; count]`, as a term. */
  lowerConst(scope: BodyTypeScope, constant: AnonConst, expected: Ty): Ty;
  /**
   * The type that a path's `qself` and first `count` segments name, in an expression or pattern: omitted arguments
   * are inferred. So `Vec` of `Vec::new`, `T::Item` of `T::Item::default`, `<T as Tr>::A` of `<T as Tr>::A::f`.
   */
  lowerPathPrefix(scope: BodyTypeScope, path: Path, count: number): Ty;
  /**
   * All arguments of `def`: `parentArgs` (for a trait, its Self type), then those on the path's segment.
   * Omitted ones are inferred, and a wrong count or kind is reported.
   */
  lowerSegmentArgs(
    scope: BodyTypeScope,
    def: DefId,
    parentArgs: readonly Ty[],
    segment: Path['segments'][number],
  ): Ty[];
}
