// All that differs between processors: what LLVM calls each, and how to switch stacks on it.
import type { Target } from '../../src/lower/lowered';

export interface Architecture {
  readonly triple: string;
  readonly backEnd: string;
  readonly baselineProcessor: string;
  readonly pointerBytes: 4 | 8;
  /** Pushes the registers that a call preserves, and stores the stack pointer at the first argument. */
  readonly suspend: readonly string[];
  /** Undoes `suspend` from the stack pointer in the second argument, and returns there. */
  readonly restore: readonly string[];
  /** Calls the third argument on a new stack below the second. */
  readonly begin: readonly string[];
}

const X86_SAVED = ['rbp', 'rbx', 'r12', 'r13', 'r14', 'r15'];

const X86_64: Architecture = {
  triple: 'x86_64-unknown-linux-gnu',
  backEnd: 'X86',
  baselineProcessor: 'x86-64',
  pointerBytes: 8,
  suspend: [...X86_SAVED.map((name) => `pushq %${name}`), 'movq %rsp, (%rdi)'],
  restore: ['movq %rsi, %rsp', ...X86_SAVED.toReversed().map((name) => `popq %${name}`), 'retq'],
  begin: ['movq %rsi, %rsp', 'andq $-16, %rsp', 'callq *%rdx'],
};

/** Registers 14 to 31 of both kinds lie above the frame's header, the link register and the condition register. */
const powerpcSaved = (integer: string, float: string): string[] =>
  Array.from({ length: 18 }, (_, index) => [
    `${integer} ${14 + index}, ${16 + 4 * index}(1)`,
    `${float} ${14 + index}, ${88 + 8 * index}(1)`,
  ]).flat();

export const POWERPC: Architecture = {
  triple: 'powerpc-unknown-linux-gnu',
  backEnd: 'PowerPC',
  baselineProcessor: 'ppc',
  pointerBytes: 4,
  suspend: [
    'stwu 1, -240(1)',
    'mflr 0',
    'stw 0, 8(1)',
    'mfcr 0',
    'stw 0, 12(1)',
    ...powerpcSaved('stw', 'stfd'),
    'stw 1, 0(3)',
  ],
  restore: [
    'mr 1, 4',
    ...powerpcSaved('lwz', 'lfd'),
    'lwz 0, 8(1)',
    'mtlr 0',
    'lwz 0, 12(1)',
    'mtcr 0',
    'addi 1, 1, 240',
    'blr',
  ],
  begin: ['clrrwi 4, 4, 4', 'addi 1, 4, -16', 'mtctr 5', 'bctrl'],
};

export const architectureOf = ({ triple }: Target): Architecture => (triple === POWERPC.triple ? POWERPC : X86_64);

export const UNSUPPORTED_HOST = 'native code runs only on x86-64 Linux';

/** Native code is run only on this kind of system; on any other, the walker runs everything. */
export const isSupportedHost = (): boolean => process.platform === 'linux' && process.arch === 'x64';
