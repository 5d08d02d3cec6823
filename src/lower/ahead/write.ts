// Lowers everything that the library's `lowered_ahead` module reaches, and stores it with the constants that it mentions.
import { loweringOf } from '..';
import { NO_DEF, type DefId } from '../../resolve/defs';
import type { Tables } from '../../resolve/table';
import type { Dialect } from '../../syntax/dialect';
import { containsTerm, type Ty } from '../../types/ty';
import { readScalar } from '../constants/memory';
import { Context, type Block, type LoweringOptions } from '../context';
import { layOutFrame } from '../frame';
import { libraryFunction } from '../instances/callees';
import type { Instance } from '../instances/instance';
import { arrayLength, type Layout } from '../layout/layout';
import type { LoweredProgram, Part, Shape, Value } from '../lowered';
import { optimizedDraft } from '../optimize';
import { scalarsOf } from '../optimize/copies';
import { ABSENT, aheadTables, FunctionFlag, INLININGS, instanceKey, SCALARS, settingsOf, VALUE_KINDS } from './format';
import { BodyWriter, type Records, type Reference, type Word } from './write-body';

const ROOT = 'lowered_ahead::everything';
const WORD = Int32Array.BYTES_PER_ELEMENT;

const partWords = (parts: readonly Part[] | null | undefined): number[] =>
  parts ? [parts.length, ...parts.flatMap(({ offset, scalar }) => [offset, SCALARS.indexOf(scalar)])] : [ABSENT];

/** The offsets at which some value of the type may hold a pointer. */
function pointerOffsets({ parts, element, variants, ty }: Layout, start: number): number[] {
  const own = (parts ?? []).flatMap(({ offset, scalar }) => (scalar === 'ptr' ? start + offset : []));
  if (!element) {
    const fields = variants.flatMap((variant) => variant.fields);
    return [...own, ...fields.flatMap(({ layout, offset }) => pointerOffsets(layout, start + offset))];
  }
  const first = pointerOffsets(element, start);
  const length = first.length > 0 ? Number(arrayLength(ty)) : 0;
  return Array.from({ length }, (_, index) => first.map((offset) => offset + index * element.size)).flat();
}

class RecordWriter implements Records {
  /** Each is stored once, in the order of first mention. */
  readonly records = new Map<unknown, Reference>();
  private readonly statics: Map<number, DefId>;

  constructor(
    private readonly cx: Context,
    private readonly blocks: readonly Block[],
  ) {
    this.statics = new Map([...cx.statics].map(([def, { offset }]) => [offset, def]));
  }

  private record(key: unknown, fill: (words: Word[]) => void): Reference {
    let reference = this.records.get(key);
    if (reference) return reference;
    this.records.set(key, (reference = { words: [] }));
    fill(reference.words);
    return reference;
  }

  private bytes(bytes: Uint8Array): Reference {
    const padded = new Int32Array(Math.ceil(bytes.length / WORD));
    new Uint8Array(padded.buffer).set(bytes);
    return this.record(`bytes ${Buffer.from(bytes).toString('latin1')}`, (words) => {
      words.push(bytes.length);
      for (const word of padded) words.push(word);
    });
  }

  text(text: string): Reference {
    return this.bytes(Buffer.from(text));
  }

  shape(shape: Shape): Reference {
    const scalars = shape.parts ? [] : partWords(scalarsOf(this.cx, shape as Layout));
    const contents = [shape.size, shape.align, ...partWords(shape.parts), ...scalars];
    return this.record(`shape ${contents.join()}`, (words) => words.push(...contents));
  }

  constant(value: Value): Reference {
    const named = (key: string, subject: () => Word[]): Reference =>
      this.record(`${value.kind} ${value.scalar} ${key}`, (words) =>
        words.push(VALUE_KINDS.indexOf(value.kind), SCALARS.indexOf(value.scalar), ...subject()),
      );
    if (value.kind === 'function') return named(`${value.fn.id}`, () => [this.record(value.fn, () => undefined)]);
    if (value.kind === 'global')
      return named(`${value.offset} ${value.constantBytes}`, () => {
        const block = this.blocks.findLast(({ offset }) => offset <= value.offset)!;
        return [this.block(block), value.offset - block.offset, value.constantBytes];
      });
    if (value.kind !== 'integer' && value.kind !== 'float') throw new Error(`a \`${value.kind}\` is not a constant`);
    const text = Object.is(value.value, -0) ? '-0' : String(value.value);
    return named(text, () => [this.text(text)]);
  }

  block({ offset, size, align, contents }: Block): Reference {
    const { cx } = this;
    return this.record(offset, (words) => {
      if (this.statics.has(offset)) return void words.push(this.statics.get(offset)!);
      const { pointerBytes } = cx.target;
      const everyWord = Array.from(
        { length: contents === 'words' ? size / pointerBytes : 0 },
        (_, at) => at * pointerBytes,
      );
      const pointers = [...new Set(typeof contents === 'object' ? pointerOffsets(contents, 0) : everyWord)]
        .map((at) => [at, readScalar(cx, offset + at, 'ptr')] as const)
        .filter(([, { kind }]) => kind !== 'integer');
      words.push(ABSENT, size, align, this.bytes(cx.memory.bytes.subarray(offset, offset + size)), pointers.length);
      for (const [at, pointer] of pointers) words.push(at, this.constant(pointer));
    });
  }

  function(fn: Instance): Reference {
    const { cx } = this;
    const candidate = fn.optimized!;
    const shapes = [fn.signature.result, ...fn.signature.params].map((shape) => this.shape(shape));
    const flags =
      (fn.cold ? FunctionFlag.cold : 0) |
      (fn.neverUnwinds ? FunctionFlag.neverUnwinds : 0) |
      (candidate.hasLoop ? FunctionFlag.hasLoop : 0);
    const signature = this.record({}, (words) => words.push(shapes.length, ...shapes));
    const reference = this.record(fn, () => undefined);
    reference.words.push(flags, INLININGS.indexOf(fn.inlining), candidate.size, this.text(fn.name), signature);
    new BodyWriter(this, reference.words, layOutFrame(cx, fn, optimizedDraft(cx, fn)!)).write(candidate);
    return reference;
  }
}

function link(records: readonly Reference[]): { words: Int32Array; positions: Map<Reference, number> } {
  const positions = new Map<Reference, number>();
  let length = 0;
  for (const record of records) {
    if (record.words.length === 0) throw new Error('a stored function calls one that is not stored');
    positions.set(record, length);
    length += record.words.length;
  }
  const words = new Int32Array(length);
  let at = 0;
  for (const record of records)
    for (const word of record.words) {
      if (typeof word === 'number' && word !== (word | 0)) throw new Error(`${word} does not fit in a word`);
      words[at++] = typeof word === 'number' ? word : positions.get(word)!;
    }
  return { words, positions };
}

/** Adds rows to `tables`, and gives the words that they point into. `load` is to hand the machine its program. */
export function lowerAhead(
  options: LoweringOptions,
  dialect: Dialect,
  tables: Tables,
  load: (program: LoweredProgram) => void,
): Uint8Array {
  const blocks: Block[] = [];
  const cx = new Context({ ...options, recording: { blocks, dialect } });
  load(loweringOf(cx));
  const { names } = cx;
  const module = names.def(libraryFunction(cx, ROOT).ty.def).parent;
  const isInModule = (def: DefId): boolean => def !== NO_DEF && (def === module || isInModule(names.def(def).parent));
  // Each adds those that it mentions.
  for (const fn of cx.allInstances) if (fn.origin) optimizedDraft(cx, fn);

  const writer = new RecordWriter(cx, blocks);
  const isPrivate = (ty: Ty): boolean => containsTerm(ty, ({ def }) => isInModule(def));
  const stored = cx.allInstances.filter(({ origin }) => origin && !isPrivate(origin.ty));
  const functions = stored.map((fn) => [fn.origin!, writer.function(fn)] as const);
  const { words, positions } = link([...writer.records.values()]);

  const rows = aheadTables(tables);
  rows.settings.set(settingsOf(cx), true);
  for (const [{ kind, ty }, record] of functions)
    rows.instances.set(instanceKey(kind, ty), { ty, position: positions.get(record)! });
  for (const ty of cx.identifiedTypes.values()) rows.identified.set(ty.hash, ty);
  for (const [key, offset] of cx.vtables) {
    const record = writer.records.get(offset);
    if (record) rows.vtables.set(positions.get(record)!, key.args[0]);
  }
  return new Uint8Array(words.buffer);
}
