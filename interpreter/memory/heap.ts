// Hands out the memory behind the Rust allocator, and the stacks of threads. Free blocks are binned by size and merged
// with their neighbours. The books are kept outside guest memory, so a faulty program cannot corrupt them.
import type { GuestMemory } from './guest-memory';

/** Inside this file, positions and lengths count granules. */
const GRANULE = 16;
const BIN_COUNT = 128;
/** Above this many bytes, asking the system for fresh pages beats writing zeros. */
const DISCARD_BYTES = 2 ** 25;
const PAGE_BYTES = 2 ** 16;
const HUGE_PAGE_BYTES = 2 ** 21;
/** A program with less than this would only grow by huge pages. */
const LARGE_HEAP_BYTES = 2 ** 22;

interface FreeBlock {
  readonly start: number;
  readonly length: number;
  previous: FreeBlock | undefined;
  next: FreeBlock | undefined;
}

const granules = (bytes: number): number => Math.max(1, Math.ceil(bytes / GRANULE));
export const alignUp = (value: number, align: number): number => Math.ceil(value / align) * align;

/** Four bins for each power of two. */
function binOf(length: number): number {
  if (length < 8) return length;
  const shift = 29 - Math.clz32(length);
  return 4 * shift + (length >> shift);
}

export class Heap {
  private readonly bins = new Array<FreeBlock | undefined>(BIN_COUNT).fill(undefined);
  private readonly byStart = new Map<number, FreeBlock>();
  private readonly byEnd = new Map<number, FreeBlock>();
  private readonly bottom: number;
  private end: number;
  /** Everything from here on is free. */
  private top: number;
  /** Everything from here on is still zero. */
  private untouched: number;
  private allocatedBytes = 0;
  private hugePagesEnd = 0;

  constructor(
    private readonly memory: GuestMemory,
    private readonly maxBytes: number,
  ) {
    this.bottom = this.top = this.untouched = memory.space.regions.heap / GRANULE;
    this.end = memory.size / GRANULE - 1;
  }

  /** An offset, or 0 if there is no room or the cap is reached. */
  allocate(size: number, align: number): number {
    if (this.allocatedBytes + size > this.maxBytes) return 0;
    const offset = this.reserve(size, align);
    if (offset !== 0) this.account(offset, size, size);
    return offset;
  }

  allocateZeroed(size: number, align: number): number {
    const untouched = this.untouched * GRANULE;
    const offset = this.allocate(size, align);
    if (offset !== 0 && offset < untouched) this.zero(offset, Math.min(offset + size, untouched));
    return offset;
  }

  free(offset: number, size: number): void {
    this.allocatedBytes -= size;
    this.release(offset, size);
  }

  /** Gives 0, and leaves the block as it is, if it cannot grow. */
  resize(offset: number, oldSize: number, newSize: number, align: number): number {
    if (newSize > oldSize && this.allocatedBytes + newSize - oldSize > this.maxBytes) return 0;
    const start = offset / GRANULE;
    const [oldEnd, newEnd] = [start + granules(oldSize), start + granules(newSize)];
    let moved = offset;
    if (newEnd < oldEnd) this.merge(newEnd, oldEnd - newEnd);
    else if (newEnd > oldEnd && !this.extend(oldEnd, newEnd)) {
      moved = this.reserve(newSize, align);
      if (moved === 0) return 0;
      this.memory.move(moved, offset, oldSize);
      this.release(offset, oldSize);
    }
    this.account(moved, newSize, newSize - oldSize);
    return moved;
  }

  /** Whether such a block could have come from here and is not plainly free already. */
  owns(offset: number, size: number): boolean {
    const start = offset / GRANULE;
    const inUse = Number.isInteger(start) && start >= this.bottom && start + granules(size) <= this.top;
    return inUse && !this.byStart.has(start);
  }

  /** As `allocate`, but outside the cap. */
  reserve(size: number, align: number): number {
    if (size > this.memory.size || align > this.memory.size) return 0;
    const length = granules(size);
    const alignment = granules(align);
    const block = this.findFree(length + alignment - 1);
    const from = block ? block.start : this.top;
    const base = this.memory.base / GRANULE;
    const start = alignment === 1 ? from : alignUp(base + from, alignment) - base;
    if (block) this.carve(block, start + length);
    else if (!this.raiseTop(start + length)) return 0;
    if (start > from) this.link(from, start - from);
    return start * GRANULE;
  }

  /** Zeroed memory from the far end, which `freeAll` leaves alone. */
  reserveForGood(size: number, align: number): number {
    const alignment = granules(align);
    const start = Math.floor((this.end - granules(size)) / alignment) * alignment;
    if (start < this.untouched) return 0;
    this.end = start;
    return start * GRANULE;
  }

  freeAll(): void {
    this.bins.fill(undefined);
    this.byStart.clear();
    this.byEnd.clear();
    this.top = this.bottom;
    this.allocatedBytes = 0;
  }

  release(offset: number, size: number): void {
    this.merge(offset / GRANULE, granules(size));
  }

  /** Huge pages are asked for just one ahead, since stacks come from here too and must stay sparse. */
  private account(offset: number, size: number, growth: number): void {
    this.allocatedBytes += growth;
    const end = alignUp(offset + size, HUGE_PAGE_BYTES) + HUGE_PAGE_BYTES;
    if (this.allocatedBytes < LARGE_HEAP_BYTES || end <= this.hugePagesEnd || end > this.memory.size) return;
    const start = Math.max(this.hugePagesEnd, alignUp(offset, HUGE_PAGE_BYTES));
    this.memory.space.preferHugePages(start, end - start);
    this.hugePagesEnd = end;
  }

  private zero(from: number, to: number): void {
    const { bytes, space } = this.memory;
    const [first, last] = [alignUp(from, PAGE_BYTES), to - (to % PAGE_BYTES)];
    if (to - from >= DISCARD_BYTES && space.discard(first, last - first)) bytes.fill(0, from, first).fill(0, last, to);
    else bytes.fill(0, from, to);
  }

  private raiseTop(top: number): boolean {
    if (top > this.end) return false;
    this.top = top;
    this.untouched = Math.max(this.untouched, top);
    return true;
  }

  private extend(oldEnd: number, newEnd: number): boolean {
    if (oldEnd === this.top) return this.raiseTop(newEnd);
    const after = this.byStart.get(oldEnd);
    if (!after || after.start + after.length < newEnd) return false;
    this.carve(after, newEnd);
    return true;
  }

  private findFree(length: number): FreeBlock | undefined {
    if (this.byStart.size === 0) return undefined;
    const first = binOf(length);
    const near = this.bins[first];
    if (near && near.length >= length) return near;
    for (let bin = first + 1; bin < BIN_COUNT; bin++) if (this.bins[bin]) return this.bins[bin];
    return undefined;
  }

  /** Takes the part of the block before `end`. */
  private carve(block: FreeBlock, end: number): void {
    this.unlink(block);
    const rest = block.start + block.length - end;
    if (rest > 0) this.link(end, rest);
  }

  private merge(start: number, length: number): void {
    let end = start + length;
    const before = this.byEnd.get(start);
    const after = this.byStart.get(end);
    if (before) {
      this.unlink(before);
      start = before.start;
    }
    if (after) {
      this.unlink(after);
      end += after.length;
    }
    if (end === this.top) this.top = start;
    else this.link(start, end - start);
  }

  private link(start: number, length: number): void {
    const bin = binOf(length);
    const block: FreeBlock = { start, length, previous: undefined, next: this.bins[bin] };
    if (block.next) block.next.previous = block;
    this.bins[bin] = block;
    this.byStart.set(start, block);
    this.byEnd.set(start + length, block);
  }

  private unlink(block: FreeBlock): void {
    if (block.previous) block.previous.next = block.next;
    else this.bins[binOf(block.length)] = block.next;
    if (block.next) block.next.previous = block.previous;
    this.byStart.delete(block.start);
    this.byEnd.delete(block.start + block.length);
  }
}
