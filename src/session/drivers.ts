// The two loops that feed a shell: from stdin when that is no terminal, and from the screen's process.
import { writeAll } from '../driver/host';
import { DIALECTS } from '../syntax/dialect';
import { createCompletenessTest } from './completeness';
import { LineReader } from './lines';
import { Channel, type Request } from './protocol';
import type { Shell } from './shell';

/** Gives the exit code. What is incomplete at the end of the input is entered as it is, to show what it lacks. */
export function runPiped(shell: Shell, stdin: LineReader): number {
  const needsMoreLines = createCompletenessTest();
  for (let text = ''; ;) {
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

/** Answers requests until the screen's process has no more. */
export function serve(shell: Shell, interrupt: Int32Array): void {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  new Worker(WATCHER, { eval: true, workerData: { interrupt, descriptor: Channel.interrupts } }).unref();
  // Ctrl-C reaches the whole process group, and is the screen's to pass on.
  process.on('SIGINT', () => undefined);
  const requests = new LineReader(Channel.requests);
  // While the user types, the library is loaded and rsi's own code is warmed.
  shell.complete('vec![0].iter().le');
  for (let line = requests.nextLine(); line !== ''; line = requests.nextLine()) {
    const request = JSON.parse(line) as Request;
    Atomics.store(interrupt, 0, 0);
    const answer = request.kind === 'input' ? shell.enter(request.text, request) : shell.complete(request.text);
    writeAll(Channel.replies, Buffer.from(`${JSON.stringify(answer)}\n`));
  }
}
