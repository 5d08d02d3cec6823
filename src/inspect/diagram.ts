// Boxes and arrows: some variables, the memory that they own, and where each reference points.
import { arrayLength, type Layout } from '../lower/layout/layout';
import { FlatReader } from './flat';
import { Reader, type PointerKind, type Target } from './reader';
import { lineOf, type Box, type Pointer, type Shown } from './shown';
import { fieldNames, libraryName, type Located, type World } from './world';

const MOST_BOXES = 40;
const MOST_PREVIEW_LENGTH = 60;

/** What is known of the run beyond its bytes. */
export interface History {
  /** Says so if the value was moved away or dropped. */
  readonly absent: (value: Located) => Shown | undefined;
  /** The number of the allocation around an address on the heap, or nothing if it is free. */
  blockNumber(at: number): number | undefined;
}

export interface Owner {
  readonly name: string;
}

interface Area {
  readonly id: string;
  readonly at: number;
  readonly size: number;
  readonly name: string;
  /** The call that it is a variable of. */
  readonly owner?: Owner;
  readonly layout: Layout | undefined;
  /** Whether it holds a run of `layout`s. */
  readonly repeated?: boolean;
}

type Draft = { -readonly [Key in keyof Pointer]: Pointer[Key] };

/** For a session that keeps no history: blocks are numbered as they are met. */
function noHistory(): History {
  const numbers = new Map<number, number>();
  return { absent: () => undefined, blockNumber: (at) => numbers.get(at) ?? numbers.set(at, numbers.size + 1).size };
}

export class Diagram extends Reader {
  protected readonly absent: History['absent'];
  private readonly areas: Area[] = [];
  private readonly unread: { readonly id: string; readonly target: Target }[] = [];
  private readonly unresolved: (() => void)[] = [];
  /** Of the variable being read. */
  private owner: Owner | undefined;
  private boxCount = 0;
  private staticCount = 0;

  constructor(
    world: World,
    private readonly history: History = noHistory(),
  ) {
    super(world);
    this.absent = history.absent;
  }

  flat(): Reader {
    return new FlatReader(this.world, this.absent);
  }

  /** Makes the variable a place that references can be seen to point into. */
  place(id: string, name: string, { at, layout }: Located, owner?: Owner): void {
    this.areas.push({ id, name, owner, at, size: layout.size, layout });
  }

  /** Its references are not complete until `finish`. */
  variable(value: Located, owner?: Owner): Shown {
    this.owner = owner;
    return this.root(() => this.read(value));
  }

  pointer(name: string, kind: PointerKind, target: Target, note?: string): Shown {
    const { owner } = this;
    const pointer: Draft = { kind: 'pointer', name, note, owning: kind === 'owning', where: '' };
    if (kind === 'owning' && target.size > 0) this.aim(pointer, target, kind, owner);
    else this.unresolved.push(() => this.aim(pointer, target, kind, owner));
    return pointer;
  }

  /** Owners are followed first, so that a reference into a block finds the whole of it. */
  finish(): Box[] {
    const boxes: Box[] = [];
    this.owner = undefined;
    for (;;) {
      const next = this.unread.shift();
      const resolve = next ? undefined : this.unresolved.shift();
      if (next) {
        const { title, note } = next.target;
        boxes.push({ id: next.id, title, note, value: this.root(() => next.target.read(this)) });
      } else if (resolve) resolve();
      else return boxes;
    }
  }

  private aim(pointer: Draft, target: Target, kind: PointerKind, from: Owner | undefined): void {
    const { at, size } = target;
    const region = this.world.machine.inspection.regionOf(at);
    const known =
      size === 0 ? undefined : this.areas.findLast((area) => at >= area.at && at + size <= area.at + area.size);
    const number = !known && size > 0 && region === 'heap' ? this.history.blockNumber(at) : undefined;
    if (!known && size > 0 && (region === 'heap' ? number === undefined : region === undefined)) {
      pointer.where = region ? 'freed memory' : 'nowhere';
      return;
    }
    const boxed = !known && size > 0 && kind !== 'weak' && region !== 'stack' && this.boxCount < MOST_BOXES;
    const area = boxed
      ? this.addBox(region === 'heap' ? `heap #${number}` : `static #${++this.staticCount}`, target)
      : known;
    pointer.target = area?.id;
    const elsewhere = area?.owner && area.owner !== from ? ` in ${area.owner.name}` : '';
    if (area) pointer.where = area.name + (kind === 'owning' ? '' : this.pathTo(area, target)) + elsewhere;
    else if (size > 0)
      pointer.where =
        region === 'stack' ? 'a temporary on the stack' : region === 'heap' ? `heap #${number}` : 'static memory';
    if (kind === 'reference' || (kind === 'owning' && !area && size > 0)) pointer.preview = this.preview(target);
  }

  private addBox(id: string, target: Target): Area {
    const { at, size, layout, element } = target;
    const area = { id, at, size, layout: element ?? layout, repeated: element !== undefined, name: id };
    this.boxCount++;
    this.areas.push(area);
    this.unread.push({ id, target });
    return area;
  }

  private preview(target: Target): string {
    const reader = this.flat();
    const characters = [...lineOf(reader.root(() => target.read(reader)))];
    return characters.length > MOST_PREVIEW_LENGTH
      ? `${characters.slice(0, MOST_PREVIEW_LENGTH).join('')}…`
      : characters.join('');
  }

  private pathTo(area: Area, target: Target): string {
    if (!area.layout || (area.repeated && target.element && target.size === area.size)) return '';
    const offset = target.at - area.at;
    return area.repeated ? this.indexPath(area.layout, offset, target) : this.fieldPath(area.layout, offset, target);
  }

  private indexPath(element: Layout, offset: number, target: Target): string {
    const index = Math.floor(offset / element.size);
    if (target.element === element) return `[${index}..${index + target.size / element.size}]`;
    return `[${index}]${this.fieldPath(element, offset % element.size, target)}`;
  }

  private fieldPath(layout: Layout, offset: number, target: Target): string {
    if (layout === target.layout || libraryName(this.world, layout)) return '';
    if (layout.element)
      return layout.ty.kind === 'array' && arrayLength(layout.ty) > 0n
        ? this.indexPath(layout.element, offset, target)
        : '';
    const fields = layout.variants.length === 1 ? layout.variants[0].fields : [];
    const index = fields.findIndex((part) => offset >= part.offset && offset < part.offset + part.layout.size);
    if (index < 0) return '';
    const inner = this.fieldPath(fields[index].layout, offset - fields[index].offset, target);
    return `.${fieldNames(this.world, layout, 0)[index]}${inner}`;
  }
}
