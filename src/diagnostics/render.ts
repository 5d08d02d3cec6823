// Draws a diagnostic as text, in rustc's shape.
import { displayWidth, painter, printable, type Paint, type Style } from './canvas';
import type { Diagnostic, Help } from './diagnostic';
import { drawSnippet, textBefore, type Annotation, type SnippetRow } from './snippet';
import type { Position, SourceMap } from './source-map';
import { spanEnd, spanStart, type Span } from './span';

/** Rows that go beside the margin, and those drawn once its width is known. */
type Block = SnippetRow | ((margin: string) => string);

const BLANK: SnippetRow = { line: 'marks', text: '' };

const isErrorCode = (code: string): boolean => /^E\d{4}$/.test(code);

export function locateRange(sources: SourceMap, span: Span): { start: Position; end: Position } | undefined {
  const start = sources.locate(span);
  if (!start) return undefined;
  const { file } = start;
  return { start, end: file.position(Math.max(spanStart(span), Math.min(spanEnd(span), file.start + file.length))) };
}

function annotationsOf(sources: SourceMap, { span, label = '', secondary = [] }: Diagnostic): Annotation[] {
  return [{ span, text: label }, ...secondary].flatMap(({ span, text }, index) => {
    const range = locateRange(sources, span);
    return range ? [{ ...range, label: text, primary: index === 0 }] : [];
  });
}

/** The changed lines: an insertion is underlined, and anything else is shown as a diff. */
function drawEdit(sources: SourceMap, { span, replacement }: NonNullable<Help['edit']>, paint: Paint): Block[] {
  const range = locateRange(sources, span);
  if (!range) return [];
  const { start, end } = range;
  const before = textBefore(start);
  const after = start.file.lineText(end.line).slice(textBefore(end).length);
  const numbered = (sign: string, style: Style, text: string): Block[] =>
    text.split(/\r?\n/).map((line, index) => (margin) => {
      const number = String(start.line + index).padStart(margin.length);
      return `${paint('margin', number)} ${paint(style, sign)} ${printable(line)}`;
    });
  const removed = sources.snippet(span);
  if (!removed && !replacement.includes('\n')) {
    const marks = ' '.repeat(displayWidth(before)) + paint('added', '+'.repeat(displayWidth(replacement)));
    const text = printable(before) + paint('added', printable(replacement)) + printable(after);
    return [BLANK, { line: start.line, text }, { line: 'marks', text: marks }];
  }
  if (!removed && !before && replacement.endsWith('\n'))
    return [BLANK, ...numbered('+', 'added', replacement.trimEnd()), BLANK];
  const old = numbered('-', 'removed', before + removed + after);
  return [BLANK, ...old, ...numbered('+', 'added', before + replacement + after), BLANK];
}

function drawRow({ line, text }: SnippetRow, margin: string, paint: Paint): string {
  if (line === 'gap') return `${paint('margin', '...'.padEnd(margin.length + 2))} ${text}`;
  return `${paint('margin', `${line === 'marks' ? margin : String(line).padStart(margin.length)} |`)} ${text}`;
}

/** Ends with an empty line, unless it is a bare message. */
export function renderDiagnostic(sources: SourceMap, diagnostic: Diagnostic, color = false): string {
  const { level, code, message, notes = [], help = [] } = diagnostic;
  const paint = painter(color);
  const style = level === 'warning' ? 'warning' : 'error';
  const title =
    paint(style, isErrorCode(code) ? `${style}[${code}]` : style) + paint('bold', `: ${printable(message)}`);
  const blocks: Block[] = [];

  const annotations = annotationsOf(sources, diagnostic);
  for (const file of new Set(annotations.map(({ start }) => start.file))) {
    const own = annotations.filter(({ start }) => start.file === file);
    const { line, column } = own[0].start;
    const arrow = blocks.length === 0 ? '-->' : ':::';
    if (blocks.length > 0) blocks.push(BLANK);
    blocks.push((margin) => `${margin}${paint('margin', arrow)} ${printable(file.name)}:${line}:${column}`, BLANK);
    blocks.push(...drawSnippet(file, own, style, paint));
  }

  if (notes.length + help.length > 0) blocks.push(BLANK);
  const remark = (kind: string, text: string): Block => {
    return (margin) => {
      const body = printable(text).replaceAll('\n', `\n${margin}${' '.repeat(kind.length + 5)}`);
      return `${margin} ${paint('margin', '=')} ${paint('bold', kind)}: ${body}`;
    };
  };
  for (const note of notes) blocks.push(remark('note', note));
  for (const { text } of help.filter(({ edit }) => !edit)) blocks.push(remark('help', text));
  let lastLine = Math.max(0, ...annotations.map(({ end }) => end.line));
  for (const { text, edit } of help) {
    if (!edit) continue;
    blocks.push(() => `${paint('help', 'help')}: ${printable(text)}`, ...drawEdit(sources, edit, paint));
    lastLine = Math.max(lastLine, locateRange(sources, edit.span)?.end.line ?? 0);
  }

  const margin = ' '.repeat(String(lastLine).length);
  const lines = blocks.map((block) => (typeof block === 'function' ? block(margin) : drawRow(block, margin, paint)));
  return [title, ...lines.map((line) => line.trimEnd()), ...(lines.length > 0 ? [''] : []), ''].join('\n');
}

/** The closing line of a compilation, such as "aborting due to 2 previous errors", if it needs one. */
export function summarize(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  const count = (level: Diagnostic['level']): number => diagnostics.filter((each) => each.level === level).length;
  const counted = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  const [errors, warnings] = [count('error'), count('warning')];
  const emitted = `${counted(warnings, 'warning')} emitted`;
  if (errors === 0) return warnings > 0 ? { level: 'warning', code: '', span: 0, message: emitted } : undefined;
  const message = `aborting due to ${counted(errors, 'previous error')}${warnings > 0 ? `; ${emitted}` : ''}`;
  return { level: 'error', code: '', span: 0, message };
}
