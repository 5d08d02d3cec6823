// The session runs in a process of its own, so that the prompt outlives it whatever the program does.
import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { Channel, type Completion, type EngineCommand, type Reply, type Request } from '../src/session/protocol';

/** An engine that ignores an interruption for this long is stuck outside the program, as in a C function. */
const PATIENCE_MS = 2000;

/** The engine's process ended while it had a request. */
export class EngineDied extends Error {}

interface Running {
  readonly child: ChildProcess;
  readonly replies: AsyncIterator<string>;
  readonly ended: Promise<string>;
}

const pipe = (child: ChildProcess, channel: number): Readable & Writable =>
  child.stdio.at(channel) as Readable & Writable;

export class EngineProcess {
  private running: Running;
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
    const { child, replies, ended } = this.running;
    this.firstInterruption = undefined;
    pipe(child, Channel.requests).write(`${JSON.stringify(request)}\n`);
    const line = await replies.next().catch(() => ({ done: true, value: '' }));
    if (!line.done) return JSON.parse(line.value) as Answer;
    const cause = await ended;
    this.running = this.start();
    throw new EngineDied(cause);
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
    return { child, ended, replies: createInterface(pipe(child, Channel.replies))[Symbol.asyncIterator]() };
  }
}
