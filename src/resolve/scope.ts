// Where names live: modules, enums and blocks, with their imports, and the textual scopes of `macro_rules!`.
import type { Span } from '../diagnostics/span';
import type { Expander } from '../expand';
import type { Attribute, Ident, Item, UseTree } from '../syntax/ast';
import type { Dialect } from '../syntax/dialect';
import { NO_DEF, PUBLIC, type DefId, type Visibility } from './defs';

export const TYPES = 0;
export const VALUES = 1;
export const MACROS = 2;
export type Namespace = typeof TYPES | typeof VALUES | typeof MACROS;
export const NAMESPACES: readonly Namespace[] = [TYPES, VALUES, MACROS];

export interface Binding {
  /** `NO_DEF` for a primitive type, and for what a failed import would have named. */
  readonly def: DefId;
  readonly primitive?: string;
  readonly visibility: Visibility;
  readonly span: Span;
  /** The import that brought it here, and what that import found. */
  readonly via?: Import;
  readonly source?: Binding;
  /** A different item that another glob offers under the same name. */
  readonly rival?: Binding;
}

export const FAILED: Binding = { def: NO_DEF, visibility: PUBLIC, span: 0 };
export const isFailed = (binding: Binding): boolean => binding.def === NO_DEF && binding.primitive === undefined;

export interface Import {
  readonly kind: 'single' | 'glob';
  readonly scope: Scope;
  /** The whole path, prefixes of enclosing braces included. A glob's stops before the star. */
  readonly segments: readonly Ident[];
  readonly global: boolean;
  /** The name that it binds. Each `as _` gets one that no source can spell. */
  readonly name: string;
  /** Written `{self}`. */
  readonly typesOnly: boolean;
  readonly visibility: Visibility;
  readonly tree: UseTree;
  readonly item: Item;
  /** For `use name;` of a `macro_rules!`. */
  readonly macros: MacroScope;
  /** By namespace. A glob keeps its module's binding under `TYPES`. */
  readonly targets: (Binding | undefined)[];
  /** While `busy` it is invisible, which ends cycles; once `settled`, `targets` is complete. */
  state: 'open' | 'busy' | 'settled';
  used: boolean;
}

/** A module, an enum, or a block that holds items. */
export class Scope {
  readonly declared: (Map<string, Binding> | undefined)[] = [undefined, undefined, undefined];
  imports: Map<string, Import[]> | undefined = undefined;
  readonly globs: Import[] = [];
  /** Under `#[no_implicit_prelude]`. */
  withoutPrelude = false;
  /** A glob or macro here failed, so any name might have been meant to exist. */
  mayLackNames = false;
  /** In the root of a REPL session: the block of the last accepted input, whose items paths can reach. */
  latestInput: Scope | undefined = undefined;

  constructor(
    /** The module or enum; for a block, the module around it. */
    readonly def: DefId,
    /** Only a block sees the names around it. */
    readonly parent?: Scope,
  ) {}

  get isEmpty(): boolean {
    const { declared } = this;
    return !declared[TYPES] && !declared[VALUES] && !this.imports && this.globs.length === 0 && !this.mayLackNames;
  }

  set(name: string, namespace: Namespace, binding: Binding): void {
    (this.declared[namespace] ??= new Map()).set(name, binding);
  }
}

/** A link with no name stands for a macro call, and is pointed at what the call defines once it is expanded. */
export interface MacroLink {
  readonly name?: string;
  readonly binding?: Binding;
  previous: MacroScope;
  expanded?: boolean;
}
export type MacroScope = MacroLink | undefined;

/** Where the files of a module's `mod name;` items are. */
export interface ModuleDirectory {
  /** What `#[path]` is relative to. */
  readonly base: string;
  /** The folder below `base` that holds them otherwise: `a` for the file `a.rs`. */
  readonly nested: string;
  /** Inside a block only `#[path]` can name a file. */
  readonly inBlock?: boolean;
  /** The files being read, outermost first. */
  readonly files: readonly string[];
}

/** All that surrounds a piece of syntax. */
export interface Site {
  readonly crate: Crate;
  readonly scope: Scope;
  readonly macros: MacroScope;
  /** The parent of the items declared here. */
  readonly parent: DefId;
  readonly directory: ModuleDirectory;
  /** How many expansions led here, and the call in source text where they began. */
  readonly depth: number;
  readonly outermost?: Span;
  /** The nearest call of a `macro_rules!` that is not itself in a macro's body: it may be in the arguments of one. */
  readonly writtenCall?: Span;
}

export interface Crate {
  readonly id: number;
  readonly name: string;
  readonly root: DefId;
  readonly dialect: Dialect;
  readonly expander: Expander;
  /** The crates given by `--extern`. */
  readonly externs: ReadonlyMap<string, Crate>;
  readonly externPrelude: Map<string, Binding>;
  /** What `#[macro_use] extern crate` brought in. */
  readonly macroPrelude: Map<string, Binding>;
  attributes: readonly Attribute[];
  /** The items of its root, expanded. */
  syntax: readonly Item[];
  /** Every item, with members and those inside bodies. */
  readonly items: DefId[];
  /** The functions, constants and statics that have a value, and the constants inside types. */
  readonly bodies: DefId[];
  readonly imports: Import[];
  /** Source text is missing or did not parse, so later stages would only report what follows from that. */
  incomplete: boolean;
}
