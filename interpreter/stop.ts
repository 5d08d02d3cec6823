// Thrown to end a run from any depth of the machine or of a service.
import type { Outcome, StopReason } from './machine';

export class Stop extends Error {
  constructor(readonly outcome: Outcome) {
    super(outcome.kind);
  }
}

export const stopped = (reason: StopReason, message = ''): Stop => new Stop({ kind: 'stopped', reason, message });

const NULL_PAGE_BYTES = 4096n;

/** The address is as the program holds it, if it is known. */
export function memoryFault(address?: bigint): Stop {
  if (address === undefined) return stopped('memory-fault', 'invalid memory access');
  const what = address < NULL_PAGE_BYTES ? 'null or dangling pointer' : 'wild pointer';
  return stopped('memory-fault', `invalid memory access through a ${what} (0x${address.toString(16)})`);
}

export const unreachableReached = (): Stop =>
  stopped('abort', 'error: undefined behaviour: the program reached code that it had declared unreachable');

/** Throws again whatever is not the program's own end. The memory's view does the bounds checks of many steps. */
export function asStop(error: unknown): Stop {
  if (error instanceof Stop) return error;
  if (error instanceof RangeError && error.message.includes('bounds of the DataView')) return memoryFault();
  throw error;
}
