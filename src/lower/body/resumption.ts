// Lets control enter a structured body at one of its suspension points. While a target state is set, everything
// before that point is skipped, and each branch goes the way that leads to it.
import type { Label, Place, Statement, Value } from '../lowered';
import { mapBodies, switchAsBranches, visitStatements, type Body } from '../tree';
import { FALSE, compare, either, integer, load, select, store } from '../values';
import { NO_STATEMENTS } from './builder';

const when = (condition: Value, then: Body): Statement => ({ kind: 'if', condition, then, otherwise: NO_STATEMENTS });

/** `target` holds the state to resume at, and 0 once the body is running. */
export function makeResumable(statements: Body, suspensions: ReadonlyMap<Label, number>, target: Place): Body {
  const isTarget = (state: number): Value => compare('eq', load('u32', target), integer('u32', state));
  const running = isTarget(0);
  const stateOf = (statement: Statement): number | undefined =>
    statement.kind === 'block' ? suspensions.get(statement.label) : undefined;

  /** Whether the target lies in the statements. */
  function targetWithin(body: Body): Value {
    let [first, last] = [Infinity, 0];
    visitStatements(body, (statement) => {
      const state = stateOf(statement);
      if (state !== undefined) [first, last] = [Math.min(first, state), Math.max(last, state)];
    });
    if (first >= last) return last === 0 ? FALSE : isTarget(last);
    const current = load('u32', target);
    return select(compare('ge', current, integer('u32', first)), compare('le', current, integer('u32', last)), FALSE);
  }

  function enter(statement: Statement): Body {
    if (statement.kind === 'block' && stateOf(statement) !== undefined) {
      return [when(running, statement.body), store(target, integer('u32', 0n))];
    }
    if (statement.kind === 'switch') return enterList(switchAsBranches(statement));
    if (statement.kind !== 'if') return [mapBodies(statement, enterList)];
    const condition = select(running, statement.condition, targetWithin(statement.then));
    return [{ kind: 'if', condition, then: enterList(statement.then), otherwise: enterList(statement.otherwise) }];
  }

  function enterList(body: Body): Body {
    const output: Statement[] = [];
    let skipped: Statement[] = [];
    for (const statement of body) {
      const within = targetWithin([statement]);
      if (within === FALSE) skipped.push(statement);
      else {
        if (skipped.length > 0) output.push(when(running, skipped));
        output.push(when(either(running, within), enter(statement)));
        skipped = [];
      }
    }
    return [...output, ...skipped];
  }

  return enterList(statements);
}
