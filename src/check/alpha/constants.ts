// The alpha dialect's stricter rules for the values of constants and statics.
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Body, Expr } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import type { TypeContext } from '../../types/context';

export function checkAlphaConstant(program: TypeContext, { def, value }: Body): void {
  const { names, diagnostics } = program;
  const { kind, mutable } = names.def(def);
  const what = kind === 'static' ? 'a static' : 'a constant';
  const refuse = (span: Span, action: string): void => {
    if (!isGenerated(span)) diagnostics.error('', span, `in the alpha dialect, ${what} cannot ${action}`);
  };

  function visitBorrowed(place: Expr): void {
    let root = place;
    while (root.kind === 'field' || root.kind === 'index') root = root.base;
    if (root.kind !== 'static') visit(place);
    else if (kind !== 'static') refuse(place.span, 'refer to a static');
    else if (root !== place) refuse(place.span, 'refer to a part of another static');
  }

  function visit(expr: Expr): void {
    const { span, ty } = expr;
    if (expr.kind === 'borrow' || expr.kind === 'rawBorrow') {
      if (expr.kind === 'borrow' && expr.borrow !== 'shared' && !mutable) refuse(span, 'hold a mutable reference');
      return visitBorrowed(expr.place);
    }
    if (expr.kind === 'static') refuse(span, 'use the value of a static: borrow it, or make it a `const`');
    if (expr.kind === 'block' && expr.statements.length > 0) refuse(expr.statements[0].span, 'have statements');
    if (expr.kind === 'cast' && expr.operand.ty.kind === 'ptr' && ty.kind === 'int')
      refuse(span, 'cast a pointer to an integer');
    if (expr.kind === 'adt' && program.destructor(ty.def) !== undefined) refuse(span, 'hold a value with a destructor');
    if (expr.kind === 'call' && expr.callee.ty.kind === 'fnDef') {
      const callee = names.def(expr.callee.ty.def);
      // Other calls are refused in every edition.
      if (callee.kind === 'fn' && program.signatures.fnSignature(callee.id).const) refuse(span, 'call a function');
    }
    forEachChild(expr, visit);
  }

  visit(value);
}
