// Moving through a recording. Each function gives the index of a moment.
import type { Frame, Moment, Recording, SourcePlace, ThreadState } from './recording';

export type Direction = 1 | -1;

export const placeKey = ({ file, line }: SourcePlace): string => `${file}:${line}`;

export const threadAt = (moment: Moment, number: number): ThreadState | undefined =>
  moment.threads.find((thread) => thread.number === number);

export function innermostFrame({ frames }: Recording, moment: Moment, number = moment.thread): Frame | undefined {
  const index = threadAt(moment, number)?.frames[0];
  return index === undefined ? undefined : frames[index];
}

/** Stops at a panic, and at either end, whatever is looked for. */
function seek({ moments }: Recording, from: number, direction: Direction, found: (moment: Moment) => boolean): number {
  let index = from + direction;
  while (index > 0 && index < moments.length && moments[index].kind === 'line' && !found(moments[index]))
    index += direction;
  return Math.max(0, Math.min(index, moments.length - 1));
}

/** The next moment of any thread. */
export const stepInto = (recording: Recording, from: number, direction: Direction): number =>
  seek(recording, from, direction, () => true);

/** The thread's next moment with at most `depth - levels` calls open, or the first after it has ended. */
function stepUp(recording: Recording, from: number, thread: number, levels: number): number {
  const depth = (threadAt(recording.moments[from], thread)?.depth ?? Infinity) - levels;
  return seek(recording, from, 1, (moment) => {
    const state = threadAt(moment, thread);
    return !state || (moment.thread === thread && state.depth <= depth);
  });
}

export const stepOver = (recording: Recording, from: number, thread: number): number =>
  stepUp(recording, from, thread, 0);

export const stepOut = (recording: Recording, from: number, thread: number): number =>
  stepUp(recording, from, thread, 1);

/** `breakpoints` holds `placeKey`s. */
export function runTo(
  recording: Recording,
  from: number,
  breakpoints: ReadonlySet<string>,
  direction: Direction,
): number {
  return seek(recording, from, direction, (moment) => {
    const frame = innermostFrame(recording, moment);
    return frame !== undefined && breakpoints.has(placeKey(frame.place));
  });
}

export function nextThread({ threads }: Moment, number: number): number {
  return threads.at((threads.findIndex((thread) => thread.number === number) + 1) % threads.length)?.number ?? number;
}

export function threadStatus(moment: Moment, { number, waiting }: ThreadState): string {
  if (waiting) return `waits ${waiting}`;
  if (number !== moment.thread) return 'is ready';
  return moment.kind === 'line' ? 'is running' : moment.kind === 'panic' ? 'has panicked' : 'has stopped';
}
