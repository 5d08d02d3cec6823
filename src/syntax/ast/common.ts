// Nodes that every part of the tree uses: names, paths, literals, attributes and macro calls.
import type { Span } from '../../diagnostics/span';
import type { Resolution } from '../resolution';
import type { Token } from '../token';
import type { Expr } from './expressions';
import type { GenericArgs, Type } from './types';

export interface Ident {
  /** Without any `r#`. In a path it may be `self`, `Self`, `super`, `crate` or `$crate`; a tuple field's is its digits. */
  name: string;
  /** The hygiene context; 0 where no macro wrote the name. */
  context: number;
  span: Span;
  /** The crate that `$crate` names. */
  crate?: number;
}

/** A loop's label, with its quote: `'outer`. */
export type Label = Ident;

export interface PathSegment {
  ident: Ident;
  args?: GenericArgs;
}

/**
 * The `<T as Trait>` of a qualified path. The trait's segments stay at the front of the path:
 * `<T as a::Trait>::f` has the segments `a`, `Trait`, `f` and position 2; `<T>::f` has `f` and position 0.
 */
export interface QualifiedSelf {
  type: Type;
  position: number;
}

export interface Path {
  segments: PathSegment[];
  /** Whether it starts with `::`. */
  global: boolean;
  qself?: QualifiedSelf;
  span: Span;
  /** Resolved: what the first `resolvedCount` segments name. The rest are relative to that type or trait. */
  resolution?: Resolution;
  resolvedCount?: number;
  /** Resolved: the set of traits in scope here. */
  traitScope?: number;
}

/** A number's `suffix` is empty where it has none. */
export type Literal =
  | { kind: 'int'; value: bigint; suffix: string }
  /** `text` has no underscores. `1f32` is a float. */
  | { kind: 'float'; text: string; suffix: string }
  | { kind: 'bool'; value: boolean }
  /** `value` is the code point. */
  | { kind: 'char'; value: number }
  | { kind: 'byte'; value: number }
  | { kind: 'str'; value: string }
  | { kind: 'byteStr'; bytes: number[] }
  /** `bytes` leaves out the final NUL. */
  | { kind: 'cStr'; bytes: number[] };

/** `#[name]`, `#[name(tokens)]` or `#[name = value]`; a doc comment is `#[doc = "text"]`. Read them with `attributes.ts`. */
export interface Attribute {
  /** The path, joined by `::`. */
  name: string;
  /** Written `#![..]`. Inner attributes are listed after the outer ones of the node that they belong to. */
  inner: boolean;
  /** What stands between the delimiters. */
  tokens?: readonly Token[];
  value?: Expr;
  /** Written `#[unsafe(..)]`. */
  unsafe?: boolean;
  /** Written as a doc comment. */
  comment?: boolean;
  span: Span;
}

export interface MacroCall {
  path: Path;
  delimiter: '(' | '[' | '{';
  /** What stands between the delimiters. */
  tokens: readonly Token[];
  span: Span;
}
