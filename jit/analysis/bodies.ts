// The bodies that the JIT has looked at, each with what was found out about it.
import { FatalDiagnostic } from '../../src/diagnostics/diagnostic';
import type { FunctionBody, FunctionRef, LoweredProgram } from '../../src/lower/lowered';
import { findFacts, type BodyFacts } from './facts';

/** Bit `i` stands for the pointers in parameter `i`. */
export interface Captures {
  readonly escaping: number;
  readonly returned: number;
}

export interface Analysed {
  readonly body: FunctionBody;
  readonly facts: BodyFacts;
  captures?: Captures;
}

export class Bodies {
  private readonly known = new Map<FunctionRef, Analysed | undefined>();

  constructor(readonly program: LoweredProgram) {}

  /** Throws for an instance that is wrong or unsupported. */
  require(fn: FunctionRef): Analysed {
    const known = this.known.get(fn);
    if (known) return known;
    const body = this.program.body(fn);
    const analysed = { body, facts: findFacts(body, this.program.target.pointerBytes) };
    this.known.set(fn, analysed);
    return analysed;
  }

  /** Absent if it cannot be lowered. The walker reports why, should the call ever be made. */
  get(fn: FunctionRef): Analysed | undefined {
    if (this.known.has(fn)) return this.known.get(fn);
    try {
      return this.require(fn);
    } catch (error) {
      if (!(error instanceof FatalDiagnostic)) throw error;
      this.known.set(fn, undefined);
      return undefined;
    }
  }

  clear(): void {
    this.known.clear();
  }
}
