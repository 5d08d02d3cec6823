// Expressions, statements and blocks.
import type { Span } from '../../diagnostics/span';
import type { Attribute, Ident, Label, Literal, MacroCall, Path, PathSegment } from './common';
import type { Item } from './items';
import type { Pattern } from './patterns';
import type { AnonConst, GenericParam, Type } from './types';

export type UnaryOperator = '-' | '!' | '*';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||';

/** `expandedAt` is set by name resolution on code from a macro's body: the call that its panics are blamed on. */
export type Expr = { span: Span; attrs?: Attribute[]; expandedAt?: Span } & (
  | { kind: 'literal'; literal: Literal }
  | { kind: 'path'; path: Path }
  | { kind: 'paren'; expr: Expr }
  | { kind: 'tuple'; elements: Expr[] }
  | { kind: 'array'; elements: Expr[] }
  | { kind: 'repeat'; element: Expr; length: AnonConst }
  /** `base` is `..base`; `rest` is the bare `..` of a destructuring assignment. */
  | { kind: 'struct'; path: Path; fields: FieldInit[]; base?: Expr; rest: boolean }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expr }
  /** `raw` is `&raw const` or `&raw mut`. */
  | { kind: 'borrow'; raw: boolean; mutable: boolean; operand: Expr }
  | { kind: 'binary'; operator: BinaryOperator; operatorSpan: Span; left: Expr; right: Expr }
  | { kind: 'assign'; operatorSpan: Span; left: Expr; right: Expr }
  /** `operator` is without its `=`. */
  | { kind: 'compoundAssign'; operator: ArithmeticOperator; operatorSpan: Span; left: Expr; right: Expr }
  | { kind: 'cast'; expr: Expr; type: Type }
  | { kind: 'range'; start?: Expr; end?: Expr; inclusive: boolean }
  | { kind: 'call'; callee: Expr; args: Expr[] }
  | { kind: 'methodCall'; receiver: Expr; method: PathSegment; args: Expr[]; traitScope?: number }
  | { kind: 'field'; base: Expr; field: Ident }
  | { kind: 'index'; base: Expr; index: Expr; bracketsSpan: Span }
  | { kind: 'try'; expr: Expr }
  | { kind: 'await'; expr: Expr }
  /** Resolved: `scope` numbers a loop or labelled block, and is the `target` of each jump out of it. */
  | { kind: 'block'; block: Block; label?: Label; scope?: number }
  | { kind: 'asyncBlock'; move: boolean; block: Block }
  /** `const { .. }`; the constant's expression is a block. */
  | { kind: 'constBlock'; value: AnonConst }
  /** `else` is a `block` or another `if`. */
  | { kind: 'if'; condition: Expr; then: Block; else?: Expr }
  /** Stands only in a condition or a guard, alone or under `&&`. */
  | { kind: 'let'; pattern: Pattern; init: Expr }
  | { kind: 'match'; scrutinee: Expr; arms: Arm[] }
  | { kind: 'loop'; body: Block; label?: Label; scope?: number }
  | { kind: 'while'; condition: Expr; body: Block; label?: Label; scope?: number }
  | { kind: 'for'; pattern: Pattern; iterable: Expr; body: Block; label?: Label; scope?: number }
  | { kind: 'break'; label?: Label; value?: Expr; target?: number }
  | { kind: 'continue'; label?: Label; target?: number }
  | { kind: 'return'; value?: Expr }
  | {
      kind: 'closure';
      binder: GenericParam[];
      move: boolean;
      async: boolean;
      /** Alpha's `|&:|`, `|&mut:|` and `|:|`. */
      declaredKind?: 'Fn' | 'FnMut' | 'FnOnce';
      params: ClosureParam[];
      returnType?: Type;
      body: Expr;
      /** Up to the closing `|`. */
      headSpan: Span;
    }
  | { kind: 'underscore' }
  /** Alpha's `box value`. */
  | { kind: 'box'; expr: Expr }
  /** What `offset_of!` expands to. */
  | { kind: 'offsetOf'; type: Type; fields: Ident[] }
  | { kind: 'macroCall'; call: MacroCall }
  /** Already reported. */
  | { kind: 'error' }
);
export type ExprOf<Kind extends Expr['kind']> = Extract<Expr, { kind: Kind }>;

export interface FieldInit {
  attrs: Attribute[];
  ident: Ident;
  /** A path expression where `shorthand`. */
  value: Expr;
  shorthand: boolean;
  span: Span;
}

export interface Arm {
  attrs: Attribute[];
  pattern: Pattern;
  guard?: Expr;
  body: Expr;
  span: Span;
}

export interface ClosureParam {
  attrs: Attribute[];
  pattern: Pattern;
  type?: Type;
  span: Span;
}

/** A block's value is its last statement, if that is an `expr` with no semicolon: see `tailOf` in `visit.ts`. */
export interface Block {
  statements: Statement[];
  unsafe: boolean;
  span: Span;
}

export type Statement = { span: Span } & (
  | { kind: 'let'; attrs: Attribute[]; pattern: Pattern; type?: Type; init?: Expr; else?: Block }
  | { kind: 'item'; item: Item }
  /** Its attributes are on `expr`. */
  | { kind: 'expr'; expr: Expr; semicolon: boolean }
  /** A call that is a whole statement, or a block's tail, and so may expand to several statements. */
  | { kind: 'macroCall'; attrs: Attribute[]; call: MacroCall; semicolon: boolean }
  | { kind: 'empty' }
);
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
