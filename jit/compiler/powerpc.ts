// Compiles for the emulator: the runtime as an executable, and each unit as a shared library.
import { MEMORY_SYMBOL } from '../ir/module';
import { Generator } from '../llvm/generator';
import type { Llvm } from '../llvm/library';
import { createMemoryFile } from '../memory-file';
import { POWERPC } from '../runtime/architectures';
import { patchesSymbol } from '../runtime/commands';
import { executorIr, LIBRARY_PATCHES } from '../runtime/emulated';
import { wideArithmeticIr } from '../runtime/wide-arithmetic';
import { findLinker, link } from '../tools';
import type { Backend, Code, CompilerSetup } from './protocol';

export function createPowerpcBackend(llvm: Llvm, { base, linker, scratchFolder }: CompilerSetup): Backend {
  const generator = new Generator(llvm, { architecture: POWERPC, thisProcessor: false, optimise: true });
  const path = findLinker(POWERPC, linker);
  const build = (ir: string, flags: readonly string[]): Code => {
    const linked = link(path, scratchFolder!, { 'code.o': generator.generate(ir, 'obj') }, [...flags, '-lm']);
    const file = createMemoryFile(llvm.koffi, linked);
    return BigInt(file);
  };
  return {
    runtime: () =>
      build(executorIr() + wideArithmeticIr(), [
        '-no-pie',
        '-rdynamic',
        `-Wl,--defsym,${MEMORY_SYMBOL}=${base}`,
        '-ldl',
      ]),
    unit: async ({ number, ir }) =>
      build(ir, ['-shared', '-nostartfiles', `-Wl,--defsym,${LIBRARY_PATCHES}=${patchesSymbol(number)}`]),
  };
}
