// What can end a run from outside: its time limit, and an interrupt from another thread.
import type { MachineOptions } from './machine';
import { stopped } from './stop';

export class Limits {
  private deadline = Infinity;
  private readonly signal: Int32Array;

  constructor(private readonly options: Pick<MachineOptions, 'timeoutSeconds' | 'interrupt'>) {
    this.signal = options.interrupt ?? new Int32Array(new SharedArrayBuffer(4));
  }

  startRun(): void {
    const { timeoutSeconds } = this.options;
    if (timeoutSeconds !== undefined) this.deadline = performance.now() + 1000 * timeoutSeconds;
  }

  check(): void {
    if (Atomics.exchange(this.signal, 0, 0) !== 0) throw stopped('interrupted', 'interrupted');
    if (this.deadline !== Infinity && performance.now() > this.deadline) {
      throw stopped('timeout', `the program timed out: it ran past its time limit of ${this.options.timeoutSeconds} s`);
    }
  }

  /** Stops the whole process for at most so long. */
  sleep(milliseconds: number): void {
    Atomics.wait(this.signal, 0, 0, Math.min(milliseconds, this.deadline - performance.now()));
    this.check();
  }
}
