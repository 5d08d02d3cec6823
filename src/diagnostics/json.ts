// Writes a diagnostic in rustc's JSON format, which editors and graders already read.
import type { Diagnostic } from './diagnostic';
import { locateRange, renderDiagnostic } from './render';
import type { SourceMap } from './source-map';
import { spanEnd, spanStart, type Span } from './span';

function jsonSpans(sources: SourceMap, span: Span, primary: boolean, label?: string, replacement?: string): object[] {
  const range = locateRange(sources, span);
  if (!range) return [];
  const { start, end } = range;
  const { file } = start;
  const byteOffset = (offset: number): number =>
    new TextEncoder().encode(file.text.slice(0, offset - file.start)).length;
  const text = Array.from({ length: end.line - start.line + 1 }, (_, index) => {
    const line = file.lineText(start.line + index);
    const last = start.line + index === end.line;
    return {
      text: line,
      highlight_start: index === 0 ? start.column : 1,
      highlight_end: last ? end.column : [...line].length + 1,
    };
  });
  return [
    {
      file_name: file.name,
      byte_start: byteOffset(spanStart(span)),
      byte_end: byteOffset(spanEnd(span)),
      line_start: start.line,
      line_end: end.line,
      column_start: start.column,
      column_end: end.column,
      is_primary: primary,
      text,
      label: label || null,
      suggested_replacement: replacement ?? null,
      suggestion_applicability: replacement === undefined ? null : 'MaybeIncorrect',
      expansion: null,
    },
  ];
}

const child = (level: string, message: string, spans: object[] = []): object => ({
  message,
  code: null,
  level,
  spans,
  children: [],
  rendered: null,
});

/** One line, with its line feed. */
export function renderJson(sources: SourceMap, diagnostic: Diagnostic): string {
  const { level, code, message, span, label, secondary = [], notes = [], help = [] } = diagnostic;
  const object = {
    $message_type: 'diagnostic',
    message,
    code: code ? { code, explanation: null } : null,
    level: level === 'warning' ? 'warning' : 'error',
    spans: [
      ...jsonSpans(sources, span, true, label),
      ...secondary.flatMap((other) => jsonSpans(sources, other.span, false, other.text)),
    ],
    children: [
      ...notes.map((note) => child('note', note)),
      ...help.map(({ text, edit }) =>
        child('help', text, edit && jsonSpans(sources, edit.span, true, undefined, edit.replacement)),
      ),
    ],
    rendered: renderDiagnostic(sources, diagnostic),
  };
  return `${JSON.stringify(object)}\n`;
}
