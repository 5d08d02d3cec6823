// Words the report for a program whose threads are all blocked.
import type { MemoryAccess, Runtime, ThreadHandle } from './runtime';
import type { GreenThread } from './scheduler';

const MOST_THREADS_LISTED = 40;

export const threadTitle = ({ name, number }: ThreadHandle): string =>
  name === undefined ? `thread ${number}` : `thread '${name}'`;

export function titleOf(runtime: Runtime, number: number): string {
  const thread = runtime.findThread(number);
  return thread ? threadTitle(thread) : `thread ${number}, which has ended`;
}

/** A thread's state starts with a `WaitSite` (`thread/thread_state.rs`), which native code fills in as the walker does. */
function waitSite({ word }: GreenThread, memory: MemoryAccess): string | undefined {
  const file = word === 0 ? 0 : memory.readPointer(word);
  if (file === 0) return undefined;
  const [length, line, column] = [1, 2, 3].map((field) => memory.readUsize(word + field * memory.pointerBytes));
  return `${memory.readText(file, length)}:${line}:${column}`;
}

export function describeDeadlock(threads: readonly GreenThread[], memory: MemoryAccess): string {
  const lines = threads
    .toSorted((a, b) => a.number - b.number)
    .slice(0, MOST_THREADS_LISTED)
    .map((thread) => {
      const site = waitSite(thread, memory);
      return `  ${threadTitle(thread)} waits ${thread.wait?.reason() ?? ''}${site ? `\n    at ${site}` : ''}`;
    });
  if (threads.length > lines.length) lines.push(`  and ${threads.length - lines.length} more`);
  return ['deadlock: every thread is blocked', ...lines].join('\n');
}
