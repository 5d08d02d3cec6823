// All of the prompt but the keyboard: it takes whole inputs, code or commands, and writes what comes of them.
import { readdirSync } from 'node:fs';
import type { Host } from '../../stdlib/runtime';
import { failure } from '../driver/files';
import { errorCode } from '../driver/host';
import type { Reporter } from '../driver/job';
import type { CrateSource, JitMode, Options } from '../driver/options';
import { DIALECTS, type Edition } from '../syntax/dialect';
import { transcript } from '../teach/moment-text';
import { recordInput } from '../teach/session-views';
import { COMMANDS, runCommand } from './commands';
import { splitCommand } from './completeness';
import { membersAt } from './completion';
import type { Candidate, Completion, Reply } from './protocol';
import { RAN, Session, type Display, type Result } from './session';
import { paintCode, visible, type Paint } from './style';

export interface ShellSettings {
  readonly options: Options;
  readonly source: CrateSource;
  readonly host: Host;
  /** Whether a person is watching: values then get their types, and each message starts a line. */
  readonly atTerminal: boolean;
  readonly paint: Paint;
  readonly draw: (...report: Parameters<Reporter>) => string;
  readonly describeFault: (error: unknown) => string;
}

const NEWLINE = 0x0a;
/** A longer value is shown without colours. */
const LONGEST_PAINTED = 10_000;

function filesStartingWith(path: string): Candidate[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  try {
    return readdirSync(folder || '.', { withFileTypes: true })
      .map((entry) => ({ name: `${folder}${entry.name}${entry.isDirectory() ? '/' : ''}`, detail: '' }))
      .filter(
        ({ name }) =>
          name.startsWith(path) &&
          /(\/|\.rs)$/.test(name) &&
          (path.length > folder.length || name[folder.length] !== '.'),
      );
  } catch {
    return [];
  }
}

export class Shell implements Display {
  edition: Edition;
  jitMode: JitMode;
  lastCode = '';
  readonly savedFiles = new Set<string>();
  private current: Session | undefined;
  private lastCodes: readonly string[] = [];
  private atLineStart = true;
  private diversion: ((bytes: Uint8Array) => void) | undefined;
  private recording: { readonly quiet: boolean; readonly 1: Buffer[]; readonly 2: Buffer[] } | undefined;

  constructor(private readonly settings: ShellSettings) {
    this.edition = settings.source.edition;
    this.jitMode = settings.options.jit;
  }

  get session(): Session {
    const { options, source, host } = this.settings;
    return (this.current ??= new Session(
      { ...options, jit: this.jitMode, alphaLibrary: this.edition === 'alpha' },
      { ...host, interactive: true, write: (stream, bytes) => this.write(stream, bytes) },
      { ...source, edition: this.edition },
      this,
    ));
  }

  enter(text: string, { record = false, quiet = false } = {}): Reply {
    const recording = (this.recording = record || quiet ? { quiet, 1: [], 2: [] } : undefined);
    const command = splitCommand(text);
    const result = this.surviving(() =>
      this.session.guarded(() => (command ? runCommand(this, command.name, command.argument) : this.enterCode(text))),
    );
    this.startLine();
    this.recording = undefined;
    if (result.codes.some(Boolean)) this.lastCodes = result.codes;
    const variables = this.settings.atTerminal ? [...(this.current?.runner.variables.byName.keys() ?? [])] : [];
    const output = recording && {
      stdout: Buffer.concat(recording[1]).toString(),
      stderr: Buffer.concat(recording[2]).toString(),
    };
    return { ...result, edition: this.edition, variables, output };
  }

  /** Gives the exit code, if a thread ends the session. What threads write goes to `divert`, in whole lines. */
  idle(descriptor: number, divert?: (text: string) => void): number | undefined {
    const { current } = this;
    if (!current) return undefined;
    const decoder = new TextDecoder();
    let unfinished = '';
    this.diversion =
      divert &&
      ((bytes): void => {
        const text = unfinished + decoder.decode(bytes, { stream: true });
        const end = text.lastIndexOf('\n') + 1;
        if (end > 0) divert(text.slice(0, end));
        unfinished = text.slice(end);
      });
    const { exitCode } = this.surviving(() => current.guarded(() => current.idle(descriptor)));
    if (unfinished) divert?.(`${unfinished}\n`);
    this.diversion = undefined;
    return exitCode;
  }

  /** At a terminal the screen shows the recording; elsewhere it is printed. */
  step(code: string): Result {
    let result = RAN;
    const recording = recordInput(this.session, () => (result = this.enterCode(code)).verdict);
    if (this.settings.atTerminal) return { ...result, recording };
    if (recording) this.say(1, visible(transcript(recording)));
    return result;
  }

  enterCode(code: string): Result {
    return this.session.enter((this.lastCode = code));
  }

  /** `text` ends at the cursor. Code that is half written may upset a stage, which only means no candidates. */
  complete(text: string): Completion {
    const offer = (word: string, candidates: readonly Candidate[]): Completion => ({
      start: text.length - word.length,
      candidates: candidates.map(({ name, detail }) => ({ name, detail })),
    });
    const [, name, argument] = /^\s*:(?!:)(\S*)(?:\s+([^]*))?$/.exec(text) ?? [];
    if (name !== undefined && argument === undefined) {
      const commands = [...COMMANDS].filter(([each]) => each.startsWith(name));
      return offer(
        name,
        commands.map(([each, { summary }]) => ({ name: each, detail: summary })),
      );
    }
    const command = COMMANDS.get(name);
    if (command?.argument?.includes('FILE')) return offer(argument, filesStartingWith(argument));
    if (command?.choices)
      return offer(
        argument,
        command.choices.filter((each) => each.startsWith(argument)).map((each) => ({ name: each, detail: '' })),
      );
    try {
      const { word, members } = membersAt(this.session, argument ?? text);
      return offer(word, members);
    } catch {
      this.current?.compilation.diagnostics.take();
      return offer('', []);
    }
  }

  reset(edition = this.edition): void {
    this.current?.close();
    this.current?.compilation.release();
    this.current = undefined;
    this.edition = edition;
  }

  close(): { readonly compilerBusy: boolean } {
    return this.current?.close() ?? { compilerBusy: false };
  }

  setJitMode(mode: JitMode): void {
    this.session.compilation.engine.setJitMode(mode);
    this.jitMode = mode;
  }

  lastErrorCode(): string {
    const code = this.lastCodes.find((each) => /^E\d+$/.test(each));
    if (!code) throw failure('no error with a code has come up yet: name one, as in `:explain E0382`');
    return code;
  }

  paintCode(code: string): string {
    return code.length > LONGEST_PAINTED ? code : paintCode(code, DIALECTS[this.edition], this.settings.paint);
  }

  print(text: string): void {
    this.say(1, `${text}\n`);
  }

  report(...report: Parameters<Reporter>): void {
    this.say(2, this.settings.draw(...report));
  }

  value(text: string, type: string): void {
    const { atTerminal, paint } = this.settings;
    this.print(atTerminal && !this.recording ? `${this.paintCode(text)}${paint(`  : ${type}`, 'dim')}` : text);
  }

  note(text: string): void {
    this.say(2, `${this.settings.paint(`note: ${text}`, 'dim')}\n`);
  }

  stopped(message: string): void {
    // The terminal has echoed the Ctrl-C.
    if (message.endsWith('interrupted')) this.atLineStart = false;
    this.say(2, `${message}\n`);
  }

  private surviving(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (errorCode(error) === 'EPIPE') throw error;
      this.say(2, this.settings.describeFault(error));
      return { verdict: 'fault', codes: [] };
    }
  }

  private say(stream: 1 | 2, text: string): void {
    this.startLine();
    this.write(stream, Buffer.from(text));
  }

  private startLine(): void {
    if (this.settings.atTerminal && !this.atLineStart) this.write(1, Uint8Array.of(NEWLINE));
  }

  private write(stream: 1 | 2, bytes: Uint8Array): void {
    if (this.diversion) return this.diversion(bytes);
    this.current?.recorder.write(bytes);
    this.recording?.[stream].push(Buffer.from(bytes));
    if (this.recording?.quiet || bytes.length === 0) return;
    this.settings.host.write(stream, bytes);
    this.atLineStart = bytes.at(-1) === NEWLINE;
  }
}
