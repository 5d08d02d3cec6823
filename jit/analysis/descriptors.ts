// Finds the functions to which there may be pointers: those that have a descriptor in static memory.
import { Descriptor } from '../../interpreter/native-tier';
import type { FunctionRef, StaticMemory } from '../../src/lower/lowered';

export const staticTop = (memory: StaticMemory): number => memory.allocateStatic(0, Descriptor.size);

export class Descriptors {
  private readonly found: FunctionRef[] = [];
  private scanned = 0;

  constructor(private readonly memory: StaticMemory) {}

  scan(): readonly FunctionRef[] {
    for (const top = staticTop(this.memory); this.scanned < top; this.scanned += Descriptor.size) {
      const fn = this.memory.functionAt(this.scanned);
      if (fn) this.found.push(fn);
    }
    return this.found;
  }
}
