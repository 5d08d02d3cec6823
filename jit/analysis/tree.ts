// Ways through the lowered HIR that the analyses share.
import type { FunctionBody, FunctionRef, Label, Statement } from '../../src/lower/lowered';

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface LoopPath {
  readonly body: FunctionBody;
  readonly label: Label;
  /** As `pathToLoop` gives it. */
  readonly path: readonly Statement[];
}

export const isDropGlue = ({ name }: FunctionRef): boolean => /^drop_(in_place|unwinding)</.test(name);

export function nestedLists(statement: Statement): readonly (readonly Statement[])[] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.otherwise];
    case 'switch':
      return [...statement.cases.map(({ body }) => body), statement.otherwise];
    case 'block':
    case 'loop':
      return [statement.body];
    case 'guard':
      return [statement.body, statement.cleanup];
    case 'checked':
      return [statement.overflow];
    default:
      return [];
  }
}

export function someStatement(list: readonly Statement[], test: (statement: Statement) => boolean): boolean {
  return list.some(
    (statement) => test(statement) || nestedLists(statement).some((inner) => someStatement(inner, test)),
  );
}

/** The statements that enclose a loop, outermost first, and then the loop. Loops that run while unwinding have none. */
export function pathToLoop(list: readonly Statement[], label: Label): Statement[] | undefined {
  for (const statement of list) {
    if (statement.kind === 'loop' && statement.label === label) return [statement];
    if (statement.kind === 'checked') continue;
    for (const inner of statement.kind === 'guard' ? [statement.body] : nestedLists(statement)) {
      const path = pathToLoop(inner, label);
      if (path) return [statement, ...path];
    }
  }
  return undefined;
}

function endsInPanic(list: readonly Statement[]): boolean {
  const last = list[list.length - (list.at(-1)?.kind === 'unreachable' ? 2 : 1)] as Statement | undefined;
  if (last?.kind === 'block' || last?.kind === 'guard') return endsInPanic(last.body);
  if (last?.kind === 'call') return list.at(-1) !== last && last.callee.kind === 'function' && last.callee.fn.cold;
  return last?.kind === 'unwind';
}

/** Whether a branch only prepares a panic or an exit, and so is not worth compiling well. */
export const isDoomed = (branch: readonly Statement[]): boolean =>
  endsInPanic(branch) && !someStatement(branch, ({ kind }) => kind === 'loop');
