// A hint says that a cell holds none of an enum's tags, as a conjunction of `cell != tag`.
import type { Statement, Value } from '../lowered';
import { TRUE, both, compare, integer, isInteger } from '../values';

export interface Hint {
  readonly subject: Value;
  readonly excluded: readonly bigint[];
}

export const isHint = (statement: Statement): boolean => statement.kind === 'assume' && statement.hint === true;

function fromCondition(condition: Value): Hint | undefined {
  if (condition.kind === 'select' && isInteger(condition.otherwise, 0n)) {
    const [first, rest] = [fromCondition(condition.condition), fromCondition(condition.then)];
    return first && rest && { subject: first.subject, excluded: [...first.excluded, ...rest.excluded] };
  }
  if (condition.kind !== 'compare' || condition.op !== 'ne' || condition.right.kind !== 'integer') return undefined;
  return { subject: condition.left, excluded: [condition.right.value] };
}

export const readHint = (statement: Statement): Hint | undefined =>
  statement.kind === 'assume' && statement.hint ? fromCondition(statement.condition) : undefined;

export function writeHint({ subject, excluded }: Hint): Statement {
  const condition = excluded.reduce(
    (rest, tag) => both(compare('ne', subject, integer(subject.scalar, tag)), rest),
    TRUE,
  );
  return { kind: 'assume', condition, hint: true };
}
