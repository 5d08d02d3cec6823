// A unit: the hot code that is compiled together, and the patches that put it to use.
import { Descriptor, type NativeEntry } from '../../interpreter/native-tier';
import { EntryRecord, patchesSymbol } from '../runtime/commands';
import type { Plan } from '../tiering/plan';
import { bridgeFromWalker } from './bridges';
import { defineFunction, defineLoopEntry } from './functions';
import { guestAddress, Module, symbolOf, type ModuleOptions } from './module';

/** The offset of a place in guest memory, and the symbol whose address goes there. */
export type Patch = readonly [offset: number, symbol: string];

export function definePatches(module: Module, symbol: string, patches: readonly Patch[]): void {
  const pointers = [...patches.flatMap(([offset, value]) => [guestAddress(offset), value]), 'null'];
  module.add(
    `@${symbol} = constant [${pointers.length} x ptr] [${pointers.map((each) => `ptr ${each}`).join(', ')}]\n`,
  );
}

/** There is an entry for each root, which works once the patches are applied. */
export function emitUnit(
  options: ModuleOptions,
  number: number,
  { roots, defined }: Plan,
): { ir: string; entries: NativeEntry[] } {
  const module = new Module(options);
  const { memory, bodies } = options;
  for (const fn of defined) defineFunction(module, fn);
  const patches: Patch[] = [];
  const entries = roots.map(({ fn, loop }) => {
    const entry = memory.allocateStatic(EntryRecord.size, EntryRecord.size);
    if (loop) patches.push([entry + EntryRecord.bridge, defineLoopEntry(module, loop)]);
    else
      patches.push(
        [entry + EntryRecord.bridge, bridgeFromWalker(module, bodies.program.signature(fn))],
        [entry + EntryRecord.code, symbolOf(fn)],
        [memory.functionAddress(fn) + Descriptor.nativeEntry, symbolOf(fn)],
      );
    return entry;
  });
  definePatches(module, patchesSymbol(number), patches);
  return { ir: module.text(), entries };
}
