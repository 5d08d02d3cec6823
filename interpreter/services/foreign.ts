// Calls to `extern "C"` functions of the running process. C may read and write guest memory, but the program can reach
// no other, so the functions that hand out memory are served from the guest's heap.
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { Scalar } from '../../src/lower/lowered';
import type { Pointer, Runtime, Service, Services, Wide } from '../../stdlib/runtime';
import type { FunctionTable } from '../functions';
import type { GuestMemory } from '../memory/guest-memory';
import type { Heap } from '../memory/heap';
import type { ServiceStatement } from '../native-tier';
import { stopped } from '../stop';

const MALLOC_ALIGN = 16;

const C_TYPES: Readonly<Record<Scalar, string | undefined>> = {
  i8: 'int8_t',
  u8: 'uint8_t',
  i16: 'int16_t',
  u16: 'uint16_t',
  i32: 'int32_t',
  u32: 'uint32_t',
  i64: 'int64_t',
  u64: 'uint64_t',
  i128: undefined,
  u128: undefined,
  f32: 'float',
  f64: 'double',
  ptr: 'intptr_t',
};

/** These give a string of C's own, which the program gets a copy of. */
const GIVES_TEXT = new Set(['strerror', 'strsignal', 'setlocale', 'ctime', 'asctime', 'getlogin', 'ttyname']);

export class ForeignFunctions {
  private readonly blockSizes = new Map<Pointer, number>();
  private readonly texts = new Map<string, Pointer>();
  private readonly replacements: Services;
  private flushStreams: (() => void) | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly memory: GuestMemory,
    private readonly heap: Heap,
    private readonly functions: FunctionTable,
    private readonly flushOutput: () => void,
  ) {
    this.replacements = {
      malloc: (size: Wide) => this.allocate(Number(size)),
      calloc: (count: Wide, size: Wide) => this.allocate(Number(count) * Number(size)),
      aligned_alloc: (align: Wide, size: Wide) => this.allocate(Number(size), Number(align)),
      realloc: (block: Pointer, size: Wide) => this.reallocate(block, Number(size)),
      free: (block: Pointer) => this.free(block),
      strdup: (text: Pointer) => this.copyOf(this.bytesOf(text)),
      getenv: (name: Pointer) => this.textPointer(runtime.host.env.get(Buffer.from(this.bytesOf(name)).toString())),
      exit: (code: number) => runtime.exit(code),
      _exit: (code: number) => runtime.exit(code),
      abort: () => runtime.abort(''),
    };
  }

  find(statement: ServiceStatement): Service | undefined {
    return Object.hasOwn(this.replacements, statement.name) ? this.replacements[statement.name] : this.bind(statement);
  }

  /** C's own buffers, which a real program's exit would empty. */
  flush(): void {
    this.flushStreams?.();
  }

  private bind({ name, args, result, foreign, span }: ServiceStatement): Service | undefined {
    const koffi = this.runtime.host.koffi();
    const { hostAddress } = this.memory.space;
    if (!koffi || hostAddress === undefined) throw unsupported('calls to C functions on this system', span);
    const typeOf = (scalar: Scalar): string => {
      const type = C_TYPES[scalar];
      if (!type) throw unsupported('128-bit integers in calls to C', span);
      return type;
    };
    const types = args.map(({ scalar }) => typeOf(scalar));
    const fixed = foreign?.fixedArgs ?? args.length;
    const parameters = fixed < args.length ? [...types.slice(0, fixed), '...'] : types;
    const resultType = GIVES_TEXT.has(name) ? 'const char *' : result ? typeOf(result.scalar) : 'void';
    const libc = koffi.load(null);
    let call: (...values: unknown[]) => unknown;
    try {
      call = libc.func(name, resultType, parameters);
    } catch {
      return undefined;
    }
    this.flushStreams ??= () => void libc.func('fflush', 'int', ['void *'])(null);

    const toHost = (pointer: Pointer): number => {
      if (this.functions.at(pointer)) throw unsupported('passing a Rust function to C', span);
      return pointer > 0 && pointer < this.memory.size ? hostAddress + pointer : this.memory.addressOf(pointer);
    };
    const toGuest = (address: number): Pointer => {
      const inside = address > hostAddress && address < hostAddress + this.memory.size;
      return inside ? address - hostAddress : this.memory.pointerTo(address);
    };

    return (...values: Wide[]) => {
      this.flushOutput();
      const passed = values.flatMap((value, index) => {
        const converted = args[index].scalar === 'ptr' ? toHost(Number(value)) : value;
        return index < fixed ? [converted] : [types[index], converted];
      });
      const answer = call(...passed);
      if (GIVES_TEXT.has(name)) return this.textPointer(typeof answer === 'string' ? answer : undefined);
      return result?.scalar === 'ptr' ? toGuest(Number(answer)) : (answer as Wide | undefined);
    };
  }

  private allocate(size: number, align = MALLOC_ALIGN): Pointer {
    const block = this.heap.allocateZeroed(size, align);
    if (block !== 0) this.blockSizes.set(block, size);
    return block;
  }

  private sizeOf(block: Pointer): number {
    const size = this.blockSizes.get(block);
    if (size === undefined) throw stopped('memory-fault', 'freeing memory that `malloc` did not allocate');
    return size;
  }

  private free(block: Pointer): void {
    if (block === 0) return;
    this.heap.free(block, this.sizeOf(block));
    this.blockSizes.delete(block);
  }

  private reallocate(block: Pointer, size: number): Pointer {
    if (block === 0) return this.allocate(size);
    const moved = this.heap.resize(block, this.sizeOf(block), size, MALLOC_ALIGN);
    if (moved !== 0) {
      this.blockSizes.delete(block);
      this.blockSizes.set(moved, size);
    }
    return moved;
  }

  private bytesOf(text: Pointer): Uint8Array {
    let length = 0;
    while (this.memory.readU8(text + length) !== 0) length++;
    return this.memory.slice(text, length);
  }

  private copyOf(bytes: Uint8Array): Pointer {
    const block = this.allocate(bytes.length + 1);
    if (block !== 0) this.memory.writeBytes(block, bytes);
    return block;
  }

  private textPointer(text: string | undefined): Pointer {
    if (text === undefined) return 0;
    const pointer = this.texts.get(text) ?? this.copyOf(Buffer.from(text));
    this.texts.set(text, pointer);
    return pointer;
  }
}
