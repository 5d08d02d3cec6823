// Fresh memory costs a fault for each page, which in a virtual machine can be a sixth of the time of a short run.
import type { Koffi } from '../stdlib/runtime';

const [TRIM_THRESHOLD, MMAP_THRESHOLD] = [-1, -3];
/** The most that glibc will serve from its heap. */
const LARGEST_HEAP_BLOCK = 32 * 2 ** 20;
const HUGE_PAGE = 2 * 2 ** 20;
const MADV_HUGEPAGE = 14;

/** Grows this thread's C heap ahead of need, in huge pages. They take no memory until they are used. */
export function mallocInHugePages(koffi: Koffi): void {
  if (process.platform !== 'linux') return;
  try {
    const libc = koffi.load(null);
    const tune = libc.func('mallopt', 'int', ['int', 'int']);
    if (!tune(MMAP_THRESHOLD, LARGEST_HEAP_BLOCK) || !tune(TRIM_THRESHOLD, 2 * LARGEST_HEAP_BLOCK)) return;
    const size = LARGEST_HEAP_BLOCK - HUGE_PAGE;
    const block = Number(libc.func('malloc', 'uintptr_t', ['size_t'])(size));
    const start = Math.ceil(block / HUGE_PAGE) * HUGE_PAGE;
    if (block) libc.func('madvise', 'int', ['uintptr_t', 'size_t', 'int'])(start, size - HUGE_PAGE, MADV_HUGEPAGE);
    libc.func('free', 'void', ['uintptr_t'])(block);
  } catch {
    // Only glibc has these settings.
  }
}
