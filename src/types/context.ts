import type { Body, ClosureInfo } from '../hir/hir';
import type { DefId } from '../resolve/defs';
import type { Table } from '../resolve/table';
import type { KnownItems } from './known-items';
import type { Program } from './program';
import type { Environment } from './traits/environment';
import type { Ty } from './ty';

/** The program as this folder sees it: with the tables and caches behind its answers. */
export interface TypeContext extends Program {
  readonly known: KnownItems;
  readonly bodies: Table<DefId, Body>;
  readonly closures: Table<DefId, ClosureInfo>;
  readonly hiddenTypes: Table<DefId, Ty>;
  /** No bounds, and opaque types stay opaque. Its caches serve every question that has no parameters. */
  readonly emptyEnvironment: Environment;
  environment(def: DefId): Environment;
  /** The signature of a function or constructor as a pointer type, at its identity arguments and with no lifetimes. */
  pointerType(def: DefId): Ty;
  /** Evaluates no more than this one needs, so that one discriminant can be written in terms of another. */
  discriminant(adt: DefId, variant: number): bigint;
  /** Whether the body is being checked right now, so that asking for it would be a cycle. */
  isChecking(def: DefId): boolean;
  /** Whether a constant's value could depend on the generics around it. */
  usesGenerics(def: DefId): boolean;
  /** Drops every cached answer that new or replaced impls could change. */
  forgetImpls(): void;
}
