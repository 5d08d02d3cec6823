// Asks the system which descriptors are ready. Without `poll`, all are said to be, and their services try again.
import type { Koffi, Wait } from './runtime';

type Watched = NonNullable<Wait['descriptor']>;

const EVENTS = { read: 1, write: 4 } as const;
/** `struct pollfd`: an `int`, then the `short`s that ask and answer. */
const ENTRY = { events: 4, answer: 6, size: 8 } as const;

export class DescriptorPoll {
  private poll: ((entries: Buffer, count: number, timeout: number) => unknown) | undefined;
  readonly canWait: boolean;

  constructor(private readonly koffi: Koffi | undefined) {
    this.canWait = koffi !== undefined && process.platform !== 'win32';
  }

  /** Waits until one is ready, for at most so many milliseconds. */
  ready(watched: readonly Watched[], timeout: number): boolean[] {
    if (!this.koffi || !this.canWait || watched.length === 0) return watched.map(() => true);
    this.poll ??= this.koffi.load(null).func('poll', 'int', ['void *', 'unsigned long', 'int']);
    const entries = Buffer.alloc(watched.length * ENTRY.size);
    watched.forEach(({ fd, direction }, index) => {
      entries.writeInt32LE(fd, index * ENTRY.size);
      entries.writeInt16LE(EVENTS[direction], index * ENTRY.size + ENTRY.events);
    });
    this.poll(entries, watched.length, Math.ceil(timeout));
    return watched.map((_, index) => entries.readInt16LE(index * ENTRY.size + ENTRY.answer) !== 0);
  }
}
