// What name resolution hands to the later stages.
import type { Span } from '../diagnostics/span';
import type { Expr, Pattern, Shape, Type } from '../syntax/ast';
import type { Dialect } from '../syntax/dialect';

export type DefId = number;
export const NO_DEF: DefId = -1;

/** The module inside which a name may be used, or `PUBLIC`. */
export type Visibility = DefId;
export const PUBLIC: Visibility = -1;

export const LIBRARY_CRATE = 0;

/** A struct or variant also stands for its constructor. Members of traits and impls are told by their parent. */
export type DefKind =
  | 'module'
  | 'struct'
  | 'enum'
  | 'union'
  | 'variant'
  | 'trait'
  | 'impl'
  | 'fn'
  | 'const'
  | 'static'
  | 'typeAlias'
  | 'associatedType'
  | 'foreignType'
  | 'typeParam'
  | 'constParam'
  | 'lifetimeParam'
  | 'opaque'
  | 'anonConst'
  | 'closure'
  | 'macro';

/** `#[name]`, `#[name = "value"]` or `#[name(word, word(4), key = "text")]`, with each word as it was written. */
export interface DefAttribute {
  readonly name: string;
  readonly value?: string;
  readonly words?: readonly string[];
}

export interface Def {
  readonly id: DefId;
  readonly kind: DefKind;
  readonly name: string;
  /** The enclosing item or module; `NO_DEF` for a crate's root. */
  readonly parent: DefId;
  /** The nearest named module around it, from which it sees private names. */
  readonly module: DefId;
  readonly crate: number;
  /** The item's head, as in `fn name(a: A) -> B`. */
  readonly span: Span;
  readonly visibility: Visibility;
  /** All but `doc`; `#[doc(hidden)]` is kept under the name `doc(hidden)`. */
  readonly attributes: readonly DefAttribute[];
  /** For a function, constant or associated type: whether it has a body or value. */
  readonly hasValue?: boolean;
  /** `static mut`. */
  readonly mutable?: boolean;
  /** For an item of an `extern` block: the block's ABI. */
  readonly foreignAbi?: string;
  /** `unsafe trait`, `unsafe impl`, or a foreign static not marked `safe`. */
  readonly unsafe?: boolean;
  /** `auto trait`. */
  readonly auto?: boolean;
  /** For a struct or variant. */
  readonly shape?: Shape;
  /** For a function: whether it takes `self`. */
  readonly hasSelf?: boolean;
}

export const attributeOf = (def: Def, name: string): DefAttribute | undefined =>
  def.attributes.find((attribute) => attribute.name === name);

/** The expanded and resolved code of a function, constant or static. Its locals are numbered from 0. */
export interface BodySyntax {
  readonly params: readonly { readonly pattern: Pattern; readonly span: Span }[];
  readonly value: Expr;
  readonly returnType?: Type;
}

export interface Names {
  def(id: DefId): Def;
  /** Makes a definition that has no name, such as a closure. */
  addDef(kind: DefKind, parent: DefId, span: Span): DefId;
  dialect(crate: number): Dialect;
  /** Absent for an item with no body, and for the stored library. */
  bodySyntax(def: DefId): BodySyntax | undefined;
  /** The library's item at a path such as `ops::Add` or `panicking::panic_str`. Cached; throws if there is none. */
  libraryItem(path: string): DefId;
  /** The members of a trait or impl, or the variants of an enum, in source order. */
  members(owner: DefId): readonly DefId[];
  member(owner: DefId, name: string, namespace: 'type' | 'value'): DefId | undefined;
  /** The traits in a method call's or path's `traitScope` that have a function or constant of this name. */
  traitsInScope(traitScope: number, name: string): readonly DefId[];
  /** Records that a call needed this trait in scope, so that its import counts as used. */
  markTraitUsed(traitScope: number, trait: DefId): void;
  /** Every trait, in scope or not, with a function or constant of this name: for suggestions. */
  traitsWithMember(name: string): readonly DefId[];
  isVisibleFrom(visibility: Visibility, module: DefId): boolean;
  /** A path by which users can import it, such as `std::fmt::Write`. */
  importPath(def: DefId): string;
  /** The module, often a private one, in which Rust's own library defines this library type or trait. */
  rustHome(def: DefId): string | undefined;
}
