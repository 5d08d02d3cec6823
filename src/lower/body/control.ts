// Conditions, loops and jumps.
import type { Expr, ExprOf, ScopeId } from '../../hir/hir';
import { mergeLive, sameLive } from '../drop/ownership';
import { jump, scoped } from '../drop/scopes';
import type { Place, Value } from '../lowered';
import { TRUE, boolean, both, either, load, not, store } from '../values';
import { bindPattern, declareVariables } from './bindings';
import type { Breakable, Builder, Exit } from './builder';
import { lowerAndDrop, lowerInto, lowerValue } from './expressions';
import { noteMatch, noteMismatch } from './matches';
import { patternCondition } from './patterns';
import { lowerPlace } from './place-expressions';

export function lowerLogical(b: Builder, { op, left, right }: ExprOf<'logical'>): Value {
  const first = lowerValue(b, left);
  const decided = boolean(op === '||');
  if (first.kind === 'integer') return (first.value === 0n) === (op === '&&') ? decided : lowerValue(b, right);
  const combine = op === '&&' ? both : either;
  if (isPure(right)) return combine(first, lowerValue(b, right));
  const place = b.allocate(b.scalarLayout(TRUE));
  b.branch(
    op === '&&' ? first : not(first),
    () => b.emit(store(place, lowerValue(b, right))),
    () => b.emit(store(place, decided)),
  );
  return load('u8', place);
}

/** Whether lowering it emits no statement, so that it can be one side of a `select`. */
function isPure(expr: Expr): boolean {
  switch (expr.kind) {
    case 'local':
    case 'capture':
    case 'integer':
    case 'float':
    case 'constant':
      return true;
    case 'field':
    case 'deref':
      return expr.base.ty.kind !== 'ptr' && isPure(expr.base);
    case 'scope':
      return isPure(expr.body);
    case 'unary':
      return expr.op === '!' && isPure(expr.operand);
    case 'binary':
      return /^([=!<>]=|[<>&|^])$/.test(expr.op) && isPure(expr.left) && isPure(expr.right);
    case 'logical':
      return isPure(expr.left) && isPure(expr.right);
    default:
      return false;
  }
}

/** Whether the condition is better lowered to jumps than to a value. */
function needsJumps(expr: Expr): boolean {
  if (expr.kind === 'scope') return needsJumps(expr.body);
  return expr.kind === 'let' || (expr.kind === 'logical' && expr.op === '&&' && !isPure(expr));
}

const bindsVariables = (expr: Expr): boolean =>
  expr.kind === 'let' || (expr.kind === 'logical' && (bindsVariables(expr.left) || bindsVariables(expr.right)));

/** Goes on if the condition holds, with its variables bound in the current scope, and else jumps to `failed`. */
export function requireCondition(b: Builder, condition: Expr, failed: Exit): void {
  if (!b.reachable) return;
  if (condition.kind === 'logical' && condition.op === '&&') {
    requireCondition(b, condition.left, failed);
    requireCondition(b, condition.right, failed);
  } else if (condition.kind === 'scope' && needsJumps(condition) && !bindsVariables(condition.body)) {
    scoped(b, true, () => requireCondition(b, condition.body, failed));
  } else if (condition.kind === 'let') {
    const { pattern, place } = condition;
    const subject = lowerPlace(b, place);
    b.branch(not(patternCondition(b, pattern, subject)), () => {
      noteMismatch(b, place, pattern, subject);
      jump(b, failed);
    });
    noteMatch(b, place, pattern, subject);
    declareVariables(b, pattern, b.depth);
    bindPattern(b, pattern, subject);
  } else b.branch(not(lowerValue(b, condition)), () => jump(b, failed));
}

export function lowerIf(b: Builder, { condition, then, otherwise, rescope }: ExprOf<'if'>, destination: Place): void {
  const lowerOtherwise = otherwise && ((): void => lowerInto(b, otherwise, destination));
  if (!needsJumps(condition)) {
    const value = lowerValue(
      b,
      rescope ? { kind: 'scope', body: condition, ty: condition.ty, span: condition.span } : condition,
    );
    return b.branch(value, () => lowerInto(b, then, destination), lowerOtherwise);
  }
  b.block((done) => {
    b.block((failed) => {
      scoped(b, rescope === true, () => {
        requireCondition(b, condition, failed);
        lowerInto(b, then, destination);
      });
      if (otherwise) jump(b, done);
    });
    lowerOtherwise?.();
  });
}

export function lowerLoop(b: Builder, expr: ExprOf<'loop'>, destination: Place): void {
  const preempt = !b.preempts ? 'never' : b.inLibrary || expr.origin === 'for' ? 'optional' : 'needed';
  // A first try assumes that each pass owns what the first does. It rarely has to be made again.
  for (let entry = b.owned.live; ;) {
    const exit = b.newExit();
    const head: Exit = { ...exit };
    b.breakables.set(expr.label, { exit, destination, head });
    b.owned.live = entry;
    b.reachable = true;
    const body = b.nested(() => scoped(b, true, () => lowerAndDrop(b, expr.body)));
    b.arrive(head);
    const merged = head.reached ? mergeLive(entry, head.live) : entry;
    if (sameLive(merged, entry)) {
      b.statements.push({ kind: 'loop', label: exit.label, body, preempt });
      return b.resumeAt(exit);
    }
    entry = merged;
  }
}

export function lowerBreak(b: Builder, target: Breakable | undefined, value: Expr | undefined): void {
  if (!target) throw new Error('a jump has no target');
  if (value) lowerInto(b, value, target.destination);
  jump(b, target.exit);
}

export function lowerContinue(b: Builder, label: ScopeId): void {
  const head = b.breakables.get(label)?.head;
  if (!head) throw new Error('`continue` names no loop');
  jump(b, head, 'continue');
}
