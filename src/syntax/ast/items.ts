// Items. Those of traits, impls and extern blocks use the same nodes as free ones.
import type { Span } from '../../diagnostics/span';
import type { Token } from '../token';
import type { Attribute, Ident, MacroCall, Path } from './common';
import type { Block, Expr } from './expressions';
import type { Pattern } from './patterns';
import type { AnonConst, Bound, Generics, Type } from './types';

/** `restricted` is `pub(crate)`, `pub(self)`, `pub(super)` or `pub(in path)`. */
export type Visibility = { span: Span } & (
  { kind: 'private' } | { kind: 'public' } | { kind: 'restricted'; path: Path }
);

export interface ItemBase {
  attrs: Attribute[];
  visibility: Visibility;
  /** From the visibility or first keyword to the end, without the attributes. */
  span: Span;
  def?: number;
}

/** `safe` stands only in an extern block. */
export type Safety = 'default' | 'safe' | 'unsafe';

export interface Param {
  attrs: Attribute[];
  /** A wildcard where a trait method of 2015 leaves the name out. */
  pattern: Pattern;
  type: Type;
  span: Span;
}

export interface FunctionItem extends ItemBase {
  kind: 'function';
  ident: Ident;
  generics: Generics;
  const: boolean;
  async: boolean;
  safety: Safety;
  /** Absent without `extern`; a bare `extern` is `"C"`. */
  abi?: string;
  /** Whether the first parameter is `self`. It is an `ident` pattern, with its type spelled out: `Self`, `&Self`. */
  hasSelf: boolean;
  params: Param[];
  variadic: boolean;
  returnType?: Type;
  body?: Block;
  /** The item up to the end of its return type. */
  signatureSpan: Span;
}

export interface ConstItem extends ItemBase {
  kind: 'const';
  /** May be `_`. */
  ident: Ident;
  type: Type;
  value?: Expr;
}

export interface StaticItem extends ItemBase {
  kind: 'static';
  ident: Ident;
  mutable: boolean;
  safety: Safety;
  type: Type;
  value?: Expr;
}

/** A type alias or an associated type. */
export interface TypeAliasItem extends ItemBase {
  kind: 'typeAlias';
  ident: Ident;
  generics: Generics;
  bounds: Bound[];
  type?: Type;
}

export interface FieldDefinition {
  attrs: Attribute[];
  visibility: Visibility;
  /** A tuple field is named by its index. */
  ident: Ident;
  type: Type;
  span: Span;
}

export type Shape = 'named' | 'tuple' | 'unit';

export interface StructItem extends ItemBase {
  kind: 'struct';
  ident: Ident;
  generics: Generics;
  shape: Shape;
  fields: FieldDefinition[];
}

export interface UnionItem extends ItemBase {
  kind: 'union';
  ident: Ident;
  generics: Generics;
  fields: FieldDefinition[];
}

export interface Variant {
  attrs: Attribute[];
  visibility: Visibility;
  ident: Ident;
  shape: Shape;
  fields: FieldDefinition[];
  discriminant?: AnonConst;
  span: Span;
  def?: number;
}

export interface EnumItem extends ItemBase {
  kind: 'enum';
  ident: Ident;
  generics: Generics;
  variants: Variant[];
}

export interface TraitItem extends ItemBase {
  kind: 'trait';
  ident: Ident;
  generics: Generics;
  unsafe: boolean;
  auto: boolean;
  supertraits: Bound[];
  items: AssociatedItem[];
}

export interface ImplItem extends ItemBase {
  kind: 'impl';
  generics: Generics;
  unsafe: boolean;
  negative: boolean;
  trait?: Path;
  selfType: Type;
  items: AssociatedItem[];
}

export interface ModuleItem extends ItemBase {
  kind: 'module';
  ident: Ident;
  inline: boolean;
  /** Empty for `mod name;` until its file is loaded. */
  items: Item[];
}

/** `prefix` has no segments in `use {a, b}` and `use ::*`. A `simple` tree's includes the imported name. */
export type UseTree = { prefix: Path; span: Span } & (
  { kind: 'simple'; rename?: Ident } | { kind: 'glob' } | { kind: 'nested'; children: UseTree[] }
);

export interface UseItem extends ItemBase {
  kind: 'use';
  tree: UseTree;
}

export interface ExternCrateItem extends ItemBase {
  kind: 'externCrate';
  /** The crate's name, or `self`. */
  ident: Ident;
  rename?: Ident;
}

export interface ExternBlockItem extends ItemBase {
  kind: 'externBlock';
  abi: string;
  unsafe: boolean;
  items: ForeignItem[];
}

export interface MacroRulesItem extends ItemBase {
  kind: 'macroRules';
  ident: Ident;
  /** What stands between the outer delimiters. */
  tokens: readonly Token[];
}

export interface MacroCallItem extends ItemBase {
  kind: 'macroCall';
  call: MacroCall;
}

export type AdtItem = StructItem | EnumItem | UnionItem;
export type AssociatedItem = FunctionItem | ConstItem | TypeAliasItem | MacroCallItem;
export type ForeignItem = FunctionItem | StaticItem | TypeAliasItem | MacroCallItem;

export type Item =
  | AdtItem
  | AssociatedItem
  | StaticItem
  | TraitItem
  | ImplItem
  | ModuleItem
  | UseItem
  | ExternCrateItem
  | ExternBlockItem
  | MacroRulesItem;

/** The contents of one source file. */
export interface ModuleFile {
  attrs: Attribute[];
  items: Item[];
  span: Span;
}
