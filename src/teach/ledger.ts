// What the recorder knows that the bytes do not tell: which blocks are allocated, and which parts have been moved.
import type { Event } from './recording';

const MOST_EVENTS = 24;

interface Block {
  size: number;
  /** Given when it is first shown, so that blocks which come and go within a step use up none. */
  number: number | undefined;
  /** The event of its allocation, until the step ends. */
  fresh: Entry | undefined;
}

type Entry = () => Event;

const bytes = (size: number): string => `${size} ${size === 1 ? 'byte' : 'bytes'}`;

export class Ledger {
  private readonly blocks = new Map<number, Block>();
  private readonly moved = new Map<number, { readonly size: number; readonly text: string }>();
  private readonly entries = new Set<Entry>();
  private readonly freshBlocks = new Set<Block>();
  /** Freed during the recording. Any other block that is not known was allocated before it began. */
  private readonly freed = new Map<number, number>();
  private fleeting = 0;
  private lastNumber = 0;

  note(kind: Event['kind'], text: string): void {
    this.entries.add(() => ({ kind, text }));
  }

  /** The library reports an operation and also those that it is made of, so saying a thing twice does nothing. */
  changeBlock(old: number, oldSize: number, at: number, size: number): void {
    if (old !== at && old !== 0) this.free(old, oldSize);
    if (at === 0) return;
    const known = this.blocks.get(at);
    if (!known) return this.allocate(at, size);
    if (old === at && oldSize !== size && !known.fresh)
      this.note('allocate', `resize ${this.nameOf(known)} to ${bytes(size)}`);
    known.size = size;
  }

  blockNumber(at: number): number | undefined {
    const exact = this.blocks.get(at);
    if (exact) return this.numberOf(exact);
    for (const [start, block] of this.blocks) if (at > start && at < start + block.size) return this.numberOf(block);
    for (const [start, size] of this.freed) if (at >= start && at < start + size) return undefined;
    const older: Block = { size: 1, number: undefined, fresh: undefined };
    this.blocks.set(at, older);
    return this.numberOf(older);
  }

  markMoved(at: number, size: number, text: string): void {
    if (size > 0) this.moved.set(at, { size, text });
  }

  /** For memory that has a new value, or a new use. */
  clearMoves(at: number, size: number): void {
    for (const start of this.moved.keys()) if (start >= at && start < at + size) this.moved.delete(start);
  }

  /** Where the value went, if exactly these bytes were moved. */
  movedText(at: number, size: number): string | undefined {
    const part = this.moved.get(at);
    return part?.size === size ? part.text : undefined;
  }

  hasMovesWithin(at: number, size: number): boolean {
    return [...this.moved.keys()].some((start) => start >= at && start < at + size);
  }

  /** What has happened since the last call. */
  takeEvents(): Event[] {
    const all = [...this.entries];
    const events = all.slice(0, MOST_EVENTS).map((entry) => entry());
    if (all.length > events.length)
      events.push({ kind: events[MOST_EVENTS - 1].kind, text: `and ${all.length - events.length} more` });
    if (this.fleeting > 0) {
      events.push({
        kind: 'free',
        text: `allocate and free ${this.fleeting} short-lived ${this.fleeting === 1 ? 'block' : 'blocks'}`,
      });
    }
    this.forgetEvents();
    return events;
  }

  reset(): void {
    this.forgetEvents();
    for (const table of [this.blocks, this.freed, this.moved]) table.clear();
    this.lastNumber = 0;
  }

  forgetEvents(): void {
    for (const block of this.freshBlocks) block.fresh = undefined;
    this.freshBlocks.clear();
    this.entries.clear();
    this.fleeting = 0;
  }

  private allocate(at: number, size: number): void {
    const block: Block = { size, number: undefined, fresh: undefined };
    block.fresh = () => ({ kind: 'allocate', text: `allocate ${this.nameOf(block)} (${bytes(block.size)})` });
    this.blocks.set(at, block);
    this.freed.delete(at);
    this.freshBlocks.add(block);
    this.entries.add(block.fresh);
  }

  private free(at: number, size: number): void {
    if (this.freed.has(at)) return;
    const block = this.blocks.get(at) ?? { size, number: undefined, fresh: undefined };
    this.blocks.delete(at);
    this.freed.set(at, (block.size = size));
    this.clearMoves(at, size);
    if (block.fresh) {
      this.entries.delete(block.fresh);
      this.freshBlocks.delete(block);
      this.fleeting++;
    } else this.entries.add(() => ({ kind: 'free', text: `free ${this.nameOf(block)} (${bytes(block.size)})` }));
  }

  private numberOf(block: Block): number {
    return (block.number ??= ++this.lastNumber);
  }

  private nameOf(block: Block): string {
    return `heap #${this.numberOf(block)}`;
  }
}
