// Finds how a body uses places: what a closure must capture follows from that.
import { isPlace, type Capture, type Expr, type Pattern, type Place } from '../../../hir/hir';
import { forEachChild, subpatterns } from '../../../hir/visit';
import type { Signatures } from '../../signatures';
import type { BodyContext } from '../context';

export type UseMode = Capture['mode'];

/** Whether matching the pattern looks at nothing and binds nothing. */
export function isInert(signatures: Signatures, pattern: Pattern): boolean {
  return testsNothing(signatures, pattern) && subpatterns(pattern).every((sub) => isInert(signatures, sub));
}

function testsNothing(signatures: Signatures, pattern: Pattern): boolean {
  const { kind, ty } = pattern;
  if (kind === 'slice')
    return ty.kind === 'array' || (pattern.rest !== undefined && pattern.prefix.length + pattern.suffix.length === 0);
  if (kind === 'fields') return ty.kind === 'tuple' || signatures.adt(ty.def).variants.length === 1;
  return kind === 'wild' || kind === 'deref';
}

/** Whether the pattern takes a value apart without testing it. */
export const isPlainFields = (signatures: Signatures, { kind, ty }: Pattern): boolean =>
  kind === 'fields' && (ty.kind === 'tuple' || signatures.adt(ty.def).kind !== 'enum');

export function forEachUse(fx: BodyContext, root: Expr, onUse: (place: Place, mode: UseMode) => void): void {
  const { signatures, types } = fx;
  const queries = fx.cx.within(fx.owner);
  const byValue = ({ ty }: Place | Pattern): UseMode => (queries.isCopy(ty) ? 'shared' : 'value');

  function use(place: Place, mode: UseMode): void {
    let part = place;
    while (part.kind === 'field' || part.kind === 'deref' || part.kind === 'index') {
      if (part.kind === 'index') visit(part.index);
      part = part.base;
    }
    if (part.kind === 'temporary') visit(part.value);
    else onUse(place, mode);
  }

  /** The strongest use that the pattern makes of the matched place. */
  function useBy(pattern: Pattern, behindShared: boolean, behindMutable: boolean): UseMode {
    let mode: UseMode = 'shared';
    if (pattern.kind === 'binding')
      mode = { value: byValue(pattern), ref: 'shared', refMut: 'mutable' }[pattern.mode] as UseMode;
    if (behindShared) return 'shared';
    if (behindMutable && mode !== 'shared') mode = 'unique';
    const through = pattern.kind === 'deref' && pattern.ty.kind === 'ref' ? pattern.ty : undefined;
    for (const sub of subpatterns(pattern))
      mode = strongerUse(mode, useBy(sub, through?.mutable === false, behindMutable || through !== undefined));
    return mode;
  }

  const match = (place: Place, patterns: readonly Pattern[]): void =>
    use(
      place,
      patterns.reduce<UseMode>((mode, pattern) => strongerUse(mode, useBy(pattern, false, false)), 'shared'),
    );

  function visit(expr: Expr): void {
    if (isPlace(expr)) return use(expr, byValue(expr));
    switch (expr.kind) {
      case 'borrow':
        return use(expr.place, expr.borrow === 'twoPhase' ? 'mutable' : expr.borrow);
      case 'rawBorrow':
        return use(expr.place, expr.ty.mutable ? 'mutable' : 'shared');
      case 'assign':
      case 'compoundAssign':
        use(expr.place, 'mutable');
        return visit(expr.value);
      case 'let':
        return match(expr.place, [expr.pattern]);
      case 'match':
        match(
          expr.place,
          expr.arms.map(({ pattern }) => pattern),
        );
        for (const { guard, body } of expr.arms) for (const part of [guard, body]) if (part) visit(part);
        return;
      case 'adt': {
        for (const { value } of expr.fields) visit(value);
        if (!expr.base) return;
        const taken = signatures
          .adt(expr.ty.def)
          .variants[0].fields.filter((_, index) => !expr.fields.some((given) => given.index === index));
        const moves = taken.some(({ ty }) => !queries.isCopy(queries.normalize(types.instantiate(ty, expr.ty.args))));
        return use(expr.base, moves ? 'value' : 'shared');
      }
      case 'block':
        for (const statement of expr.statements) {
          if (statement.kind === 'expr') visit(statement.expr);
          else if (statement.init && isPlace(statement.init)) match(statement.init, [statement.pattern]);
          else if (statement.init) visit(statement.init);
          if (statement.kind === 'let' && statement.otherwise) visit(statement.otherwise);
        }
        return expr.tail && visit(expr.tail);
      default:
        return forEachChild(expr, visit);
    }
  }

  visit(root);
}

const STRENGTH: Readonly<Record<UseMode, number>> = { shared: 0, unique: 1, mutable: 2, value: 3 };

export const strongerUse = (a: UseMode, b: UseMode): UseMode => (STRENGTH[a] >= STRENGTH[b] ? a : b);
