// The variables of a session. They live in static memory, so that they outlast the input that made them, whatever
// ends it; beside each part that was ever moved out lies a flag that says whether it is gone now.
import type { Span } from '../diagnostics/span';
import type { Engine } from '../driver/engine';
import type { LocalId } from '../hir/hir';
import type { TypeContext } from '../types/context';
import { containsTerm, type Ty, type TyKind } from '../types/ty';

/** The way from a variable to a part of it, each step ended by a dot: `0.` for a field, `*.` for a box's contents. */
export type Path = string;

export interface Declared {
  readonly local: LocalId;
  readonly name: string;
  readonly mutable: boolean;
  readonly span: Span;
  readonly ty: Ty;
}

export interface Variable extends Declared {
  ty: Ty;
  /** Its type before its numbers fell back to `i32` and `f64`, while a later input may still choose others. */
  unsettled: Ty | undefined;
  address: bigint;
  /** The offset of each flag. */
  readonly flags: Map<Path, number>;
}

const MAY_HIDE_BORROWS: ReadonlySet<TyKind> = new Set(['region', 'closure', 'coroutine', 'opaque']);

export const canHoldBorrow = (ty: Ty): boolean => containsTerm(ty, ({ kind }) => MAY_HIDE_BORROWS.has(kind));

export class Variables {
  /** In the order of their declaration. */
  readonly byLocal = new Map<LocalId, Variable>();
  /** Those that no later one shadows. */
  readonly byName = new Map<string, Variable>();

  constructor(
    private readonly program: TypeContext,
    private readonly engine: Engine,
  ) {}

  /** The address of fresh memory for a value. */
  allocate(ty: Ty): bigint {
    const { machine, lowering } = this.engine;
    const { size, align } = lowering.layoutOf(this.program.concreteType(ty, []));
    return machine.base + BigInt(machine.allocateStatic(size, align));
  }

  /** It is not in scope until it is added. */
  create(declared: Declared, unsettled: Ty | undefined): Variable {
    return { ...declared, unsettled, address: this.allocate(declared.ty), flags: new Map() };
  }

  add(variable: Variable, initialised: boolean): void {
    this.byLocal.set(variable.local, variable);
    // A held `let` may run after a later one of the same name.
    if ((this.byName.get(variable.name)?.local ?? -1) < variable.local) {
      this.byName.delete(variable.name);
      this.byName.set(variable.name, variable);
    }
    if (!initialised) this.engine.machine.bytes[this.flagOffset(variable, '')] = 1;
  }

  offsetOf({ address }: Variable): number {
    return Number(address - this.engine.machine.base);
  }

  flagAddress(variable: Variable, path: Path): bigint {
    return this.engine.machine.base + BigInt(this.flagOffset(variable, path));
  }

  /** The parts that hold no value now. */
  missingParts({ flags }: Variable): Path[] {
    return [...flags].filter(([, offset]) => this.engine.machine.bytes[offset] !== 0).map(([path]) => path);
  }

  private flagOffset({ flags }: Variable, path: Path): number {
    if (!flags.has(path)) flags.set(path, this.engine.machine.allocateStatic(1, 1));
    return flags.get(path)!;
  }
}
