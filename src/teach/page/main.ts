// The script of a trace page.
import { COMMANDS, position, startingView, toggleBreakpoint, viewedFrame, type Command, type View } from '../browsing';
import { placeKey } from '../navigation';
import type { SourcePlace } from '../recording';
import { arrowsIn } from './arrows';
import type { PageData } from './data';
import { element } from './dom';
import { heapElements, stackElement } from './memory';
import { sourceLines } from './source';
import './style.css';

const BUTTONS: readonly (readonly [Command, label: string, ...keys: string[]])[] = [
  ['start', 'Start', 'Home'],
  ['back', 'Back', 'ArrowLeft', 'b', 'PageUp'],
  ['step', 'Step', 'ArrowRight', 's', 'PageDown'],
  ['over', 'Over', 'n'],
  ['out', 'Out', 'o'],
  ['continue', 'Continue', 'c'],
  ['reverse', 'Reverse', 'r'],
  ['thread', 'Thread', 't'],
  ['end', 'End', 'End'],
];
const KEY_LABELS: Readonly<Record<string, string | undefined>> = { ArrowLeft: '←', ArrowRight: '→' };

const pane = (className: string, title: string | HTMLElement, body: HTMLElement): HTMLElement =>
  element('section', className, element('h2', '', title), body);

class Page {
  private view: View;
  private readonly listings: HTMLElement[][];
  private readonly fileName = element('span', '');
  private readonly position = element('span', 'position');
  private readonly slider = element('input', '');
  private readonly source = element('div', 'listing');
  private readonly events = element('ul', '');
  private readonly output = element('pre', '');
  private readonly stacks = element('div', '');
  private readonly heap = element('div', '');
  private readonly memory = element(
    'div',
    'memory',
    pane('stack', 'Stack', this.stacks),
    pane('boxes', 'Heap and statics', this.heap),
  );

  constructor(private readonly data: PageData) {
    const { recording, highlights } = data;
    this.view = startingView(recording);
    this.listings = recording.files.map(({ text }, file) =>
      sourceLines(text, highlights[file], (line) => this.toggle({ file, line })),
    );
    Object.assign(this.slider, { type: 'range', min: 1, max: recording.moments.length, ariaLabel: 'Step' });
    this.slider.oninput = () => this.jump(this.slider.valueAsNumber);
    this.position.role = 'status';
    document.title = `${recording.files.at(0)?.name ?? 'rsi'}: trace`;
    const legend = 'Solid arrows own, dashed ones borrow. Click a line number for a breakpoint.';
    const limits = `Seed ${recording.seed}. A recording holds at most ${recording.maxSteps} steps.`;
    const program = element(
      'div',
      'program',
      pane('source', this.fileName, this.source),
      pane('events', 'Just now', this.events),
      pane('output', 'Output', this.output),
    );
    document.body.append(
      element('header', '', ...this.buttons(), this.slider, this.position),
      element('main', '', program, element('div', 'scroller', this.memory)),
      element('footer', '', `${legend} ${limits}`),
    );
    document.addEventListener('keydown', (event) => this.press(event));
    addEventListener('resize', () => this.draw());
    addEventListener('hashchange', () => this.jump(Number(location.hash.slice(1))));
    this.jump(Number(location.hash.slice(1)));
  }

  private buttons(): HTMLElement[] {
    return BUTTONS.map(([command, label, key]) => {
      const button = element('button', '', label, element('kbd', '', KEY_LABELS[key] ?? key));
      button.onclick = () => this.perform(command);
      return button;
    });
  }

  private press(event: KeyboardEvent): void {
    const command = BUTTONS.find(([, , ...keys]) => keys.includes(event.key))?.[0];
    if (!command || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.perform(command);
  }

  private perform(command: Command): void {
    this.view = COMMANDS[command](this.data.recording, this.view);
    this.draw();
  }

  private jump(step: number): void {
    const { moments } = this.data.recording;
    const index = Math.max(0, Math.min(Math.trunc(step || 1), moments.length) - 1);
    this.view = { ...this.view, index, thread: moments[index].thread };
    this.draw();
  }

  private toggle(place: SourcePlace): void {
    this.view = toggleBreakpoint(this.view, place);
    this.draw();
  }

  private draw(): void {
    const { recording } = this.data;
    const { index, thread } = this.view;
    const moment = recording.moments[index];
    history.replaceState(null, '', `#${index + 1}`);
    this.slider.valueAsNumber = index + 1;
    this.position.textContent = position(recording, index);
    document.body.classList.toggle('panic', moment.kind === 'panic');
    this.events.replaceChildren(...moment.events.map(({ kind, text }) => element('li', kind, text)));
    this.output.textContent = recording.output.slice(0, moment.written);
    this.output.scrollTop = this.output.scrollHeight;
    this.stacks.replaceChildren(
      ...moment.threads.map((state) => stackElement(recording, moment, state, state.number === thread)),
    );
    this.heap.replaceChildren(...heapElements(recording, moment));
    this.stacks.querySelector('.watched > :last-child')?.scrollIntoView({ block: 'nearest' });
    this.memory.querySelector('svg')?.remove();
    this.memory.append(arrowsIn(this.memory));
    this.drawSource();
  }

  private drawSource(): void {
    const { recording } = this.data;
    const place = viewedFrame(recording, this.view)?.place;
    const file = place?.file ?? 0;
    const lines = this.listings.at(file) ?? [];
    this.fileName.textContent = recording.files.at(file)?.name ?? 'Source';
    if (this.source.firstChild !== lines[0]) this.source.replaceChildren(...lines);
    lines.forEach((node, index) => {
      node.classList.toggle('current', index + 1 === place?.line);
      node.classList.toggle('breakpoint', this.view.breakpoints.has(placeKey({ file, line: index + 1 })));
    });
    this.source.querySelector('.current')?.scrollIntoView({ block: 'nearest' });
  }
}

new Page(JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData);
