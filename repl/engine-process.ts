// The session runs in a process of its own, so that the prompt outlives it whatever the program does.
import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import {
  Channel,
  type Aside,
  type Completion,
  type EngineCommand,
  type Reply,
  type Request,
} from '../src/session/protocol';

/** An engine that ignores an interruption for this long is stuck outside the program, as in a C function. */
const PATIENCE_MS = 2000;

/** The engine's process ended while it had a request. */
export class EngineDied extends Error {}

interface Running {
  readonly child: ChildProcess;
  /** Tells how. */
  readonly ended: Promise<string>;
}

const pipe = (child: ChildProcess, channel: number): Readable & Writable =>
  child.stdio.at(channel) as Readable & Writable;

export class EngineProcess {
  /** Gets what the program's threads write while no input runs. */
  onAside = (text: string): void => void process.stdout.write(text);
  private running: Running;
  private onReply: ((reply: unknown) => void) | undefined;
  private firstInterruption: number | undefined;

  constructor(private readonly command: EngineCommand) {
    this.running = this.start();
  }

  enter(text: string, options: { readonly record?: boolean; readonly quiet?: boolean } = {}): Promise<Reply> {
    return this.ask({ kind: 'input', text, ...options });
  }

  complete(text: string): Promise<Completion> {
    return this.ask({ kind: 'complete', text });
  }

  interrupt(): void {
    if (!this.onReply) return;
    this.firstInterruption ??= Date.now();
    if (Date.now() - this.firstInterruption > PATIENCE_MS) this.running.child.kill('SIGKILL');
    else pipe(this.running.child, Channel.interrupts).write('!');
  }

  async close(): Promise<void> {
    pipe(this.running.child, Channel.requests).end();
    await this.running.ended;
  }

  /** After `EngineDied`, a new engine is ready for the next request. */
  private async ask<Answer>(request: Request): Promise<Answer> {
    const { child, ended } = this.running;
    this.firstInterruption = undefined;
    const replied = new Promise((resolve) => (this.onReply = resolve));
    pipe(child, Channel.requests).write(`${JSON.stringify(request)}\n`);
    const answer = await Promise.race([replied, ended]);
    this.onReply = undefined;
    if (typeof answer !== 'string') return answer as Answer;
    this.running = this.start();
    throw new EngineDied(answer);
  }

  private start(): Running {
    const child = spawn(process.execPath, [this.command.script, this.command.flags], {
      stdio: ['inherit', 'inherit', 'inherit', 'pipe', 'pipe', 'pipe'],
    });
    // A broken pipe means that the process has ended, which is reported once, through `ended`.
    for (const channel of Object.values(Channel)) pipe(child, channel).on('error', () => undefined);
    const ended = new Promise<string>((resolve) => {
      child.once('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.once('error', ({ message }) => resolve(message));
    });
    createInterface(pipe(child, Channel.replies))
      .on('error', () => undefined)
      .on('line', (line) => {
        const message = JSON.parse(line) as Aside | Reply | Completion;
        if ('aside' in message) this.onAside(message.aside);
        else this.onReply?.(message);
      });
    return { child, ended };
  }
}
