// The heap and the scheduler, apart from any program.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reserveAddressSpace } from '../../interpreter/memory/address-space';
import { GuestMemory } from '../../interpreter/memory/guest-memory';
import { Heap } from '../../interpreter/memory/heap';
import { POWERPC_TARGET } from '../../src/lower/targets';
import { GreenThread, Scheduler } from '../../stdlib/scheduler';

const memory = new GuestMemory(reserveAddressSpace(POWERPC_TARGET, undefined), POWERPC_TARGET);

test('blocks are aligned, keep their bytes, and merge again when freed', () => {
  const operation = fc.record({
    kind: fc.constantFrom('allocate', 'allocate', 'resize', 'free'),
    size: fc.integer({ min: 1, max: 5000 }),
    align: fc.constantFrom(1, 16, 64, 4096),
    pick: fc.nat(),
  });
  const property = fc.property(fc.array(operation, { maxLength: 80, size: 'max' }), (operations) => {
    const heap = new Heap(memory, Infinity);
    const blocks = [];
    const isIntact = ({ at, size, mark }) => memory.slice(at, size).every((byte) => byte === mark);
    operations.forEach(({ kind, size, align, pick }, mark) => {
      const [old] = kind === 'allocate' ? [] : blocks.splice(pick % blocks.length, 1);
      if (old && kind === 'free') return heap.free(old.at, old.size);
      const at = old ? heap.resize(old.at, old.size, size, old.align) : heap.allocate(size, align);
      if (old) expect(isIntact({ at, size: Math.min(size, old.size), mark: old.mark })).toBe(true);
      expect(at % (old?.align ?? align)).toBe(0);
      memory.slice(at, size).fill(mark);
      blocks.push({ at, size, align: old?.align ?? align, mark });
    });
    expect(blocks.every(isIntact)).toBe(true);
    for (const { at, size } of blocks) heap.free(at, size);
    expect(heap.allocate(2 ** 20, 1)).toBe(memory.space.regions.heap);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

function schedulerOf(seed, count) {
  const threads = Array.from({ length: count }, (_, index) => new GreenThread(index + 1, undefined));
  const world = { memory, koffi: undefined, flush() {}, sleep() {}, deadlock: () => new Error('deadlock') };
  const scheduler = new Scheduler(threads[0], seed, world);
  for (const thread of threads) scheduler.add(thread);
  return scheduler;
}

test('a seed repeats its schedule, and another seed gives another', () => {
  const turns = (seed) => {
    const scheduler = schedulerOf(seed, 4);
    return Array.from({ length: 40 }, () => [scheduler.next().number, scheduler.turnLength()]);
  };
  expect(turns(7)).toEqual(turns(7));
  expect(turns(7)).not.toEqual(turns(8));
  expect(new Set(turns(7).map(([number]) => number)).size).toBe(4);
});

test('sleepers wake in the order of their durations, and then nothing can', () => {
  const scheduler = schedulerOf(2 ** 20, 3);
  const wait = { reason: () => '', resume: () => 0 };
  for (let turn = 0; turn < 3; turn++) {
    const { number } = scheduler.next();
    scheduler.block({ ...wait, deadline: scheduler.now() + [2, 3, 1][number - 1] });
  }
  const woken = [0, 1, 2].map(() => {
    const { number, timedOut } = scheduler.next();
    scheduler.block(wait);
    return timedOut && number;
  });
  expect(woken).toEqual([3, 1, 2]);
  expect(() => scheduler.next()).toThrow('deadlock');
});
