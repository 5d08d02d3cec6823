// What the viewer of a recording is looking at, and the commands that change it. The terminal and the page share these.
import { innermostFrame, nextThread, placeKey, runTo, stepInto, stepOut, stepOver } from './navigation';
import type { Frame, Recording, SourcePlace } from './recording';

export interface View {
  readonly index: number;
  /** The thread whose line is shown, and which `over` and `out` follow. */
  readonly thread: number;
  /** `placeKey`s. */
  readonly breakpoints: ReadonlySet<string>;
}

export type Command = 'step' | 'back' | 'over' | 'out' | 'continue' | 'reverse' | 'start' | 'end' | 'thread';

type Change = (recording: Recording, view: View) => View;

const moving =
  (find: (recording: Recording, view: View) => number): Change =>
  (recording, view) => {
    const index = find(recording, view);
    return { ...view, index, thread: recording.moments[index].thread };
  };

export const COMMANDS: Readonly<Record<Command, Change>> = {
  step: moving((recording, { index }) => stepInto(recording, index, 1)),
  back: moving((recording, { index }) => stepInto(recording, index, -1)),
  over: moving((recording, { index, thread }) => stepOver(recording, index, thread)),
  out: moving((recording, { index, thread }) => stepOut(recording, index, thread)),
  continue: moving((recording, { index, breakpoints }) => runTo(recording, index, breakpoints, 1)),
  reverse: moving((recording, { index, breakpoints }) => runTo(recording, index, breakpoints, -1)),
  start: moving(() => 0),
  end: moving(({ moments }) => moments.length - 1),
  thread: ({ moments }, view) => ({ ...view, thread: nextThread(moments[view.index], view.thread) }),
};

export const startingView = ({ moments }: Recording): View => ({
  index: 0,
  thread: moments[0].thread,
  breakpoints: new Set(),
});

export const viewedFrame = (recording: Recording, { index, thread }: View): Frame | undefined =>
  innermostFrame(recording, recording.moments[index], thread);

export function toggleBreakpoint(view: View, place: SourcePlace): View {
  const breakpoints = new Set(view.breakpoints);
  if (!breakpoints.delete(placeKey(place))) breakpoints.add(placeKey(place));
  return { ...view, breakpoints };
}

export function position({ moments, ending }: Recording, index: number): string {
  const { kind } = moments[index];
  return `step ${index + 1} of ${moments.length}${kind === 'line' ? '' : `: ${kind === 'panic' ? 'panic' : ending}`}`;
}
