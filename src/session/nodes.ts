// Makes the HIR that a session adds to the user's statements.
import { NO_SPAN, type Span } from '../diagnostics/span';
import type { BorrowKind, Expr, ExprOf, LocalId, Pattern, Place, Statement } from '../hir/hir';
import { derefOf } from '../types/body/build';
import type { TypeContext } from '../types/context';
import { Ty } from '../types/ty';

/** The rewriting of a statement for running must not reach the copy that later borrow checks use. */
export function cloneTree<Node>(node: Node): Node {
  if (typeof node !== 'object' || node === null || node instanceof Ty) return node;
  if (Array.isArray(node)) return node.map(cloneTree) as Node;
  const copy = { ...node };
  for (const key in copy) copy[key] = cloneTree(copy[key]);
  return copy;
}

export const statementOf = (expr: Expr): Statement => ({ kind: 'expr', expr, span: expr.span });

/** What hides behind an `impl Trait` stays hidden. */
export const hasDebug = (program: TypeContext, ty: Ty): boolean =>
  program.within(program.known.copy).holds(program.types.implements(program.names.libraryItem('fmt::Debug'), [ty]));

export class Nodes {
  private lastId = 0;

  constructor(private readonly program: TypeContext) {}

  /** For a local, label or `let` of the compiler's own. Statements of several inputs meet in one body. */
  freshId(): number {
    return --this.lastId;
  }

  block(statements: Statement[], tail?: Expr, span = tail?.span ?? NO_SPAN): ExprOf<'block'> {
    return { kind: 'block', statements, tail, ty: tail?.ty ?? this.program.types.unit, span };
  }

  boolean(value: boolean): Expr {
    return { kind: 'integer', value: BigInt(value), ty: this.program.types.bool, span: NO_SPAN };
  }

  branch(condition: Expr, then: Statement[]): Statement {
    const { unit } = this.program.types;
    return statementOf({ kind: 'if', condition, then: this.block(then), ty: unit, span: NO_SPAN });
  }

  unless(condition: Expr, then: Statement[]): Statement {
    return this.branch({ kind: 'unary', op: '!', operand: condition, ty: condition.ty, span: NO_SPAN }, then);
  }

  /** Of a library function that has no lifetime parameters but those elided. */
  call(path: string, generics: readonly Ty[], args: Expr[], ty = this.program.types.unit): Expr {
    const { types, names, signatures } = this.program;
    const def = names.libraryItem(path);
    const all = signatures.identityArgs(def).map((_, index) => generics[index] ?? types.erasedRegion);
    const span = args.at(-1)?.span ?? NO_SPAN;
    return { kind: 'call', callee: { kind: 'function', ty: types.make('fnDef', def, all), span }, args, ty, span };
  }

  /** A value of which the checks know nothing but its type. */
  unknown(ty: Ty): Expr {
    return this.call('repl::unknown', [ty], [], ty);
  }

  pointerTo(address: bigint, ty: Ty): Expr {
    const { types } = this.program;
    const operand: Expr = { kind: 'integer', value: address, ty: types.int.usize, span: NO_SPAN };
    return { kind: 'cast', operand, ty: types.ptr(ty, true), span: NO_SPAN };
  }

  at(address: bigint, ty: Ty, span = NO_SPAN): Place {
    return derefOf(this.pointerTo(address, ty), ty, span);
  }

  borrow(place: Place, borrow: BorrowKind = 'shared'): Expr {
    return {
      kind: 'borrow',
      borrow,
      place,
      ty: this.program.types.ref(place.ty, borrow !== 'shared'),
      span: place.span,
    };
  }

  /** Stores the value, and leaves what was there undropped. */
  initialize(place: Place, value: Expr): Statement {
    return statementOf(this.call('intrinsics::write', [place.ty], [this.rawBorrow(place), value]));
  }

  drop(place: Place): Statement {
    return statementOf(this.call('intrinsics::drop_in_place', [place.ty], [this.rawBorrow(place)]));
  }

  /** Hands the value that `reference` borrows to the session. */
  show(reference: Expr): Statement {
    const [ty] = reference.ty.args;
    return statementOf(this.call(hasDebug(this.program, ty) ? 'repl::show' : 'repl::show_fields', [ty], [reference]));
  }

  declare(variable: { local: LocalId; name: string; ty: Ty; mutable: boolean; span: Span }, init?: Expr): Statement {
    const { local, name, ty, mutable, span } = variable;
    const pattern: Pattern = { kind: 'binding', local, name, mode: 'value', mutable, variableType: ty, ty, span };
    return { kind: 'let', id: this.freshId(), pattern, init, span };
  }

  /** Declares a variable of the compiler's own, and gives its use. */
  hold(value: Expr): [Statement, Place] {
    const { ty, span } = value;
    const local = this.freshId();
    return [this.declare({ local, name: '', ty, mutable: false, span }, value), { kind: 'local', local, ty, span }];
  }

  private rawBorrow(place: Place): Expr {
    return { kind: 'rawBorrow', place, ty: this.program.types.ptr(place.ty, true), span: place.span };
  }
}
