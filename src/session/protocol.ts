// What passes between a session and whoever drives it. It is plain data, since the screen runs in another process.
import type { Edition } from '../syntax/dialect';
import type { Recording } from '../teach/recording';

/** `stopped` is an interruption, a stack overflow, a deadlock or the like; `failed` is an early return by `?`. */
export type Verdict = 'ran' | 'refused' | 'unsupported' | 'panicked' | 'failed' | 'stopped' | 'fault';

/** The session itself has shown the input's output, value and errors. */
export interface Reply {
  readonly verdict: Verdict;
  /** The error codes of a refused input. */
  readonly codes: readonly string[];
  /** Set if the input ended the session. */
  readonly exitCode?: number;
  readonly edition: Edition;
  /** The variables that are in scope, to tell what is lost if the session dies. */
  readonly variables: readonly string[];
  /** The run that `:step` asks the screen to show. */
  readonly recording?: Recording;
  /** What was written, if the request asked for it. */
  readonly output?: { readonly stdout: string; readonly stderr: string };
}

export interface Candidate {
  readonly name: string;
  /** A signature or type. */
  readonly detail: string;
}

export interface Completion {
  /** Where the word that the candidates replace begins. */
  readonly start: number;
  readonly candidates: readonly Candidate[];
}

export type Request =
  /** `record` asks for the output; `quiet` keeps it off the terminal. */
  | { readonly kind: 'input'; readonly text: string; readonly record?: boolean; readonly quiet?: boolean }
  /** `text` ends at the cursor. */
  | { readonly kind: 'complete'; readonly text: string };

/** What the program's threads wrote between two requests. It travels among the replies. */
export interface Aside {
  readonly aside: string;
}

/** The descriptors of the engine's process, beside the standard three. */
export const Channel = { requests: 3, replies: 4, interrupts: 5 } as const;

/** How to start the engine's process. */
export interface EngineCommand {
  readonly script: string;
  /** The command line's flags, as JSON. */
  readonly flags: string;
}
