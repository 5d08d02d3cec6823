// Shows a value: through `Debug` wherever a part has it, and by its fields, read from memory, where not.
import type { Pointer } from '../../stdlib/runtime';
import type { InputListener } from '../../stdlib/services/repl';
import type { Compilation } from '../driver/compilation';
import { arrayLength, soleVariant, type Layout } from '../lower/layout/layout';
import { LIBRARY_CRATE } from '../resolve/defs';
import type { Ty } from '../types/ty';

type Part = string | { readonly ty: Ty; readonly at: Pointer };

/** Without `Debug` to say when to stop, as in a cycle of `Rc`s. */
const MAX_DEPTH = 24;
const MAX_ELEMENTS = 100;

/** The library's wrappers that are shown as their contents, with the field that leads there. */
const WRAPPERS: ReadonlyMap<string, string> = new Map([
  ['Cell', 'value'],
  ['RefCell', 'value'],
  ['UnsafeCell', 'value'],
  ['ManuallyDrop', 'value'],
  ['Block', 'value'],
]);

export class ValuePrinter implements InputListener {
  /** Whether a `?` has ended the run. */
  hasFailed = false;
  private text = '';
  private parts: Iterator<Part> | undefined;

  constructor(private readonly compilation: () => Compilation) {}

  /** What the last run showed. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }

  failed(): void {
    this.hasFailed = true;
  }

  beginValue(reference: Pointer, typeId: number): void {
    const { lowering } = this.compilation().engine;
    this.text = '';
    this.parts = new Walk(this.compilation()).value(lowering.layoutOf(lowering.typeWithId(typeId)!), reference, 0);
  }

  nextPart(): ReturnType<InputListener['nextPart']> {
    const { engine, names } = this.compilation();
    for (let next = this.parts!.next(); !next.done; next = this.parts!.next()) {
      if (typeof next.value === 'string') this.text += next.value;
      else {
        const format = engine.lowering.functionOf(names.libraryItem('repl::show_part'), [next.value.ty]);
        return { format: engine.machine.functionAddress(format), part: next.value.at };
      }
    }
    return undefined;
  }

  writePart(text: string): void {
    this.text += text;
  }
}

class Walk {
  constructor(private readonly compilation: Compilation) {}

  *value(layout: Layout, at: Pointer, depth: number): Generator<Part> {
    const { program, types, names } = this.compilation;
    const { ty } = layout;
    if (layout.metadata === 'none' && program.concrete.holds(types.implements(names.libraryItem('fmt::Debug'), [ty])))
      yield { ty, at };
    else if (depth > MAX_DEPTH) yield '..';
    else if (ty.kind === 'ref') yield* this.pointee(ty.args[0], at, depth);
    else if (ty.kind === 'array') yield* this.elements(layout.element!, at, Number(arrayLength(ty)), depth);
    else if (ty.kind === 'tuple') yield* this.fields(layout, 0, at, depth, '(', ty.args.length === 1 ? ',)' : ')');
    else if (ty.kind === 'adt') yield* this.adt(layout, at, depth);
    else yield program.show(ty);
  }

  private *pointee(ty: Ty, pointer: Pointer, depth: number): Generator<Part> {
    const { lowering, machine } = this.compilation.engine;
    const { memory } = machine;
    const [at, metadata] = [memory.readPointer(pointer), pointer + memory.pointerBytes];
    if (ty.kind === 'slice')
      return yield* this.elements(lowering.layoutOf(ty.args[0]), at, memory.readUsize(metadata), depth);
    const concrete = ty.kind === 'dyn' ? lowering.typeOfVtable(memory.readPointer(metadata)) : ty;
    const layout = concrete && lowering.layoutOf(concrete);
    if (layout?.metadata === 'none') yield* this.value(layout, at, depth + 1);
    else yield '..';
  }

  private *elements(element: Layout, at: Pointer, count: number, depth: number): Generator<Part> {
    yield '[';
    for (let index = 0; index < Math.min(count, MAX_ELEMENTS); index++) {
      if (index > 0) yield ', ';
      yield* this.value(element, at + index * element.size, depth + 1);
    }
    yield count > MAX_ELEMENTS ? ', ..]' : ']';
  }

  private *fields(
    layout: Layout,
    variant: number,
    at: Pointer,
    depth: number,
    open: string,
    close: string,
    labels: readonly string[] = [],
  ): Generator<Part> {
    yield open;
    for (const [index, field] of layout.variants[variant].fields.entries()) {
      yield `${index > 0 ? ', ' : ''}${index in labels ? `${labels[index]}: ` : ''}`;
      yield* this.value(field.layout, at + field.offset, depth + 1);
    }
    yield close;
  }

  private *adt(layout: Layout, at: Pointer, depth: number): Generator<Part> {
    const { signatures, names } = this.compilation;
    const { kind, variants, repr } = signatures.adt(layout.ty.def);
    const variant = this.variantAt(layout, at);
    const { name, style, fields } = variants[variant];
    if (kind === 'struct' && names.def(layout.ty.def).crate === LIBRARY_CRATE)
      yield* this.container(name, layout, at, depth);
    else if (kind === 'union' || repr.packed) yield `${name} { .. }`;
    else if (fields.length === 0) yield name;
    else if (style === 'tuple') yield* this.fields(layout, variant, at, depth, `${name}(`, ')');
    else
      yield* this.fields(
        layout,
        variant,
        at,
        depth,
        `${name} { `,
        ' }',
        fields.map((field) => field.name),
      );
  }

  /** The fields of the library's structs mean nothing to the user. */
  private *container(name: string, layout: Layout, at: Pointer, depth: number): Generator<Part> {
    const { engine, types, names } = this.compilation;
    const [contents] = layout.ty.args;
    const wrapped = WRAPPERS.has(name) ? this.field(layout, at, WRAPPERS.get(name)!) : undefined;
    if (wrapped) yield* this.value(wrapped.layout, wrapped.at, depth + 1);
    else if (name === 'Box') yield* this.pointee(contents, at, depth);
    else if (name === 'Rc' || name === 'Arc')
      yield* this.pointee(types.adt(names.libraryItem('rc::Block'), [contents]), at, depth);
    else if (name === 'Vec') {
      const { memory } = engine.machine;
      const buffer = this.field(layout, at, 'buffer')!;
      const data = memory.readPointer(this.field(buffer.layout, buffer.at, 'data')!.at);
      yield* this.elements(
        engine.lowering.layoutOf(contents),
        data,
        memory.readUsize(this.field(layout, at, 'len')!.at),
        depth,
      );
    } else yield `${name} { .. }`;
  }

  private field(layout: Layout, at: Pointer, name: string): { layout: Layout; at: Pointer } | undefined {
    const index = this.compilation.signatures
      .adt(layout.ty.def)
      .variants[0].fields.findIndex((each) => each.name === name);
    const field = layout.variants[0].fields[index];
    return field && { layout: field.layout, at: at + field.offset };
  }

  private variantAt(layout: Layout, at: Pointer): number {
    const { tag } = layout;
    if (!tag) return soleVariant(layout);
    const { memory, target } = this.compilation.engine.machine;
    const size = tag.scalar === 'ptr' ? target.pointerBytes : Number(tag.scalar.slice(1)) / 8;
    const bytes = Buffer.from(memory.slice(at + tag.offset, size));
    const bits = BigInt(`0x${(target.littleEndian ? bytes.reverse() : bytes).toString('hex')}`);
    const tagged = tag.values.findIndex((value) => value !== undefined && BigInt.asUintN(size * 8, value) === bits);
    return tagged >= 0 ? tagged : (tag.untagged ?? 0);
  }
}
