// A run of a checked program on a machine of its own, with its output kept rather than shown.
import type { Host } from '../../stdlib/runtime';
import { Engine } from '../driver/engine';
import type { Job } from '../driver/job';
import { Exit, type Options } from '../driver/options';
import type { DefId } from '../resolve/defs';

export interface Ending {
  readonly exitCode: number;
  /** Such as `exit 0`, `panic` or `deadlock`. */
  readonly label: string;
  /** What rsi would have written to stderr. */
  readonly message: string;
}

export const privateHost = ({ compilation: { host } }: Job, changes: Partial<Host>): Host => ({
  ...host,
  env: new Map(host.env),
  isTerminal: () => false,
  ...changes,
});

export const privateEngine = ({ compilation }: Job, options: Partial<Options>, host: Host): Engine =>
  new Engine(compilation, { ...compilation.options, ...options, jit: 'off' }, host);

export function runToEnd(engine: Engine, main: DefId): Ending {
  const outcome = engine.run(engine.lowering.entry(main));
  if (outcome.kind === 'stopped') {
    return { exitCode: Exit.stopped, label: outcome.reason.replaceAll('-', ' '), message: outcome.message };
  }
  const code =
    outcome.kind === 'returned'
      ? engine.machine.memory.readU32(outcome.result)
      : outcome.kind === 'exited'
        ? outcome.code
        : Exit.panicked;
  const exitCode = code & 0xff;
  return {
    exitCode,
    label: exitCode === Exit.panicked && outcome.kind !== 'exited' ? 'panic' : `exit ${exitCode}`,
    message: '',
  };
}
