// What all parts of the printer share.
import type { SourceMap } from '../../diagnostics/source-map';
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Ident, Literal, MacroCall } from '../ast';
import { escapeText } from '../literals';
import { KEYWORDS } from '../token';
import { printTokens } from './tokens';
import { printPath } from './types';

export interface Printer {
  /** Literals are printed as they are written there. */
  readonly sources: SourceMap;
}

const NEEDS_RAW: ReadonlySet<string> = new Set(KEYWORDS.filter((word) => !/^(?:_|crate|self|Self|super)$/.test(word)));

export const printIdent = ({ name }: Ident): string => (NEEDS_RAW.has(name) ? `r#${name}` : name);

/** The lines between braces, indented. */
export const braced = (lines: readonly string[]): string =>
  lines.length === 0 ? '{}' : `{\n${lines.join('\n').replace(/^(?=.)/gm, '    ')}\n}`;

/** `prefix` and the printed node, or nothing where there is no node. */
export const optional = <Node>(prefix: string, node: Node | undefined, print: (node: Node) => string): string =>
  node === undefined ? '' : prefix + print(node);

/** The word and a space, if `present`. */
export const keyword = (present: boolean | undefined, word: string): string => (present ? `${word} ` : '');

export const printTuple = (elements: readonly string[]): string =>
  `(${elements.join(', ')}${elements.length === 1 && elements[0] !== '..' ? ',' : ''})`;

export function printMacroCall(out: Printer, { path, delimiter, tokens }: MacroCall): string {
  const contents = printTokens(tokens);
  const group = delimiter === '{' ? ` { ${contents} }` : delimiter === '(' ? `(${contents})` : `[${contents}]`;
  return `${printPath(out, path)}!${group}`;
}

function escapeBytes(bytes: readonly number[], quote: string): string {
  const escapeByte = (byte: number): string =>
    byte >= 32 && byte < 127
      ? escapeText(String.fromCharCode(byte), quote)
      : `\\x${byte.toString(16).padStart(2, '0')}`;
  return quote + bytes.map(escapeByte).join('') + quote;
}

export function printLiteral({ sources }: Printer, literal: Literal, span: Span): string {
  const written = isGenerated(span) ? '' : sources.snippet(span);
  if (written && !written.includes('\n')) return written;
  switch (literal.kind) {
    case 'int':
      return literal.value + literal.suffix;
    case 'float':
      return literal.text + literal.suffix;
    case 'bool':
      return String(literal.value);
    case 'char':
      return `'${escapeText(String.fromCodePoint(literal.value), "'")}'`;
    case 'str':
      return `"${escapeText(literal.value, '"')}"`;
    case 'byte':
      return `b${escapeBytes([literal.value], "'")}`;
    case 'byteStr':
    case 'cStr':
      return (literal.kind === 'cStr' ? 'c' : 'b') + escapeBytes(literal.bytes, '"');
  }
}
