// libLLVM's C API, bound as it is used.
import type { Koffi } from '../../stdlib/runtime';
import { loadKoffi, type CFunction } from '../koffi';
import { findLlvm, OLDEST_LLVM } from './find';

/** Something outside rsi is missing. The message is one line, and says how to get it. */
export class MissingTool extends Error {}

/** LLVM refused a module: a fault in rsi. */
export class LlvmError extends Error {}

const HOW_TO_GET_LLVM = `install LLVM ${OLDEST_LLVM} or later (on Debian, the package libllvm${OLDEST_LLVM}), or name its library in RSI_LLVM`;

type Bound = CFunction & { readonly async: CFunction };

export class Llvm {
  private readonly functions = new Map<string, Bound>();

  constructor(
    readonly koffi: Koffi,
    readonly path: string,
    private readonly library: ReturnType<Koffi['load']>,
  ) {}

  call<Result = unknown>(prototype: string, ...args: unknown[]): Result {
    return this.bind(prototype)(...args) as Result;
  }

  /** On a thread of Node's pool. */
  callOffThread(prototype: string, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.bind(prototype).async(...args, (error: Error | null, result: unknown) =>
        error ? reject(error) : resolve(result),
      );
    });
  }

  /** For a function that returns an `LLVMErrorRef`. */
  check(prototype: string, ...args: unknown[]): void {
    this.throwIfError(this.call(prototype, ...args));
  }

  throwIfError(error: unknown): void {
    if (error) throw new LlvmError(this.call<string>('const char *LLVMGetErrorMessage(void *)', error));
  }

  private bind(prototype: string): Bound {
    let bound = this.functions.get(prototype);
    if (!bound) this.functions.set(prototype, (bound = this.library.func(prototype)));
    return bound;
  }

  has(name: string): boolean {
    try {
      this.library.func(name, 'void', []);
      return true;
    } catch {
      return false;
    }
  }

  get version(): string {
    if (!this.has('LLVMGetVersion')) return String(OLDEST_LLVM);
    const parts = [[0], [0], [0]];
    this.call('void LLVMGetVersion(_Out_ int *, _Out_ int *, _Out_ int *)', ...parts);
    return parts.join('.');
  }
}

function open(koffi: Koffi, path: string): Llvm | string {
  try {
    const llvm = new Llvm(koffi, path, koffi.load(path));
    // This function came with LLVM 15.
    return llvm.has('LLVMGetAggregateElement') ? llvm : `${path} is not LLVM ${OLDEST_LLVM} or later`;
  } catch (error) {
    return `${path} cannot be loaded (${(error as Error).message})`;
  }
}

export function loadLlvm(): Llvm {
  const koffi = loadKoffi();
  if (!koffi) throw new MissingTool('the npm package koffi does not work on this system, so LLVM cannot be called');
  let problem: string | undefined;
  for (const path of findLlvm()) {
    const opened = open(koffi, path);
    if (typeof opened !== 'string') return opened;
    problem ??= opened;
  }
  throw new MissingTool(`${problem ?? 'libLLVM was not found'}: ${HOW_TO_GET_LLVM}`);
}
