// Counts how each local is used. A cell is one scalar of a local that no pointer can reach: the simplifier treats
// cells as variables of their own, which takes structs apart without moving them.
import type { Draft } from '../instances/instance';
import type { Local, Place, Scalar, Shape, Statement, Target, Value } from '../lowered';
import { bytesOf, isIntScalar } from '../scalars';
import { visitOwnPlaces, visitStatements, type Body, type PlaceVisitor } from '../tree';
import { isHint } from './hints';

/** A local with more is a table, and is left alone. */
const MAX_CELLS = 32;

/** What was known of a cell at some time. `value` holds for as long as none of the cells that it reads is written. */
export interface Fact {
  readonly value: Value | undefined;
  readonly sources: readonly Cell[];
  /** Values that the cell does not have. */
  readonly excluded: readonly bigint[] | undefined;
  readonly time: number;
}

export class Cell {
  reads = 0;
  writes = 0;
  /** Some of its bytes are also used as another scalar. */
  clashes = false;
  /** The rest is the state of propagation. */
  permanent: Value | undefined = undefined;
  fact: Fact | undefined = undefined;
  /** The time of its last write. */
  version = 0;

  constructor(
    readonly offset: number,
    readonly size: number,
    readonly scalar: Scalar,
  ) {}
}

interface Span {
  readonly offset: number;
  readonly size: number;
}

class LocalUse {
  escapes = false;
  reads = 0;
  writes = 0;
  readonly cells: Cell[] = [];
  /** Accesses to more than one scalar at once. */
  readonly blocks: (Span & { readonly written: boolean })[] = [];
}

export const overlap = (a: Span, b: Span): boolean => a.offset < b.offset + b.size && b.offset < a.offset + a.size;

/** Integers that differ only in sign share a cell. */
export const sameKind = (a: Scalar, b: Scalar): boolean =>
  a === b || (isIntScalar(a) && isIntScalar(b) && a.slice(1) === b.slice(1));

function findCell({ cells }: LocalUse, offset: number, scalar: Scalar): Cell | undefined {
  for (let i = 0; i < cells.length; i++)
    if (cells[i].offset === offset && sameKind(cells[i].scalar, scalar)) return cells[i];
  return undefined;
}

export class Usage {
  /** Stands for all that pointers can reach. */
  readonly memory = new Cell(0, 0, 'u8');
  private readonly locals = new Map<Local, LocalUse>();

  constructor(
    readonly target: Target,
    { params, result }: Draft,
    statements: Body,
  ) {
    const note: PlaceVisitor = (place, access, extent) => {
      if (place.kind !== 'local') return;
      const use = this.of(place.local);
      if (access === 'address' || access === 'opaque' || !extent) use.escapes = true;
      else if (!use.escapes) this.count(use, place.offset, extent, access === 'write');
    };
    visitStatements(statements, (statement) => {
      if (!isHint(statement)) visitOwnPlaces(statement, note);
    });
    for (const param of params) this.of(param).cells.forEach((cell) => cell.writes++);
    this.count(this.of(result), 0, result.shape, false);
    this.locals.forEach(({ blocks, cells }) => {
      for (const block of blocks)
        for (const cell of cells) if (overlap(block, cell)) cell[block.written ? 'writes' : 'reads']++;
    });
  }

  private count(use: LocalUse, offset: number, extent: Scalar | Shape, written: boolean): void {
    if (written) use.writes++;
    else use.reads++;
    if (typeof extent !== 'string') return void use.blocks.push({ offset, size: extent.size, written });
    let cell = findCell(use, offset, extent);
    if (!cell) {
      cell = new Cell(offset, bytesOf(extent, this.target), extent);
      for (const other of use.cells) if (overlap(other, cell)) other.clashes = cell.clashes = true;
      if (use.cells.push(cell) > MAX_CELLS) use.escapes = true;
    }
    if (written) cell.writes++;
    else cell.reads++;
  }

  of(local: Local): LocalUse {
    let use = this.locals.get(local);
    if (!use) this.locals.set(local, (use = new LocalUse()));
    return use;
  }

  /** Of the local that holds the place, if no pointer can reach it. */
  privateUse(place: Place): LocalUse | undefined {
    const use = place.kind === 'local' ? this.locals.get(place.local) : undefined;
    return use?.escapes ? undefined : use;
  }

  cellAt(place: Place, scalar: Scalar): Cell | undefined {
    const use = this.privateUse(place);
    const cell = use && findCell(use, place.offset, scalar);
    return cell?.clashes ? undefined : cell;
  }

  cellOf(value: Value): Cell | undefined {
    return value.kind === 'load' ? this.cellAt(value.place, value.scalar) : undefined;
  }

  private forEachCellIn(place: Place | undefined, extent: Scalar | Shape, visit: (cell: Cell) => void): void {
    if (!place) return;
    const use = this.privateUse(place);
    if (!use) return visit(this.memory);
    const span = {
      offset: place.offset,
      size: typeof extent === 'string' ? bytesOf(extent, this.target) : extent.size,
    };
    for (const cell of use.cells) if (overlap(cell, span)) visit(cell);
  }

  /** Those that the statement itself writes, not the statements inside it. */
  forEachWrittenCell(statement: Statement, visit: (cell: Cell) => void): void {
    switch (statement.kind) {
      case 'store':
        return this.forEachCellIn(statement.place, statement.value.scalar, visit);
      case 'copy':
        return this.forEachCellIn(statement.place, statement.shape, visit);
      case 'checked':
        return this.forEachCellIn(statement.place, statement.left.scalar, visit);
      case 'call':
        visit(this.memory);
        return this.forEachCellIn(statement.result, statement.resultShape, visit);
      case 'service':
        visit(this.memory);
        return statement.result && this.forEachCellIn(statement.result.place, statement.result.scalar, visit);
      case 'copyBytes':
      case 'fillBytes':
      case 'opaque':
      case 'preempt':
        return visit(this.memory);
      default:
    }
  }
}
