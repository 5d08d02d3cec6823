// The prompt's `:mem`, `:layout` and `:step`.
import { describeLayout } from '../inspect/layout-text';
import { describeMemory, type NamedValue } from '../inspect/memory-text';
import type { Session } from '../session/session';
import { canHoldBorrow, type Variable } from '../session/variables';
import { DEFAULT_MAX_STEPS } from './recorder';
import type { Recording } from './recording';

/** A value that may no longer be used is not read, since it may point to freed memory. */
function absenceOf({ runner, checker }: Session, variable: Variable): string | undefined {
  const missing = runner.variables.missingParts(variable);
  if (missing.includes('')) return runner.timeline.wasMoved(variable) ? 'moved' : 'no value yet';
  if (missing.length > 0) return 'partly moved';
  if (checker.allows([[variable, 'shared']])) return undefined;
  return canHoldBorrow(variable.ty) ? 'its borrow has ended' : 'may have been moved';
}

function namedValues(session: Session): NamedValue[] {
  const { program, lowering } = session.world;
  const { variables } = session.runner;
  return [...variables.byName.values()].map((variable) => ({
    name: variable.name,
    value: { at: variables.offsetOf(variable), layout: lowering.layoutOf(program.concreteType(variable.ty, [])) },
    gone: absenceOf(session, variable),
  }));
}

export const memoryOf = (session: Session): string => describeMemory(session.world, namedValues(session)).join('\n');

/** Nothing if the type is wrong, which is reported. */
export function layoutOf(session: Session, type: string): string | undefined {
  const { world } = session;
  const pointer = session.typeOf(`None::<*const (${type})>`)?.args[0];
  return (
    pointer &&
    describeLayout(world, world.lowering.layoutOf(world.program.concreteType(pointer.args[0], []))).join('\n')
  );
}

/** `run` enters the code and words how that ended. Past the cap it goes on unrecorded, so that all of its effects happen. */
export function recordInput(session: Session, run: () => string): Recording | undefined {
  const options = { maxSteps: DEFAULT_MAX_STEPS, library: false, stopsAtCap: false, outer: namedValues(session) };
  session.forgetCode();
  try {
    return session.recorder.record(options, run);
  } finally {
    session.forgetCode();
  }
}
