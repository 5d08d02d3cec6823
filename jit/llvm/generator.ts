// Turns the text of a module into optimised IR, assembly or an object file.
import type { Architecture } from '../runtime/architectures';
import { LlvmError, MissingTool, type Llvm } from './library';
import { pipeline } from './pipeline';

export interface GeneratorOptions {
  readonly architecture: Architecture;
  /** Whether the code may use all that this machine's processor has. */
  readonly thisProcessor: boolean;
  readonly optimise: boolean;
}

export type OutputKind = 'llvm-ir' | 'asm' | 'obj';

const [NO_OPTIMISATION, DEFAULT_OPTIMISATION] = [0, 2];
const POSITION_INDEPENDENT = 2;
const SMALL_CODE_MODEL = 3;
const RETURN_STATUS = 2;
const [ASSEMBLY_FILE, OBJECT_FILE] = [0, 1];

export class Generator {
  private readonly machine: unknown;
  private readonly header: string;

  constructor(
    private readonly llvm: Llvm,
    private readonly options: GeneratorOptions,
  ) {
    const { backEnd, triple, baselineProcessor } = options.architecture;
    if (!llvm.has(`LLVMInitialize${backEnd}Target`))
      throw new MissingTool(`${llvm.path} has no ${backEnd} back end: name a full libLLVM in RSI_LLVM`);
    for (const part of ['TargetInfo', 'Target', 'TargetMC', 'AsmPrinter', 'AsmParser'])
      llvm.call(`void LLVMInitialize${backEnd}${part}()`);
    const [target, message] = [[null], ['']];
    if (llvm.call('int LLVMGetTargetFromTriple(const char *, _Out_ void **, _Out_ char **)', triple, target, message))
      throw new LlvmError(message[0]);
    this.machine = llvm.call(
      'void *LLVMCreateTargetMachine(void *, const char *, const char *, const char *, int, int, int)',
      target[0],
      triple,
      options.thisProcessor ? llvm.call('const char *LLVMGetHostCPUName()') : baselineProcessor,
      options.thisProcessor ? llvm.call('const char *LLVMGetHostCPUFeatures()') : '',
      options.optimise ? DEFAULT_OPTIMISATION : NO_OPTIMISATION,
      POSITION_INDEPENDENT,
      SMALL_CODE_MODEL,
    );
    const data = llvm.call('void *LLVMCreateTargetDataLayout(void *)', this.machine);
    const layout = llvm.call<string>('const char *LLVMCopyStringRepOfTargetData(void *)', data);
    this.header = `target datalayout = "${layout}"\ntarget triple = "${triple}"\n`;
  }

  generate(ir: string, kind: OutputKind): Uint8Array {
    const { llvm } = this;
    const context = llvm.call('void *LLVMContextCreate()');
    try {
      const module = this.parse(context, this.header + ir);
      if (this.options.optimise) this.optimise(module);
      if (kind === 'llvm-ir')
        return Buffer.from(llvm.call<string>('const char *LLVMPrintModuleToString(void *)', module));
      return this.emit(module, kind === 'asm' ? ASSEMBLY_FILE : OBJECT_FILE);
    } finally {
      llvm.call('void LLVMContextDispose(void *)', context);
    }
  }

  private parse(context: unknown, ir: string): unknown {
    const { llvm } = this;
    const [module, message] = [[null], ['']];
    const buffer = memoryBuffer(llvm, Buffer.from(ir));
    if (
      llvm.call(
        'int LLVMParseIRInContext(void *, void *, _Out_ void **, _Out_ char **)',
        context,
        buffer,
        module,
        message,
      ) ||
      llvm.call('int LLVMVerifyModule(void *, int, _Out_ char **)', module[0], RETURN_STATUS, message)
    )
      throw new LlvmError(message[0]);
    return module[0];
  }

  private optimise(module: unknown): void {
    const { llvm } = this;
    const options = llvm.call('void *LLVMCreatePassBuilderOptions()');
    try {
      llvm.check(
        'void *LLVMRunPasses(void *, const char *, void *, void *)',
        module,
        pipeline(parseInt(llvm.version)),
        this.machine,
        options,
      );
    } finally {
      llvm.call('void LLVMDisposePassBuilderOptions(void *)', options);
    }
  }

  private emit(module: unknown, fileType: number): Uint8Array {
    const { llvm } = this;
    const [buffer, message] = [[null], ['']];
    const prototype = 'int LLVMTargetMachineEmitToMemoryBuffer(void *, void *, int, _Out_ char **, _Out_ void **)';
    if (llvm.call(prototype, this.machine, module, fileType, message, buffer)) throw new LlvmError(message[0]);
    const start = llvm.call('void *LLVMGetBufferStart(void *)', buffer[0]);
    const size = llvm.call<number>('size_t LLVMGetBufferSize(void *)', buffer[0]);
    const bytes = new Uint8Array(llvm.koffi.view(start, size)).slice();
    llvm.call('void LLVMDisposeMemoryBuffer(void *)', buffer[0]);
    return bytes;
  }
}

/** The function that it is passed to frees it. */
export const memoryBuffer = (llvm: Llvm, bytes: Uint8Array): unknown =>
  llvm.call(
    'void *LLVMCreateMemoryBufferWithMemoryRangeCopy(void *, size_t, const char *)',
    bytes,
    bytes.length,
    'rsi',
  );
