// A value as it is shown, and its text on one line. This is plain data, so a recording can keep it.
export type Brackets = '{}' | '()' | '[]';

export interface Part {
  readonly label?: string;
  readonly value: Shown;
}

export interface Group {
  readonly kind: 'group';
  readonly name: string;
  readonly brackets: Brackets;
  readonly parts: readonly Part[];
  /** How many parts were left out. */
  readonly omitted: number;
  /** Such as a lock's holder. */
  readonly note?: string;
}

export interface Pointer {
  readonly kind: 'pointer';
  /** `&`, `&mut`, `Box`, `Vec`... */
  readonly name: string;
  /** Such as a length and a capacity. */
  readonly note?: string;
  readonly owning: boolean;
  /** The `id` of the variable or box that it points into. */
  readonly target?: string;
  /** That place in words. */
  readonly where: string;
  /** For a reference, the text of what it points to. */
  readonly preview?: string;
}

export type Shown = { readonly kind: 'text' | 'gone'; readonly text: string } | Group | Pointer;

/** A piece of memory outside the variables. */
export interface Box {
  /** `heap #3` or `static #1`. */
  readonly id: string;
  readonly title: string;
  readonly note?: string;
  readonly value: Shown;
}

export const boxHeading = ({ id, title, note }: Box): string => `${id}: ${title}${note ? ` (${note})` : ''}`;

export const text = (value: string): Shown => ({ kind: 'text', text: value });

function groupText({ name, brackets, omitted, note }: Omit<Group, 'kind' | 'parts'>, parts: readonly string[]): string {
  const inside = [...parts, ...(omitted > 0 ? [`… ${omitted} more`] : [])].join(', ');
  const lone = name === '' && brackets === '()' && parts.length === 1 ? ',' : '';
  const named = inside === '' ? name : `${name} { ${inside} }`;
  const body = brackets === '{}' && name !== '' ? named : `${name}${brackets[0]}${inside}${lone}${brackets[1]}`;
  return note ? `${body} (${note})` : body;
}

const labelled = (label: string | undefined, value: string): string =>
  label === undefined ? value : `${label}: ${value}`;

export function lineOf(value: Shown): string {
  if (value.kind === 'group') {
    return groupText(
      value,
      value.parts.map((part) => labelled(part.label, lineOf(part.value))),
    );
  }
  if (value.kind !== 'pointer') return value.kind === 'gone' ? `‹${value.text}›` : value.text;
  const { name, note, where, preview } = value;
  return `${name}${note ? ` (${note})` : ''}${where ? ` → ${where}` : ''}${preview ? ` = ${preview}` : ''}`;
}
