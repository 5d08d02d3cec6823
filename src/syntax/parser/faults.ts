// Syntax errors, and how tokens are named in them.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { isWord, type Token } from '../token';

/** Unwinds to the nearest statement or item, where the parser reports it and goes on. */
export class SyntaxFault extends Error {
  constructor(
    readonly diagnostic: Diagnostic,
    /** Whether the tokens ran out, so that more input could mend it. */
    readonly atEnd: boolean,
  ) {
    super(diagnostic.message);
  }
}

export function describeToken(token: Token): string {
  switch (token.kind) {
    case 'end':
      return 'the end of the input';
    case 'fragment':
      return `a macro's \`${token.text}\` fragment`;
    case 'outerDoc':
    case 'innerDoc':
      return 'a doc comment';
    case 'reserved':
      return `reserved keyword \`${token.text}\``;
    case 'ident':
    case '_':
      return `\`${token.text}\``;
    default:
      return `${isWord(token) ? 'keyword ' : ''}\`${token.text}\``;
  }
}
