// The open calls of each thread and their variables, kept up to date by the instrumented program.
import type { Pointer, Runtime, Service, Services } from '../../stdlib/runtime';
import type { Span } from '../diagnostics/span';
import type { NamedValue } from '../inspect/memory-text';
import { fieldAt, fieldNames, type Located, type World } from '../inspect/world';
import type { Ledger } from './ledger';
import type { Notes, PlaceNote } from './notes';

const MAIN_THREAD = 1;

export interface OpenVariable {
  readonly token: number;
  readonly note: Notes['variables'][number];
  readonly value: Located;
  /** Why it has no value now. */
  gone: string | undefined;
  /** Its scope is over, but it is shown while its destructor runs. */
  ended: boolean;
}

export interface OpenCall {
  readonly token: number;
  readonly name: string;
  span: Span;
  variables: OpenVariable[];
}

export type Listener = (kind: 'line' | 'panic', thread: number, runtime: Runtime) => void;

export class CallStacks {
  /** By thread, outermost first. */
  readonly stacks = new Map<number, OpenCall[]>();
  private readonly calls = new Map<number, OpenCall>();
  private readonly variables = new Map<number, OpenVariable>();
  private lastToken = 0;
  private outer: OpenVariable[] = [];

  constructor(
    private readonly world: () => World,
    private readonly notes: Notes,
    private readonly ledger: Ledger,
    private readonly listener: Listener,
  ) {}

  reset(outer: readonly NamedValue[]): void {
    this.stacks.clear();
    this.outer = outer.map(({ name, value, gone }) => {
      const note = { name, local: undefined, initialised: true, owned: false };
      return { token: ++this.lastToken, note, value, gone, ended: false };
    });
  }

  services(runtime: Runtime): Services {
    const thread = (): number => runtime.currentThread().number;
    const stack = (): OpenCall[] => this.stacks.get(thread()) ?? this.newStack(thread());
    const services: Services = {
      observe_enter: (note: number) =>
        this.enter(stack(), note, thread() === MAIN_THREAD && stack().length === 0 ? this.outer : []),
      observe_declare: (note: number, at: Pointer, type: number) => this.declare(stack(), note, this.locate(at, type)),
      observe_end: (token: number) => this.end(stack(), token),
      observe_suspend: () => void stack().pop(),
      observe_resume: (token: number) => void stack().push(...[this.calls.get(token) ?? []].flat()),
      observe_move: (note: number, at: Pointer, type: number) => this.move(stack(), note, this.locate(at, type)),
      observe_assign: (note: number, at: Pointer, type: number) => this.assign(stack(), note, this.locate(at, type)),
      observe_block: (old: Pointer, oldSize: number, at: Pointer, size: number) =>
        this.ledger.changeBlock(old, oldSize, at, size),
      observe_panic: () => this.listener('panic', thread(), runtime),
      observe_step: (note: number) => {
        const call = stack().at(-1);
        if (!call) return;
        call.span = this.notes.steps[note];
        call.variables = call.variables.filter(({ ended }) => !ended);
        this.listener('line', thread(), runtime);
      },
    };
    const outsideConstants =
      (service: Service): Service =>
      (...args) =>
        runtime.inConstant() ? 0 : service(...args);
    return Object.fromEntries(Object.entries(services).map(([name, service]) => [name, outsideConstants(service)]));
  }

  private newStack(thread: number): OpenCall[] {
    const stack: OpenCall[] = [];
    this.stacks.set(thread, stack);
    return stack;
  }

  private locate(at: Pointer, type: number): Located {
    const { lowering } = this.world();
    const ty = lowering.typeWithId(type);
    if (!ty) throw new Error(`no type has the id ${type}`);
    return { at, layout: lowering.layoutOf(ty) };
  }

  private enter(stack: OpenCall[], note: number, inherited: readonly OpenVariable[]): number {
    const call = { token: ++this.lastToken, ...this.notes.functions[note], variables: [...inherited] };
    this.calls.set(call.token, call);
    stack.push(call);
    return call.token;
  }

  private declare(stack: OpenCall[], number: number, value: Located): number {
    const note = this.notes.variables[number];
    const gone = note.initialised ? undefined : 'no value yet';
    const variable = { token: ++this.lastToken, note, value, gone, ended: false };
    this.variables.set(variable.token, variable);
    this.ledger.clearMoves(value.at, value.layout.size);
    stack.at(-1)?.variables.push(variable);
    return variable.token;
  }

  private end(stack: OpenCall[], token: number): void {
    const variable = this.variables.get(token);
    if (variable) {
      const {
        note,
        value: { at, layout },
        gone,
      } = variable;
      const what = this.ledger.hasMovesWithin(at, layout.size) ? 'what is left of ' : '';
      if (note.owned && !gone && layout.needsDrop) this.ledger.note('drop', `drop ${what}\`${note.name}\``);
      this.ledger.clearMoves(at, layout.size);
      variable.ended = true;
      this.variables.delete(token);
    } else if (this.calls.delete(token) && stack.at(-1)?.token === token) stack.pop();
  }

  private whole(stack: OpenCall[], { local }: PlaceNote): OpenVariable | undefined {
    return local === undefined ? undefined : stack.at(-1)?.variables.findLast(({ note }) => note.local === local);
  }

  private move(stack: OpenCall[], number: number, place: Located): void {
    const world = this.world();
    const note = this.notes.moves[number];
    let [part, text] = [place, note.text];
    for (const { variant, index } of note.path) {
      text += `.${fieldNames(world, part.layout, variant)[index]}`;
      part = fieldAt(world, part, variant, index);
    }
    if (world.program.concrete.isCopy(part.layout.ty)) return;
    const into = note.into ? ` into ${note.into}` : '';
    const gone = `moved${into} on line ${world.program.sources.locate(note.span)?.line}`;
    const variable = note.path.length === 0 ? this.whole(stack, note) : undefined;
    if (variable) variable.gone = gone;
    else this.ledger.markMoved(part.at, part.layout.size, gone);
    this.ledger.note('move', `move \`${text}\`${into}`);
  }

  private assign(stack: OpenCall[], number: number, { at, layout }: Located): void {
    const note = this.notes.assignments[number];
    const variable = this.whole(stack, note);
    const hadValue = !variable?.gone && !this.ledger.movedText(at, layout.size);
    if (hadValue && layout.needsDrop) this.ledger.note('drop', `drop the old value of \`${note.text}\``);
    if (variable) variable.gone = undefined;
    this.ledger.clearMoves(at, layout.size);
  }
}
