// The listing of one file.
import type { Highlight } from '../../syntax/highlight';
import { element } from './dom';

/** One element for each line. */
export function sourceLines(
  text: string,
  highlights: readonly Highlight[],
  onNumber: (line: number) => void,
): HTMLElement[] {
  const lines: HTMLElement[] = [];
  let code: HTMLElement;
  const startLine = (): void => {
    const line = lines.length + 1;
    const number = element('button', 'number', String(line));
    number.title = 'Set or clear a breakpoint';
    number.tabIndex = -1;
    number.onclick = () => onNumber(line);
    code = element('code', '');
    lines.push(element('div', 'line', number, code));
  };
  const add = (piece: string, style?: string): void =>
    piece.split('\n').forEach((part, index) => {
      if (index > 0) startLine();
      code.append(style ? element('span', style, part) : part);
    });

  startLine();
  let done = 0;
  for (const { start, end, style } of highlights) {
    add(text.slice(done, start));
    add(text.slice(start, end), style);
    done = end;
  }
  add(text.slice(done).trimEnd());
  return lines;
}
