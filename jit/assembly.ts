// Runs the alpha dialect's `asm!`. Each block becomes a function of its own, compiled by LLVM when it is first reached,
// that reads its operands from a row of 64-bit slots and writes its results back.
import { FatalDiagnostic, unsupported } from '../src/diagnostics/diagnostic';
import { NO_SPAN } from '../src/diagnostics/span';
import type { Pointer, Runtime, Services, Wide } from '../stdlib/runtime';
import { procedureAt } from './koffi';
import { Generator } from './llvm/generator';
import { LlvmError, loadLlvm, type Llvm } from './llvm/library';
import { Orc } from './llvm/orc';
import { architectureOf, POWERPC } from './runtime/architectures';

type Block = (slots: Uint8Array) => void;

const SLOT_BYTES = 8;

const quote = (text: string): string =>
  `"${[...Buffer.from(text)].map((byte) => `\\${byte.toString(16).padStart(2, '0')}`).join('')}"`;

/** `description` is as `stdlib/rust/alpha/asm.rs` writes it. */
function blockIr(symbol: string, description: string): string {
  const [inputs, outputs, options, constraints, ...code] = description.split('\0');
  const [inputTypes, outputTypes] = [inputs, outputs].map((types) => types.split(' ').filter(Boolean));
  const slot = (index: number): string => `%slot${index} = getelementptr i64, ptr %slots, i64 ${index}`;
  const result = outputTypes.length > 1 ? `{ ${outputTypes.join(', ')} }` : (outputTypes[0] ?? 'void');
  const flags = `${options.includes('alignstack') ? ' alignstack' : ''}${options.includes('intel') ? ' inteldialect' : ''}`;
  const operands = inputTypes.map((type, index) => `${type} %in${index}`).join(', ');
  const call = `call ${result} asm sideeffect${flags} ${quote(code.join(''))}, ${quote(constraints)}(${operands})`;
  const stores = outputTypes.flatMap((type, index) =>
    outputTypes.length > 1
      ? [`%out${index} = extractvalue ${result} %out, ${index}`, `store ${type} %out${index}, ptr %slot${index}`]
      : `store ${type} %out, ptr %slot0`,
  );
  return [
    `define void @${symbol}(ptr %slots) {`,
    ...Array.from({ length: Math.max(inputTypes.length, outputTypes.length) }, (_, index) => slot(index)),
    ...inputTypes.map((type, index) => `%in${index} = load ${type}, ptr %slot${index}`),
    outputTypes.length > 0 ? `%out = ${call}` : call,
    ...stores,
    'ret void',
    '}',
  ].join('\n');
}

class Assembler {
  private readonly llvm: Llvm = loadLlvm();
  private readonly orc: Orc;
  private readonly generator: Generator;
  private readonly blocks = new Map<string, Block>();

  constructor({ target }: Runtime) {
    const architecture = architectureOf(target);
    if (architecture === POWERPC) throw unsupported('`asm!` on an emulated target');
    this.generator = new Generator(this.llvm, { architecture, thisProcessor: true, optimise: false });
    this.orc = new Orc(this.llvm);
  }

  block(description: string): Block {
    const block = this.blocks.get(description) ?? this.compile(description);
    this.blocks.set(description, block);
    return block;
  }

  private compile(description: string): Block {
    const { koffi } = this.llvm;
    const symbol = `rsi_assembly_${this.blocks.size}`;
    try {
      const address = this.orc.link(this.generator.generate(blockIr(symbol, description), 'obj'), symbol);
      return procedureAt(koffi, address, ['void *']);
    } catch (error) {
      if (!(error instanceof LlvmError)) throw error;
      const message = `invalid inline assembly: ${error.message.trim().split('\n')[0]}`;
      throw new FatalDiagnostic({ level: 'error', code: '', span: NO_SPAN, message });
    }
  }
}

export function assemblyServices(runtime: Runtime): Services {
  const { memory } = runtime;
  let assembler: Assembler | undefined;
  return {
    run_assembly(description: Pointer, length: Wide, slots: Pointer, count: Wide) {
      assembler ??= new Assembler(runtime);
      assembler.block(memory.readText(description, Number(length)))(memory.slice(slots, Number(count) * SLOT_BYTES));
    },
  };
}
