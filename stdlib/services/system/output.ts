// Standard output and standard error. Lines go out at once, as in a compiled program, unless they come in a flood.
import type { Pointer, Runtime, Services } from '../../runtime';
import { attempt, ERRNO } from './errno';
import type { System } from './system';

const STDOUT = 1;
const NEWLINE = 10;
const BUFFER_BYTES = 1 << 16;
/** Beyond this many lines in one interval, the rest wait for a full buffer, the next interval or a pause. */
const FLOOD = { lines: 32, milliseconds: 20 } as const;
/** What a shell reports for a process that SIGPIPE ended. */
const BROKEN_PIPE_EXIT = 141;

export class Output {
  private readonly pending = new Uint8Array(BUFFER_BYTES);
  private length = 0;
  /** Both streams share the buffer, which keeps them in order. */
  private stream: 1 | 2 = STDOUT;
  private intervalEnd = 0;
  private linesLeft = 0;

  constructor(private readonly runtime: Runtime) {
    runtime.onFlush(() => this.flush());
  }

  /** The count of bytes, or an error number negated. */
  write(stream: 1 | 2, bytes: Uint8Array): number {
    let status = stream !== this.stream || this.length + bytes.length > BUFFER_BYTES ? this.flush() : 0;
    this.stream = stream;
    if (bytes.length > BUFFER_BYTES) {
      status = this.send(bytes);
    } else {
      this.pending.set(bytes, this.length);
      this.length += bytes.length;
      if (this.isDue(bytes)) status = this.flush();
    }
    return this.checked(status) || bytes.length;
  }

  flush(): number {
    const bytes = this.pending.subarray(0, this.length);
    this.length = 0;
    return bytes.length === 0 ? 0 : this.send(bytes);
  }

  /** A program whose reader has gone, as in `rsi x.rs | head`, ends quietly. */
  checked(status: number): number {
    return status === -ERRNO.EPIPE ? this.runtime.exit(BROKEN_PIPE_EXIT) : status;
  }

  private isDue(bytes: Uint8Array): boolean {
    if (this.stream === STDOUT && !bytes.includes(NEWLINE)) return false;
    if (this.runtime.host.interactive) return true;
    const now = this.runtime.now();
    if (now >= this.intervalEnd) {
      this.intervalEnd = now + FLOOD.milliseconds;
      this.linesLeft = FLOOD.lines;
    }
    return this.linesLeft-- > 0;
  }

  private send(bytes: Uint8Array): number {
    return attempt(() => this.runtime.host.write(this.stream, bytes));
  }
}

export const outputServices = ({ output, memory }: System): Services => ({
  stream_write: (stream: 1 | 2, bytes: Pointer, length: number) => output.write(stream, memory.slice(bytes, length)),
  stream_flush: () => output.checked(output.flush()),
});
