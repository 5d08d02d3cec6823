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
  private readonly analysed = new WeakMap<FunctionBody, Analysed>();
  private readonly faulty = new Set<FunctionRef>();

  constructor(readonly program: LoweredProgram) {}

  of(body: FunctionBody): Analysed {
    let known = this.analysed.get(body);
    if (!known) this.analysed.set(body, (known = { body, facts: findFacts(body, this.program.target.pointerBytes) }));
    return known;
  }

  /** Throws for an instance that is wrong or unsupported. */
  require(fn: FunctionRef): Analysed {
    return this.of(this.program.optimizedBody(fn));
  }

  /** Absent if it cannot be lowered. The walker reports why, should the call ever be made. */
  get(fn: FunctionRef): Analysed | undefined {
    if (this.faulty.has(fn)) return undefined;
    try {
      return this.require(fn);
    } catch (error) {
      if (!(error instanceof FatalDiagnostic)) throw error;
      this.faulty.add(fn);
      return undefined;
    }
  }
}
