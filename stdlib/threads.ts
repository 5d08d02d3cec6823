// The services behind `std::thread`, and the waits on a word that parking, scopes, barriers and `Once` are made of.
import { titleOf } from './deadlock';
import type { Pointer, Runtime, Services, Wide } from './runtime';
import { WaitQueues } from './wait-queues';

/** By `Purpose` in `thread/wait.rs`, given the value of the word. */
const PURPOSES: readonly ((runtime: Runtime, word: number) => string)[] = [
  () => 'to be unparked',
  (_, running) => `for the ${running === 1 ? 'last thread' : `${running} threads`} of its scope`,
  () => 'for more threads to reach a Barrier',
  (runtime, runner) =>
    runner === 0 ? 'for a value to be initialised' : `for ${titleOf(runtime, runner)} to initialise a value`,
];

export function threadServices(runtime: Runtime): Services {
  const { memory } = runtime;
  const joiners = new WaitQueues(runtime);
  const watchers = new WaitQueues(runtime);

  return {
    thread_use_word: (word: Pointer) => runtime.useThreadWord(word),

    thread_spawn(entry: Pointer, state: Pointer, number: number, name: Pointer, length: number, stackBytes: Wide) {
      const text = name === 0 ? undefined : memory.readText(name, length);
      runtime.spawn(entry, state, { number, name: text, stackBytes: Number(stackBytes) });
    },

    /** The last thing that a thread does. */
    thread_exit: () => joiners.wakeAll(runtime.currentThread().number),

    thread_join: (number: number) =>
      joiners.wait(number, {
        attempt: () => (runtime.findThread(number) ? undefined : 0),
        reason: () => `for ${titleOf(runtime, number)} to finish`,
      }),

    thread_parallelism: () => process.getBuiltinModule('node:os').availableParallelism(),

    thread_yield: () => runtime.yieldTurn(),

    thread_sleep: (milliseconds: number) =>
      runtime.block({ reason: () => 'for time to pass', deadline: runtime.now() + milliseconds, resume: () => 0 }),

    /** Waits once, until `word_changed` or the time limit. */
    word_wait: (word: Pointer, purpose: number, milliseconds: number) =>
      watchers.sleep(word, {
        attempt: () => 0,
        reason: () => PURPOSES[purpose](runtime, memory.readU32(word)),
        milliseconds,
      }),

    word_changed: (word: Pointer) => watchers.wakeAll(word),
  };
}
