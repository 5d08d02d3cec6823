// Decodes a literal token's text. The lexer only finds where a literal ends, because a macro may take any.
import type { Literal } from './ast';

/** Told of each fault, with rustc's error code or an empty one. */
export type LiteralFault = (message: string, code?: string) => void;

const NUMBER = /^(0x[\da-fA-F_]*|0[ob][\d_]*|\d[\d_]*)(\.[\d_]*)?((?:[eE][+-]?[\d_]*)?)(.*)$/s;
const QUOTED = /^([bc]?)(r#*)?(["'])/;
const SIMPLE_ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, '\\': 92, 0: 0, "'": 39, '"': 34 };
const BASE_NAMES: Readonly<Record<string, string>> = { '0x': 'hexadecimal', '0o': 'octal', '0b': 'binary' };
const U128_MAX = (1n << 128n) - 1n;

export const INTEGER_SUFFIX = /^[iu](?:8|16|32|64|128|size)$/;

/** A number's suffix is returned as written: which ones exist depends on the dialect. */
export function decodeLiteral(text: string, fault: LiteralFault): Literal {
  const first = text.charCodeAt(0);
  return first >= 48 && first <= 57 ? decodeNumber(text, fault) : decodeQuoted(text, fault);
}

function decodeNumber(text: string, fault: LiteralFault): Literal {
  if (text.length < 16 && /^\d+$/.test(text)) return { kind: 'int', value: BigInt(text), suffix: '' };
  const [, whole, fraction = '', exponent, suffix] = NUMBER.exec(text) as RegExpExecArray;
  const digits = whole.replaceAll('_', '');
  const base = BASE_NAMES[whole.slice(0, 2)];
  const invalid = (message: string, code?: string): Literal => {
    fault(message, code);
    return { kind: 'int', value: 0n, suffix: '' };
  };
  if (fraction || exponent || /^f\d+$/.test(suffix)) {
    if (base) return invalid(`${base} float literal is not supported`);
    if (exponent && !/\d/.test(exponent)) return invalid('expected at least one digit in exponent');
    return { kind: 'float', text: (digits + fraction + exponent).replaceAll('_', ''), suffix };
  }
  if (base && digits.length === 2) return invalid('no valid digits found for number', 'E0768');
  if (base === 'binary' && /[2-9]/.test(digits)) return invalid('invalid digit for a base 2 literal');
  if (base === 'octal' && /[89]/.test(digits)) return invalid('invalid digit for a base 8 literal');
  const value = BigInt(digits);
  return value > U128_MAX ? invalid('integer literal is too large') : { kind: 'int', value, suffix };
}

function decodeQuoted(text: string, fault: LiteralFault): Literal {
  const [opening, prefix, raw, quote] = QUOTED.exec(text) as RegExpExecArray;
  const close = text.lastIndexOf(quote);
  const suffix = text.slice(close + Math.max(raw?.length ?? 1, 1));
  if (suffix) fault(`suffixes on ${quote === '"' ? 'string' : 'char'} literals are invalid`);
  const body = text.slice(opening.length, close).replaceAll('\r\n', '\n');
  if (body.includes('\r')) fault('bare CR not allowed in a literal, use `\\r` instead');
  if (quote === '"' && !prefix && (raw || !body.includes('\\'))) return { kind: 'str', value: body };

  const units = unescape(body, prefix, raw !== undefined, fault);
  if (quote === "'") {
    if (body === '') fault('empty character literal');
    else if (units.length > 1) fault('character literal may only contain one codepoint; a string takes double quotes');
    else if (/^['\n\t]$/.test(body)) fault(`character constant must be escaped: \`${escapeText(body, "'")}\``);
    return { kind: prefix ? 'byte' : 'char', value: units[0] ?? 0 };
  }
  if (prefix === 'b') return { kind: 'byteStr', bytes: units };
  if (prefix === '') return { kind: 'str', value: units.map((unit) => String.fromCodePoint(unit)).join('') };
  if (units.includes(0)) fault('null characters in C string literals are not supported');
  return { kind: 'cStr', bytes: units };
}

/** Gives code points where there is no prefix, and bytes for `b` and `c`. */
function unescape(body: string, prefix: string, raw: boolean, fault: LiteralFault): number[] {
  const units: number[] = [];
  const pushCharacter = (code: number): void => {
    if (prefix === 'c' && code > 127) units.push(...new TextEncoder().encode(String.fromCodePoint(code)));
    else units.push(code);
  };
  const piece = raw ? /[^]/gu : /\\(?:\n[ \t\n\r]*|x[^\\]{0,2}|u\{[^}\\]*\}?|[^])|[^]/gu;
  for (const [text] of body.matchAll(piece)) {
    if (raw || text[0] !== '\\') {
      const code = text.codePointAt(0) as number;
      if (prefix === 'b' && code > 127) fault('non-ASCII character in byte literal');
      pushCharacter(code);
    } else if (text[1] === 'x') {
      const valid = /^\\x[\da-fA-F]{2}$/.test(text);
      const code = valid ? parseInt(text.slice(2), 16) : 1;
      if (!valid) fault('a `\\x` escape takes two hexadecimal digits');
      else if (code > 127 && !prefix) fault('out of range hex escape: it must be at most `\\x7f`');
      units.push(code);
    } else if (text[1] === 'u') {
      if (prefix === 'b') fault('unicode escape in byte string');
      pushCharacter(unicodeEscape(text, fault));
    } else if (text[1] !== '\n') {
      const code = SIMPLE_ESCAPES[text[1]];
      const advice = text[1] === '{' || text[1] === '}' ? `; a format string takes \`${text[1].repeat(2)}\`` : '';
      if (code === undefined) fault(`unknown character escape: \`${text.slice(1)}\`${advice}`);
      units.push(code ?? 1);
    }
  }
  return units;
}

function unicodeEscape(text: string, fault: LiteralFault): number {
  const digits = /^\\u\{((?:[\da-fA-F]_*){1,6})\}$/.exec(text)?.[1];
  const code = digits === undefined ? -1 : parseInt(digits.replaceAll('_', ''), 16);
  if (code < 0) fault('incorrect unicode escape sequence: it takes one to six hexadecimal digits, as in `\\u{e9}`');
  else if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) fault('invalid unicode character escape');
  else return code;
  return 0xfffd;
}

const ESCAPED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '\0': '\\0' };

/** The text as it would stand between the given quotes. */
export const escapeText = (text: string, quote: string): string =>
  text.replace(/[\p{Cc}\\'"]/gu, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${character}` : character;
    return ESCAPED[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
  });
