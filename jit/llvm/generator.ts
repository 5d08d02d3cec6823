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

/** Work that hands its slow calls to the caller to make. */
type Steps<Result> = globalThis.Generator<Parameters<Llvm['call']>, Result, unknown>;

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
    const steps = this.steps(ir, kind);
    let step = steps.next();
    while (!step.done) step = steps.next(this.llvm.call(...step.value));
    return step.value;
  }

  async generateOffThread(ir: string, kind: OutputKind): Promise<Uint8Array> {
    const steps = this.steps(ir, kind);
    let step = steps.next();
    while (!step.done) step = steps.next(await this.llvm.callOffThread(...step.value));
    return step.value;
  }

  private *steps(ir: string, kind: OutputKind): Steps<Uint8Array> {
    const { llvm } = this;
    const context = llvm.call('void *LLVMContextCreate()');
    try {
      const module = this.parse(context, this.header + ir);
      if (this.options.optimise) yield* this.optimise(module);
      if (kind === 'llvm-ir')
        return Buffer.from(llvm.call<string>('const char *LLVMPrintModuleToString(void *)', module));
      return yield* this.emit(module, kind === 'asm' ? ASSEMBLY_FILE : OBJECT_FILE);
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

  private *optimise(module: unknown): Steps<void> {
    const { llvm } = this;
    const options = llvm.call('void *LLVMCreatePassBuilderOptions()');
    try {
      const passes = pipeline(parseInt(llvm.version));
      llvm.throwIfError(
        yield ['void *LLVMRunPasses(void *, const char *, void *, void *)', module, passes, this.machine, options],
      );
    } finally {
      llvm.call('void LLVMDisposePassBuilderOptions(void *)', options);
    }
  }

  private *emit(module: unknown, fileType: number): Steps<Uint8Array> {
    const { llvm } = this;
    const [buffer, message] = [[null], ['']];
    const prototype = 'int LLVMTargetMachineEmitToMemoryBuffer(void *, void *, int, _Out_ char **, _Out_ void **)';
    if (yield [prototype, this.machine, module, fileType, message, buffer]) throw new LlvmError(message[0]);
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
