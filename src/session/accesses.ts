// What a statement does to the session's variables.
import { isPlace, type Arm, type Expr, type Pattern, type Place, type Statement } from '../hir/hir';
import { forEachBinding, forEachChild, subpatterns } from '../hir/visit';
import type { TypeContext } from '../types/context';
import type { Ty } from '../types/ty';
import type { Path, Variable } from './variables';

export interface Access {
  readonly kind: 'read' | 'borrow' | 'change' | 'assign' | 'move';
  readonly variable: Variable;
  /** As far as it follows fields and pointers from the variable. */
  readonly place: Place;
  /** Absent for a place behind a reference or an index, which cannot be moved out of. */
  readonly path: Path | undefined;
  /** The node after which a move has happened, or the assignment. */
  readonly site: Expr | Arm | Statement;
}

type Site = Access['site'];

export function accessesOf(program: TypeContext, variables: ReadonlyMap<number, Variable>, root: Statement): Access[] {
  const found: Access[] = [];
  const isCopy = (ty: Ty): boolean => program.within(program.known.copy).isCopy(ty);
  const isBox = (ty: Ty): boolean => ty.kind === 'adt' && ty.def === program.known.box;

  /** Also visits the expressions inside the place. */
  function locate(place: Place): Pick<Access, 'variable' | 'place' | 'path'> | undefined {
    if (place.kind === 'local') {
      const variable = variables.get(place.local);
      return variable && { variable, place, path: '' };
    }
    if (place.kind === 'temporary') visit(place.value);
    if (!('base' in place)) return undefined;
    const base = locate(place.base);
    if (place.kind === 'index') visit(place.index);
    if (!base || place.kind === 'index' || base.place !== place.base) return base && { ...base, path: undefined };
    const step = place.kind === 'field' ? `${place.index}.` : isBox(place.base.ty) ? '*.' : undefined;
    return { ...base, place, path: step && base.path !== undefined ? base.path + step : undefined };
  }

  function use(place: Place, kind: Access['kind'], site: Site): void {
    const target = locate(place);
    if (target) found.push({ ...target, kind: kind === 'assign' && target.path === undefined ? 'change' : kind, site });
  }

  function movedBy(pattern: Pattern, path: Path): Path[] {
    if (pattern.kind === 'binding' && pattern.mode === 'value' && !isCopy(pattern.ty)) return [path];
    if (pattern.kind === 'fields')
      return pattern.fields.flatMap((field) => movedBy(field.pattern, `${path}${field.index}.`));
    const step = pattern.kind === 'deref' ? '*.' : pattern.kind === 'slice' ? '[].' : '';
    return subpatterns(pattern).flatMap((inner) => movedBy(inner, path + step));
  }

  function match(place: Place, cases: readonly (readonly [Pattern, Site])[]): void {
    const target = locate(place);
    if (!target) return;
    for (const [pattern, site] of cases) {
      found.push({ ...target, kind: 'read', site });
      forEachBinding(pattern, ({ mode }) => {
        if (mode !== 'value') found.push({ ...target, kind: mode === 'ref' ? 'borrow' : 'change', site });
      });
      if (target.path !== undefined)
        for (const path of movedBy(pattern, target.path)) found.push({ ...target, path, kind: 'move', site });
    }
  }

  function visitStatement(statement: Statement): void {
    if (statement.kind === 'expr') return visit(statement.expr);
    const { init, pattern, otherwise } = statement;
    if (init && isPlace(init)) match(init, [[pattern, statement]]);
    else if (init) visit(init);
    if (otherwise) visit(otherwise);
  }

  function visit(expr: Expr): void {
    if (isPlace(expr)) return use(expr, isCopy(expr.ty) ? 'read' : 'move', expr);
    switch (expr.kind) {
      case 'borrow':
        return use(expr.place, expr.borrow === 'shared' ? 'borrow' : 'change', expr);
      case 'rawBorrow':
        return use(expr.place, expr.ty.mutable ? 'change' : 'borrow', expr);
      case 'assign':
      case 'compoundAssign':
        visit(expr.value);
        return use(expr.place, expr.kind === 'assign' ? 'assign' : 'change', expr);
      case 'let':
        return match(expr.place, [[expr.pattern, expr]]);
      case 'match':
        match(
          expr.place,
          expr.arms.map((arm) => [arm.pattern, arm] as const),
        );
        for (const { guard, body } of expr.arms) for (const part of [guard, body]) if (part) visit(part);
        return;
      case 'block':
        expr.statements.forEach(visitStatement);
        return expr.tail && visit(expr.tail);
      case 'adt': {
        for (const { value } of expr.fields) visit(value);
        const target = expr.base && locate(expr.base);
        if (!target) return;
        found.push({ ...target, kind: 'read', site: expr });
        fieldTypes(program, expr.ty).forEach((ty, index) => {
          if (target.path !== undefined && !isCopy(ty) && !expr.fields.some((field) => field.index === index))
            found.push({ ...target, path: `${target.path}${index}.`, kind: 'move', site: expr });
        });
        return;
      }
      default:
        forEachChild(expr, visit);
    }
  }

  visitStatement(root);
  return found;
}

/** Of a tuple or a struct other than `Box`; nothing else has fields that can be reached one by one. */
export function fieldTypes(program: TypeContext, ty: Ty): readonly Ty[] {
  if (ty.kind === 'tuple') return ty.args;
  const adt = ty.kind === 'adt' && ty.def !== program.known.box ? program.signatures.adt(ty.def) : undefined;
  return adt?.kind === 'struct' ? adt.variants[0].fields.map((field) => program.concreteType(field.ty, ty.args)) : [];
}
