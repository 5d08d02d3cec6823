// Blocks, branches, loops and jumps.
import type { Expr, ExprOf, Statement } from '../../hir/hir';
import type { Ty } from '../../types/ty';
import { buildLet, buildMatch, matchOrFail } from './build-patterns';
import { buildPlace, tailSpan } from './build-places';
import { buildValue, discard, skip } from './build-values';
import type { Builder, Destination, Frontier, JumpTarget, Value } from './builder';
import type { Loop } from './graph';

type Control = ExprOf<
  'block' | 'scope' | 'if' | 'let' | 'logical' | 'match' | 'loop' | 'break' | 'continue' | 'return'
>;

export function buildControl(builder: Builder, expr: Control, expected: Ty | undefined): Value {
  switch (expr.kind) {
    case 'scope': {
      builder.openScope(true);
      const value = buildValue(builder, expr.body, expected);
      builder.closeScope(expr.span);
      return value;
    }
    case 'let':
    case 'logical':
      builder.join(buildCondition(builder, expr));
      return { ty: expr.ty };
    case 'break':
    case 'continue':
    case 'return':
      buildJump(builder, expr);
      return { ty: expr.ty };
    default: {
      const destination: Destination = { ty: undefined, category: 'other', expected };
      buildInto(builder, expr, destination);
      return { ty: destination.ty ?? expr.ty, holder: destination.holder };
    }
  }
}

/** Hands each branch's value over by itself, so that an error about it points at that branch. */
export function buildInto(builder: Builder, expr: Expr, destination: Destination): void {
  if (!builder.reachable) return void skip(builder, expr);
  switch (expr.kind) {
    case 'scope':
      builder.openScope(true);
      buildInto(builder, expr.body, destination);
      return builder.closeScope(expr.span);
    case 'block':
      return buildBlock(builder, expr, destination);
    case 'if':
      return buildIf(builder, expr, destination);
    case 'match':
      return buildMatch(builder, expr, destination);
    case 'loop':
      return buildLoop(builder, expr, destination);
    default:
      return builder.put(
        destination,
        buildValue(builder, expr, destination.ty ?? destination.expected),
        tailSpan(expr),
      );
  }
}

/** Its variables go in the innermost open scope. */
function buildStatement(builder: Builder, statement: Statement): void {
  if (statement.kind === 'let') return buildLet(builder, statement);
  builder.openScope(true);
  discard(builder, statement.expr);
  builder.closeScope(statement.span);
}

function buildBlock(builder: Builder, block: ExprOf<'block'>, destination: Destination): void {
  const target: JumpTarget = { depth: builder.scopes.length, destination, head: undefined, exits: [] };
  if (block.label !== undefined) builder.targets.set(block.label, target);
  builder.openScope(false);
  for (const statement of block.statements) buildStatement(builder, statement);
  if (block.tail) buildInto(builder, block.tail, destination);
  builder.closeScope(block.span);
  builder.join(target.exits);
}

/** Leaves the frontier where the condition is true, and gives the one where it is false. */
export function buildCondition(builder: Builder, expr: Expr): Frontier {
  const flipped = (whenFalse: Frontier): Frontier => {
    const whenTrue = builder.frontier;
    builder.frontier = whenFalse;
    return whenTrue;
  };
  if (expr.kind === 'logical') {
    const left = buildCondition(builder, expr.left);
    if (expr.op === '&&') return [...left, ...buildCondition(builder, expr.right)];
    const leftTrue = flipped(left);
    const whenFalse = buildCondition(builder, expr.right);
    builder.join(leftTrue);
    return whenFalse;
  }
  if (expr.kind === 'unary' && expr.op === '!') return flipped(buildCondition(builder, expr.operand));
  if (expr.kind === 'scope') {
    builder.openScope(true);
    const whenFalse = dropOnPath(builder, buildCondition(builder, expr.body), expr);
    builder.closeScope(expr.span);
    return whenFalse;
  }
  if (expr.kind === 'let' && builder.reachable)
    return matchOrFail(builder, expr.pattern, buildPlace(builder, expr.place), expr.place.span);
  discard(builder, expr);
  return builder.frontier;
}

/** Drops the innermost scope on a path other than the current one. */
export function dropOnPath(builder: Builder, path: Frontier, { span }: Pick<Expr, 'span'>): Frontier {
  const current = builder.frontier;
  builder.frontier = path;
  builder.dropScopes(builder.scopes.length - 1, span);
  const after = builder.frontier;
  builder.frontier = current;
  return after;
}

function buildIf(builder: Builder, expr: ExprOf<'if'>, destination: Destination): void {
  builder.openScope(expr.rescope ?? false);
  const whenFalse = dropOnPath(builder, buildCondition(builder, expr.condition), expr.then);
  buildInto(builder, expr.then, destination);
  builder.closeScope(expr.then.span);
  const afterThen = builder.leave();
  builder.join(whenFalse);
  if (expr.otherwise) buildInto(builder, expr.otherwise, destination);
  builder.join(afterThen);
}

function buildLoop(builder: Builder, expr: ExprOf<'loop'>, destination: Destination): void {
  const loop: Loop = { parent: builder.loop, testsFirst: expr.origin !== undefined, end: 0 };
  builder.loop = loop;
  const head = builder.step('compute', undefined, expr.span).point;
  const target: JumpTarget = { depth: builder.scopes.length, destination, head, exits: [] };
  builder.targets.set(expr.label, target);
  builder.openScope(true);
  discard(builder, expr.body);
  builder.closeScope(expr.span);
  for (const point of builder.leave()) builder.graph.link(point, head);
  loop.end = builder.graph.steps.length - 1;
  builder.loop = loop.parent;
  builder.join(target.exits);
}

function buildJump(builder: Builder, expr: ExprOf<'break' | 'continue' | 'return'>): void {
  const target = expr.kind === 'return' ? undefined : builder.targets.get(expr.label);
  if (expr.kind !== 'continue' && expr.value) buildInto(builder, expr.value, target?.destination ?? builder.result);
  builder.dropScopes(target?.depth ?? 0, expr.span);
  const from = builder.leave();
  if (expr.kind === 'break') target?.exits.push(...from);
  else if (target?.head !== undefined) for (const point of from) builder.graph.link(point, target.head);
}
