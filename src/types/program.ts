// The checked program, as the later stages ask about it.
import type { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceMap } from '../diagnostics/source-map';
import type { Body, ClosureInfo, Pattern } from '../hir/hir';
import type { DefId, Names } from '../resolve/defs';
import type { Tables } from '../resolve/table';
import type { Signatures } from './signatures';
import type { Ty, Types } from './ty';

/** A constant read back from memory by its type. References are followed. */
export type ConstValue =
  /** An integer, `bool` or `char`, or the address in a raw pointer. */
  | { kind: 'integer'; value: bigint }
  | { kind: 'float'; value: number }
  | { kind: 'string'; text: string }
  /** A tuple, array, slice, struct or enum variant. */
  | { kind: 'aggregate'; variant: number; fields: readonly ConstValue[] }
  | { kind: 'opaque' };

export interface ConstEvaluator {
  /** `args` are concrete, and `def` may be a trait's constant. Reports a failure, once, and gives undefined. */
  evaluate(def: DefId, args: readonly Ty[]): ConstValue | undefined;
}

export interface ProgramParts {
  readonly sources: SourceMap;
  readonly diagnostics: Diagnostics;
  readonly tables: Tables;
  readonly types: Types;
  readonly names: Names;
  readonly signatures: Signatures;
  readonly constants: ConstEvaluator;
  readonly pointerBits: 32 | 64;
}

/** What a function or constant, maybe a trait's, turns out to be at concrete arguments. */
export type Resolved =
  /** An item with a body, a constructor or a foreign function. */
  | { kind: 'item'; def: DefId; args: readonly Ty[] }
  /** The trait's method, through the vtable of `args[0]`, a `dyn`. */
  | { kind: 'virtual'; def: DefId; args: readonly Ty[] }
  /**
   * The trait's method, where the compiler provides the impl for `args[0]`: `call`, `call_mut` or `call_once` of a
   * closure, function item or pointer; `clone` of those or a tuple; `poll` of a coroutine.
   */
  | { kind: 'builtin'; def: DefId; args: readonly Ty[] };

/** Questions about types that have no inference variables, under the bounds of one item. */
export interface TypeQueries {
  /** Erases lifetimes and resolves what projections it can. */
  normalize(ty: Ty): Ty;
  /** Whether an `implements` or `equals` clause holds. */
  holds(clause: Ty): boolean;
  isCopy(ty: Ty): boolean;
  isSized(ty: Ty): boolean;
  /** Whether dropping a value of this type may run code. */
  needsDrop(ty: Ty): boolean;
  /** Whether it has no `UnsafeCell` but behind a pointer. */
  isFreeze(ty: Ty): boolean;
  /** The impl that proves an `implements` clause, with its arguments, if an impl does. */
  selectImpl(clause: Ty): { impl: DefId; args: readonly Ty[] } | undefined;
}

export interface Program extends ProgramParts {
  /** Checks the body on first use. Absent for an item that has none. */
  body(def: DefId): Body | undefined;
  closure(def: DefId): ClosureInfo;
  /** Under the bounds of `def`. Opaque types stay opaque. */
  within(def: DefId): TypeQueries;
  /** For types with no parameters. Opaque types are revealed. */
  readonly concrete: TypeQueries;
  /** A generic type at concrete arguments: erased, normalised and revealed. Cached. */
  concreteType(ty: Ty, args: readonly Ty[]): Ty;
  resolve(def: DefId, args: readonly Ty[]): Resolved;
  /** The type behind an opaque one, at its identity arguments. */
  hiddenType(opaque: DefId): Ty;
  /** An `implements` clause and all that its supertraits add, each once, itself first. Not normalised. */
  supertraits(clause: Ty): readonly Ty[];
  /** Whether the trait's method can be called on a `dyn`, and so has a slot in vtables. */
  isDispatchable(method: DefId): boolean;
  /** Why the trait cannot be a `dyn`, if it cannot. */
  dynIncompatibility(trait: DefId): string | undefined;
  /** The `drop` method of the ADT's `Drop` impl, if it has one. */
  destructor(adt: DefId): DefId | undefined;
  /** The discriminant of each of an enum's variants. */
  discriminants(adt: DefId): readonly bigint[];
  /** The pattern with each named constant in it replaced by the pattern that its value spells. */
  expandConstants(pattern: Pattern): Pattern;
  /** A type or clause as diagnostics show it. */
  show(ty: Ty): string;
}
