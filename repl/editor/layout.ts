// Breaks an input into the rows of the screen. The cursor's cell has to be known, so the wrapping cannot be left to Ink.
import stringWidth from 'string-width';
import { tonesOf, visible, type Paint, type Tone } from '../../src/session/style';
import type { Dialect } from '../../src/syntax/dialect';
import { graphemesOf, INDENT, type Draft } from './draft';

export const PROMPT = '>> ';
export const CONTINUATION = '.. ';

export interface Rows {
  readonly rows: readonly string[];
  readonly cursor: { readonly x: number; readonly y: number };
}

interface Run {
  text: string;
  readonly tone: Tone | undefined;
}

const widthOf = (cell: string): number => (/^[ -~]+$/.test(cell) ? cell.length : stringWidth(cell));

export function layOut({ text, cursor }: Draft, columns: number, dialect: Dialect, paint: Paint): Rows {
  const tones = tonesOf(text, dialect);
  const rows: Run[][] = [];
  let [offset, x] = [0, 0];
  let position = { x, y: 0 };
  const startRow = (margin: Run): void => {
    rows.push([margin]);
    x = PROMPT.length;
  };
  for (const line of text.split('\n')) {
    startRow(rows.length === 0 ? { text: PROMPT, tone: 'prompt' } : { text: CONTINUATION, tone: 'dim' });
    for (const grapheme of graphemesOf(line)) {
      const cell = grapheme === '\t' ? INDENT : visible(grapheme);
      if (x + widthOf(cell) >= columns && x > PROMPT.length) startRow({ text: ' '.repeat(PROMPT.length), tone: 'dim' });
      if (offset <= cursor) position = { x, y: rows.length - 1 };
      const row = rows.at(-1)!;
      if (row.at(-1)!.tone === tones[offset]) row.at(-1)!.text += cell;
      else row.push({ text: cell, tone: tones[offset] });
      x += widthOf(cell);
      offset += grapheme.length;
    }
    if (offset++ <= cursor) position = { x, y: rows.length - 1 };
  }
  return { rows: rows.map((row) => row.map((run) => paint(run.text, run.tone)).join('')), cursor: position };
}

/** The first of `height` rows to show out of `count`, so that the row `wanted` is among them. */
export const scrollTo = (wanted: number, count: number, height: number): number =>
  Math.max(0, Math.min(wanted - Math.floor(height / 2), count - height));
