// Decides whether rustc would accept an input's statements after those that have run.
import { createBodyChecker } from '../check/body';
import { checkItems } from '../check/items';
import { checkLints, lintBody, LintLevels } from '../check/lints';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { evaluateConstants } from '../driver/check';
import type { Compilation } from '../driver/compilation';
import type { BorrowKind, LocalId } from '../hir/hir';
import type { NameSession, ResolvedInput } from '../resolve';
import type { DefId } from '../resolve/defs';
import type * as ast from '../syntax/ast';
import { statementOf, type Nodes } from './nodes';
import type { Runner } from './runner';
import { InputContext, localsNamedIn, runs, typeInput, variablesOf, type Typed } from './typing';
import { canHoldBorrow, type Variable } from './variables';

export interface Checked extends Typed {
  /** The input's statements, after the held ones that they use. */
  readonly syntax: readonly ast.Statement[];
  /** The variables whose numbers were left open for this input. */
  readonly loose: readonly Variable[];
  /** Those that it needed to be what they fell back to. */
  readonly pinned: readonly Variable[];
  readonly context: InputContext;
}

export class InputChecker {
  /** The `let`s that wait for a later input to tell their types, by the variables that they bind. */
  readonly held = new Map<LocalId, ast.Statement>();
  private readonly checkBody;
  private readonly levels;

  constructor(
    private readonly compilation: Compilation,
    private readonly names: NameSession,
    private readonly nodes: Nodes,
    private readonly runner: Runner,
  ) {
    this.checkBody = createBodyChecker(compilation.program);
    this.levels = new LintLevels(compilation.names, compilation.options.lints);
  }

  /** Reports all that is wrong with the input. If it only has `let`s of types not known yet, they are `undecided`. */
  check(input: ResolvedInput): Checked {
    const { program, names, diagnostics } = this.compilation;
    const { crate, owner } = this.names;
    const { items, bodies, statements } = input;
    this.levels.addStatements(statements);
    this.checkDefinitions(input);
    const soundItems = diagnostics.errorCount === 0;

    const own = statements.filter(runs);
    const checked = this.infer(own);
    const undecided = checked.undecided && soundItems && own.every(({ kind }) => kind === 'let');
    if (undecided) diagnostics.take();
    else if (diagnostics.errorCount === 0) this.checkFlow(checked);
    if (!undecided && diagnostics.errorCount === 0) {
      for (const def of bodies) if (this.isUnnamed(def)) this.checkBody(program.body(def)!);
      const value = this.nodes.block([...checked.statements]);
      checkLints(program, names, crate, this.levels, items);
      lintBody(program, names, crate, this.levels, { def: owner, params: [], value, returnType: value.ty });
    }
    this.levels.apply();
    return { ...checked, undecided };
  }

  /** The items and their bodies, but no statement. */
  checkDefinitions({ items, bodies }: ResolvedInput): void {
    const { program, names, diagnostics } = this.compilation;
    const { crate } = this.names;
    checkItems(program, names, crate, items);
    for (const def of bodies) if (!this.isUnnamed(def)) this.checkBody(program.body(def)!);
    if (diagnostics.errorCount === 0) evaluateConstants(this.compilation, { ...crate, bodies: [...bodies] });
  }

  /** Such as an array's length, which gets its type from the statement around it. */
  private isUnnamed(def: DefId): boolean {
    return this.compilation.names.def(def).kind === 'anonConst';
  }

  /** Types only. Nothing of the session changes. */
  infer(own: readonly ast.Statement[]): Checked {
    const { diagnostics } = this.compilation;
    const { syntax, earlier } = this.withHeld(own);
    const loose = earlier.filter((variable) => this.canRetype(variable));
    const before = diagnostics.take();
    const attempt = (open: readonly Variable[]): [Checked, Diagnostic[]] => {
      const context = new InputContext(this.compilation.program, this.names.owner, this.nodes);
      const typed = typeInput(context, this.nodes, syntax, earlier, open);
      return [{ ...typed, syntax, loose, pinned: open === loose ? [] : loose, context }, diagnostics.take()];
    };
    let [checked, found] = attempt(loose);
    // `x.pow(2)` needs to know which integer `x` is, and by now it has been an `i32` for a while.
    if (loose.length > 0 && found.some(({ code }) => code === 'E0689')) [checked, found] = attempt([]);
    for (const diagnostic of [...before, ...found]) diagnostics.report(diagnostic);
    return checked;
  }

  /** Patterns, unsafety, moves and borrows. */
  private checkFlow({ statements, retyped }: Pick<Checked, 'statements' | 'retyped'>): void {
    const { runner, nodes } = this;
    const accesses = statements.flatMap((statement) => runner.accessesOf(statement));
    const earlier = runner.timeline.before(accesses, (variable) => retyped.get(variable) ?? variable.ty);
    const value = nodes.block([...earlier, ...statements]);
    this.checkBody({ def: this.names.owner, params: [], value, returnType: value.ty }, false);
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
