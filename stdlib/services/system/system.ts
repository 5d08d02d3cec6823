// What the system services share: the output buffer, libc, waiting, and the conventions for text.
import { DescriptorPoll } from '../../descriptors';
import type { Host, MemoryAccess, Pointer, Runtime, ServiceResult, Wait } from '../../runtime';
import { Libc } from './libc';
import { Output } from './output';

export type Watched = NonNullable<Wait['descriptor']>;

export class System {
  readonly memory: MemoryAccess;
  readonly host: Host;
  readonly libc: Libc;
  readonly output: Output;
  private poll: DescriptorPoll | undefined;

  constructor(readonly runtime: Runtime) {
    this.memory = runtime.memory;
    this.host = runtime.host;
    this.libc = new Libc(runtime);
    this.output = new Output(runtime);
  }

  /** A copy of the bytes before the next nul. */
  name(pointer: Pointer): Buffer {
    let length = 0;
    while (this.memory.readU8(pointer + length) !== 0) length++;
    return Buffer.from(this.memory.slice(pointer, length));
  }

  /** A copy of a string for C, with its nul. */
  terminated(pointer: Pointer): Buffer {
    return nulTerminated([this.name(pointer)]);
  }

  /** Writes as much as fits, and gives the whole length. */
  give(text: string | Uint8Array, out: Pointer, capacity: number): number {
    const bytes = typeof text === 'string' ? Buffer.from(text) : text;
    this.memory.writeBytes(out, bytes.subarray(0, capacity));
    return bytes.length;
  }

  /** For a call that makes two descriptors. */
  givePair(out: Pointer, make: (ends: Int32Array) => number): number {
    const ends = new Int32Array(2);
    const result = make(ends);
    ends.forEach((fd, index) => this.memory.writeU32(out + 4 * index, fd));
    return result;
  }

  isReady(descriptor: Watched): boolean {
    this.poll ??= new DescriptorPoll(this.host.koffi());
    return this.poll.ready([descriptor], 0)[0] === true;
  }

  /** Runs `action` once the descriptor is ready; other threads run meanwhile. */
  whenReady(descriptor: Watched, action: () => ServiceResult): ServiceResult {
    return this.isReady(descriptor) ? action() : this.sleepOn(descriptor, () => this.whenReady(descriptor, action));
  }

  sleepOn(descriptor: Watched, resume: Wait['resume'], deadline?: number): ServiceResult {
    const reason = (): string => (descriptor.direction === 'read' ? 'for input' : 'for room to write');
    return this.runtime.block({ reason, descriptor, resume, ...(deadline === undefined ? {} : { deadline }) });
  }

  /** Asks `probe` now and then until it has a result. */
  keepTrying(reason: string, probe: () => number | undefined): ServiceResult {
    let result = probe();
    if (result !== undefined) return result;
    return this.runtime.block({
      reason: () => reason,
      ready: () => (result ??= probe()) !== undefined,
      resume: () => result ?? this.keepTrying(reason, probe),
    });
  }
}

export const nulTerminated = (items: readonly Uint8Array[]): Buffer =>
  Buffer.concat(items.flatMap((item) => [item, Uint8Array.of(0)]));
