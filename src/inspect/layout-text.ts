// How a type lies in memory, as lines of text: the REPL's `:layout`.
import type { Layout, Niche } from '../lower/layout/layout';
import { bytesOf } from '../lower/scalars';
import { fieldNames, type World } from './world';

interface Row {
  readonly offset: number;
  readonly size: number;
  readonly what: string;
}

function withPadding(rows: readonly Row[], size: number): Row[] {
  const all: Row[] = [];
  let end = 0;
  for (const row of [
    ...rows.toSorted((a, b) => a.offset - b.offset || a.size - b.size),
    { offset: size, size: 0, what: '' },
  ]) {
    if (row.offset > end) all.push({ offset: end, size: row.offset - end, what: '(padding)' });
    if (row.what) all.push(row);
    end = Math.max(end, row.offset + row.size);
  }
  return all;
}

function variantRows(world: World, layout: Layout, variant: number): Row[] {
  const names = fieldNames(world, layout, variant);
  const rows = layout.variants[variant].fields.map(({ offset, layout: { size, ty } }, index) => ({
    offset,
    size,
    what: `${names[index] ?? 'state'}: ${world.program.show(ty)}`,
  }));
  const { tag } = layout;
  const value = tag?.values[variant];
  if (!tag || value === undefined) return rows;
  const size = bytesOf(tag.scalar, world.machine.target);
  return [...rows, { offset: tag.offset, size, what: `(${tag.untagged === undefined ? 'tag' : 'niche'} = ${value})` }];
}

function pointerRows({ ty, parts = [] }: Layout, world: World): Row[] {
  if (ty.kind !== 'ref' && ty.kind !== 'ptr') return [];
  const size = world.machine.target.pointerBytes;
  return parts.map(({ offset }, index) => ({
    offset,
    size,
    what: index === 0 ? '(address)' : `(${world.lowering.layoutOf(ty.args[0]).metadata})`,
  }));
}

function nicheText(niche: Niche | undefined): string {
  if (!niche) return 'no niche';
  const { available, offset, start, end } = niche;
  return `niche: ${available} unused ${available === 1n ? 'value' : 'values'} at offset ${offset} (valid: ${start}..=${end})`;
}

const rowText = ({ offset, size, what }: Row): string =>
  `${String(offset).padStart(8)}${String(size).padStart(6)}  ${what}`;

export function describeLayout(world: World, layout: Layout): string[] {
  const { program, machine } = world;
  const { ty, size, align, variants, element, metadata } = layout;
  const sized = metadata === 'none' ? `size ${size}, align ${align}` : `unsized: a pointer to it carries a ${metadata}`;
  const adt = ty.kind === 'adt' ? program.signatures.adt(ty.def) : undefined;
  const table = variants.flatMap((_, variant) => [
    ...(adt?.kind === 'enum' ? [adt.variants[variant].name] : []),
    ...withPadding(variantRows(world, layout, variant), size).map(rowText),
  ]);
  table.push(...pointerRows(layout, world).map(rowText));
  return [
    `${program.show(ty)} on ${machine.target.triple}: ${sized}`,
    ...(element ? [`each element: ${program.show(element.ty)}, size ${element.size}`] : []),
    ...(table.length > 0 ? ['  offset  size', ...table] : []),
    nicheText(layout.niche),
  ];
}
