// Removes stores that nothing reads, and folds a cell that is read once into its reader. It walks backwards, so
// that one removal makes way for the next.
import type { Place, Scalar, Shape, Statement, Value } from '../lowered';
import { bytesOf } from '../scalars';
import { completes, mapBodies, visitOwnPlaces, visitValuePlaces, type Body, type PlaceVisitor } from '../tree';
import { convert, samePlace, shifted, type StatementOf } from '../values';
import { isHint, readHint } from './hints';
import { rewriteOwn } from './rewrite';
import type { Cell, Usage } from './usage';

/** How many statements a value may move past to reach its reader. */
const SINK_DISTANCE = 10;

/** A value on its way to the one read of the cell that held it. */
interface Sinking {
  readonly cell: Cell;
  readonly value: Value;
  readonly inputs: readonly Cell[];
  readonly readsMemory: boolean;
}

export class Pruning {
  /** Whether an address was removed, which may leave its local private. */
  changed = false;

  constructor(private readonly usage: Usage) {}

  private readonly discount: PlaceVisitor = (place, access, extent) => {
    if (access === 'address') this.changed = true;
    const use = access === 'read' ? this.usage.privateUse(place) : undefined;
    if (!use) return;
    use.reads--;
    const cell = typeof extent === 'string' ? this.usage.cellAt(place, extent) : undefined;
    if (cell) cell.reads--;
  };

  private isDead(statement: Statement): boolean {
    const { usage } = this;
    if (statement.kind === 'assume') {
      if (!statement.hint) return statement.condition.kind === 'integer';
      const hint = readHint(statement);
      return !hint || !usage.cellOf(hint.subject)?.reads;
    }
    if (statement.kind === 'copy')
      return usage.privateUse(statement.place)?.reads === 0 || samePlace(statement.place, statement.source);
    if (statement.kind !== 'store' || statement.volatile) return false;
    const { place, value } = statement;
    if (value.kind === 'load' && (value.volatile || samePlace(place, value.place))) return !value.volatile;
    // What is never written is the payload of another variant, and need not be copied.
    if (usage.cellOf(value)?.writes === 0) return true;
    return usage.privateUse(place)?.reads === 0 || usage.cellAt(place, value.scalar)?.reads === 0;
  }

  private reads(statement: Statement, cell: Cell): boolean {
    let found = false;
    visitOwnPlaces(statement, (place, access, extent) => {
      found ||= access === 'read' && typeof extent === 'string' && this.usage.cellAt(place, extent) === cell;
    });
    return found;
  }

  private canPass(statement: Statement, { cell, inputs, readsMemory }: Sinking): boolean {
    if (statement.kind === 'assume') return true;
    if (statement.kind === 'if') return statement.otherwise.length === 0 && !completes(statement.then);
    if (statement.kind !== 'store' && statement.kind !== 'checked') return false;
    const written = this.usage.cellAt(
      statement.place,
      (statement.kind === 'store' ? statement.value : statement.left).scalar,
    );
    return written ? written !== cell && !inputs.includes(written) : !readsMemory;
  }

  /** Looks at `body[from]`, `body[from + step]` and so on for the reader, and changes it in place. */
  private sinkInto(body: Statement[], from: number, step: 1 | -1, sinking: Sinking): boolean {
    for (let at = from, left = SINK_DISTANCE; left > 0 && at >= 0 && at < body.length; at += step, left--) {
      const statement = body[at];
      if (statement.kind === 'block' || statement.kind === 'guard') {
        return this.sinkInto(statement.body as Statement[], 0, 1, sinking);
      }
      if (!isHint(statement) && this.reads(statement, sinking.cell)) {
        body[at] = rewriteOwn(statement, {
          local: (place) => place,
          load: (load) => (this.usage.cellOf(load) === sinking.cell ? convert(load.scalar, sinking.value) : undefined),
        });
        sinking.cell.reads = 0;
        return true;
      }
      if (!this.canPass(statement, sinking)) return false;
    }
    return false;
  }

  private sink({ place, value }: StatementOf<'store'>, later: Statement[]): boolean {
    const cell = this.usage.cellAt(place, value.scalar);
    if (cell?.reads !== 1 || (value.kind === 'load' && value.volatile)) return false;
    const inputs: Cell[] = [];
    let readsMemory = false;
    visitValuePlaces(value, (source, access, extent) => {
      if (access === 'address') return;
      const input = typeof extent === 'string' ? this.usage.cellAt(source, extent) : undefined;
      if (input) inputs.push(input);
      else readsMemory = true;
    });
    return this.sinkInto(later, later.length - 1, -1, { cell, value, inputs, readsMemory });
  }

  /** If the next statements only move the result elsewhere, removes them and tells where. */
  private finalPlace(result: Place, extent: Scalar | Shape, later: Statement[]): Place | undefined {
    const next = later[later.length - 1] as Statement | undefined;
    const use = this.usage.privateUse(result);
    if (!use || !next) return undefined;
    if (next.kind === 'copy') {
      if (use.reads !== 1 || next.shape !== extent || !samePlace(next.source, result)) return undefined;
      later.pop();
      return next.place;
    }
    const parts = typeof extent === 'string' ? [{ offset: 0, scalar: extent }] : extent.parts;
    if (next.kind !== 'store' || !parts || parts.length > later.length) return undefined;
    const target = shifted(next.place, -parts[0].offset);
    const moved = parts.every(({ offset, scalar }, index) => {
      const move = later[later.length - 1 - index];
      const cell = this.usage.cellAt(shifted(result, offset), scalar);
      const isMove =
        move.kind === 'store' && !move.volatile && cell?.reads === 1 && this.usage.cellOf(move.value) === cell;
      return isMove && samePlace(move.place, shifted(target, offset));
    });
    // A call also writes its result's padding, where the target may keep something else.
    const filled = parts.reduce((sum, { scalar }) => sum + bytesOf(scalar, this.usage.target), 0);
    const isWhole = target.kind === 'local' && target.offset === 0 && target.local.shape === extent;
    if (
      !moved ||
      !(
        typeof extent === 'string' ||
        isWhole ||
        (filled === extent.size && (parts.length === 1 || target.kind === 'local'))
      )
    )
      return undefined;
    later.length -= parts.length;
    return target;
  }

  private retarget(statement: Statement, later: Statement[]): Statement {
    if (statement.kind === 'checked') {
      const place = this.finalPlace(statement.place, statement.left.scalar, later);
      return place ? { ...statement, place } : statement;
    }
    const result =
      statement.kind === 'call' && statement.result && this.finalPlace(statement.result, statement.resultShape, later);
    return result ? { ...statement, result } : statement;
  }

  /** Every list that it gives back is new, which lets `sinkInto` change them. */
  readonly list = (body: Body): Statement[] => {
    const later: Statement[] = [];
    for (let i = body.length - 1; i >= 0; i--) {
      const statement = body[i];
      if (this.isDead(statement)) {
        if (statement.kind !== 'assume') visitOwnPlaces(statement, this.discount);
      } else if (statement.kind !== 'store') {
        const kept = this.retarget(mapBodies(statement, this.list), later);
        later.push(kept);
      } else if (!this.sink(statement, later)) later.push(statement);
    }
    return later.reverse();
  };
}
