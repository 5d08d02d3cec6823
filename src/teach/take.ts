// Pictures of a running program: each thread's calls and variables, and the memory that they lead to.
import type { SourceFile } from '../diagnostics/source-map';
import type { Span } from '../diagnostics/span';
import { Diagram, type History } from '../inspect/diagram';
import type { Box, Shown } from '../inspect/shown';
import type { World } from '../inspect/world';
import type { CallStacks, OpenCall, OpenVariable } from './call-stacks';
import type { Ledger } from './ledger';
import type { Frame, Moment, Recording, SourcePlace, Variable } from './recording';

const MOST_FRAMES = 16;
const MOST_THREADS = 16;

/** Keeps one of each distinct item. */
class Pool<Item> {
  readonly items: Item[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(item: Item): number {
    const key = JSON.stringify(item);
    const index = this.indices.get(key) ?? this.items.push(item) - 1;
    this.indices.set(key, index);
    return index;
  }
}

/** One recording in the making. */
export class Take {
  readonly moments: Moment[] = [];
  output = '';
  private readonly files: SourceFile[] = [];
  private readonly frames = new Pool<Frame>();
  private readonly variables = new Pool<Variable>();
  private readonly boxes = new Pool<Box>();

  constructor(
    private readonly world: World,
    private readonly calls: CallStacks,
    private readonly ledger: Ledger,
  ) {}

  finish(ending: string, seed: number | undefined, maxSteps: number): Recording | undefined {
    const { moments, output } = this;
    if (moments.length === 0) return undefined;
    moments[moments.length - 1] = { ...moments[moments.length - 1], written: output.length };
    const files = this.files.map(({ name, text }) => ({ name, text }));
    const [frames, variables, boxes] = [this.frames.items, this.variables.items, this.boxes.items];
    return { files, moments, frames, variables, boxes, output, ending, seed, maxSteps };
  }

  capture(kind: Moment['kind'], running: number): void {
    const { inspection } = this.world.machine;
    // An input of the prompt is run statement by statement, and only the last of those ends is one to show.
    const earlier = this.moments.at(-1)?.kind === 'end' ? this.moments.pop() : undefined;
    const events = [...(earlier?.events ?? []), ...this.ledger.takeEvents()];
    const all = inspection.threads().toSorted((a, b) => a.number - b.number);
    const shown = all.filter(({ number }, index) => index < MOST_THREADS || number === running);
    const stacks = shown.map(({ number }) => this.calls.stacks.get(number) ?? []);
    const visible = stacks.map((stack) => stack.slice(-MOST_FRAMES).reverse());
    const { values, boxes } = this.draw(visible.flat());
    const threads = shown.map(({ number, waiting }, index) => ({
      number,
      title: inspection.threadTitle(number),
      waiting,
      depth: stacks[index].length,
      frames: visible[index].map((call) => this.frameOf(call, values)),
    }));
    this.moments.push({ kind, thread: running, threads, boxes, events, written: this.output.length });
  }

  private draw(calls: readonly OpenCall[]): { values: Map<OpenVariable, Shown>; boxes: number[] } {
    const { ledger } = this;
    const movedWhole = calls.flatMap(({ variables }) =>
      variables.filter(({ gone, value }) => gone && value.layout.size > 0),
    );
    const history: History = {
      absent({ at, layout }) {
        const text =
          ledger.movedText(at, layout.size) ??
          movedWhole.find(({ value }) => value.at === at && value.layout === layout)?.gone;
        return text === undefined ? undefined : { kind: 'gone', text };
      },
      blockNumber: (at) => ledger.blockNumber(at),
    };
    const diagram = new Diagram(this.world, history);
    const values = new Map<OpenVariable, Shown>();
    for (const call of calls.toReversed()) {
      for (const variable of call.variables) {
        const { token, note, value, ended } = variable;
        const gone = variable.gone ?? (ended ? 'being dropped' : undefined);
        diagram.place(`v${token}`, note.name, value, call);
        values.set(variable, gone ? { kind: 'gone', text: gone } : diagram.variable(value, call));
      }
    }
    return { values, boxes: diagram.finish().map((box) => this.boxes.indexOf(box)) };
  }

  private frameOf({ name, span, variables }: OpenCall, values: ReadonlyMap<OpenVariable, Shown>): number {
    const { program } = this.world;
    const indices = variables.flatMap((variable) => {
      const value = values.get(variable);
      const type = program.show(variable.value.layout.ty);
      return value ? [this.variables.indexOf({ id: `v${variable.token}`, name: variable.note.name, type, value })] : [];
    });
    return this.frames.indexOf({ name, place: this.placeOf(span), variables: indices });
  }

  private placeOf(span: Span): SourcePlace {
    const position = this.world.program.sources.locate(span);
    if (!position) throw new Error('a step has no place in the source');
    if (!this.files.includes(position.file)) this.files.push(position.file);
    return { file: this.files.indexOf(position.file), line: position.line };
  }
}
