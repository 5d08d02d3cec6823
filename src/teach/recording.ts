// A recorded run, as plain data: the terminal's stepper and the trace page both browse one.
import type { Box, Shown } from '../inspect/shown';

export interface SourcePlace {
  /** An index into `Recording.files`. */
  readonly file: number;
  readonly line: number;
}

export interface Variable {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly value: Shown;
}

export interface Frame {
  readonly name: string;
  readonly place: SourcePlace;
  /** Indices into `Recording.variables`. */
  readonly variables: readonly number[];
}

export interface ThreadState {
  readonly number: number;
  readonly title: string;
  readonly waiting: string | undefined;
  /** How many calls are open, some of which may have been left out of `frames`. */
  readonly depth: number;
  /** Indices into `Recording.frames`, innermost first. */
  readonly frames: readonly number[];
}

export interface Event {
  readonly kind: 'move' | 'drop' | 'allocate' | 'free';
  readonly text: string;
}

/** The state just before a line runs, at a panic, or when the run is over. */
export interface Moment {
  readonly kind: 'line' | 'panic' | 'end';
  /** The number of the thread that is running. */
  readonly thread: number;
  readonly threads: readonly ThreadState[];
  /** Indices into `Recording.boxes`. */
  readonly boxes: readonly number[];
  /** What has happened since the moment before. */
  readonly events: readonly Event[];
  /** How much of `Recording.output` has been written. */
  readonly written: number;
}

/** Moments share whatever has not changed between them. */
export interface Recording {
  readonly files: readonly { readonly name: string; readonly text: string }[];
  readonly moments: readonly Moment[];
  readonly frames: readonly Frame[];
  readonly variables: readonly Variable[];
  readonly boxes: readonly Box[];
  /** Standard output and standard error, in order. */
  readonly output: string;
  /** How the run ended, in words. */
  readonly ending: string;
  readonly seed: number | undefined;
  readonly maxSteps: number;
}
