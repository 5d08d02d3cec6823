// `Mutex` and `Condvar`: contention and poisoning. Rust takes and releases a lock by itself while no thread waits.
import { titleOf } from './deadlock';
import type { Pointer, Runtime, ServiceResult, Services } from './runtime';
import { WaitQueues } from './wait-queues';

/** The 32-bit words of `RawMutex` in `sync/raw_mutex.rs`. */
const MutexWords = { holder: 0, contended: 4, poisoned: 8 } as const;
const CONDVAR_WAITED_ON = 0;

export function mutexServices(runtime: Runtime): Services {
  const { memory } = runtime;
  const lockers = new WaitQueues(runtime, MutexWords.contended);
  const listeners = new WaitQueues(runtime, CONDVAR_WAITED_ON);

  /** A woken thread competes for the lock afresh: handing it over would force a switch at every unlock. */
  function lock(mutex: Pointer, result: boolean): ServiceResult {
    const { number } = runtime.currentThread();
    const holder = (): number => memory.readU32(mutex + MutexWords.holder);
    return lockers.wait(mutex, {
      attempt() {
        if (holder() !== 0) return undefined;
        memory.writeU32(mutex + MutexWords.holder, number);
        return result;
      },
      reason: () =>
        `for a Mutex ${holder() === number ? 'that it holds itself' : `held by ${titleOf(runtime, holder())}`}`,
    });
  }

  function unlock(mutex: Pointer, panicked: number): void {
    if (panicked) memory.writeU32(mutex + MutexWords.poisoned, 1);
    memory.writeU32(mutex + MutexWords.holder, 0);
    lockers.wakeOne(mutex);
  }

  return {
    mutex_lock: (mutex: Pointer) => lock(mutex, true),
    mutex_unlock: unlock,

    /** Gives whether the time ran out, with the mutex locked again. */
    condvar_wait(condvar: Pointer, mutex: Pointer, milliseconds: number) {
      unlock(mutex, 0);
      return listeners.sleep(condvar, {
        attempt: (timedOut) => lock(mutex, timedOut),
        reason: () => 'for a Condvar to be notified',
        milliseconds,
      });
    },
    condvar_notify_one: (condvar: Pointer) => listeners.wakeOne(condvar),
    condvar_notify_all: (condvar: Pointer) => listeners.wakeAll(condvar),
  };
}
