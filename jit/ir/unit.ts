// A unit: the hot code that is compiled together, and the patches that put it to use.
import { Descriptor } from '../../interpreter/native-tier';
import { EntryRecord, patchesSymbol } from '../runtime/commands';
import type { Plan } from '../tiering/plan';
import type { Root, Roots } from '../tiering/roots';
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

export interface Unit {
  readonly ir: string;
  /** The entries that work once its patches are applied. */
  readonly entered: readonly Root[];
}

export function emitUnit(options: ModuleOptions, roots: Roots, number: number, plan: Plan): Unit {
  const module = new Module(options);
  const { memory, bodies } = options;
  for (const fn of plan.defined) defineFunction(module, fn);
  const patches = plan.roots.flatMap((root): Patch[] => {
    const { fn, loop } = root;
    const record = roots.recordOf(root);
    const bridge = loop ? defineLoopEntry(module, loop) : bridgeFromWalker(module, bodies.program.signature(fn));
    if (loop) return [EntryRecord.bridge, EntryRecord.optimised].map((field) => [record + field, bridge]);
    return [
      [record + EntryRecord.bridge, bridge],
      [record + EntryRecord.code, symbolOf(fn)],
      [memory.functionAddress(fn) + Descriptor.nativeEntry, symbolOf(fn)],
    ];
  });
  definePatches(module, patchesSymbol(number), patches);
  return { ir: module.text(), entered: plan.roots };
}
