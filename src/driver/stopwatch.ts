/** Adds up the time spent in some calls. One made inside another is counted once. */
export class Stopwatch {
  milliseconds = 0;
  private running = false;

  measure<T>(work: () => T): T {
    if (this.running) return work();
    const started = performance.now();
    this.running = true;
    try {
      return work();
    } finally {
      this.running = false;
      this.milliseconds += performance.now() - started;
    }
  }
}
