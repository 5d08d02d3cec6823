// A session at a terminal. Ink draws while an input is being written; while it runs, the terminal is the program's.
import { render, type Instance } from 'ink';
import type { Reply } from '../src/session/protocol';
import { paintCode, visible, type Paint } from '../src/session/style';
import { DIALECTS, type Edition } from '../src/syntax/dialect';
import { Editor, type Action } from './editor/editor';
import { CONTINUATION, layOut, PROMPT } from './editor/layout';
import { EngineDied, type EngineProcess } from './engine-process';
import { History, historyPath } from './history';
import { Keyboard } from './keyboard';
import { Screen } from './screen';
import { openStepper } from './stepper/screen';

const CLEAR_SCREEN = '\x1b[H\x1b[2J';
/** For a terminal that does not tell its size. */
const USUAL = { columns: 80, rows: 24 };

export const terminalColumns = (): number => process.stdout.columns || USUAL.columns;

export class Prompt {
  /** Set once an input has ended the session. */
  exitCode: number | undefined;
  private readonly keyboard = new Keyboard(process.stdin, process.stdout);
  private readonly history: History;
  private variables: readonly string[] = [];
  private ink: Instance | undefined;

  constructor(
    private readonly engine: EngineProcess,
    private edition: Edition,
    private readonly paint: Paint,
  ) {
    this.history = new History(historyPath(process.env), (message) => this.say(paint(message, 'dim')));
    process.on('SIGINT', () => engine.interrupt());
    engine.onAside = (text) => {
      this.erase();
      process.stdout.write(text);
      this.keyboard.push({ kind: 'redraw' });
    };
  }

  say(text: string): void {
    process.stdout.write(`${text}\n`);
  }

  /** Reads and runs inputs until the session ends or, with a `hint` that says so, until an empty one. */
  async converse(hint?: string): Promise<void> {
    while (this.exitCode === undefined) {
      const text = await this.read(hint);
      if (text === undefined) this.exitCode = 0;
      else if (text.trim() === '' && hint) return;
      else if (text.trim() !== '') {
        this.history.add(text);
        await this.run(text);
      }
    }
  }

  /** Gives nothing if the engine died of it. */
  async run(text: string): Promise<Reply | undefined> {
    const reply = await this.surviving(this.engine.enter(text));
    if (reply) ({ edition: this.edition, variables: this.variables, exitCode: this.exitCode } = reply);
    const recording = reply?.recording;
    if (recording) await this.keyboard.lend(() => openStepper(recording, this.edition, this.paint));
    return reply;
  }

  private async surviving<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
    try {
      return await request;
    } catch (error) {
      if (!(error instanceof EngineDied)) throw error;
      this.erase();
      const variables = this.variables.length > 0 ? `the variables ${this.variables.join(', ')}, and ` : '';
      this.say(`\n${this.paint('error', 'problem')}: the engine died (${error.message}), and a new session has begun`);
      this.say(`Lost: ${variables}all items and threads. Your inputs are still in the history.`);
      this.variables = [];
      await this.engine.enter(`:edition ${this.edition}`, { quiet: true });
      return undefined;
    }
  }

  private async read(hint: string | undefined): Promise<string | undefined> {
    const { keyboard } = this;
    const newEditor = (): Editor => new Editor(this.history.entries, DIALECTS[this.edition]);
    let editor = newEditor();
    keyboard.acquire();
    try {
      for (;;) {
        if (!keyboard.hasMore) this.draw(editor, hint);
        const action = editor.press(await keyboard.next());
        if (action === 'quit') return undefined;
        if (action === 'submit') {
          if (editor.draft.text !== '' || !hint) this.keep(editor.draft.text.trimEnd());
          return editor.draft.text.trimEnd();
        }
        if (action) await this.perform(action, editor);
        if (action === 'cancel') editor = newEditor();
      }
    } finally {
      this.erase();
      keyboard.release();
    }
  }

  private async perform(action: Action, editor: Editor): Promise<void> {
    const { text, cursor } = editor.draft;
    if (action === 'cancel') return this.keep(text, this.paint('^C', 'dim'));
    if (action === 'complete') {
      const completion = await this.surviving(this.engine.complete(text.slice(0, cursor)));
      return completion && editor.offer(completion);
    }
    this.erase();
    if (action === 'clear') return void process.stdout.write(CLEAR_SCREEN);
    this.keyboard.release();
    process.kill(0, 'SIGTSTP');
    this.keyboard.acquire();
  }

  private draw({ draft, menu, search }: Editor, hint: string | undefined): void {
    const screen = (
      <Screen
        input={layOut(draft, terminalColumns(), DIALECTS[this.edition], this.paint)}
        menu={menu}
        search={search}
        hint={draft.text === '' ? hint : undefined}
        height={process.stdout.rows || USUAL.rows}
        paint={this.paint}
      />
    );
    if (this.ink) this.ink.rerender(screen);
    else this.ink = render(screen, { exitOnCtrlC: false, patchConsole: false, maxFps: 0 });
  }

  private erase(): void {
    this.ink?.clear();
    this.ink?.unmount();
    this.ink = undefined;
  }

  /** Moves the input to the scrollback, whole, and wrapped by the terminal so that it can be copied. */
  private keep(text: string, mark = ''): void {
    const { paint } = this;
    const code = paintCode(visible(text), DIALECTS[this.edition], paint);
    this.erase();
    this.say(paint(PROMPT, 'prompt') + code.replaceAll('\n', `\n${paint(CONTINUATION, 'dim')}`) + mark);
  }
}
