// Where compiled code counts down its fuel, besides at atomic operations. A poll keeps a loop from being vectorised,
// so a program gets only those that it needs.
import type { Statement } from '../../src/lower/lowered';
import type { Analysed } from './bodies';
import { someStatement, type StatementOf } from './tree';

export type Polling =
  /** Only in loops that cannot end, which would starve a thread that is spawned later. */
  | 'alone'
  /** Wherever code may run for long, but for counted loops that do nothing else. */
  | 'threads'
  /** In those too, unless they go over a slice. */
  | 'interrupts';

const mayTakeLong = (statement: Statement): boolean =>
  statement.kind === 'loop' ||
  statement.kind === 'opaque' ||
  (statement.kind === 'call' && !(statement.callee.kind === 'function' && statement.callee.fn.cold));

const comparesPointers = (statement: Statement): boolean =>
  statement.kind === 'if' && statement.condition.kind === 'compare' && statement.condition.left.scalar === 'ptr';

export function needsPoll(polling: Polling | undefined, { preempt, body, label }: StatementOf<'loop'>): boolean {
  if (preempt === 'never') return false;
  // Labels are numbered from the outside in.
  if (!someStatement(body, (inner) => inner.kind === 'return' || (inner.kind === 'break' && inner.label <= label)))
    return true;
  if (polling === 'alone') return false;
  return (
    preempt === 'needed' || someStatement(body, mayTakeLong) || (polling === 'interrupts' && !comparesPointers(body[0]))
  );
}

/** Recursion goes through a function of the user's that calls another. */
export const needsPollOnEntry = (polling: Polling | undefined, { body, facts }: Analysed): boolean =>
  polling !== 'alone' && body.fn.user && facts.calls.some(({ callee }) => callee.user);
