// Ways through the lowered HIR that the analyses share.
import type { FunctionBody, FunctionRef, Label, Statement } from '../../src/lower/lowered';

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface LoopPath {
  readonly body: FunctionBody;
  readonly label: Label;
  /** As `pathToLoop` gives it. */
  readonly path: readonly Statement[];
}

export const outermostLoop = ({ path }: LoopPath): StatementOf<'loop'> => path.find((each) => each.kind === 'loop')!;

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

/** Whether some path through the list may avoid its end, or come back. `inner` has the blocks that it is within. */
function strays(statement: Statement, inner: readonly Label[]): boolean {
  if (statement.kind === 'break') return !inner.includes(statement.label);
  if (statement.kind === 'return' || statement.kind === 'continue' || statement.kind === 'loop') return true;
  const labels = statement.kind === 'block' ? [...inner, statement.label] : inner;
  return nestedLists(statement).some((list) => list.some((each) => strays(each, labels)));
}

/** Whether a branch only prepares a panic or an exit, and so is not worth compiling well. */
export function isDoomed(branch: readonly Statement[]): boolean {
  const ended = branch.at(-1)?.kind === 'unreachable';
  const index = branch.length - (ended ? 2 : 1);
  const last = branch[index] as Statement | undefined;
  const panics =
    last?.kind === 'block' || (last?.kind === 'guard' && !last.catches)
      ? isDoomed(last.body)
      : last?.kind === 'unwind' ||
        (ended && last?.kind === 'call' && last.callee.kind === 'function' && last.callee.fn.cold);
  return panics && !branch.slice(0, index).some((statement) => strays(statement, []));
}
