// What each key does in the stepper.
import type { Key } from 'ink';
import {
  COMMANDS,
  startingView,
  toggleBreakpoint,
  viewedFrame,
  type Command,
  type View,
} from '../../src/teach/browsing';
import type { Recording, SourcePlace } from '../../src/teach/recording';

const SCROLL_ROWS = 5;

export interface StepperState {
  readonly view: View;
  readonly cursor: SourcePlace;
  /** Of the panes that have more lines than room. */
  readonly scroll: number;
}

export const HELP: readonly (readonly [key: string, action: string])[] = [
  ['s', 'step'],
  ['b', 'back'],
  ['n', 'over'],
  ['o', 'out'],
  ['c/r', 'run'],
  ['↑↓ space', 'breakpoint'],
  ['t', 'thread'],
  ['q', 'quit'],
];

const BY_LETTER: Readonly<Record<string, Command | undefined>> = {
  s: 'step',
  b: 'back',
  n: 'over',
  o: 'out',
  c: 'continue',
  r: 'reverse',
  g: 'start',
  G: 'end',
  t: 'thread',
};

const BY_KEY: readonly (readonly [keyof Key, Command])[] = [
  ['rightArrow', 'step'],
  ['return', 'step'],
  ['leftArrow', 'back'],
  ['home', 'start'],
  ['end', 'end'],
  ['tab', 'thread'],
];

function showing(recording: Recording, view: View, cursor: SourcePlace): StepperState {
  return { view, cursor: viewedFrame(recording, view)?.place ?? cursor, scroll: 0 };
}

export const startingState = (recording: Recording): StepperState =>
  showing(recording, startingView(recording), { file: 0, line: 1 });

function perform(recording: Recording, state: StepperState, command: Command | undefined): StepperState {
  return command ? showing(recording, COMMANDS[command](recording, state.view), state.cursor) : state;
}

/** `input` may hold several letters that were typed quickly. */
export function pressed(recording: Recording, state: StepperState, input: string, key: Key): StepperState {
  const { cursor, scroll } = state;
  if (key.upArrow || key.downArrow) {
    const lastLine = recording.files.at(cursor.file)?.text.trimEnd().split('\n').length ?? 1;
    return {
      ...state,
      cursor: { ...cursor, line: Math.max(1, Math.min(cursor.line + (key.upArrow ? -1 : 1), lastLine)) },
    };
  }
  if (key.pageUp || key.pageDown)
    return { ...state, scroll: Math.max(0, scroll + (key.pageUp ? -SCROLL_ROWS : SCROLL_ROWS)) };
  const special = BY_KEY.find(([name]) => key[name]);
  if (special) return perform(recording, state, special[1]);
  return [...input].reduce(
    (now, letter) =>
      letter === ' '
        ? { ...now, view: toggleBreakpoint(now.view, now.cursor) }
        : perform(recording, now, BY_LETTER[letter]),
    state,
  );
}
