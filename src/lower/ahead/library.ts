// The stored instances as one session sees them. Their constants are copied into its memory as they are mentioned.
import type { Ty } from '../../types/ty';
import { storedStatic } from '../constants/evaluate';
import { allocateStatic, writeScalar } from '../constants/memory';
import type { Context } from '../context';
import { Instance, type Draft, type Inlining, type Recipe } from '../instances/instance';
import type { FunctionBody, FunctionRef, Part, Shape, Signature, Value } from '../lowered';
import type { InlineCandidate, ParameterUse } from '../optimize/inline';
import { functionPointer, globalPointer } from '../values';
import {
  ABSENT,
  FIRST_STORED_TYPE_ID,
  FunctionFlag,
  INLININGS,
  instanceKey,
  SCALARS,
  VALUE_KINDS,
  type AheadTables,
} from './format';
import { BodyReader, type Records } from './read-body';

/** Where a function's record has these. */
const [FLAGS, INLINING, SIZE, NAME, SIGNATURE, BODY] = [0, 1, 2, 3, 4, 5];

/** Its statements are read only if it is run or really inlined. */
export class StoredFunction implements InlineCandidate {
  readonly inlining: Inlining;
  readonly size: number;
  readonly hasLoop: boolean;
  private inlined: ReturnType<BodyReader['read']> | undefined = undefined;
  private knownSignature: Signature | undefined = undefined;

  constructor(
    private readonly records: Records,
    private readonly position: number,
    private readonly owner: () => FunctionRef,
  ) {
    const { words } = records;
    this.inlining = INLININGS[words[position + INLINING]];
    this.size = words[position + SIZE];
    this.hasLoop = (words[position + FLAGS] & FunctionFlag.hasLoop) !== 0;
  }

  get draft(): Draft<Shape> {
    return (this.inlined ??= this.read(true)).draft;
  }

  get uses(): readonly ParameterUse[] {
    return (this.inlined ??= this.read(true)).uses;
  }

  get signature(): Signature {
    if (this.knownSignature) return this.knownSignature;
    const { records } = this;
    const start = records.words[this.position + SIGNATURE] + 1;
    const shapes = Array.from(records.words.subarray(start, start + records.words[start - 1]), (at) =>
      records.shape(at),
    );
    return (this.knownSignature = { params: shapes.slice(1), result: shapes[0] });
  }

  readBody(): FunctionBody {
    return this.read(false).body;
  }

  private read(withHints: boolean): ReturnType<BodyReader['read']> {
    return new BodyReader(this.records, this.position + BODY, withHints).read(this.owner());
  }
}

function onlyStored(): never {
  throw new Error('a stored function has no source to lower');
}

export class StoredLibrary implements Records {
  readonly words: Int32Array;
  /** Each of these is by a record's position. */
  private readonly functions = new Map<number, Instance>();
  private readonly shapes = new Map<number, Shape>();
  private readonly constants = new Map<number, Value>();
  private readonly blocks = new Map<number, number>();

  constructor(
    private readonly cx: Context,
    private readonly bytes: Buffer,
    private readonly tables: AheadTables,
  ) {
    this.words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / Int32Array.BYTES_PER_ELEMENT);
  }

  find(kind: string, ty: Ty): Instance | undefined {
    const entry = this.tables.instances.get(instanceKey(kind, ty));
    return entry?.ty === ty ? this.instance(entry.position) : undefined;
  }

  idOf(ty: Ty): number | undefined {
    return this.tables.identified.get(ty.hash) === ty ? FIRST_STORED_TYPE_ID + ty.hash : undefined;
  }

  typeWithId(id: number): Ty | undefined {
    return this.tables.identified.get(id - FIRST_STORED_TYPE_ID);
  }

  typeOfVtable(offset: number): Ty | undefined {
    const block = [...this.blocks].find(([, at]) => at === offset);
    return block && this.tables.vtables.get(block[0]);
  }

  text(position: number): string {
    const start = (position + 1) * Int32Array.BYTES_PER_ELEMENT;
    return this.bytes.toString('utf8', start, start + this.words[position]);
  }

  shape(position: number): Shape {
    let shape = this.shapes.get(position);
    if (shape) return shape;
    const { words } = this;
    const parts = this.parts(position + 2);
    this.shapes.set(position, (shape = { size: words[position], align: words[position + 1], parts }));
    if (!parts) this.cx.scalarLists.set(shape, this.parts(position + 3) ?? null);
    return shape;
  }

  constant(position: number): Value {
    let value = this.constants.get(position);
    if (!value) this.constants.set(position, (value = this.readConstant(position)));
    return value;
  }

  private parts(position: number): Part[] | undefined {
    const { words } = this;
    if (words[position] === ABSENT) return undefined;
    const parts: Part[] = [];
    for (let at = position + 1; parts.length < words[position]; at += 2)
      parts.push({ offset: words[at], scalar: SCALARS[words[at + 1]] });
    return parts;
  }

  private readConstant(position: number): Value {
    const { words } = this;
    const kind = VALUE_KINDS[words[position]];
    const scalar = SCALARS[words[position + 1]];
    const subject = words[position + 2];
    if (kind === 'function') return functionPointer(this.instance(subject));
    if (kind === 'global') return globalPointer(this.block(subject) + words[position + 3], words[position + 4]);
    const text = this.text(subject);
    return kind === 'integer' ? { kind, scalar, value: BigInt(text) } : { kind: 'float', scalar, value: Number(text) };
  }

  private instance(position: number): Instance {
    const known = this.functions.get(position);
    if (known) return known;
    const { cx, words } = this;
    const recipe: Recipe = {
      describe: () => this.text(words[position + NAME]),
      cold: (words[position + FLAGS] & FunctionFlag.cold) !== 0,
      neverUnwinds: (words[position + FLAGS] & FunctionFlag.neverUnwinds) !== 0,
      signature: onlyStored,
      build: onlyStored,
    };
    const stored = new StoredFunction(this, position, () => instance);
    const instance: Instance = new Instance(cx.allInstances.length, recipe, true, stored);
    cx.allInstances.push(instance);
    this.functions.set(position, instance);
    return instance;
  }

  /** Gives its offset in guest memory. A static is evaluated as usual, so that there is only one of it. */
  private block(position: number): number {
    let offset = this.blocks.get(position);
    if (offset !== undefined) return offset;
    const { cx, words } = this;
    if (words[position] !== ABSENT) return storedStatic(cx, words[position]).offset;
    const size = words[position + 1];
    this.blocks.set(position, (offset = allocateStatic(cx, size, words[position + 2], 'bytes')));
    const start = (words[position + 3] + 1) * Int32Array.BYTES_PER_ELEMENT;
    this.bytes.copy(cx.memory.bytes.subarray(offset, offset + size), 0, start, start + size);
    for (let left = words[position + 4], at = position + 5; left > 0; left--, at += 2)
      writeScalar(cx, offset + words[at], this.constant(words[at + 1]));
    return offset;
  }
}
