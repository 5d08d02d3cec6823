// Prints patterns.
import type { Pattern } from '../ast';
import { printExpr } from './expressions';
import { keyword, optional, printIdent, printMacroCall, printTuple, type Printer } from './layout';
import { printPath } from './types';

/** Where `|` would bind too loosely. */
export const printSinglePattern = (out: Printer, pattern: Pattern): string =>
  pattern.kind === 'or' ? `(${printPattern(out, pattern)})` : printPattern(out, pattern);

export function printPattern(out: Printer, pattern: Pattern): string {
  const list = (patterns: readonly Pattern[]): string[] => patterns.map((element) => printPattern(out, element));
  switch (pattern.kind) {
    case 'ident': {
      const subpattern = optional(' @ ', pattern.subpattern, (inner) => printSinglePattern(out, inner));
      return keyword(pattern.byRef, 'ref') + keyword(pattern.mutable, 'mut') + printIdent(pattern.ident) + subpattern;
    }
    case 'literal':
      return printExpr(out, pattern.expr);
    case 'range':
      return [pattern.start, pattern.end]
        .map((end) => (end ? printExpr(out, end) : ''))
        .join(pattern.inclusive ? '..=' : '..');
    case 'path':
      return printPath(out, pattern.path, true);
    case 'tupleStruct':
      return `${printPath(out, pattern.path, true)}(${list(pattern.elements).join(', ')})`;
    case 'struct': {
      const fields = pattern.fields
        .map((field) => (field.shorthand ? '' : `${printIdent(field.ident)}: `) + printPattern(out, field.pattern))
        .concat(pattern.rest ? ['..'] : []);
      return `${printPath(out, pattern.path, true)} ${fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'}`;
    }
    case 'tuple':
      return printTuple(list(pattern.elements));
    case 'slice':
      return `[${list(pattern.elements).join(', ')}]`;
    case 'rest':
      return '..';
    case 'reference':
      return `&${keyword(pattern.mutable, 'mut')}${printSinglePattern(out, pattern.pattern)}`;
    case 'box':
      return `box ${printSinglePattern(out, pattern.pattern)}`;
    case 'or':
      return list(pattern.alternatives).join(' | ');
    case 'paren':
      return `(${printPattern(out, pattern.pattern)})`;
    case 'macroCall':
      return printMacroCall(out, pattern.call);
    case 'wildcard':
    case 'error':
      return '_';
  }
}
