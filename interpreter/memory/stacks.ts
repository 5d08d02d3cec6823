// The stacks of threads. A walked stack is a chain of segments, so that ten thousand idle threads cost little
// and any one of them can still recurse deeply. A native stack must be one piece.
import type { StackRange } from '../native-tier';
import { FRAME_ALIGN, framePointerTo, type FramePointer } from '../step';
import { stopped } from '../stop';
import { alignUp, type Heap } from './heap';

const KIB = 2 ** 10;
const FIRST_SEGMENT_BYTES = 8 * KIB;
/** Walked and drafted frames hold inlined callees too, so they get this many times the stack that was asked for. */
const ALLOWANCE = 8;
/** What native code gets instead, once the stacks have taken half of their share. */
const LEAN_ALLOWANCE = 2;
const SMALLEST_NATIVE_BYTES = 256 * KIB;
/** The tier makes the lowest part of a native stack inaccessible. */
const GUARD_BYTES = 64 * KIB;
/** The part of guest memory that full-sized native stacks may take, and the part that each later one gets. */
const GENEROUS_SHARE = 8;
const FRUGAL_SHARE = 2 ** 15;

export class StackPool {
  private nativeBytes = 0;
  /** By size. They never go back to the heap, since their guard pages stay. */
  private readonly spareNative = new Map<number, StackRange[]>();

  constructor(
    private readonly heap: Heap,
    private readonly memorySize: number,
  ) {}

  reserve(size: number, align = FRAME_ALIGN): StackRange {
    const start = this.heap.reserve(size, align);
    if (start === 0) throw stopped('out-of-memory', 'there is no memory left for the stack of a thread');
    return { start, end: start + size };
  }

  release({ start, end }: StackRange): void {
    this.heap.release(start, end - start);
  }

  /** So that a thread which asks for a huge stack leaves room for the heap. */
  capped(size: number): number {
    return Math.min(size, this.memorySize / GENEROUS_SHARE);
  }

  reserveNative(requested: number): StackRange {
    const sizeAt = (allowance: number): number =>
      alignUp(this.capped(Math.max(requested * allowance, SMALLEST_NATIVE_BYTES)) + GUARD_BYTES, GUARD_BYTES);
    const share = this.memorySize / GENEROUS_SHARE;
    const isOffered = (size: number, untilBytes: number): boolean =>
      this.nativeBytes <= untilBytes || Boolean(this.spareNative.get(size)?.length);
    const [roomy, lean] = [sizeAt(ALLOWANCE), sizeAt(LEAN_ALLOWANCE)];
    const frugal = alignUp(this.memorySize / FRUGAL_SHARE + GUARD_BYTES, GUARD_BYTES);
    const size = isOffered(roomy, share / 2) ? roomy : isOffered(lean, share) ? lean : frugal;
    const spare = this.spareNative.get(size)?.pop();
    if (spare) return spare;
    this.nativeBytes += size;
    return this.reserve(size, GUARD_BYTES);
  }

  releaseNative(range: StackRange): void {
    const size = range.end - range.start;
    const spares = this.spareNative.get(size);
    if (spares) spares.push(range);
    else this.spareNative.set(size, [range]);
  }
}

export class WalkedStack {
  /** Those past `current` are kept for the next time that the stack grows. */
  readonly segments: StackRange[];
  private current = 0;
  private readonly maxBytes: number;

  /** `whole`: reserve it in one piece, so that no call ever crosses segments. */
  constructor(
    private readonly pool: StackPool,
    requested: number,
    whole: boolean,
  ) {
    this.maxBytes = pool.capped(requested * ALLOWANCE);
    this.segments = [pool.reserve(whole ? this.maxBytes : FIRST_SEGMENT_BYTES)];
  }

  get start(): number {
    return this.segments[this.current].start;
  }

  get limit(): FramePointer {
    return framePointerTo(this.segments[this.current].end);
  }

  /** Moves on to a segment of at least this size. False if the stack has overflowed. */
  grow(needed: number): boolean {
    const { segments, pool } = this;
    const spare = segments.at(this.current + 1);
    if (!spare || spare.end - spare.start < needed) {
      for (const unused of segments.splice(this.current + 1)) pool.release(unused);
      const used = segments.reduce((sum, { start, end }) => sum + end - start, 0);
      if (used + needed > this.maxBytes) return false;
      const size = Math.min(2 * (used + needed), this.maxBytes - used);
      segments.push(pool.reserve(Math.ceil(size / KIB) * KIB));
    }
    this.current++;
    return true;
  }

  shrink(): void {
    this.current--;
  }

  reset(): void {
    this.current = 0;
  }

  release(): void {
    for (const segment of this.segments.splice(0)) this.pool.release(segment);
  }
}
