import type { Body, Expr } from '../hir/hir';
import type { TypeContext } from '../types/context';

/** The body of the closure, `async` block or inline constant that this expression stands for. */
export function innerBody(program: TypeContext, expr: Expr): Body | undefined {
  if (expr.kind === 'closure') return program.body(expr.ty.def);
  return expr.kind === 'constant' && program.names.def(expr.def).kind === 'anonConst'
    ? program.body(expr.def)
    : undefined;
}
