// The library's commonest instances are lowered and optimised when rsi is built, and stored as 32-bit words.
// Records name each other by their position among those words, so a run reads only the ones that it reaches.
//
// | record | words |
// | --- | --- |
// | text | length in bytes, then UTF-8 |
// | shape | size, alignment, parts, the scalars that it is copied as; each list is a count, or -1, then pairs |
// | function | `FunctionFlag`s, inlining, size, name, signature, then its frame and statements |
// | constant | its value's kind, its scalar, then a text, a function, or a block with an offset and a constant length |
// | block | the static that it is, or else -1, size, alignment, a text of its bytes, and its pointers |
import type { Key, Table, Tables } from '../../resolve/table';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import type { Inlining } from '../instances/instance';
import type { ArithmeticOp, CompareOp, Local, Scalar, Statement, UnaryOp, Value } from '../lowered';
import type { ParameterUse } from '../optimize/inline';

export const ABSENT = -1;

export const FunctionFlag = { cold: 1, neverUnwinds: 2, hasLoop: 4 } as const;

export const LocalFlag = { changes: 1, disposable: 2, addressTaken: 4 } as const;

/** A word stands for a name by its position in one of these lists. */
// prettier-ignore
export const SCALARS: readonly Scalar[] =
  ['i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'i64', 'u64', 'i128', 'u128', 'f32', 'f64', 'ptr'];
// prettier-ignore
export const OPERATORS: readonly (ArithmeticOp | CompareOp | UnaryOp)[] = [
  'add', 'sub', 'mul', 'div', 'rem', 'and', 'or', 'xor', 'shl', 'shr', 'rotl', 'rotr', 'eq', 'ne', 'lt', 'le', 'gt', 'ge',
  'neg', 'not', 'countOnes', 'leadingZeros', 'trailingZeros', 'swapBytes', 'reverseBits',
];
// prettier-ignore
export const VALUE_KINDS: readonly Value['kind'][] = [
  'integer', 'float', 'global', 'function', 'load', 'address', 'offset', 'unary', 'arithmetic', 'compare', 'overflows',
  'convert', 'bitcast', 'select', 'math', 'compareBytes',
];
// prettier-ignore
export const STATEMENT_KINDS: readonly Statement['kind'][] = [
  'store', 'copy', 'copyBytes', 'fillBytes', 'checked', 'call', 'service', 'if', 'switch', 'block', 'loop', 'break',
  'continue', 'return', 'guard', 'unwind', 'unreachable', 'assume', 'preempt', 'opaque',
];
export const PREEMPTIONS = ['needed', 'optional', 'never'] as const;
export const INLININGS: readonly Inlining[] = ['never', 'small', 'encouraged'];
export const PARAMETER_USES: readonly ParameterUse[] = ['scalars', 'read', 'changed'];
export const ACCESSES: readonly NonNullable<Local['reference']>['access'][] = ['unique', 'frozen', 'shared'];

/** Spans take two words. */
export const SPAN_RADIX = 2 ** 26;

/** The `TypeId` of a type that a stored function asks about is its hash plus this, which no session's own ids reach. */
export const FIRST_STORED_TYPE_ID = 2 ** 32;

/** A row is found by a type's hash, and repeats the type, since two may share one. */
export interface Entry {
  readonly ty: Ty;
  readonly position: number;
}

export interface AheadTables {
  /** By `instanceKey`. */
  readonly instances: Table<Key, Entry>;
  /** By hash. */
  readonly identified: Table<Key, Ty>;
  /** The type that each vtable is for, by the position of its block. */
  readonly vtables: Table<Key, Ty>;
  /** Its one row is keyed by the `settingsOf` the lowering that was stored. */
  readonly settings: Table<Key, true>;
}

export const aheadTables = (tables: Tables): AheadTables => ({
  instances: tables.create('lowered'),
  identified: tables.create('loweredTypeIds'),
  vtables: tables.create('loweredVtables'),
  settings: tables.create('loweredSettings'),
});

export const instanceKey = (kind: string, ty: Ty): string => `${kind} ${ty.hash}`;

/** All that a library function's lowering depends on, beside its types, the target and the global allocator. */
export const settingsOf = ({ options, programDialect }: Context): string =>
  `${options.overflowChecks} ${programDialect.wrappingArithmetic} ${programDialect.declarationOrderLayout}`;
