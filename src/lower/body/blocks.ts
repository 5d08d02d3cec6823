// Blocks, statements and the scopes of temporaries.
import type { Expr, ExprOf, Statement as HirStatement, Place as PlaceExpr } from '../../hir/hir';
import { dropSince, own, ownsDeeperThan, scoped } from '../drop/scopes';
import type { Layout } from '../layout/layout';
import type { Place } from '../lowered';
import { isConstant, not } from '../values';
import { allocateVariable, bindPattern, declareVariables, isPlainBinding } from './bindings';
import { UNREACHABLE, type Builder } from './builder';
import { lowerAndDrop, lowerInto, lowerOperand } from './expressions';
import { fresh, initialise, isDisposable, noValue, read, type Operand } from './operands';
import { patternCondition } from './patterns';
import { lowerPlace } from './place-expressions';

function lowerLet(b: Builder, statement: Extract<HirStatement, { kind: 'let' }>): void {
  const { pattern, init, otherwise } = statement;
  const { depth } = b;
  const { rootCount } = b.owned;
  if (!init) return declareVariables(b, pattern, depth);
  b.letDepths.set(statement.id, depth);
  scoped(b, true, () => {
    if (isPlainBinding(pattern) && !otherwise) {
      const place = allocateVariable(b, pattern);
      lowerInto(b, init, place);
      b.variables.set(pattern.local, own(b, place, b.layout(pattern.variableType), depth));
      return;
    }
    const subject = lowerPlace(b, init as PlaceExpr, pattern.kind !== 'wild');
    if (!b.reachable) return;
    if (otherwise) {
      b.branch(not(patternCondition(b, pattern, subject)), () => {
        dropSince(b, rootCount);
        lowerAndDrop(b, otherwise);
        b.terminate(UNREACHABLE);
      });
    }
    declareVariables(b, pattern, depth);
    bindPattern(b, pattern, subject);
  });
}

function lowerStatement(b: Builder, statement: HirStatement): void {
  if (statement.kind === 'let') lowerLet(b, statement);
  else scoped(b, true, () => lowerAndDrop(b, statement.expr));
}

/** The value of the innermost scope, put out of reach of the drops that end it. */
function outlastScope(b: Builder, operand: Operand, destination: Place | undefined): Operand {
  if (!ownsDeeperThan(b, b.depth - 1) || operand.shape.metadata !== 'none') return operand;
  if (operand.place ? isDisposable(operand.place) : operand.kind === 'parts' && operand.values.every(isConstant))
    return operand;
  const place = destination ?? fresh(b, operand.shape);
  initialise(b, place, operand);
  return read(place, operand.shape);
}

export const lowerScope = (b: Builder, body: Expr, destination?: Place): Operand =>
  scoped(b, true, () => outlastScope(b, lowerOperand(b, body, destination), destination));

function lowerContents(
  b: Builder,
  layout: Layout,
  { statements, tail }: ExprOf<'block'>,
  destination?: Place,
): Operand {
  return scoped(b, false, () => {
    for (const statement of statements) if (b.reachable) lowerStatement(b, statement);
    if (!tail && layout.size > 0) b.terminate(UNREACHABLE);
    if (!tail || !b.reachable) return noValue(b, layout);
    const value = lowerOperand(b, tail, destination);
    return b.reachable ? outlastScope(b, value, destination) : noValue(b, layout);
  });
}

export function lowerBlock(b: Builder, layout: Layout, expr: ExprOf<'block'>, destination?: Place): Operand {
  const { label } = expr;
  if (label === undefined) return lowerContents(b, layout, expr, destination);
  const place = destination ?? fresh(b, layout);
  b.block((exit) => {
    b.breakables.set(label, { exit, destination: place });
    initialise(b, place, lowerContents(b, layout, expr, place));
  });
  return read(place, layout);
}
