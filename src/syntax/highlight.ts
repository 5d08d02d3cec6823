// Classifies text for syntax colouring. It never fails, since it is run on input that is still being typed.
import type { Dialect } from './dialect';
import { keywordsOf } from './keywords';
import { classOf, lex, type Lexeme, type LexemeClass } from './lexer';

export type Style =
  'keyword' | 'type' | 'function' | 'macro' | 'lifetime' | 'string' | 'number' | 'comment' | 'invalid';

/** Offsets into the text. What lies between highlights is plain. */
export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly style: Style;
}

const STYLES: Partial<Record<LexemeClass, Style>> = {
  lineComment: 'comment',
  blockComment: 'comment',
  string: 'string',
  openString: 'string',
  character: 'string',
  lifetime: 'lifetime',
  number: 'number',
  stray: 'invalid',
};

const TYPE_NAME = /^(?:[A-Z].*[a-z]|[A-Z]$|(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str)$)/;

function nameStyle({ image, startOffset }: Lexeme, next: Lexeme | undefined): Style | undefined {
  if (next?.image === '!' && next.startOffset === startOffset + image.length) return 'macro';
  if (TYPE_NAME.test(image)) return 'type';
  return next?.image === '(' ? 'function' : undefined;
}

export function highlight(text: string, dialect: Dialect): Highlight[] {
  const keywords = keywordsOf(dialect);
  return lex(text).flatMap((lexeme, index, lexemes) => {
    const { image, startOffset: start } = lexeme;
    let style = STYLES[classOf(lexeme)];
    if (classOf(lexeme) === 'word') style = keywords.has(image) ? 'keyword' : nameStyle(lexeme, lexemes.at(index + 1));
    return style ? { start, end: start + image.length, style } : [];
  });
}

/** How many delimiters are open at the end of the text, which is how far to indent its next line. */
export function openDelimiters(text: string): number {
  let depth = 0;
  for (const { image } of lex(text)) {
    if (image === '(' || image === '[' || image === '{') depth++;
    else if (image === ')' || image === ']' || image === '}') depth = Math.max(depth - 1, 0);
  }
  return depth;
}
