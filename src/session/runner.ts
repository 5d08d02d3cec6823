// Runs checked statements one at a time, so that whatever stops one leaves the session as the others made it.
import type { Outcome } from '../../interpreter/machine';
import { NO_SPAN } from '../diagnostics/span';
import type { Compilation } from '../driver/compilation';
import type { Expr, Place, Statement } from '../hir/hir';
import { LIBRARY_CRATE, type DefId } from '../resolve/defs';
import { containsTerm, type Ty } from '../types/ty';
import { accessesOf, fieldTypes, type Access } from './accesses';
import { statementOf, type Nodes } from './nodes';
import { Persistence } from './persist';
import { Timeline } from './timeline';
import { declaredBy } from './typing';
import type { Listener } from './values';
import { Variables, type Path, type Variable } from './variables';

/** How a statement ended, if not normally. */
export type Mishap = Exclude<Outcome, { kind: 'returned' }> | { readonly kind: 'failed' };

export class Runner {
  readonly variables: Variables;
  readonly timeline: Timeline;
  private readonly persistence: Persistence;

  constructor(
    private readonly compilation: Compilation,
    private readonly owner: DefId,
    private readonly nodes: Nodes,
    private readonly listener: Listener,
  ) {
    const { program, engine } = compilation;
    this.variables = new Variables(program, engine);
    this.timeline = new Timeline(program, nodes);
    this.persistence = new Persistence(program, nodes, this.variables);
  }

  accessesOf(statement: Statement): Access[] {
    return accessesOf(this.compilation.program, this.variables.byLocal, statement);
  }

  run(statement: Statement, unsettled: ReadonlyMap<number, Ty>): Mishap | undefined {
    const { variables } = this;
    const accesses = this.accessesOf(statement);
    const declared = declaredBy(statement).map((each) => variables.create(each, unsettled.get(each.local)));
    const missing = new Map(accesses.map(({ variable }) => [variable, variables.missingParts(variable)]));
    const isBare = statement.kind === 'let' && !statement.init;
    let finished = false;
    try {
      const mishap = isBare ? undefined : this.execute(this.persistence.rewrite(statement, declared));
      finished = !mishap;
      return mishap;
    } finally {
      if (finished) {
        for (const variable of declared) variables.add(variable, !isBare);
        this.timeline.record(statement, accesses, declared);
      } else this.recordUnfinished(accesses, missing);
    }
  }

  /** Moves the value to memory of the type that a later input has given it. */
  settle(variable: Variable, ty: Ty): Mishap | undefined {
    const { nodes, persistence } = this;
    const address = this.variables.allocate(ty);
    const settled = nodes.call(
      'repl::Settle::settle',
      [variable.ty, ty],
      [nodes.borrow(persistence.placeOf(variable))],
      ty,
    );
    const mishap = this.execute([nodes.initialize(nodes.at(address, ty), settled), ...persistence.drop(variable)]);
    if (!mishap) Object.assign(variable, { address, ty });
    return mishap;
  }

  /** Drops the values that are wholly the library's, latest first, so that files are flushed and closed. */
  dropLibraryValues(): void {
    const { names, program } = this.compilation;
    const mayBeUsers = ({ kind, def }: Ty): boolean =>
      kind === 'dyn' ||
      kind === 'closure' ||
      kind === 'coroutine' ||
      (kind === 'adt' && names.def(def).crate !== LIBRARY_CRATE);
    const drops = [...this.variables.byLocal.values()].reverse().flatMap((variable) => {
      const ty = program.concreteType(variable.ty, []);
      return program.concrete.needsDrop(ty) && !containsTerm(ty, mayBeUsers) ? this.persistence.drop(variable) : [];
    });
    if (drops.length > 0) this.execute(drops);
  }

  private execute(statements: Statement[]): Mishap | undefined {
    const { names, program, engine, types } = this.compilation;
    const def = names.addDef('fn', names.def(this.owner).parent, statements[0].span, 'input');
    program.bodies.set(def, { def, params: [], value: this.nodes.block(statements), returnType: types.unit });
    this.listener.hasFailed = false;
    const outcome = engine.run(engine.lowering.functionOf(def, []));
    if (outcome.kind === 'unwound') engine.run(engine.lowering.functionOf(names.libraryItem('repl::recover'), []));
    if (outcome.kind !== 'returned') return outcome;
    return this.listener.hasFailed ? { kind: 'failed' } : undefined;
  }

  /** Such a statement may have used all that it names, and has moved just what the flags say. */
  private recordUnfinished(accesses: readonly Access[], missing: ReadonlyMap<Variable, readonly Path[]>): void {
    const { nodes, timeline } = this;
    const uses = accesses.flatMap(({ kind, variable, place }): Expr[] => {
      if (kind === 'move' || timeline.mayBeMoved(variable)) return [];
      // A change through a `&mut` inside the place needs it to itself, though it cannot be assigned.
      const isMutable = variable.mutable || (place.kind === 'deref' && place.base.ty.mutable);
      return [nodes.borrow(place, kind === 'read' || kind === 'borrow' ? 'shared' : isMutable ? 'mutable' : 'unique')];
    });
    const moves = [...missing].flatMap(([variable, before]) => {
      const span = accesses.findLast((access) => access.variable === variable && access.kind === 'move')?.place.span;
      const gone = this.variables.missingParts(variable).filter((path) => !before.includes(path));
      const places = new Map(gone.map((path) => this.movablePart(variable, path, span ?? NO_SPAN)));
      return [...places]
        .filter(([path]) => ![...places.keys()].some((outer) => outer !== path && path.startsWith(outer)))
        .map(([, place]) => place);
    });
    for (const expr of [...uses, ...moves]) {
      const statement = statementOf({ ...nodes.block([statementOf(expr)]), unsafe: true });
      timeline.record(statement, this.accessesOf(statement), []);
    }
  }

  /** As much of the path as a place expression can follow. */
  private movablePart({ local, ty }: Variable, path: Path, span: number): [Path, Place] {
    let place: Place = { kind: 'local', local, ty, span };
    let followed = '';
    for (const step of path.split('.').slice(0, -1)) {
      const field: Ty | undefined = fieldTypes(this.compilation.program, place.ty)[Number(step)];
      if (!field) break;
      place = { kind: 'field', base: place, index: Number(step), ty: field, span };
      followed += `${step}.`;
    }
    return [followed, place];
  }
}
