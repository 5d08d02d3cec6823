// The two loops that feed a shell: from stdin when that is no terminal, and from the screen's process.
import { writeAll } from '../driver/host';
import { DIALECTS } from '../syntax/dialect';
import { createCompletenessTest } from './completeness';
import { LineReader } from './lines';
import { Channel, type Aside, type Completion, type Reply, type Request } from './protocol';
import type { Shell } from './shell';

/** Gives the exit code. What is incomplete at the end of the input is entered as it is, to show what it lacks. */
export function runPiped(shell: Shell, stdin: LineReader): number {
  const needsMoreLines = createCompletenessTest();
  for (let text = ''; ;) {
    const exitedMeanwhile = stdin.isDrained ? shell.idle(stdin.descriptor) : undefined;
    if (exitedMeanwhile !== undefined) return exitedMeanwhile;
    const line = stdin.nextLine();
    text += line;
    if (line !== '' && needsMoreLines(text, DIALECTS[shell.edition])) continue;
    const exitCode = text.trim() === '' ? undefined : shell.enter(text.trimEnd()).exitCode;
    if (exitCode !== undefined || line === '') return exitCode ?? 0;
    text = '';
  }
}

/** The engine never returns to the event loop, so another thread has to notice an interruption. */
const WATCHER = `
  const { workerData: { interrupt, descriptor } } = require('node:worker_threads');
  new (require('node:net').Socket)({ fd: descriptor, writable: false })
    .on('data', () => { Atomics.store(interrupt, 0, 1); Atomics.notify(interrupt, 0); })
    .on('close', () => process.kill(process.pid, 'SIGKILL'));`;

/** Answers requests until the screen's process has no more, or a thread exits. Gives the exit code. */
export function serve(shell: Shell, interrupt: Int32Array): number {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  new Worker(WATCHER, { eval: true, workerData: { interrupt, descriptor: Channel.interrupts } }).unref();
  // Ctrl-C reaches the whole process group, and is the screen's to pass on.
  process.on('SIGINT', () => undefined);
  const requests = new LineReader(Channel.requests);
  // While the user types, the library is loaded and rsi's own code is warmed.
  shell.complete('vec![0].iter().le');
  const send = (message: Aside | Completion | Reply): void =>
    writeAll(Channel.replies, Buffer.from(`${JSON.stringify(message)}\n`));
  for (;;) {
    Atomics.store(interrupt, 0, 0);
    const exitCode = shell.idle(Channel.requests, (aside) => send({ aside }));
    const line = exitCode === undefined ? requests.nextLine() : '';
    if (line === '') return exitCode ?? 0;
    const request = JSON.parse(line) as Request;
    send(request.kind === 'input' ? shell.enter(request.text, request) : shell.complete(request.text));
  }
}
