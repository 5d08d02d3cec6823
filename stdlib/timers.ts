// The deadlines of sleeping threads, in order.
export interface Timer<Owner> {
  readonly owner: Owner;
  /** On the scheduler's virtual clock, and on the real one. */
  readonly due: number;
  readonly realDue: number;
}

export class TimerQueue<Owner> {
  /** The latest comes first, so that firing takes from the end. */
  private readonly timers: Timer<Owner>[] = [];

  get first(): Timer<Owner> | undefined {
    return this.timers.at(-1);
  }

  add(owner: Owner, due: number, realDue: number): Timer<Owner> {
    const timer = { owner, due, realDue };
    this.timers.splice(this.countLater(due), 0, timer);
    return timer;
  }

  remove(timer: Timer<Owner>): void {
    this.timers.splice(this.timers.indexOf(timer, this.countLater(timer.due)), 1);
  }

  private countLater(due: number): number {
    let [low, high] = [0, this.timers.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.timers[middle].due > due) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
