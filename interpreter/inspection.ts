// The machine's answers to those who only look.
import { threadTitle } from '../stdlib/deadlock';
import type { Scheduler } from '../stdlib/scheduler';
import type { Inspection } from './machine';
import type { GuestMemory } from './memory/guest-memory';
import { asStop } from './stop';
import type { WalkedThread } from './thread';

export function inspect(memory: GuestMemory, scheduler: Scheduler<WalkedThread>): Inspection {
  const main = scheduler.current;
  return {
    regionOf(pointer) {
      if (pointer <= 0 || pointer >= memory.size) return undefined;
      if (pointer < memory.space.regions.heap) return 'static';
      return [main, ...scheduler.all].some((thread) => thread.hasOnStack(pointer)) ? 'stack' : 'heap';
    },
    threadTitle: (number) =>
      threadTitle(number === main.number ? main : (scheduler.find(number) ?? { number, name: undefined })),
    threads: () =>
      scheduler.all.map(({ number, asleep, wait }) => ({ number, waiting: asleep ? wait?.reason() : undefined })),
    tryReading(read) {
      try {
        return read();
      } catch (error) {
        asStop(error);
        return undefined;
      }
    },
  };
}
