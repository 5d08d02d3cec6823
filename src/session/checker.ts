// Decides whether rustc would accept an input's statements after those that have run.
import { createBodyChecker } from '../check/body';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Compilation } from '../driver/compilation';
import type { BorrowKind, LocalId } from '../hir/hir';
import type { DefId } from '../resolve/defs';
import type * as ast from '../syntax/ast';
import { statementOf, type Nodes } from './nodes';
import type { Runner } from './runner';
import { InputContext, localsNamedIn, typeInput, variablesOf, type Typed } from './typing';
import { canHoldBorrow, type Variable } from './variables';

export interface Checked extends Typed {
  /** The input's statements, after the held ones that they use. */
  readonly syntax: readonly ast.Statement[];
  /** The variables whose numbers were left open for this input. */
  readonly loose: readonly Variable[];
  readonly context: InputContext;
}

export class InputChecker {
  /** The `let`s that wait for a later input to tell their types, by the variables that they bind. */
  readonly held = new Map<LocalId, ast.Statement>();
  private readonly checkBody;

  constructor(
    private readonly compilation: Compilation,
    private readonly owner: DefId,
    private readonly nodes: Nodes,
    private readonly runner: Runner,
  ) {
    this.checkBody = createBodyChecker(compilation.program);
  }

  /** Types only. Nothing of the session changes. */
  infer(own: readonly ast.Statement[]): Checked {
    const { diagnostics } = this.compilation;
    const { syntax, earlier } = this.withHeld(own);
    const loose = earlier.filter((variable) => this.canRetype(variable));
    const before = diagnostics.take();
    const attempt = (open: readonly Variable[]): [Checked, Diagnostic[]] => {
      const context = new InputContext(this.compilation.program, this.owner, this.nodes);
      const typed = typeInput(context, this.nodes, syntax, earlier, open);
      return [{ ...typed, syntax, loose: open, context }, diagnostics.take()];
    };
    let [checked, found] = attempt(loose);
    // `x.pow(2)` needs to know which integer `x` is, and by now it has been an `i32` for a while.
    if (loose.length > 0 && found.some(({ code }) => code === 'E0689')) [checked, found] = attempt([]);
    for (const diagnostic of [...before, ...found]) diagnostics.report(diagnostic);
    return checked;
  }

  /** Patterns, unsafety, moves and borrows. */
  checkFlow({ statements, retyped }: Pick<Checked, 'statements' | 'retyped'>): void {
    const { runner, nodes, owner } = this;
    const accesses = statements.flatMap((statement) => runner.accessesOf(statement));
    const earlier = runner.timeline.before(accesses, (variable) => retyped.get(variable) ?? variable.ty);
    const value = nodes.block([...earlier, ...statements]);
    this.checkBody({ def: owner, params: [], value, returnType: value.ty }, false);
  }

  /** Whether the variables could now be borrowed like this, one after the other. Reports nothing. */
  allows(borrows: readonly (readonly [Variable, BorrowKind])[]): boolean {
    const statements = borrows.map(([{ local, ty, span }, kind]) =>
      statementOf(this.nodes.borrow({ kind: 'local', local, ty, span }, kind)),
    );
    this.checkFlow({ statements, retyped: new Map() });
    return this.compilation.diagnostics.take().every(({ level }) => level === 'warning');
  }

  hold(statements: readonly ast.Statement[]): void {
    for (const statement of statements) for (const local of variablesOf(statement)) this.held.set(local, statement);
  }

  release(statement: ast.Statement): void {
    for (const local of variablesOf(statement)) this.held.delete(local);
  }

  private withHeld(own: readonly ast.Statement[]): { syntax: ast.Statement[]; earlier: Variable[] } {
    const needed = new Set(own);
    const earlier = new Set<Variable>();
    for (const statement of needed) {
      for (const local of localsNamedIn(statement)) {
        const [held, variable] = [this.held.get(local), this.runner.variables.byLocal.get(local)];
        if (held) needed.add(held);
        else if (variable) earlier.add(variable);
      }
    }
    const held = [...new Set(this.held.values())].filter((statement) => needed.has(statement));
    return { syntax: [...held, ...own], earlier: [...earlier] };
  }

  /** Its value would move, so nothing may point to it. */
  private canRetype(variable: Variable): boolean {
    const { program, types, names } = this.compilation;
    const { timeline } = this.runner;
    const { ty, unsettled } = variable;
    if (!unsettled || canHoldBorrow(ty) || timeline.mayBeMoved(variable)) return false;
    if (timeline.borrowersOf(variable).length > 0) return false;
    return program.concrete.holds(types.implements(names.libraryItem('repl::Settle'), [ty, ty]));
  }
}
