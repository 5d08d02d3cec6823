// A moment as lines of text, for the terminal.
import { boxHeading, lineOf } from '../inspect/shown';
import { innermostFrame, threadAt, threadStatus } from './navigation';
import type { Moment, Recording, Variable } from './recording';

export interface Line {
  readonly text: string;
  readonly role?: 'heading' | 'gone' | 'changed';
}

/** Structs and pointers name their own types. */
function variableText({ name, type, value }: Variable): string {
  return `  ${name}${value.kind === 'text' ? `: ${type}` : ''} = ${lineOf(value)}`;
}

/** What differs from the moment before is marked. */
export function stackLines(recording: Recording, index: number, thread: number): Line[] {
  const { moments, frames, variables } = recording;
  const state = threadAt(moments[index], thread);
  const before = moments.at(Math.max(index - 1, 0))?.threads.flatMap((other) => other.frames);
  const unchanged = new Set(before?.flatMap((frame) => frames[frame].variables));
  const lines = (state?.frames ?? []).flatMap((frame): Line[] => [
    { text: `${frames[frame].name}, line ${frames[frame].place.line}`, role: 'heading' },
    ...frames[frame].variables.map((at): Line => ({
      text: variableText(variables[at]),
      role: variables[at].value.kind === 'gone' ? 'gone' : unchanged.has(at) ? undefined : 'changed',
    })),
  ]);
  const hidden = state ? state.depth - state.frames.length : 0;
  return hidden > 0 ? [...lines, { text: `… ${hidden} more calls`, role: 'gone' }] : lines;
}

export function heapLines({ moments, boxes }: Recording, index: number): Line[] {
  const unchanged = new Set(moments[Math.max(index - 1, 0)].boxes);
  return moments[index].boxes.flatMap((at): Line[] => [
    { text: boxHeading(boxes[at]), role: 'heading' },
    { text: `  ${lineOf(boxes[at].value)}`, role: unchanged.has(at) ? undefined : 'changed' },
  ]);
}

export const threadLines = (moment: Moment): string[] =>
  moment.threads.length < 2 && !moment.threads[0]?.waiting
    ? []
    : moment.threads.map((thread) => `${thread.title} ${threadStatus(moment, thread)}`);

/** The whole recording, for where there is no screen to step on. */
export function transcript(recording: Recording): string {
  const { moments, files, output, ending } = recording;
  const steps = moments.map((moment, index) => {
    const place = innermostFrame(recording, moment)?.place;
    const source =
      place && `${files[place.file].name}:${place.line}: ${files[place.file].text.split('\n')[place.line - 1].trim()}`;
    const heading =
      moment.kind === 'end'
        ? ending
        : moment.kind === 'panic'
          ? `panic at ${source ?? 'no line of the program'}`
          : source;
    const written = output.slice(index === 0 ? 0 : moments[index - 1].written, moment.written);
    const past = [
      ...moment.events.map(({ text }) => `* ${text}`),
      ...(written.match(/[^\n]+/g) ?? []).map((line) => `> ${line}`),
    ];
    const state = [
      ...threadLines(moment),
      ...[...stackLines(recording, index, moment.thread), ...heapLines(recording, index)].map(({ text }) => text),
    ];
    return [
      ...past.map((line) => `  ${line}`),
      `step ${index + 1}: ${heading}`,
      ...state.map((line) => `  ${line}`),
    ].join('\n');
  });
  return `${steps.join('\n')}\n`;
}
