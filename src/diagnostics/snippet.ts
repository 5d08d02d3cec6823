// The source lines of one file with their underlines and labels, laid out as rustc lays them out.
import { displayWidth, printable, Row, type Paint, type Style } from './canvas';
import type { Position, SourceFile } from './source-map';

export interface Annotation {
  readonly start: Position;
  readonly end: Position;
  readonly label: string;
  readonly primary: boolean;
}

/** A row to the right of the margin: a source line, marks under one, or lines left out. */
export type SnippetRow = { readonly line: number | 'marks' | 'gap'; readonly text: string };

/** An annotation in screen columns. One that covers several lines has a lane to the left of the source. */
interface Mark {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly underline: string;
  readonly style: Style;
  lane: number;
}

const MAX_COLUMNS = 140;
const COLUMNS_BEFORE_MARK = 40;
const LINES_SHOWN_OF_LONG_SPAN = 3;

export const textBefore = ({ file, line, column }: Position): string =>
  [...file.lineText(line)].slice(0, column - 1).join('');

function toMark({ start, end, label, primary }: Annotation, primaryStyle: Style): Mark {
  const from = displayWidth(textBefore(start));
  const to = Math.max(displayWidth(textBefore(end)), start.line === end.line ? from + 1 : 1);
  const [underline, style] = primary ? ['^', primaryStyle] : ['-', 'margin' as const];
  return { firstLine: start.line, lastLine: end.line, from, to, label: printable(label), underline, style, lane: -1 };
}

function linesToShow(marks: readonly Mark[]): number[] {
  const lines = new Set<number>();
  for (const { firstLine, lastLine } of marks) {
    for (let line = firstLine; line <= Math.min(lastLine, firstLine + LINES_SHOWN_OF_LONG_SPAN); line++)
      lines.add(line);
    lines.add(Math.max(firstLine, lastLine - 1)).add(lastLine);
  }
  for (const line of [...lines]) if (lines.has(line + 2)) lines.add(line + 1);
  return [...lines].sort((a, b) => a - b);
}

/** Cuts a very long line down to the part around its first mark, and tells how many columns went from its start. */
function clip(text: string, firstColumn: number): { text: string; skipped: number } {
  if (text.length <= MAX_COLUMNS) return { text, skipped: 0 };
  const characters = [...text];
  let [start, skipped] = [0, 0];
  if (firstColumn > MAX_COLUMNS - COLUMNS_BEFORE_MARK)
    while (skipped < firstColumn - COLUMNS_BEFORE_MARK) skipped += displayWidth(characters[start++]);
  const [head, tail] = [start > 0 ? '...' : '', start + MAX_COLUMNS < characters.length ? '...' : ''];
  return { text: head + characters.slice(start, start + MAX_COLUMNS).join('') + tail, skipped: skipped - head.length };
}

/** The underlines of one line, then each label that does not fit beside them, hanging from its underline. */
function labelRows(marks: readonly Mark[], column: (at: number) => number, newRow: () => Row): Row[] {
  const underlines = newRow();
  const widestFirst = marks.toSorted((a, b) => b.to - b.from - (a.to - a.from) || (a.underline === '^' ? 1 : -1));
  for (const { from, to, underline, style } of widestFirst)
    underlines.fill(column(from), Math.max(column(to), column(from) + 1), underline, style);

  const hanging = marks.filter((mark) => mark.label).sort((a, b) => a.from - b.from);
  const last = hanging.at(-1);
  const sharesStart = (mark: Mark): boolean => mark !== last && mark.from === last!.from && mark.to !== last!.to;
  if (last && marks.every((mark) => mark.to <= last.to && !sharesStart(mark))) {
    underlines.put(column(last.to) + 1, last.label, last.style);
    hanging.pop();
  }
  const threads = (): Row => hanging.reduce((row, mark) => row.put(column(mark.from), '|', mark.style), newRow());
  const rows = hanging.length > 0 ? [underlines, threads()] : [underlines];
  for (let mark; (mark = hanging.pop());) rows.push(threads().put(column(mark.from), mark.label, mark.style));
  return rows;
}

export function drawSnippet(
  file: SourceFile,
  annotations: readonly Annotation[],
  primaryStyle: Style,
  paint: Paint,
): SnippetRow[] {
  const marks = annotations.map((annotation) => toMark(annotation, primaryStyle));
  const tall = marks.filter((mark) => mark.lastLine > mark.firstLine).sort((a, b) => a.firstLine - b.firstLine);
  tall.forEach((mark, index) => {
    const overlapping = tall.slice(0, index).filter((other) => other.lastLine >= mark.firstLine);
    mark.lane = Math.max(-1, ...overlapping.map((other) => other.lane)) + 1;
  });
  const indent = tall.length > 0 ? Math.max(...tall.map((mark) => mark.lane)) + 2 : 0;
  const open = new Set<Mark>();
  const newRow = (): Row => [...open].reduce((row, mark) => row.put(mark.lane, '|', mark.style), new Row());
  const rows: SnippetRow[] = [];
  const addMarks = (row: Row): number => rows.push({ line: 'marks', text: row.draw(paint) });

  let previous: number | undefined;
  for (const line of linesToShow(marks)) {
    if (previous !== undefined && line > previous + 1) rows.push({ line: 'gap', text: newRow().draw(paint) });
    previous = line;
    const flat = marks.filter((mark) => mark.firstLine === line && mark.lastLine === line);
    const starting = tall.filter((mark) => mark.firstLine === line);
    const firstColumn = flat.length > 0 ? Math.min(...flat.map((mark) => mark.from)) : 0;
    const { text, skipped } = clip(printable(file.lineText(line)), firstColumn);
    const column = (at: number): number => indent + Math.min(Math.max(at - skipped, 0), 2 * text.length + 1);

    const source = newRow().put(indent, text, 'plain');
    const slashed = starting.filter((mark) => flat.length === 0 && text.slice(0, mark.from).trim() === '');
    for (const mark of slashed) {
      source.put(mark.lane, '/', mark.style);
      open.add(mark);
    }
    rows.push({ line, text: source.draw(paint) });
    if (flat.length > 0) labelRows(flat, column, newRow).forEach(addMarks);
    for (const mark of starting.filter((mark) => !open.has(mark))) {
      const at = column(mark.from);
      addMarks(
        newRow()
          .fill(mark.lane + 1, at, '_', mark.style)
          .put(at, mark.underline, mark.style),
      );
      open.add(mark);
    }
    for (const mark of tall.filter((mark) => mark.lastLine === line).reverse()) {
      const at = column(mark.to - 1);
      const row = newRow()
        .fill(mark.lane + 1, at, '_', mark.style)
        .put(at, mark.underline, mark.style);
      addMarks(mark.label ? row.put(at + 2, mark.label, mark.style) : row);
      open.delete(mark);
    }
  }
  return rows;
}
