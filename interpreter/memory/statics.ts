// Memory that is never freed: statics, constants, vtables and function descriptors.
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { GuestMemory } from './guest-memory';
import { alignUp, type Heap } from './heap';

/** Larger blocks go to the heap, so that one huge array cannot use up the region. */
const LARGE_SHARE = 4;

export class StaticRegion {
  private next: number;
  readonly end: number;
  private readonly unsaved: Uint8Array[] = [];
  private readonly saved: (readonly [block: Uint8Array, firstValue: Uint8Array])[] = [];

  constructor(
    private readonly memory: GuestMemory,
    private readonly heap: Heap,
    private readonly restorable: boolean,
  ) {
    this.next = memory.space.regions.statics;
    this.end = memory.space.regions.temporaries;
  }

  allocate(size: number, align: number): number {
    let start = alignUp(this.next, align);
    if (size < this.end / LARGE_SHARE && start + size < this.end) this.next = start + Math.max(size, 1);
    else start = this.heap.reserveForGood(size, align);
    if (start === 0) throw unsupported(`a static or constant of ${size} bytes`);
    if (this.restorable) this.unsaved.push(this.memory.slice(start, size));
    return start;
  }

  /** Called once new blocks have their first values, before the program can change them. */
  save(): void {
    for (let block = this.unsaved.pop(); block; block = this.unsaved.pop()) this.saved.push([block, block.slice()]);
  }

  restore(): void {
    if (!this.restorable) throw new Error('the machine was not made to be restarted');
    for (const [block, firstValue] of this.saved) block.set(firstValue);
  }
}
