// Turns lexemes into tokens, and checks that their delimiters balance, which the parser and macros rely on.
import type { Details, Diagnostic } from '../diagnostics/diagnostic';
import { makeSpan, type Span } from '../diagnostics/span';
import type { Dialect } from './dialect';
import { keywordsOf } from './keywords';
import { classOf, endOfBlockComment, lex, type Lexeme } from './lexer';
import { strayCharacter } from './stray-characters';
import { isClosing, isOpening, makeToken, PUNCTUATION, type Token, type TokenKind } from './token';

export interface Tokenized {
  /** Not fit to parse if there are errors. */
  readonly tokens: Token[];
  readonly errors: Diagnostic[];
  /** Whether the only fault is that the text stops inside a delimiter, a string or a comment. */
  readonly incomplete: boolean;
}

interface Scan {
  readonly dialect: Dialect;
  readonly keywords: ReadonlyMap<string, TokenKind>;
  readonly text: string;
  readonly base: number;
  readonly ascii: boolean;
  readonly tokens: Token[];
  readonly errors: Diagnostic[];
  readonly open: Token[];
  /** The text ended inside a string or a comment. */
  cutShort: boolean;
}

export const MAX_NESTING = 400;
const MAX_ERRORS = 20;

// Gives the interned string for a slice of the source, so that kinds compare by address.
const OPERATORS: ReadonlyMap<string, TokenKind> = new Map(PUNCTUATION.map((operator) => [operator, operator]));
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const UNTERMINATED: Readonly<Record<string, string>> = { '"': 'E0765', 'b"': 'E0766', 'c"': 'E0765' };

function report(scan: Scan, code: string, span: Span, message: string, details?: Details): void {
  scan.errors.push({ level: 'error', code, span, message, ...details });
}

/** Blanks out a byte-order mark and a shebang line, keeping every offset. */
function withoutPreamble(text: string): string {
  const preamble = /^\ufeff?(?:#!(?!(?:\s|\/\/.*|\/\*[^]*?\*\/)*\[).*)?/.exec(text)?.[0] ?? '';
  return preamble ? ' '.repeat(preamble.length) + text.slice(preamble.length) : text;
}

/** `base` is the offset of the text in the source map. */
export function tokenize(source: string, base: number, dialect: Dialect): Tokenized {
  const text = withoutPreamble(source);
  const [keywords, ascii] = [keywordsOf(dialect), !/[\x80-\uffff]/.test(text)];
  const scan: Scan = { dialect, keywords, text, base, ascii, tokens: [], errors: [], open: [], cutShort: false };
  const lexemes = lex(text);
  for (let index = 0; index < lexemes.length && scan.errors.length < MAX_ERRORS; index++) {
    if (!addLexeme(scan, lexemes[index], lexemes[index + 1])) break;
  }
  const { tokens, errors, open } = scan;
  if (errors.length > 0 || open.length === 0)
    return { tokens, errors, incomplete: scan.cutShort && errors.length === 1 };
  reportUnclosed(scan);
  return { tokens, errors, incomplete: true };
}

/** Returns whether it makes sense to go on. */
function addLexeme(scan: Scan, lexeme: Lexeme, next: Lexeme | undefined): boolean {
  const { image, startOffset } = lexeme;
  const start = scan.base + startOffset;
  const span = makeSpan(start, start + image.length);
  const joint = next?.startOffset === startOffset + image.length;
  switch (classOf(lexeme)) {
    case 'punctuation': {
      const kind = OPERATORS.get(image) as TokenKind;
      const token = makeToken(kind, kind, span, 0, joint);
      scan.tokens.push(token);
      return balance(scan, token);
    }
    case 'word':
      addWord(scan, image, start, joint);
      if (joint && scan.dialect.reservedPrefixes) checkPrefix(scan, image, span, next.image);
      return true;
    case 'string':
      if (image[0] === 'c' && !scan.dialect.reservedPrefixes) {
        scan.tokens.push(makeToken('ident', 'c', makeSpan(start, start + 1), 0, true));
        scan.tokens.push(makeToken('literal', image.slice(1), makeSpan(start + 1, start + image.length), 0, joint));
        return true;
      }
      scan.tokens.push(makeToken('literal', image, span, 0, joint));
      return true;
    case 'number':
    case 'character':
      scan.tokens.push(makeToken('literal', image, span, 0, joint));
      return true;
    case 'lifetime': {
      if (image[2] === '#' && !scan.dialect.reservedPrefixes) {
        scan.tokens.push(makeToken('lifetime', "'r", makeSpan(start, start + 2), 0, true));
        scan.tokens.push(makeToken('#', '#', makeSpan(start + 2, start + 3), 0, true));
        addWord(scan, image.slice(3), start + 3, joint);
        return true;
      }
      const token = makeToken('lifetime', image.replace('r#', ''), span, 0, joint);
      scan.tokens.push(image[2] === '#' ? { ...token, raw: true } : token);
      return true;
    }
    case 'lineComment':
      if (image[2] === '!' || (image[2] === '/' && image[3] !== '/')) addDoc(scan, image, image.slice(3), span);
      return true;
    case 'blockComment':
      if (!next && endOfBlockComment(image, 0) < 0) return cutShort(scan, 'E0758', start, 'block comment');
      if (/^\/\*(?:!|\*[^*/])/.test(image)) addDoc(scan, image, image.slice(3, -2), span);
      return true;
    case 'openString': {
      const code = UNTERMINATED[image.slice(0, image.indexOf('"') + 1)];
      return cutShort(scan, code ?? 'E0748', start, code ? 'double quote string' : 'raw string');
    }
    default:
      return reportStray(scan, image, span);
  }
}

function cutShort(scan: Scan, code: string, start: number, what: string): false {
  report(scan, code, makeSpan(start, start + 1), `unterminated ${what}`, { label: 'it starts here and never ends' });
  scan.cutShort = true;
  return false;
}

function reportStray(scan: Scan, character: string, span: Span): boolean {
  if (character !== "'") {
    scan.errors.push(strayCharacter(character, span));
    return true;
  }
  const code = scan.tokens.at(-1)?.text === 'b' ? 'E0763' : 'E0762';
  report(scan, code, span, 'unterminated character literal', {
    help: [{ text: 'single quotes hold one character; a string takes double quotes' }],
  });
  return false;
}

function addDoc(scan: Scan, comment: string, text: string, span: Span): void {
  scan.tokens.push(makeToken(comment[2] === '!' ? 'innerDoc' : 'outerDoc', text.replace(/\r$/gm, ''), span));
}

function addWord(scan: Scan, word: string, start: number, joint: boolean): void {
  const span = makeSpan(start, start + word.length);
  const raw = word[1] === '#';
  let name = raw ? word.slice(2) : word;
  if (!scan.ascii && /[\x80-\uffff]/.test(name)) {
    const stray = /^(?![_\p{XID_Start}])[^]|\P{XID_Continue}|[\u200c\u200d]/u.exec(name);
    const at = start + word.length - name.length + (stray?.index ?? 0);
    if (stray) scan.errors.push(strayCharacter(stray[0], makeSpan(at, at + stray[0].length)));
    name = name.normalize('NFC');
  }
  if (!raw) {
    scan.tokens.push(makeToken(scan.keywords.get(name) ?? 'ident', name, span, 0, joint));
    return;
  }
  if (/^(?:_|crate|self|Self|super)$/.test(name)) report(scan, '', span, `\`${name}\` cannot be a raw identifier`);
  scan.tokens.push({ ...makeToken('ident', name, span, 0, joint), raw });
}

function checkPrefix(scan: Scan, word: string, span: Span, following: string): void {
  const first = following[0];
  if ((first !== '"' && first !== '#' && first !== "'") || word[1] === '#' || following === "'") return;
  if (scan.errors.length > 0 || (first === "'" && scan.tokens.at(-2)?.kind === 'lifetime')) return;
  const text = word === 'f' ? 'to put values into a string, use `format!("{name}")`' : 'put a space after it';
  report(scan, '', span, `prefix \`${word}\` is unknown`, { help: [{ text }] });
}

function balance(scan: Scan, token: Token): boolean {
  if (isOpening(token.kind)) {
    if (scan.open.push(token) <= MAX_NESTING) return true;
    report(scan, '', token.span, `this is nested too deeply: the limit is ${MAX_NESTING} levels`);
    return false;
  }
  if (!isClosing(token.kind)) return true;
  const opener = scan.open.pop();
  if (opener && CLOSERS[opener.kind] === token.kind) return true;
  // A curly quote exposes a string's contents, so what follows it is not a second mistake.
  if (scan.errors.length > 0) return false;
  if (opener) {
    report(scan, '', token.span, `mismatched closing delimiter: \`${token.text}\``, {
      label: `expected \`${CLOSERS[opener.kind]}\``,
      secondary: [{ span: opener.span, text: 'unclosed delimiter' }],
    });
  } else {
    report(scan, '', token.span, `unexpected closing delimiter: \`${token.text}\``, { label: 'nothing is open here' });
  }
  return false;
}

function reportUnclosed(scan: Scan): void {
  const end = scan.base + scan.text.trimEnd().length;
  report(scan, '', makeSpan(end, end), 'this file contains an unclosed delimiter', {
    secondary: scan.open.slice(-5).map(({ span }) => ({ span, text: 'unclosed delimiter' })),
  });
}
