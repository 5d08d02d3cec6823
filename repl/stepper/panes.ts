// The lines of the stepper's panes, cut to the space that each has.
import stringWidth from 'string-width';
import { paintCode, visible, type Paint, type Tone } from '../../src/session/style';
import type { Dialect } from '../../src/syntax/dialect';
import type { Line } from '../../src/teach/moment-text';
import { placeKey } from '../../src/teach/navigation';

const TONES: Readonly<Record<NonNullable<Line['role']>, Tone>> = { heading: 'bold', gone: 'dim', changed: 'type' };
const CONTINUATION = '    ';

const printable = (text: string): string => visible(text.replaceAll('\t', '    '));

/** Breaks at a space where there is one in the second half of the row. */
function wrap(text: string, width: number, indent: string): string[] {
  const rows: string[] = [];
  let row = '';
  let used = 0;
  for (const character of printable(text)) {
    const size = stringWidth(character);
    if (used + size > width) {
      const space = row.lastIndexOf(' ');
      const cut = space > row.length / 2 ? space : row.length;
      rows.push(row.slice(0, cut));
      row = indent + row.slice(cut + 1);
      used = stringWidth(row);
    }
    row += character;
    used += size;
  }
  return [...rows, row];
}

export const wrapped = (lines: readonly Line[], width: number, paint: Paint): string[] =>
  lines.flatMap(({ text, role }) => wrap(text, width, CONTINUATION).map((row) => paint(row, role && TONES[role])));

/** `rows` from `offset` on, with a last line that says so if more follow. */
export function scrolled(rows: readonly string[], height: number, offset: number, paint: Paint): string[] {
  const start = Math.max(0, Math.min(offset, rows.length - height));
  if (start + height >= rows.length) return rows.slice(start);
  return [
    ...rows.slice(start, start + height - 1),
    paint(`… ${rows.length - start - height + 1} more lines (PgDn)`, 'dim'),
  ];
}

export function outputTail(output: string, width: number, height: number): string[] {
  const lines = output
    .slice(-(width + 1) * height)
    .replace(/\n$/, '')
    .split('\n');
  return lines.flatMap((line) => wrap(line, width, '')).slice(-height);
}

export const paintedSource = (text: string, dialect: Dialect, paint: Paint): string[] =>
  paintCode(printable(text.replaceAll('\r\n', '\n').trimEnd()), dialect, paint).split('\n');

export interface Listing {
  readonly file: number;
  readonly lines: readonly string[];
  /** The line about to run, and the one that a breakpoint would go on. */
  readonly current: number | undefined;
  readonly cursor: number;
  readonly breakpoints: ReadonlySet<string>;
}

export function listingRows(
  { file, lines, current, cursor, breakpoints }: Listing,
  height: number,
  paint: Paint,
): string[] {
  const first = Math.max(0, Math.min(cursor - Math.ceil(height / 2), lines.length - height));
  const digits = String(lines.length).length;
  return lines.slice(first, first + height).map((code, index) => {
    const line = first + index + 1;
    const stop = breakpoints.has(placeKey({ file, line })) ? paint('●', 'problem') : ' ';
    const mark = line === current ? paint('▶', 'prompt') : line === cursor ? '·' : ' ';
    return `${stop}${paint(String(line).padStart(digits), line === cursor ? 'selected' : 'dim')}${mark} ${code}`;
  });
}
