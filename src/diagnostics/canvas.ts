// Terminal cells for drawing diagnostics: how wide text is, and rows of styled characters.
import { eastAsianWidth } from 'get-east-asian-width';

const ANSI = {
  plain: '',
  bold: '1',
  error: '1;91',
  warning: '1;33',
  margin: '1;94',
  help: '1;96',
  added: '92',
  removed: '91',
} as const;

export type Style = keyof typeof ANSI;
export type Paint = (style: Style, text: string) => string;

export const painter = (color: boolean): Paint =>
  color
    ? (style, text) => (style === 'plain' || !text ? text : `\x1b[${ANSI[style]}m${text}\x1b[0m`)
    : (_, text) => text;

/** Source text as it is shown: a tab is four spaces, and nothing in it can steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\n -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g, (character) => {
    const code = character.charCodeAt(0);
    if (character === '\t') return '    ';
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

/** How many columns `printable(text)` takes. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of printable(text)) {
    const code = character.codePointAt(0)!;
    if (code < 0x300) width++;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(code);
  }
  return width;
}

/** A row of marks, written at any column and in any order. Text may take several columns only at the row's end. */
export class Row {
  private readonly cells: ({ text: string; style: Style } | undefined)[] = [];

  put(column: number, text: string, style: Style): this {
    this.cells[column] = { text, style };
    return this;
  }

  fill(from: number, to: number, mark: string, style: Style): this {
    for (let column = from; column < to; column++) this.put(column, mark, style);
    return this;
  }

  draw(paint: Paint): string {
    let [drawn, run] = ['', ''];
    let style: Style = 'plain';
    for (const cell of this.cells) {
      const next = cell?.style ?? 'plain';
      if (next !== style) [drawn, run, style] = [drawn + paint(style, run), '', next];
      run += cell?.text ?? ' ';
    }
    return drawn + paint(style, run);
  }
}
