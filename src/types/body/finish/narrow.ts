// Makes each pattern in a closure match only the part of a place that it looks at, so that only that is captured.
import { isPlace, type Expr, type Pattern, type Place, type Statement } from '../../../hir/hir';
import { forEachChild } from '../../../hir/visit';
import { asPlace, unitValue } from '../build';
import type { BodyContext } from '../context';
import { isInert, isPlainFields } from './uses';

/** The parts of the place that the pattern looks at, or undefined if it needs the whole. */
function partsOf(fx: BodyContext, place: Place, pattern: Pattern): [Place, Pattern][] | undefined {
  const { span } = place;
  if (pattern.kind === 'deref') return [[{ kind: 'deref', base: place, ty: pattern.inner.ty, span }, pattern.inner]];
  if (pattern.kind !== 'fields' || !isPlainFields(fx.signatures, pattern)) return undefined;
  return pattern.fields
    .filter((field) => !isInert(fx.signatures, field.pattern))
    .map(({ index, pattern: inner }) => [{ kind: 'field', base: place, index, ty: inner.ty, span }, inner]);
}

const wildcard = (ty: Place['ty'], { span }: Pattern): Pattern => ({ kind: 'wild', ty, span });

function narrow(fx: BodyContext, place: Place, patterns: Pattern[]): [Place, Pattern[]] {
  if (patterns.length > 0 && patterns.every((pattern) => isInert(fx.signatures, pattern)))
    return [asPlace(unitValue(fx, place.span)), patterns.map((pattern) => wildcard(fx.types.unit, pattern))];
  const parts = patterns.map((pattern) => (isInert(fx.signatures, pattern) ? [] : partsOf(fx, place, pattern)));
  const [first] = parts.find((list) => list?.length)?.[0] ?? [];
  const isSamePart = ([part]: [Place, Pattern]): boolean =>
    part.kind !== 'field' || (first?.kind === 'field' && part.index === first.index);
  if (!first || !parts.every((list) => list?.every(isSamePart))) return [place, patterns];
  return narrow(
    fx,
    first,
    patterns.map((pattern, index) => parts[index]?.[0]?.[1] ?? wildcard(first.ty, pattern)),
  );
}

export function narrowScrutinees(fx: BodyContext, root: Expr, isOutside: (local: number) => boolean): void {
  function isCaptured(expr: Expr): expr is Place {
    if (!isPlace(expr)) return false;
    return expr.kind === 'field' || expr.kind === 'deref'
      ? isCaptured(expr.base)
      : expr.kind === 'local' && isOutside(expr.local);
  }

  /** A `let` with no `else` can be split into one for each part. */
  function split(statement: Statement): Statement[] {
    if (statement.kind !== 'let' || !statement.init || !isCaptured(statement.init)) return [statement];
    const [init, [pattern]] = narrow(fx, statement.init, [statement.pattern]);
    const parts = statement.otherwise ? undefined : partsOf(fx, init, pattern);
    if (!parts) return [init === statement.init ? statement : { ...statement, init, pattern, written: undefined }];
    return parts.flatMap(([part, inner]) =>
      split({ ...statement, id: fx.freshId(), init: part, pattern: inner, written: undefined }),
    );
  }

  function visit(expr: Expr): void {
    if (expr.kind === 'block') expr.statements = expr.statements.flatMap(split);
    else if (expr.kind === 'let' && isCaptured(expr.place))
      [expr.place, [expr.pattern]] = narrow(fx, expr.place, [expr.pattern]);
    else if (expr.kind === 'match' && isCaptured(expr.place)) {
      const [place, patterns] = narrow(
        fx,
        expr.place,
        expr.arms.map(({ pattern }) => pattern),
      );
      expr.place = place;
      expr.arms.forEach((arm, index) => (arm.pattern = patterns[index]));
    }
    forEachChild(expr, visit);
  }

  visit(root);
}
