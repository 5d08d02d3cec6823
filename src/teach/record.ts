// Records a whole program, for `rsi step` and `rsi trace`.
import { RESTLESS_SEEDS } from '../../stdlib/scheduler';
import type { Job } from '../driver/job';
import type { World } from '../inspect/world';
import { privateEngine, privateHost, runToEnd } from './private-run';
import { Recorder, type RecorderOptions } from './recorder';
import type { Recording } from './recording';

/** A program that reads its input is given the real one, and shows its output meanwhile if that is a terminal. */
export function recordProgram(job: Job, options: RecorderOptions): Recording {
  const main = job.check((crate) => job.requireMain(crate))!;
  const { program, host } = job.compilation;
  const seed = job.compilation.options.seed ?? Math.floor(Math.random() * RESTLESS_SEEDS);
  const world = (): World => ({ program, lowering: engine.lowering, machine: engine.machine });
  const recorder = new Recorder(world);
  let echoed = 0;
  const readStdin = (buffer: Uint8Array): number => {
    if (host.isTerminal(0)) job.print(2, recorder.output.slice(echoed));
    echoed = recorder.output.length;
    return host.readStdin(buffer);
  };
  const recorded = privateHost(job, {
    interactive: true,
    // Reading must not wait on a descriptor first, or the prompt would come after the answer.
    stdinDescriptor: host.isTerminal(0) ? undefined : host.stdinDescriptor,
    readStdin,
    write: (_, bytes) => recorder.write(bytes),
  });
  const engine = privateEngine(job, { seed, observer: recorder.observer }, recorded);
  return recorder.record({ ...options, seed, stopsAtCap: true }, () => {
    const { label, message } = runToEnd(engine, main);
    if (message) recorder.write(Buffer.from(`${message}\n`));
    return label;
  })!;
}
