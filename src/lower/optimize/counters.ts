// An iterator steps its counter before the loop's body runs, and so hands the body a copy. Stepping it after the body
// instead lets the body read the counter itself.
import type { Statement } from '../lowered';
import { anyWithin, completes, visitOwnPlaces, visitStatements, visitValuePlaces, type Body } from '../tree';
import type { StatementOf } from '../values';
import { isHint } from './hints';
import type { Cell, Usage } from './usage';

/** The step is looked for among this many statements at the head of the loop. */
const HEAD_LENGTH = 10;

function readsIn(usage: Usage, body: Body, cell: Cell): number {
  let count = 0;
  visitStatements(body, (statement) => {
    if (isHint(statement)) return;
    visitOwnPlaces(statement, (place, access, extent) => {
      if (access === 'read' && typeof extent === 'string' && usage.cellAt(place, extent) === cell) count++;
    });
  });
  return count;
}

/** The cell that the statement computes from its own value alone, if only one other statement writes it. */
function steppedCell(usage: Usage, statement: Statement): Cell | undefined {
  if (statement.kind !== 'store') return undefined;
  const cell = usage.cellAt(statement.place, statement.value.scalar);
  let isStep = cell?.writes === 2;
  visitValuePlaces(statement.value, (place, access, extent) => {
    isStep &&= access === 'address' || (typeof extent === 'string' && usage.cellAt(place, extent) === cell);
  });
  return isStep ? cell : undefined;
}

/** `startsAfresh`: the cell is set anew before each entry to the loop, so a step that a `break` skips is not missed. */
export function withLateSteps(
  usage: Usage,
  { body, label }: StatementOf<'loop'>,
  startsAfresh: (cell: Cell) => boolean,
): Body | undefined {
  const steps = body.slice(0, Math.min(HEAD_LENGTH, body.length - 1)).filter((statement, index) => {
    const cell = steppedCell(usage, statement);
    if (!cell) return false;
    const head = body.slice(0, index + 1);
    const isCopied = head.some((each) => each.kind === 'store' && usage.cellOf(each.value) === cell);
    return isCopied && readsIn(usage, head, cell) === cell.reads && startsAfresh(cell);
  });
  const restarts = (statement: Statement): boolean => statement.kind === 'continue' && statement.label === label;
  if (steps.length === 0 || !completes(body) || body.some((statement) => anyWithin(statement, restarts)))
    return undefined;
  const reordered = [...body.filter((statement) => !steps.includes(statement)), ...steps];
  return reordered.every((statement, index) => statement === body[index]) ? undefined : reordered;
}
