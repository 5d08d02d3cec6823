// Compiles for this process, and links with ORC.
import { MEMORY_SYMBOL } from '../ir/module';
import { Generator } from '../llvm/generator';
import type { Llvm } from '../llvm/library';
import { Orc } from '../llvm/orc';
import { architectureOf } from '../runtime/architectures';
import { patchesSymbol, RUN_SYMBOL } from '../runtime/commands';
import { runtimeIr } from '../runtime/core';
import type { Backend, CompilerSetup } from './protocol';

export function createHostBackend(llvm: Llvm, { target, base }: CompilerSetup): Backend {
  const architecture = architectureOf(target);
  const quick = new Generator(llvm, { architecture, thisProcessor: true, optimise: false });
  const thorough = new Generator(llvm, { architecture, thisProcessor: true, optimise: true });
  const orc = new Orc(llvm);
  orc.define(MEMORY_SYMBOL, base);
  return {
    runtime: () => orc.link(quick.generate(runtimeIr(architecture), 'obj'), RUN_SYMBOL),
    async unit({ number, ir, optimise }) {
      const object = optimise ? await thorough.generateOffThread(ir, 'obj') : quick.generate(ir, 'obj');
      return orc.link(object, patchesSymbol(number));
    },
  };
}
