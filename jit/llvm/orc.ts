// An ORC JIT that links object files into this process. It is never disposed of: a signal handler lives in it.
import { memoryBuffer } from './generator';
import type { Llvm } from './library';

const EXPORTED = 1n;

export class Orc {
  private readonly jit: unknown;
  private readonly dylib: unknown;

  constructor(private readonly llvm: Llvm) {
    const [jit, generator] = [[null], [null]];
    llvm.check('void *LLVMOrcCreateLLJIT(_Out_ void **, void *)', jit, null);
    this.jit = jit[0];
    this.dylib = llvm.call('void *LLVMOrcLLJITGetMainJITDylib(void *)', this.jit);
    const searchProcess =
      'void *LLVMOrcCreateDynamicLibrarySearchGeneratorForProcess(_Out_ void **, char, void *, void *)';
    llvm.check(searchProcess, generator, 0, null, null);
    llvm.call('void LLVMOrcJITDylibAddGenerator(void *, void *)', this.dylib, generator[0]);
  }

  define(symbol: string, address: bigint): void {
    const { llvm } = this;
    const name = llvm.call('void *LLVMOrcLLJITMangleAndIntern(void *, const char *)', this.jit, symbol);
    const pair = new BigUint64Array([llvm.koffi.address(name), address, EXPORTED]);
    const unit = llvm.call('void *LLVMOrcAbsoluteSymbols(void *, size_t)', pair, 1);
    llvm.check('void *LLVMOrcJITDylibDefine(void *, void *)', this.dylib, unit);
  }

  /** Gives the address of one of the object's symbols. */
  link(object: Uint8Array, symbol: string): bigint {
    const { llvm, jit } = this;
    llvm.check('void *LLVMOrcLLJITAddObjectFile(void *, void *, void *)', jit, this.dylib, memoryBuffer(llvm, object));
    const address = new BigUint64Array(1);
    llvm.check('void *LLVMOrcLLJITLookup(void *, void *, const char *)', jit, address, symbol);
    return address[0];
  }
}
