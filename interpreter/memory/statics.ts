// Memory that is never freed: statics, constants, vtables and function descriptors.
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { Regions } from './address-space';
import { alignUp, type Heap } from './heap';

/** Larger blocks go to the heap, so that one huge array cannot use up the region. */
const LARGE_SHARE = 4;

export class StaticRegion {
  private next: number;
  readonly end: number;

  constructor(
    regions: Regions,
    private readonly heap: Heap,
  ) {
    this.next = regions.statics;
    this.end = regions.temporaries;
  }

  allocate(size: number, align: number): number {
    const start = alignUp(this.next, align);
    if (size < this.end / LARGE_SHARE && start + size < this.end) {
      this.next = start + Math.max(size, 1);
      return start;
    }
    const block = this.heap.allocateZeroed(size, align);
    if (block === 0) throw unsupported(`a static or constant of ${size} bytes`);
    return block;
  }
}
