// The lowered HIR, which both tiers execute: a tree of statements over bytes, with structured control flow.
// Values never call, fail or write, so only statements can suspend, panic or unwind.
import type { Span } from '../diagnostics/span';
import type { Ty } from '../types/ty';

export interface Target {
  readonly triple: string;
  readonly pointerBytes: 4 | 8;
  readonly littleEndian: boolean;
}

/** `bool` is `u8`, `char` is `u32`, and `usize` is `u32` or `u64`. Pointers stay `ptr`, which LLVM needs. */
export type IntScalar = 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'i64' | 'u64' | 'i128' | 'u128';
export type Scalar = IntScalar | 'f32' | 'f64' | 'ptr';

export interface Part {
  readonly offset: number;
  readonly scalar: Scalar;
}

/** All that execution needs to know of a type. */
export interface Shape {
  readonly size: number;
  readonly align: number;
  /** Present if the value is at most two scalars: it then travels as those. Empty for a zero-sized one. */
  readonly parts: readonly Part[] | undefined;
}

export interface Local {
  /** Its position in `FunctionBody.locals`. */
  index: number;
  readonly shape: Shape;
  /** Where it lies in a walked frame. Locals that are never live together may share bytes. */
  frameOffset: number;
  /** Whether an `address` value names it. If not, no pointer can reach it. */
  addressTaken: boolean;
  /** For a parameter whose first part is a reference: `unique` for `&mut T`, `frozen` for `&T` with no `UnsafeCell`. */
  readonly reference?: { readonly access: 'unique' | 'frozen' | 'shared'; readonly bytes: number };
  /** For a variable of the source. */
  readonly variable?: { readonly name: string; readonly ty: Ty; readonly span: Span };
}

/** Accesses need not be aligned. */
export type Place =
  | { readonly kind: 'local'; readonly local: Local; readonly offset: number }
  | { readonly kind: 'deref'; readonly pointer: Value; readonly offset: number };

/** These wrap. `div` and `rem` on integers, and shifts, get only operands that are in range; a shift's count is `u32`. */
export type ArithmeticOp =
  'add' | 'sub' | 'mul' | 'div' | 'rem' | 'and' | 'or' | 'xor' | 'shl' | 'shr' | 'rotl' | 'rotr';
export type CompareOp = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';
export type OverflowOp = 'add' | 'sub' | 'mul';
/** `not` flips every bit; the three counts give a `u32`. */
export type UnaryOp = 'neg' | 'not' | 'countOnes' | 'leadingZeros' | 'trailingZeros' | 'swapBytes' | 'reverseBits';

/** `scalar` is always the type of the result. A condition is a `u8` that is 0 or 1. */
export type Value = { readonly scalar: Scalar } &
  /** In the scalar's range. For a `ptr` it is a bare number: null or dangling. */
  (
    | { readonly kind: 'integer'; readonly value: bigint }
    | { readonly kind: 'float'; readonly value: number }
    /** A pointer to static memory, by its offset in guest memory. `constantBytes` of it never change. */
    | { readonly kind: 'global'; readonly offset: number; readonly constantBytes: number }
    | { readonly kind: 'function'; readonly fn: FunctionRef }
    | { readonly kind: 'load'; readonly place: Place; readonly volatile?: boolean }
    | { readonly kind: 'address'; readonly place: Place }
    /** `pointer + index * stride`, where the index is a `usize` or `isize`. */
    | {
        readonly kind: 'offset';
        readonly pointer: Value;
        readonly index: Value;
        readonly stride: number;
        readonly inBounds: boolean;
      }
    | { readonly kind: 'unary'; readonly op: UnaryOp; readonly operand: Value }
    /** `exact`: it is known not to wrap. */
    | {
        readonly kind: 'arithmetic';
        readonly op: ArithmeticOp;
        readonly left: Value;
        readonly right: Value;
        readonly exact?: boolean;
      }
    | { readonly kind: 'compare'; readonly op: CompareOp; readonly left: Value; readonly right: Value }
    | { readonly kind: 'overflows'; readonly op: OverflowOp; readonly left: Value; readonly right: Value }
    /** As `as` does: floats saturate into integers; pointers convert to and from integers. */
    | { readonly kind: 'convert'; readonly operand: Value }
    /** The same bits, between a float and an integer. */
    | { readonly kind: 'bitcast'; readonly operand: Value }
    /** Evaluates only the side it picks. */
    | { readonly kind: 'select'; readonly condition: Value; readonly then: Value; readonly otherwise: Value }
    /** A float intrinsic by its name in `intrinsics.rs`, such as `sqrt`. */
    | { readonly kind: 'math'; readonly name: string; readonly operands: readonly Value[] }
    /** `memcmp`, as an `i32`. */
    | { readonly kind: 'compareBytes'; readonly left: Value; readonly right: Value; readonly count: Value }
  );

/** One value for each of the shape's parts, or else the place whose bytes the callee gets a copy of. */
export type Argument =
  | { readonly kind: 'parts'; readonly shape: Shape; readonly values: readonly Value[] }
  | { readonly kind: 'bytes'; readonly shape: Shape; readonly place: Place };

/** Small, from 0, and unique among the blocks and loops of one function. */
export type Label = number;

export type Statement =
  | { readonly kind: 'store'; readonly place: Place; readonly value: Value; readonly volatile?: boolean }
  /** The two are the same place or do not overlap. */
  | { readonly kind: 'copy'; readonly place: Place; readonly source: Place; readonly shape: Shape }
  /** `memmove`, or `memcpy` if not `overlapping`; and `memset`. Counts are in bytes, and may be 0 with dangling pointers. */
  | {
      readonly kind: 'copyBytes';
      readonly target: Value;
      readonly source: Value;
      readonly count: Value;
      readonly overlapping: boolean;
    }
  | { readonly kind: 'fillBytes'; readonly target: Value; readonly byte: Value; readonly count: Value }
  /** Stores the result; if it overflows, runs `overflow` instead, which never completes. */
  | {
      readonly kind: 'checked';
      readonly place: Place;
      readonly op: OverflowOp;
      readonly left: Value;
      readonly right: Value;
      readonly overflow: readonly Statement[];
    }
  /** `result` is evaluated and written only after the callee has returned. The callee may unwind. */
  | {
      readonly kind: 'call';
      /** A `function` value for a direct call. */
      readonly callee: Value;
      readonly args: readonly Argument[];
      readonly result: Place | undefined;
      readonly resultShape: Shape;
      readonly span: Span;
    }
  /** A runtime service, which may block, or with `foreign` a C function, whose first `fixedArgs` are not variadic. */
  | {
      readonly kind: 'service';
      readonly name: string;
      readonly args: readonly Value[];
      readonly result: { readonly place: Place; readonly scalar: Scalar } | undefined;
      readonly foreign?: { readonly fixedArgs: number };
      readonly span: Span;
    }
  | {
      readonly kind: 'if';
      readonly condition: Value;
      readonly then: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
  /** On an integer. Cases do not fall through. */
  | {
      readonly kind: 'switch';
      readonly value: Value;
      readonly cases: readonly { readonly values: readonly bigint[]; readonly body: readonly Statement[] }[];
      readonly otherwise: readonly Statement[];
    }
  | { readonly kind: 'block'; readonly label: Label; readonly body: readonly Statement[] }
  /**
   * Repeats until left. At its head the thread may be preempted or interrupted, unless `preempt` is `never`;
   * `optional` marks a loop that ends by itself (a library loop, or a `for` over a range or slice).
   */
  | {
      readonly kind: 'loop';
      readonly label: Label;
      readonly body: readonly Statement[];
      readonly preempt: 'needed' | 'optional' | 'never';
    }
  /** `break` leaves a block or loop; `continue` restarts a loop. Neither runs any drop. */
  | { readonly kind: 'break' | 'continue'; readonly label: Label }
  | { readonly kind: 'return' }
  /** If `body` unwinds, runs `cleanup` and goes on unwinding; with `catches`, goes on with the next statement instead. */
  | {
      readonly kind: 'guard';
      readonly body: readonly Statement[];
      readonly cleanup: readonly Statement[];
      readonly catches: boolean;
    }
  | { readonly kind: 'unwind' }
  | { readonly kind: 'unreachable' }
  /** A `hint` tells the simplifier which variant was just built. A tier may ignore either kind. */
  | { readonly kind: 'assume'; readonly condition: Value; readonly hint?: boolean }
  /** Another thread may run here, and so any memory may change. */
  | { readonly kind: 'preempt' }
  /** The optimiser must assume that the place is read and written here. */
  | { readonly kind: 'opaque'; readonly place: Place };

/** An instance, drop glue or a shim. Mentioning one does not lower it. */
export interface FunctionRef {
  /** Dense, from 0. */
  readonly id: number;
  /** Such as `Vec<u8>::push`. */
  readonly name: string;
  /** Whether its source is the user's rather than the library's. */
  readonly user: boolean;
  /** `#[cold]`, or never returns. */
  readonly cold: boolean;
  /** If true, a call of it needs no unwind path. */
  readonly neverUnwinds?: boolean;
}

export interface Signature {
  readonly params: readonly Shape[];
  readonly result: Shape;
}

/**
 * A walked frame starts with the result, then the parameters, each at the next multiple of its alignment
 * (`parameterOffsets`), so that a caller can fill it knowing only the shapes.
 */
export interface FunctionBody {
  readonly fn: FunctionRef;
  readonly result: Local;
  readonly params: readonly Local[];
  /** The result, the parameters, and all others. */
  readonly locals: readonly Local[];
  readonly frameSize: number;
  readonly frameAlign: number;
  /** Falling off the end returns. */
  readonly statements: readonly Statement[];
  readonly span: Span;
}

export function parameterOffsets({ params, result }: Signature): number[] {
  let end = result.size;
  return params.map(({ size, align }) => {
    const offset = Math.ceil(end / align) * align;
    end = offset + size;
    return offset;
  });
}

/** What the tiers ask of lowering. `body` may evaluate constants, and so enter the machine again. */
export interface LoweredProgram {
  readonly target: Target;
  signature(fn: FunctionRef): Signature;
  /**
   * Lowered on first use, and cheaply: only the calls in its loops are inlined.
   * Throws a `FatalDiagnostic` for an instance that is wrong or unsupported.
   */
  body(fn: FunctionRef): FunctionBody;
  /** For a function that is called often or compiled: all its small callees are inlined. It has a frame of its own. */
  optimizedBody(fn: FunctionRef): FunctionBody;
}

/** What lowering asks of the machine. Constants, statics and vtables live in the memory that the program runs in. */
export interface StaticMemory {
  /** The address of offset 0: a pointer in memory holds `base + offset`. */
  readonly base: bigint;
  readonly view: DataView;
  readonly bytes: Uint8Array;
  /** Zeroed memory that is never freed, as an offset. */
  allocateStatic(size: number, align: number): number;
  /** The offset that pointers to this function hold, and the way back. */
  functionAddress(fn: FunctionRef): number;
  functionAt(offset: number): FunctionRef | undefined;
  /** Walks a function with no parameters to its end, on a stack of its own, and copies its result to `offset`. */
  evaluate(fn: FunctionRef, offset: number): { readonly failure: string } | undefined;
}
