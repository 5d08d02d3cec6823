// The text being edited, and the ways to move in it and change it.
import { openDelimiters } from '../../src/syntax/highlight';

export interface Draft {
  readonly text: string;
  readonly cursor: number;
}

export const INDENT = '    ';

const GRAPHEMES = new Intl.Segmenter();

export const atEnd = (text: string): Draft => ({ text, cursor: text.length });

export const lineStart = ({ text, cursor }: Draft): number => (cursor ? text.lastIndexOf('\n', cursor - 1) + 1 : 0);

export function lineEnd({ text, cursor }: Draft): number {
  const end = text.indexOf('\n', cursor);
  return end < 0 ? text.length : end;
}

export const linePrefix = (draft: Draft): string => draft.text.slice(lineStart(draft), draft.cursor);

export const graphemesOf = (text: string): string[] =>
  /^[ -~]*$/.test(text) ? [...text] : Array.from(GRAPHEMES.segment(text), ({ segment }) => segment);

export const previousCharacter = (draft: Draft): number =>
  Math.max(draft.cursor - (graphemesOf(linePrefix(draft)).at(-1)?.length ?? 1), 0);

export function nextCharacter(draft: Draft): number {
  const { text, cursor } = draft;
  return Math.min(cursor + (graphemesOf(text.slice(cursor, lineEnd(draft))).at(0)?.length ?? 1), text.length);
}

const WORD = /[\p{L}\p{N}\p{M}_]/u;

function scan({ text, cursor }: Draft, step: 1 | -1, inWord: RegExp): number {
  let at = cursor;
  const ahead = (): string | undefined => text[step > 0 ? at : at - 1];
  for (const wanted of [false, true]) while (ahead() !== undefined && inWord.test(ahead()!) === wanted) at += step;
  return at;
}

export const previousWord = (draft: Draft): number => scan(draft, -1, WORD);
export const nextWord = (draft: Draft): number => scan(draft, 1, WORD);
export const previousSpace = (draft: Draft): number => scan(draft, -1, /\S/);

/** The same column a line up or down, if there is such a line. */
export function onNeighbouringLine(draft: Draft, step: 1 | -1): number | undefined {
  const { text } = draft;
  const inside = { text, cursor: step > 0 ? lineEnd(draft) + 1 : lineStart(draft) - 1 };
  if (inside.cursor < 0 || inside.cursor > text.length) return undefined;
  const line = graphemesOf(text.slice(lineStart(inside), lineEnd(inside)));
  return lineStart(inside) + line.slice(0, graphemesOf(linePrefix(draft)).length).join('').length;
}

/** Puts `inserted` in place of what lies between the cursor and `other`. */
export function replace({ text, cursor }: Draft, other: number, inserted: string): Draft {
  const [start, end] = [Math.min(cursor, other), Math.max(cursor, other)];
  return { text: text.slice(0, start) + inserted + text.slice(end), cursor: start + inserted.length };
}

export const insert = (draft: Draft, text: string): Draft => replace(draft, draft.cursor, text);

const indentationAfter = (text: string): string => INDENT.repeat(openDelimiters(text));

export const breakLine = (draft: Draft): Draft =>
  insert(draft, `\n${indentationAfter(draft.text.slice(0, draft.cursor))}`);

/** A closing delimiter that starts its line goes back to the depth of its partner. */
export function type(draft: Draft, typed: string): Draft {
  if (!/^[)\]}]$/.test(typed) || !/^ +$/.test(linePrefix(draft))) return insert(draft, typed);
  return replace(draft, lineStart(draft), indentationAfter(draft.text.slice(0, draft.cursor) + typed) + typed);
}

export function eraseBackwards(draft: Draft): Draft {
  const prefix = linePrefix(draft);
  if (!/^ +$/.test(prefix)) return replace(draft, previousCharacter(draft), '');
  return replace(draft, draft.cursor - (prefix.length % INDENT.length || INDENT.length), '');
}

export function transpose(draft: Draft): Draft {
  const { text } = draft;
  const middle = { text, cursor: draft.cursor === lineEnd(draft) ? previousCharacter(draft) : draft.cursor };
  const [start, end] = [previousCharacter(middle), nextCharacter(middle)];
  return replace({ text, cursor: start }, end, text.slice(middle.cursor, end) + text.slice(start, middle.cursor));
}
