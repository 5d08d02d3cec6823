// Turns a checked statement into the body of an ordinary function, in which the session's variables are addresses.
// So neither lowering nor the tiers know of the REPL.
import { NO_SPAN } from '../diagnostics/span';
import type { Expr, ExprOf, Place, Statement } from '../hir/hir';
import { replaceChildren } from '../hir/visit';
import { derefOf } from '../types/body/build';
import type { TypeContext } from '../types/context';
import { accessesOf, fieldTypes, type Access } from './accesses';
import { cloneTree, statementOf, type Nodes } from './nodes';
import type { Path, Variable, Variables } from './variables';

export class Persistence {
  constructor(
    private readonly program: TypeContext,
    private readonly nodes: Nodes,
    private readonly variables: Variables,
  ) {}

  placeOf({ address, ty }: Variable, span = NO_SPAN): Place {
    return this.nodes.at(address, ty, span);
  }

  /** `declared` are the variables of a `let`, which move to their own memory once it has bound them. */
  rewrite(original: Statement, declared: readonly Variable[]): Statement[] {
    const { nodes, variables } = this;
    const statement = cloneTree(original);
    const accesses = accessesOf(this.program, variables.byLocal, statement);
    const marks = new Map<Access['site'], Statement[]>();
    const assignments = new Map<Access['site'], Access>();
    for (const access of accesses) {
      const { kind, variable, path, site } = access;
      if (kind === 'assign') assignments.set(site, access);
      if (kind === 'move' && path !== undefined)
        marks.set(site, [...(marks.get(site) ?? []), this.setFlag(variable, path, true)]);
    }
    const marksOf = (site: Access['site']): Statement[] => marks.get(site) ?? [];

    const change = (expr: Expr): Expr => {
      replaceChildren(expr, change);
      if (expr.kind === 'block') expr.statements = expr.statements.flatMap((each) => [each, ...marksOf(each)]);
      if (expr.kind === 'match')
        for (const arm of expr.arms) if (marks.has(arm)) arm.body = nodes.block(marksOf(arm), arm.body);
      if (expr.kind === 'assign' && assignments.has(expr)) return this.assign(expr, assignments.get(expr)!);
      const changed = this.relocate(expr, statement);
      return marks.has(expr) ? this.followedBy(changed, marksOf(expr)) : changed;
    };
    const { statements } = change(nodes.block([statement])) as ExprOf<'block'>;
    const stores = declared.map((variable) => {
      const { local, ty, span } = variable;
      return nodes.initialize(this.placeOf(variable), { kind: 'local', local, ty, span });
    });
    return [...statements, ...stores];
  }

  /** Drops what is left of a part of the variable. */
  drop(variable: Variable, path: Path = '', place = this.placeOf(variable)): Statement[] {
    const { nodes } = this;
    const inner = [...variable.flags.keys()].filter((other) => other !== path && other.startsWith(path));
    const fields = inner.length > 0 ? fieldTypes(this.program, place.ty) : [];
    const unlessGone = (statements: Statement[], part: Path): Statement[] => [
      nodes.unless(this.flag(variable, part), statements),
    ];
    // What a pattern has left in an enum, array or box is leaked, as its shape is no longer known.
    const statements =
      fields.length === 0
        ? inner.reduce(unlessGone, [nodes.drop(place)])
        : fields.flatMap((ty, index) =>
            this.drop(variable, `${path}${index}.`, { kind: 'field', base: place, index, ty, span: place.span }),
          );
    return variable.flags.has(path) ? unlessGone(statements, path) : statements;
  }

  private relocate(expr: Expr, root: Statement): Expr {
    const { nodes, variables } = this;
    const variable = expr.kind === 'local' ? variables.byLocal.get(expr.local) : undefined;
    if (variable) return this.placeOf(variable, expr.span);
    if (expr.kind !== 'temporary' || expr.promoted || root.kind !== 'let' || expr.extendedBy !== root.id) return expr;
    const address = variables.allocate(expr.ty);
    const store = nodes.initialize(nodes.at(address, expr.ty), expr.value);
    return derefOf(nodes.block([store], nodes.pointerTo(address, expr.ty)), expr.ty, expr.span);
  }

  private followedBy(expr: Expr, marks: Statement[]): Expr {
    const { nodes } = this;
    if (expr.kind === 'let') {
      const right = nodes.block(marks, nodes.boolean(true));
      return { kind: 'logical', op: '&&', left: expr, right, ty: expr.ty, span: expr.span };
    }
    const [declaration, value] = nodes.hold(expr);
    return nodes.block([declaration, ...marks], value);
  }

  private assign(expr: ExprOf<'assign'>, { variable, path }: Access): Expr {
    const { nodes } = this;
    const flagged = [...variable.flags.keys()].filter((other) => other.startsWith(path!));
    if (flagged.length === 0) return expr;
    const [declaration, value] = nodes.hold(expr.value);
    return nodes.block([
      declaration,
      ...this.drop(variable, path, expr.place),
      nodes.initialize(expr.place, value),
      ...flagged.map((part) => this.setFlag(variable, part, false)),
    ]);
  }

  private flag(variable: Variable, path: Path): Place {
    return this.nodes.at(this.variables.flagAddress(variable, path), this.program.types.bool);
  }

  private setFlag(variable: Variable, path: Path, gone: boolean): Statement {
    const [place, value] = [this.flag(variable, path), this.nodes.boolean(gone)];
    return statementOf({ kind: 'assign', place, value, ty: this.program.types.unit, span: NO_SPAN });
  }
}
