// `RwLock`: contention and poisoning. As on Linux, a waiting writer keeps new readers out.
import { titleOf } from './deadlock';
import type { Pointer, Runtime, Services } from './runtime';
import { WaitQueues } from './wait-queues';

/** The 32-bit words of `RawRwLock` in `sync/rwlock.rs`. */
const RwLockWords = {
  writer: 0,
  readers: 4,
  lastReader: 8,
  writersWait: 12,
  readersWait: 16,
  poisoned: 20,
} as const;

export function rwLockServices(runtime: Runtime): Services {
  const { memory } = runtime;
  const writers = new WaitQueues(runtime, RwLockWords.writersWait);
  const readers = new WaitQueues(runtime, RwLockWords.readersWait);
  const read = (lock: Pointer, word: keyof typeof RwLockWords): number => memory.readU32(lock + RwLockWords[word]);
  const write = (lock: Pointer, word: keyof typeof RwLockWords, value: number): void =>
    memory.writeU32(lock + RwLockWords[word], value);

  function holders(lock: Pointer): string {
    if (read(lock, 'writer') !== 0) return `held for writing by ${titleOf(runtime, read(lock, 'writer'))}`;
    const count = read(lock, 'readers');
    const latest = titleOf(runtime, read(lock, 'lastReader'));
    return `held by ${count === 1 ? 'one reader' : `${count} readers`} (last locked by ${latest})`;
  }

  return {
    rwlock_read(lock: Pointer) {
      const { number } = runtime.currentThread();
      return readers.wait(lock, {
        attempt() {
          if (read(lock, 'writer') !== 0 || read(lock, 'writersWait') !== 0) return undefined;
          write(lock, 'readers', read(lock, 'readers') + 1);
          write(lock, 'lastReader', number);
          return 0;
        },
        reason: () =>
          `to read a RwLock ${holders(lock)}${read(lock, 'writer') === 0 ? ', behind a waiting writer' : ''}`,
      });
    },

    rwlock_write(lock: Pointer) {
      const { number } = runtime.currentThread();
      return writers.wait(lock, {
        attempt() {
          if (read(lock, 'writer') !== 0 || read(lock, 'readers') !== 0) return undefined;
          write(lock, 'writer', number);
          return 0;
        },
        reason: () => `to write to a RwLock ${holders(lock)}`,
      });
    },

    /** A writer, or the last reader, has let go. */
    rwlock_released(lock: Pointer, panicked: number) {
      if (panicked) write(lock, 'poisoned', 1);
      writers.wakeOne(lock);
      readers.wakeAll(lock);
    },
  };
}
