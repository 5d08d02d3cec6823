// The stack and the heap of one moment, as boxes. `arrows.ts` joins them once they are laid out.
import { lineOf, type Group, type Pointer, type Shown } from '../../inspect/shown';
import { threadStatus } from '../navigation';
import type { Frame, Moment, Recording, ThreadState } from '../recording';
import { element } from './dom';

const hasPointer = (value: Shown): boolean =>
  value.kind === 'pointer' || (value.kind === 'group' && value.parts.some((part) => hasPointer(part.value)));

const aside = (text: string | undefined): HTMLElement | undefined =>
  text ? element('span', 'aside', text) : undefined;

function pointerElement({ name, note, owning, target, where, preview }: Pointer): HTMLElement {
  const dot = element('span', owning ? 'dot owning' : 'dot');
  dot.dataset.target = target;
  const words = [note, owning && target ? undefined : where].filter(Boolean).join(' ');
  return element('span', 'pointer', name, aside(words), target ? undefined : aside(preview), target ? dot : undefined);
}

function groupElement({ name, brackets, parts, omitted, note }: Group): HTMLElement {
  const cells = parts.map(({ label, value }) => element('span', 'part', aside(label), valueElement(value)));
  const shape = brackets === '[]' && !parts.some(({ value }) => hasPointer(value)) ? 'parts row' : 'parts';
  const heading = name || note ? element('span', 'name', name, aside(note)) : undefined;
  return element(
    'span',
    'group',
    heading,
    element('span', shape, ...cells, aside(omitted > 0 ? `… ${omitted} more` : undefined)),
  );
}

function valueElement(value: Shown): HTMLElement {
  if (value.kind === 'pointer') return pointerElement(value);
  if (value.kind !== 'group') return element('span', value.kind, value.text);
  const brief = value.parts.length === 0 || (value.brackets === '()' && !value.note && !hasPointer(value));
  return brief ? element('span', 'text', lineOf(value)) : groupElement(value);
}

function frameElement({ variables }: Recording, frame: Frame): HTMLElement {
  const rows = frame.variables.map((index) => {
    const { id, name, type, value } = variables[index];
    const label = element('span', 'label', name, aside(type));
    const row = element('div', value.kind === 'gone' ? 'variable moved' : 'variable', label, valueElement(value));
    row.dataset.id = id;
    return row;
  });
  return element('div', 'box', element('h3', '', frame.name, aside(`line ${frame.place.line}`)), ...rows);
}

/** Callers come first, so that a box keeps its place while calls come and go below it. */
export function stackElement(recording: Recording, moment: Moment, thread: ThreadState, watched: boolean): HTMLElement {
  const hidden = thread.depth - thread.frames.length;
  const titled = moment.threads.length > 1 || thread.waiting !== undefined;
  return element(
    'div',
    watched ? 'thread watched' : 'thread',
    titled ? element('p', 'status', element('b', '', thread.title), ` ${threadStatus(moment, thread)}`) : undefined,
    aside(hidden > 0 ? `… ${hidden} earlier calls` : undefined),
    ...thread.frames.toReversed().map((index) => frameElement(recording, recording.frames[index])),
  );
}

export function heapElements({ boxes }: Recording, moment: Moment): HTMLElement[] {
  return moment.boxes.map((index) => {
    const { id, title, note, value } = boxes[index];
    const heading = element('h3', '', id, aside(note ? `${title}, ${note}` : title));
    const box = element(
      'div',
      id.startsWith('heap') ? 'box heap' : 'box static',
      heading,
      element('div', 'contents', valueElement(value)),
    );
    box.dataset.id = id;
    return box;
  });
}
