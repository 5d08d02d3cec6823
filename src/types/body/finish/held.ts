// What a coroutine keeps while it waits, which decides whether it is `Send`.
import type { Expr, LocalId, Pattern } from '../../../hir/hir';
import { forEachBinding, forEachChild } from '../../../hir/visit';
import type { Ty } from '../../ty';
import type { BodyContext } from '../context';

/** The types of the variables in scope at a `suspend`, but for those that were moved away without being borrowed. */
export function heldAcrossSuspends(fx: BodyContext, root: Expr): Ty[] {
  const queries = fx.cx.within(fx.owner);
  const held = new Set<Ty>();
  const inScope: { local: LocalId; ty: Ty }[] = [];
  const borrowed = new Set<LocalId>();
  const moved = new Set<LocalId>();
  const declare = (pattern: Pattern): void =>
    forEachBinding(pattern, ({ local, variableType }) => inScope.push({ local, ty: variableType }));

  function visit(expr: Expr): void {
    if (expr.kind === 'suspend') {
      for (const { local, ty } of inScope)
        if (borrowed.has(local) || (!moved.has(local) && queries.needsDrop(ty))) held.add(ty);
    } else if (expr.kind === 'local') moved.add(expr.local);
    else if (expr.kind === 'borrow') {
      let root = expr.place;
      while (root.kind === 'field' || root.kind === 'index') root = root.base;
      if (root.kind === 'local') borrowed.add(root.local);
    }
    const outer = inScope.length;
    forEachChild(expr, visit, declare);
    if (expr.kind === 'block' || expr.kind === 'match' || expr.kind === 'if') inScope.length = outer;
  }

  visit(root);
  return [...held];
}
