// The ways into the parser.
import { Diagnostics, FatalDiagnostic } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-map';
import { makeSpan, NO_SPAN, spanStart, type Span } from '../diagnostics/span';
import type { Dialect } from './dialect';
import { SyntaxFault } from './parser/faults';
import { itemCategory } from './parser/items';
import { operandCategory } from './parser/operands';
import { Parser, type ParserOptions } from './parser/parser';
import { patternCategory } from './parser/patterns';
import { parseStatements } from './parser/statements';
import { typeCategory } from './parser/types';
import type { Token } from './token';
import { tokenize } from './tokenize';

export type { Parser };

export function createParser(options: ParserOptions): Parser {
  const grammar = {
    item: itemCategory(),
    operand: operandCategory(),
    pattern: patternCategory(),
    type: typeCategory(),
  };
  return new Parser(grammar, options);
}

/** Runs `parse` over all of `tokens`. After a fault that it could not recover from, which is reported, it gives nothing. */
export function parseTokens<Node>(
  p: Parser,
  tokens: readonly Token[],
  endSpan: Span,
  parse: (p: Parser) => Node,
): Node | undefined {
  const { diagnostics } = p.options;
  const [mark, recoveredMark] = [p.deferred.length, p.recovered.length];
  const outermost = p.depth === 0;
  try {
    const node = p.over(tokens, 0, endSpan, () => {
      const parsed = parse(p);
      if (!p.at('end')) p.expected('the end of the input');
      return parsed;
    });
    if (outermost) {
      for (const { span } of p.strayLets) {
        const notes = ['`let` is an expression only in the condition of an `if` or a `while`'];
        diagnostics.error('', span, 'expected expression, found `let` statement', { notes });
      }
    }
    return node;
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    p.recovered.push(fault.diagnostic);
    return undefined;
  } finally {
    if (outermost && p.strayLets.size > 0) p.strayLets.clear();
    const reports = [...p.recovered.splice(recoveredMark), ...p.deferred.splice(mark)];
    for (const report of reports.sort((a, b) => spanStart(a.span) - spanStart(b.span))) diagnostics.report(report);
  }
}

export function parseFile<Node>(p: Parser, file: SourceFile, parse: (p: Parser) => Node): Node | undefined {
  const { tokens, errors } = tokenize(file.text, file.start, p.dialect);
  for (const error of errors) p.options.diagnostics.report(error);
  if (errors.length > 0) return undefined;
  return parseTokens(p, tokens, tokens.at(-1)?.span ?? makeSpan(file.start, file.start), parse);
}

/** A parser that ignores `cfg` and feature gates, for looking at text outside any crate. Making one is slow. */
export const createPlainParser = (dialect: Dialect): Parser =>
  createParser({ dialect, diagnostics: new Diagnostics(), configure: (attrs) => attrs, gate: () => undefined });

/** Whether the statements in `text` stop short, so that a prompt should ask for another line. `p` is a plain parser. */
export function isIncomplete(p: Parser, text: string): boolean {
  const { tokens, errors, incomplete } = tokenize(text, 1, p.dialect);
  if (errors.length > 0) return incomplete;
  try {
    p.over(tokens, 0, NO_SPAN, parseStatements);
    return false;
  } catch (fault) {
    if (fault instanceof FatalDiagnostic) return false;
    if (fault instanceof SyntaxFault) return fault.atEnd && p.recovered.length === 0;
    throw fault;
  } finally {
    p.recovered.length = 0;
    p.deferred.length = 0;
    p.strayLets.clear();
  }
}
