// Lines from a descriptor. In piped mode the prompt and the program share stdin, so neither may read past its line.
import { readSync } from 'node:fs';
import { whenReady } from '../driver/host';

const CHUNK = 2 ** 16;

export class LineReader {
  private unread = Buffer.alloc(0);

  constructor(readonly descriptor: number) {}

  get isDrained(): boolean {
    return this.unread.length === 0;
  }

  /** As `read` does, but never beyond the end of a line. */
  read(target: Uint8Array): number {
    if (this.unread.length === 0) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      this.unread = chunk.subarray(
        0,
        whenReady(() => readSync(this.descriptor, chunk, 0, CHUNK, null)),
      );
    }
    const count = this.unread.copy(target, 0, 0, this.unread.indexOf('\n') + 1 || this.unread.length);
    this.unread = this.unread.subarray(count);
    return count;
  }

  /** With its line break. Empty at the end of the input. */
  nextLine(): string {
    const parts: Buffer[] = [];
    for (;;) {
      const part = Buffer.allocUnsafe(Math.max(this.unread.indexOf('\n') + 1, 256));
      const count = this.read(part);
      parts.push(part.subarray(0, count));
      if (count === 0 || part.subarray(0, count).includes('\n')) return Buffer.concat(parts).toString();
    }
  }
}
