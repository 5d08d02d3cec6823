// Type checks an input's statements, with the variables of earlier inputs in scope.
import type { Span } from '../diagnostics/span';
import type { Expr, ExprOf, LocalId, Statement } from '../hir/hir';
import { forEachBinding, replaceChildren } from '../hir/visit';
import type { DefId } from '../resolve/defs';
import type * as ast from '../syntax/ast';
import { visitPattern, visitStatement, walkPath, walkPattern, type Visitor } from '../syntax/visit';
import { checkStatement } from '../types/body/blocks';
import { Branches } from '../types/body/branches';
import { borrowOf } from '../types/body/build';
import { BodyContext } from '../types/body/context';
import { checkExpr } from '../types/body/expressions';
import { finishBody } from '../types/body/finish/finish';
import type { TypeContext } from '../types/context';
import type { Family } from '../types/inference';
import { containsTerm, HAS_INFER, type Ty } from '../types/ty';
import { statementOf, type Nodes } from './nodes';
import type { Declared, Variable } from './variables';

export interface Typed {
  /** One for each statement that was given. The last only borrows the input's value, if it has one. */
  readonly statements: readonly Statement[];
  readonly valueType: Ty | undefined;
  /** The only fault is a variable whose type is not known, which later code might tell. */
  readonly undecided: boolean;
  /** The type of each variable, new or old, before its numbers fell back, where some did. */
  readonly unsettled: ReadonlyMap<LocalId, Ty>;
  /** The earlier variables whose numbers now have other types. */
  readonly retyped: ReadonlyMap<Variable, Ty>;
  /** Where a `?` leaves the input. */
  readonly exits: readonly Span[];
}

export class InputContext extends BodyContext {
  constructor(
    program: TypeContext,
    owner: DefId,
    private readonly nodes: Nodes,
  ) {
    super(program, owner);
    const returns = new Branches(this, this.types.adt(this.names.libraryItem('repl::EndOfInput')), undefined, true);
    this.frame = { kind: 'function', def: owner, depth: 0, returns };
  }

  override freshId(): number {
    return this.nodes.freshId();
  }
}

export const runs = (statement: ast.Statement): boolean => statement.kind !== 'item' && statement.kind !== 'empty';

export function localsNamedIn(statement: ast.Statement): LocalId[] {
  const used: LocalId[] = [];
  const visitor: Visitor = {
    item: () => undefined,
    path(path) {
      if (path.resolution?.kind === 'local') used.push(path.resolution.local);
      walkPath(visitor, path);
    },
  };
  visitStatement(visitor, statement);
  return used;
}

/** Those that it leaves in scope. */
export function variablesOf(statement: ast.Statement): LocalId[] {
  const bound = new Set<LocalId>();
  const visitor: Visitor = {
    expr: () => undefined,
    pattern(pattern) {
      if (pattern.kind === 'ident' && pattern.resolution?.kind === 'local') bound.add(pattern.resolution.local);
      walkPattern(visitor, pattern);
    },
  };
  if (statement.kind === 'let') visitPattern(visitor, statement.pattern);
  return [...bound];
}

export function declaredBy(statement: Statement): Declared[] {
  const found = new Map<LocalId, Declared>();
  if (statement.kind === 'let') {
    forEachBinding(statement.pattern, ({ local, name, mutable, span, variableType: ty }) =>
      found.set(local, { local, name, mutable, span, ty }),
    );
  }
  return [...found.values()];
}

/** An input's function returns nothing: what a `?` gives it has already reported itself. */
function discardReturned(nodes: Nodes, root: Expr): Span[] {
  const exits: Span[] = [];
  const change = (expr: Expr): Expr => {
    replaceChildren(expr, change);
    if (expr.kind === 'match' && expr.origin === 'try') exits.push(expr.span);
    if (expr.kind === 'return' && expr.value) expr.value = nodes.block([statementOf(expr.value)]);
    return expr;
  };
  change(root);
  return exits;
}

/** The numbers of the variables in `loose` are as open as they were at first. */
export function typeInput(
  fx: InputContext,
  nodes: Nodes,
  syntax: readonly ast.Statement[],
  earlier: readonly Variable[],
  loose: readonly Variable[],
): Typed {
  const { inference, types } = fx;
  for (const variable of earlier) {
    const fresh = new Map<Ty, Ty>();
    const reopen = (ty: Ty): Ty => {
      if (ty.kind === 'infer' && !fresh.has(ty)) fresh.set(ty, inference.fresh(variable.span, ty.name as Family));
      return fresh.get(ty) ?? types.mapArgs(ty, reopen);
    };
    const ty = loose.includes(variable) ? reopen(variable.unsettled!) : variable.ty;
    fx.locals.set(variable.local, { ...variable, ty, depth: 0 });
  }
  const last = syntax.at(-1);
  const value = last?.kind === 'expr' && !last.semicolon ? last : undefined;
  const checked = syntax.map((statement) =>
    statement === value
      ? statementOf(borrowOf(fx, checkExpr(fx, value.expr), 'shared'))
      : checkStatement(fx, statement)!,
  );

  fx.obligations.solve();
  const unsettled = new Map<LocalId, Ty>();
  let hasUnknown = false;
  for (const { local } of [...loose, ...checked.flatMap(declaredBy)]) {
    const ty = inference.resolve(fx.locals.get(local)?.ty ?? types.error);
    if (containsTerm(ty, ({ kind, name }) => kind === 'infer' && name === '')) hasUnknown = true;
    else if (ty.flags & HAS_INFER) unsettled.set(local, ty);
  }
  const soundSoFar = !fx.hasErrors;
  const body = finishBody(fx, { def: fx.owner, params: [], value: nodes.block(checked), returnType: types.unit });
  const exits = discardReturned(nodes, body.value);
  const { statements } = body.value as ExprOf<'block'>;
  const finalTypes = loose.map((variable) => [variable, inference.resolve(fx.locals.get(variable.local)!.ty)] as const);
  const shown = value && statements.at(-1);
  const ambiguous = fx.cx.diagnostics.all.every(({ level, code }) => level === 'warning' || /^E028[234]$/.test(code));
  return {
    statements,
    valueType: shown?.kind === 'expr' ? shown.expr.ty.args[0] : undefined,
    undecided: soundSoFar && hasUnknown && fx.hasErrors && ambiguous,
    unsettled,
    retyped: new Map(finalTypes.filter(([variable, ty]) => ty !== variable.ty)),
    exits,
  };
}
