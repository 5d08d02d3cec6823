// The colours of the prompt.
import type { Dialect } from '../syntax/dialect';
import { highlight, type Style } from '../syntax/highlight';

export type Tone = Style | 'prompt' | 'dim' | 'bold' | 'italic' | 'selected' | 'problem';

const CODES: Record<Tone, string> = {
  keyword: '35',
  type: '33',
  function: '34',
  macro: '36',
  lifetime: '36',
  string: '32',
  number: '36',
  comment: '2',
  invalid: '31',
  prompt: '1;32',
  dim: '2',
  bold: '1',
  italic: '3',
  selected: '7',
  problem: '1;31',
};

export type Paint = (text: string, tone: Tone | undefined) => string;

export const painter = (coloured: boolean): Paint =>
  coloured ? (text, tone) => (tone && text ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text) : (text) => text;

/** The tone of each UTF-16 unit. */
export function tonesOf(code: string, dialect: Dialect): (Tone | undefined)[] {
  const tones = new Array<Tone | undefined>(code.length).fill(undefined);
  for (const { start, end, style } of highlight(code, dialect)) tones.fill(style, start, end);
  return tones;
}

export function paintCode(code: string, dialect: Dialect, paint: Paint): string {
  let [painted, done] = ['', 0];
  for (const { start, end, style } of highlight(code, dialect)) {
    const lines = code.slice(start, end).split('\n');
    painted += code.slice(done, start) + lines.map((line) => paint(line, style)).join('\n');
    done = end;
  }
  return painted + code.slice(done);
}

/** Text from a paste or a file must not drive the terminal, so its control characters are shown as their symbols. */
export const visible = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, (control) =>
    control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd',
  );
