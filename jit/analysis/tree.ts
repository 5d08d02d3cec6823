// Ways through the lowered HIR that the analyses share.
import type { FunctionBody, FunctionRef, Label, Statement } from '../../src/lower/lowered';

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface LoopPath {
  readonly body: FunctionBody;
  readonly label: Label;
  /** As `pathsToLoops` gives it. */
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

/** For each loop, the statements that enclose it, outermost first, and then itself. Those that run while unwinding have none. */
export function pathsToLoops(statements: readonly Statement[]): Map<Label, Statement[]> {
  const paths = new Map<Label, Statement[]>();
  const path: Statement[] = [];
  const visit = (list: readonly Statement[]): void => {
    for (const statement of list) {
      const { kind } = statement;
      if (kind === 'store' || kind === 'copy' || kind === 'call' || kind === 'checked') continue;
      path.push(statement);
      if (kind === 'loop') paths.set(statement.label, [...path]);
      if (kind === 'guard') visit(statement.body);
      else nestedLists(statement).forEach(visit);
      path.pop();
    }
  };
  visit(statements);
  return paths;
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
