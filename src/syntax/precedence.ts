// How tightly operators bind, for the parser and the printer.
import type { Expr } from './ast';

export const Precedence = {
  /** Closures, `return` and `break`, which take everything to their right. */
  Lowest: 0,
  Assign: 1,
  Range: 2,
  Or: 3,
  And: 4,
  Compare: 5,
  Cast: 12,
  Prefix: 13,
  Postfix: 14,
} as const;

const LEVELS = [
  '= += -= *= /= %= &= |= ^= <<= >>=',
  '.. ..= ...',
  '||',
  '&&',
  '== != < <= > >=',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / %',
  'as',
];

export const OPERATOR_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((operators, index) => operators.split(' ').map((operator) => [operator, index + 1] as const)),
);

/** Whether the expression can be a statement with no semicolon after it. */
export function isBlockLike({ kind }: Expr): boolean {
  return (
    kind === 'if' ||
    kind === 'block' ||
    kind === 'match' ||
    kind === 'for' ||
    kind === 'while' ||
    kind === 'loop' ||
    kind === 'constBlock'
  );
}
