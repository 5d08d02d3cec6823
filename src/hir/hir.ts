// The typed HIR of one body, still generic. All that type checking decided is spelled out: derefs, borrows,
// coercions, binding modes, overloaded operators as calls, temporaries and their scopes, closure captures.
// `for`, `while`, `?`, ranges and `.await` are desugared. Types are normalised and their lifetimes erased.
import type { Span } from '../diagnostics/span';
import type { DefId } from '../resolve/defs';
import type { Ty } from '../types/ty';

/** Unique within a function and its closures. The compiler's own are negative. */
export type LocalId = number;
/** Names a loop or labelled block; unique likewise. */
export type ScopeId = number;

export type BinaryOp =
  '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '==' | '!=' | '<' | '<=' | '>' | '>=';

/** `twoPhase` is a mutable borrow that only reserves its place until first used; `unique` is a closure's, through `&mut`. */
export type BorrowKind = 'shared' | 'mutable' | 'twoPhase' | 'unique';

/**
 * An expression that names memory. Used as a value, it is copied or moved, by its type.
 * Wherever a field below is a `Place`, a value in the source has been wrapped in a `temporary`.
 */
export type PlaceKind =
  | { kind: 'local'; local: LocalId }
  /** A field of the running closure or coroutine. One captured by reference is a reference, and sits under a `deref`. */
  | { kind: 'capture'; index: number }
  | { kind: 'static'; def: DefId }
  /** Of a reference, a raw pointer or a `Box`. An overloaded `*x` or `x[i]` is this over a call. */
  | { kind: 'deref'; base: Place }
  /** Of a struct, union or tuple, by declared position. */
  | { kind: 'field'; base: Place; index: number }
  /** Of an array or slice by `usize`, bounds-checked. */
  | { kind: 'index'; base: Place; index: Expr }
  /**
   * Evaluates `value` into fresh memory, which lives to the end of the nearest `scope` expression (or of the body,
   * after its parameters' bindings); as long as the variables of the `let` statement with the id `extendedBy`;
   * or, if `promoted`, for ever. In a function, a promoted value is a constant that mentions no local.
   */
  | { kind: 'temporary'; value: Expr; extendedBy?: number; promoted?: boolean };

export type Coercion =
  /** The operand has type `!`. */
  | 'never'
  /** From a reference, raw pointer or `CoerceUnsized` pointer to one with a slice or `dyn` tail; also upcasts. */
  | 'unsize'
  /** From a function item, or a closure with no captures, to a function pointer. */
  | 'reify'
  /** The same bits as another type: `*mut T` to `*const T`, `fn` to `unsafe fn`, a value to the opaque type hiding it. */
  | 'retype';

/** Where a call, match or loop came from, when the source does not spell it. */
export type Origin =
  'method' | 'operator' | 'deref' | 'index' | 'closure' | 'for' | 'while' | 'try' | 'await' | 'assign';

export type ValueKind =
  /** An integer (negative ones too), `bool` or `char`. */
  | { kind: 'integer'; value: bigint }
  | { kind: 'float'; text: string }
  | { kind: 'string'; text: string }
  /** A `&[u8; N]`, or a `&CStr` with its final zero. */
  | { kind: 'bytes'; bytes: readonly number[] }
  /** A function item or constructor: the `fnDef` type says which. `written` is that type with the lifetimes the user gave. */
  | { kind: 'function'; written?: Ty }
  /** A named, associated (maybe still the trait's) or inline constant. `written` is a tuple of `args` with their lifetimes. */
  | { kind: 'constant'; def: DefId; args: readonly Ty[]; written?: Ty }
  | { kind: 'constParam'; param: Ty }
  | { kind: 'tuple'; fields: Expr[] }
  | { kind: 'array'; elements: Expr[] }
  /** The count is in the type. An element that is a `constant` need not be `Copy`. */
  | { kind: 'repeat'; element: Expr }
  /** Fields are in source order; the others are moved or copied out of `base`. */
  | { kind: 'adt'; variant: number; fields: { index: number; value: Expr }[]; base?: Place; written?: Ty }
  /** A closure or coroutine, by its type. Each capture is a `borrow` of a place or a place used as a value. */
  | { kind: 'closure'; captures: Expr[] }
  | { kind: 'borrow'; borrow: BorrowKind; place: Place }
  /** A raw pointer, mutable by its type. */
  | { kind: 'rawBorrow'; place: Place }
  /** These three are on primitives only: numbers, `bool`, `char`, and comparisons of raw and function pointers. */
  | { kind: 'unary'; op: '-' | '!'; operand: Expr }
  | { kind: 'binary'; op: BinaryOp; left: Expr; right: Expr }
  | { kind: 'compoundAssign'; op: BinaryOp; place: Place; value: Expr }
  | { kind: 'logical'; op: '&&' | '||'; left: Expr; right: Expr }
  /** Evaluates `value`, then `place`, then drops what was there. */
  | { kind: 'assign'; place: Place; value: Expr }
  /** Between numbers, `bool`, `char`, C-like enums, and raw or function pointers, by the two types. */
  | { kind: 'cast'; operand: Expr; written?: Ty }
  | { kind: 'coerce'; coercion: Coercion; operand: Expr }
  /**
   * The callee has a `fnDef` or `fnPtr` type; for a method its span is the name's. Calling anything else is a
   * call of `Fn::call`, `call_mut` or `call_once` with the arguments in a `tuple`.
   */
  | { kind: 'call'; callee: Expr; args: Expr[]; origin?: Origin }
  | { kind: 'block'; statements: Statement[]; tail?: Expr; label?: ScopeId; unsafe?: boolean }
  /** Evaluates `body`, then drops the temporaries made in it. */
  | { kind: 'scope'; body: Expr }
  /**
   * The condition may be a chain of `&&` with `let`s in it, whose bindings last to the end of `then`. With
   * `rescope` so do its temporaries, which are dropped before `otherwise`; without, they belong to the scope outside.
   */
  | { kind: 'if'; condition: Expr; then: Expr; otherwise?: Expr; rescope?: boolean }
  | { kind: 'let'; pattern: Pattern; place: Place }
  | { kind: 'match'; place: Place; arms: Arm[]; origin?: Origin }
  /**
   * A `for` is `match into_iter(e) { mut iter => loop { match next(&mut iter) { None => break, Some(p) => body } } }`,
   * where the loop and both matches have the origin `for`. A `while` is `loop { if c { body } else { break } }`.
   */
  | { kind: 'loop'; label: ScopeId; body: Expr; origin?: Origin }
  | { kind: 'break'; label: ScopeId; value?: Expr }
  | { kind: 'continue'; label: ScopeId }
  | { kind: 'return'; value?: Expr }
  /** In a coroutine: returns `Poll::Pending`, and goes on from here at the next poll. */
  | { kind: 'suspend' }
  /** In a coroutine: the `&mut Context` of the current poll. */
  | { kind: 'taskContext' }
  /** Of the field that `fields` leads to, through structs, unions and tuples. */
  | { kind: 'offsetOf'; container: Ty; fields: readonly number[] }
  /** Only in a body that has errors. */
  | { kind: 'error' };

interface Typed {
  ty: Ty;
  span: Span;
  /** For code from a macro's body, the call of the macro, which is where a panic is said to happen. */
  expandedAt?: Span;
}

export type Place = Typed & PlaceKind;
export type Expr = Typed & (PlaceKind | ValueKind);
export type ExprOf<K extends Expr['kind']> = Extract<Expr, { kind: K }>;

export interface Arm {
  pattern: Pattern;
  guard?: Expr;
  body: Expr;
  span: Span;
}

/** Each statement is a scope for its temporaries, like a `scope` expression. */
export type Statement =
  | { kind: 'expr'; expr: Expr; span: Span }
  | {
      kind: 'let';
      id: number;
      pattern: Pattern;
      /** A value if the pattern is one by-value binding and there is no `otherwise`; else a `Place`. */
      init?: Expr;
      /** Runs after the initialiser's temporaries are dropped. */
      otherwise?: Expr;
      /** The annotation, with the lifetimes the user gave. */
      written?: Ty;
      span: Span;
    };

export type PatternKind =
  | { kind: 'wild' }
  /** `ty` is the matched place's type and `variableType` the variable's. The compiler's own have an empty name. */
  | {
      kind: 'binding';
      local: LocalId;
      name: string;
      mode: 'value' | 'ref' | 'refMut';
      mutable: boolean;
      variableType: Ty;
      sub?: Pattern;
    }
  /** A tuple, struct, union or enum variant; the variant is 0 but in an enum. */
  | { kind: 'fields'; variant: number; fields: { index: number; pattern: Pattern }[]; written?: Ty }
  /** Through a reference or a `Box`; `implicit` where default binding modes put it. */
  | { kind: 'deref'; inner: Pattern; implicit?: boolean }
  /** An `integer`, `float`, `string` (of type `&str`) or `constant`; `expandConstants` removes the last. */
  | { kind: 'value'; value: Expr }
  | { kind: 'range'; low?: Expr; high?: Expr; inclusive: boolean }
  /** Of an array or slice. `rest` stands for `..`, and has the type of the part it covers. */
  | { kind: 'slice'; prefix: Pattern[]; rest?: Pattern; suffix: Pattern[] }
  | { kind: 'or'; alternatives: Pattern[] };

export type Pattern = Typed & PatternKind;
export type PatternOf<K extends Pattern['kind']> = Extract<Pattern, { kind: K }>;

/** Of a function, constant, static, closure or coroutine. A closure's parameters do not include the closure itself. */
export interface Body {
  readonly def: DefId;
  /** `written` is a closure parameter's annotation, with the error type for each part that is left to inference. */
  readonly params: readonly { readonly pattern: Pattern; readonly written?: Ty }[];
  readonly value: Expr;
  readonly returnType: Ty;
  /** An error was reported, here or in something it uses: later checks leave it alone. */
  readonly hasErrors?: boolean;
}

export type ClosureKind = 'Fn' | 'FnMut' | 'FnOnce';

export interface Capture {
  /** The place as the user would write it, such as `point.x`. */
  readonly name: string;
  /** The type of the closure's field: a reference unless captured by value. */
  readonly ty: Ty;
  readonly mode: 'value' | 'shared' | 'mutable' | 'unique';
  /** Whether the captured place could be assigned where it was declared. */
  readonly mutable: boolean;
}

/** Of a closure or coroutine, in terms of the generics of the item around it. */
export interface ClosureInfo {
  /** How the body takes the closure: by `&`, by `&mut` or by value. A coroutine is `FnOnce`, and owns its captures. */
  readonly kind: ClosureKind;
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  readonly captures: readonly Capture[];
  readonly move: boolean;
  /** For a coroutine: the types of the variables in scope at a `suspend`, which decide its auto traits. */
  readonly held?: readonly Ty[];
  /** It is the coroutine of an `async` function or closure. */
  readonly takesParameters?: boolean;
}

const PLACE_KINDS: ReadonlySet<Expr['kind']> = new Set([
  'local',
  'capture',
  'static',
  'deref',
  'field',
  'index',
  'temporary',
]);

export const isPlace = (expr: Expr): expr is Place => PLACE_KINDS.has(expr.kind);
