// Where a target's code is compiled and run: the host's in this process, and PowerPC's under an emulator.
import type { Machine } from '../interpreter/machine';
import type { Target } from '../src/lower/lowered';
import type { Koffi } from '../stdlib/runtime';
import type { Code } from './compiler/protocol';
import { CompilerThread } from './compiler/thread';
import { createEmulatorExecutor } from './executors/emulator';
import type { Executor } from './executors/executor';
import { createHostExecutor } from './executors/host';
import { createMemoryFile } from './memory-file';
import { architectureOf, isSupportedHost, POWERPC, UNSUPPORTED_HOST } from './runtime/architectures';
import { findEmulator, findLinker, removeScratch, scratchFolder } from './tools';
import { closeSync } from 'node:fs';
import { MissingTool } from './llvm/library';

export interface PlatformOptions {
  readonly target: Target;
  readonly koffi: Koffi | undefined;
  /** The built `compiler/worker.ts`. */
  readonly compilerScript: string;
  readonly linker: string | undefined;
}

export class Platform {
  /** The file that guest memory must be mapped from, so that an emulator can share it. */
  readonly memoryFile: number | undefined;
  private readonly emulated: boolean;
  private scratch: string | undefined;

  constructor(private readonly options: PlatformOptions) {
    this.emulated = architectureOf(options.target) === POWERPC;
    if (this.emulated && options.koffi && isSupportedHost()) this.memoryFile = createMemoryFile(options.koffi);
  }

  /** Under an emulator, linking takes too long for them to pay. */
  get hasDrafts(): boolean {
    return !this.emulated;
  }

  /** What keeps native code from running, as far as that is known without loading LLVM. */
  problem(machine: Machine): string | undefined {
    if (!isSupportedHost()) return UNSUPPORTED_HOST;
    if (!this.options.koffi) return 'the npm package koffi does not work on this system';
    if (!this.emulated) return machine.addressable ? undefined : 'guest memory could not be mapped at a fixed address';
    try {
      findEmulator(findLinker(POWERPC, this.options.linker));
      return undefined;
    } catch (error) {
      if (error instanceof MissingTool) return error.message;
      throw error;
    }
  }

  startCompiler({ target, base }: Machine): CompilerThread {
    const { compilerScript, linker } = this.options;
    if (this.emulated) this.scratch = scratchFolder();
    return new CompilerThread(compilerScript, { target, base, linker, scratchFolder: this.scratch });
  }

  startExecutor(machine: Machine, runtime: Code): Executor {
    const { koffi, linker } = this.options;
    if (!this.emulated) return createHostExecutor(koffi!, machine.view, runtime);
    return createEmulatorExecutor(
      koffi!,
      machine,
      findEmulator(findLinker(POWERPC, linker)),
      runtime,
      this.memoryFile!,
    );
  }

  dispose(): void {
    if (this.scratch) removeScratch(this.scratch);
    if (this.memoryFile !== undefined) closeSync(this.memoryFile);
  }
}
