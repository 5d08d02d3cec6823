// The services behind the Rust allocator's large blocks. A null result becomes Rust's own allocation failure.
import type { Pointer, Services, Wide } from '../../stdlib/runtime';
import type { Heap } from '../memory/heap';
import { stopped } from '../stop';

export function heapServices(heap: Heap): Services {
  function owned(block: Pointer, size: Wide): Pointer {
    if (heap.owns(block, Number(size))) return block;
    throw stopped('memory-fault', 'freeing memory that is not allocated');
  }

  return {
    heap_allocate: (size: Wide, align: Wide) => heap.allocate(Number(size), Number(align)),
    heap_allocate_zeroed: (size: Wide, align: Wide) => heap.allocateZeroed(Number(size), Number(align)),
    heap_free: (block: Pointer, size: Wide) => heap.free(owned(block, size), Number(size)),
    heap_resize: (block: Pointer, oldSize: Wide, newSize: Wide, align: Wide) =>
      heap.resize(owned(block, oldSize), Number(oldSize), Number(newSize), Number(align)),
  };
}
