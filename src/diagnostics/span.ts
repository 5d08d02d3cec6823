// A span is one number, so that trees stay plain data. Its offsets count UTF-16 units in the source map,
// where every file of a session has a range of its own.
export type Span = number;

const OFFSET_LIMIT = 2 ** 26;
const GENERATED = 2 ** 52;

/** Offset 0 belongs to no file. */
export const NO_SPAN: Span = 0;
export const MAX_SOURCE_OFFSET = OFFSET_LIMIT - 1;

export const makeSpan = (start: number, end: number): Span => start * OFFSET_LIMIT + end;
export const spanStart = (span: Span): number => Math.floor(span / OFFSET_LIMIT) % OFFSET_LIMIT;
export const spanEnd = (span: Span): number => span % OFFSET_LIMIT;

/** Whether the code came from a derive or another crate's macro. Its span is then that of the invocation. */
export const isGenerated = (span: Span): boolean => span >= GENERATED;
export const asGenerated = (span: Span): Span => (isGenerated(span) ? span : span + GENERATED);

/** From the start of `first` to the end of `last`, or `first` alone where a macro put them out of order. */
export function joinSpans(first: Span, last: Span): Span {
  if (isGenerated(first) || spanEnd(last) < spanEnd(first)) return first;
  return makeSpan(spanStart(first), spanEnd(last));
}

export const containsSpan = (outer: Span, inner: Span): boolean =>
  spanStart(outer) <= spanStart(inner) && spanEnd(inner) <= spanEnd(outer);

export const lastCharacter = (span: Span): Span =>
  isGenerated(span) || span === NO_SPAN ? span : makeSpan(spanEnd(span) - 1, spanEnd(span));
