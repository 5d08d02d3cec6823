// One LLVM module in the making: what it defines, what it declares, and how it reaches the rest of the program.
import type { ServiceStatement } from '../../interpreter/native-tier';
import type { FunctionRef, StaticMemory, Target } from '../../src/lower/lowered';
import type { Bodies } from '../analysis/bodies';
import type { Polling } from '../analysis/polling';
import { GUARD_BYTES } from '../runtime/commands';

/** What a standalone program turns out to need, filled as it is emitted. */
export interface Needs {
  readonly functions: Set<FunctionRef>;
  /** Each with a function that calls it. */
  readonly services: Map<string, FunctionRef>;
}

export type Linkage =
  | {
      readonly kind: 'tier';
      /** The functions that the module defines. All others are called through their descriptors. */
      readonly defined: ReadonlySet<FunctionRef>;
      /** Given for a draft: the `EntryRecord` through which to call a function that has native code. */
      readonly records?: (fn: FunctionRef) => number | undefined;
      readonly polling: Polling;
      readonly serviceSite: (statement: ServiceStatement) => number;
    }
  /** There is no walker, and one thread. */
  | { readonly kind: 'standalone'; readonly needs: Needs };

export interface ModuleOptions {
  readonly bodies: Bodies;
  readonly memory: StaticMemory;
  readonly linkage: Linkage;
  /** Whether recursion may become a loop. Where it may not, endless recursion overflows the stack, as in a debug build. */
  readonly tailCalls: boolean;
  /** Whether the program is known to have no unsafe code, and so never to go through null. */
  readonly safe?: boolean;
}

/** A large frame must not step over the guard. */
const STACK_PROBES = `"probe-stack"="inline-asm" "stack-probe-size"="${GUARD_BYTES / 2}"`;
/** An access through null must fault. LLVM would otherwise delete it, and the code that leads to it. */
const NULL_FAULTS = 'null_pointer_is_valid';

export const UNLIKELY = ', !prof !0';
export const LIKELY = ', !prof !1';
export const INVARIANT = ', !invariant.load !2';

/** The symbol at offset 0 of guest memory. */
export const MEMORY_SYMBOL = 'rsi_memory';
export const MEMORY_DECLARATION = `@${MEMORY_SYMBOL} = external global [0 x i8], align 4096\n`;
/** `i1 (i32 request, i32 subject, ptr data)`: fills the mailbox, waits, and tells whether to unwind. */
export const REQUEST_SYMBOL = 'rsi_request';

export const guestAddress = (offset: number): string => `getelementptr (i8, ptr @${MEMORY_SYMBOL}, i64 ${offset})`;

export const quoteSymbol = (name: string): string => `@"${name.replace(/[^ !#-[\]-~]/g, '_')}"`;

export const symbolOf = (fn: FunctionRef, suffix = ''): string =>
  quoteSymbol(`${fn.name.slice(0, 100)}#${fn.id}${suffix}`);

export class Module {
  readonly target: Target;
  /** The integer type as wide as a pointer. */
  readonly word: string;
  private readonly declarations = new Map<string, string>();
  private readonly helpers = new Map<string, string>();
  private readonly definitions: string[] = [];

  constructor(readonly options: ModuleOptions) {
    this.target = options.bodies.program.target;
    this.word = `i${8 * this.target.pointerBytes}`;
  }

  add(definition: string): void {
    this.definitions.push(definition);
  }

  get polling(): Polling | undefined {
    const { linkage } = this.options;
    return linkage.kind === 'tier' ? linkage.polling : undefined;
  }

  get draftRecords(): ((fn: FunctionRef) => number | undefined) | undefined {
    const { linkage } = this.options;
    return linkage.kind === 'tier' ? linkage.records : undefined;
  }

  declare(symbol: string, declaration: string): void {
    if (!this.declarations.has(symbol)) this.declarations.set(symbol, declaration);
  }

  /** The text of a call to a function from outside. Each argument is a type, a space and an operand. */
  callExternal(result: string, name: string, args: readonly string[], attributes = ''): string {
    const symbol = `@"${name}"`;
    if (!this.declarations.has(symbol))
      this.declare(
        symbol,
        `declare ${result} ${symbol}(${args.map((arg) => arg.slice(0, arg.indexOf(' '))).join(', ')}) ${attributes}`,
      );
    return `call ${result} ${symbol}(${args.join(', ')})`;
  }

  callRequest(request: number, subject: string | number, data: string): string {
    return this.callExternal('i1', REQUEST_SYMBOL, [`i32 ${request}`, `i32 ${subject}`, `ptr ${data}`], 'nounwind');
  }

  callCopy(target: string, source: string, count: string | number, overlapping = false): string {
    const name = `llvm.${overlapping ? 'memmove' : 'memcpy'}.p0.p0.${this.word}`;
    return this.callExternal('void', name, [`ptr ${target}`, `ptr ${source}`, `${this.word} ${count}`, 'i1 false']);
  }

  /** The symbol of a function that is defined on first use. */
  helper(kind: string, key: string, define: (symbol: string) => string): string {
    let symbol = this.helpers.get(kind + key);
    if (symbol === undefined) {
      symbol = `@${kind}.${this.helpers.size}`;
      this.helpers.set(kind + key, symbol);
      this.add(define(symbol));
    }
    return symbol;
  }

  text(): string {
    return [
      MEMORY_DECLARATION,
      ...this.definitions,
      ...this.declarations.values(),
      `attributes #0 = { nounwind ${this.options.safe ? '' : NULL_FAULTS} ${STACK_PROBES} "disable-tail-calls"="${!this.options.tailCalls}" }`,
      '!0 = !{!"branch_weights", i32 1, i32 2000}',
      '!1 = !{!"branch_weights", i32 2000, i32 1}',
      '!2 = !{}\n',
    ].join('\n');
  }
}
