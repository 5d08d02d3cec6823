// What inspection needs of a session, and typed access to the bytes of one value.
import type { Machine } from '../../interpreter/machine';
import type { Lowering } from '../lower';
import { soleVariant, type Layout } from '../lower/layout/layout';
import { LIBRARY_CRATE } from '../resolve/defs';
import type { Program } from '../types/program';

export interface World {
  readonly program: Program;
  readonly lowering: Lowering;
  readonly machine: Machine;
}

/** A value where it lies. */
export interface Located {
  /** An offset in guest memory. */
  readonly at: number;
  readonly layout: Layout;
  /** For an unsized value: its length, or the offset of its vtable. */
  readonly metadata?: number;
}

export function libraryName({ program }: World, { ty }: Layout): string | undefined {
  const def = ty.kind === 'adt' ? program.names.def(ty.def) : undefined;
  return def?.crate === LIBRARY_CRATE ? def.name : undefined;
}

export function variantOf({ machine }: World, { at, layout }: Located): number {
  const { tag } = layout;
  if (!tag) return soleVariant(layout);
  const { memory } = machine;
  const stored =
    tag.scalar === 'ptr' ? memory.readUsize(at + tag.offset) : memory.readScalar(at + tag.offset, tag.scalar);
  const tagged = tag.values.indexOf(BigInt(stored));
  return tagged >= 0 ? tagged : (tag.untagged ?? 0);
}

/** Empty names for the fields of a tuple. */
export function fieldNames({ program }: World, { ty, variants }: Layout, variant: number): string[] {
  if (ty.kind === 'adt') return program.signatures.adt(ty.def).variants[variant].fields.map(({ name }) => name);
  if (ty.kind === 'closure' || ty.kind === 'coroutine') return program.closure(ty.def).captures.map(({ name }) => name);
  return variants[variant].fields.map((_, index) => String(index));
}

/** The value behind a `dyn`, as its own type. */
export function concrete(world: World, value: Located): Located {
  const ty = value.layout.ty.kind === 'dyn' ? world.lowering.typeOfVtable(value.metadata ?? 0) : undefined;
  return ty ? { at: value.at, layout: world.lowering.layoutOf(ty) } : value;
}

export function fieldAt(world: World, value: Located, variant: number, index: number): Located {
  const { offset, layout } = value.layout.variants[variant].fields[index];
  if (layout.metadata === 'none') return { at: value.at + offset, layout };
  const { align } = concrete(world, { ...value, layout }).layout;
  return { at: value.at + Math.ceil(offset / align) * align, layout, metadata: value.metadata };
}

/** Through the named fields of structs. */
export function field(world: World, value: Located, ...path: readonly string[]): Located {
  return path.reduce((outer, name) => {
    const index = fieldNames(world, outer.layout, 0).indexOf(name);
    if (index < 0) throw new Error(`\`${world.program.show(outer.layout.ty)}\` has no field \`${name}\``);
    return fieldAt(world, outer, 0, index);
  }, value);
}

/** The first scalar of a count, or of the cells and newtypes around one. */
export function numberIn(world: World, value: Located): number {
  const { parts, variants } = value.layout;
  if (variants.length > 0) return numberIn(world, fieldAt(world, value, 0, 0));
  return Number(world.machine.memory.readScalar(value.at, parts?.[0].scalar ?? 'u8'));
}

/** What a reference, a raw pointer, or a struct whose first field leads to one points at. */
export function pointee(world: World, value: Located): Located {
  const { ty } = value.layout;
  if (ty.kind !== 'ref' && ty.kind !== 'ptr') return pointee(world, fieldAt(world, value, 0, 0));
  const { memory } = world.machine;
  const layout = world.lowering.layoutOf(ty.args[0]);
  const at = memory.readPointer(value.at);
  if (layout.metadata === 'none') return { at, layout };
  const second = value.at + memory.pointerBytes;
  return { at, layout, metadata: layout.metadata === 'length' ? memory.readUsize(second) : memory.readPointer(second) };
}

export function sizeOf(world: World, value: Located): number {
  const { layout, metadata = 0 } = concrete(world, value);
  return layout.metadata === 'length' && layout.element ? layout.element.size * metadata : layout.size;
}
