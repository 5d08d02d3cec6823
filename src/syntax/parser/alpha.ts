// The rules of syntax that only the alpha dialect has.
import { asGenerated, isGenerated, type Span } from '../../diagnostics/span';
import type { Bound, Path, Shape, Statement } from '../ast';
import type { Parser } from './parser';

const CALL_TRAITS: ReadonlySet<string> = new Set(['Fn', 'FnMut', 'FnOnce']);

/** `int` and `uint` are the older names of `isize` and `usize`. */
export function renameOldIntegerType(p: Parser, { segments, global, qself }: Path): void {
  const { ident } = segments[0];
  if (segments.length > 1 || global || qself || (ident.name !== 'int' && ident.name !== 'uint')) return;
  const name = `${ident.name[0]}size`;
  p.gate('int_uint', ident.span, `the \`${ident.name}\` type is deprecated: use \`${name}\``);
  ident.name = name;
}

/** The `Fn` family takes its arguments in parentheses, and every other trait in angle brackets. */
export function gateCallNotation(p: Parser, { segments, span }: Path): void {
  const { ident, args } = segments[segments.length - 1];
  if (args && (args.kind === 'angle') === CALL_TRAITS.has(ident.name)) {
    const notation = args.kind === 'angle' ? 'angle-bracket' : 'parenthetical';
    p.gate('unboxed_closures', span, `${notation} notation for \`${ident.name}\``);
  }
}

/** `\u25cf` and `\U00010000`, as today's escapes. */
export function withBracedEscapes(literal: string): string {
  if (literal[0] !== '"' && literal[0] !== "'") return literal;
  return literal.replace(/\\(?:u([\da-fA-F]{4})|U00([\da-fA-F]{6})|[^])/g, (escape, short?: string, long?: string) =>
    (short ?? long) ? `\\u{${short ?? long}}` : escape,
  );
}

export function refuseEmptyFields(p: Parser, shape: Shape, count: number, span: Span): void {
  if (shape === 'unit' || count > 0) return;
  p.modern(span, `empty \`${shape === 'tuple' ? '()' : '{}'}\` after a struct or variant: write its name alone`);
}

export function checkImportsComeFirst(p: Parser, statements: readonly Statement[]): void {
  const first = statements.findIndex(({ kind }) => kind === 'let' || kind === 'expr');
  for (const statement of first < 0 ? [] : statements.slice(first)) {
    const kind = statement.kind === 'item' ? statement.item.kind : undefined;
    if ((kind === 'use' || kind === 'externCrate') && !isGenerated(statement.span)) {
      p.defer('E0154', statement.span, 'imports are not allowed after statements in the alpha dialect');
    }
  }
}

export function withSendImplyingStatic(bounds: Bound[]): Bound[] {
  const send = bounds.find((bound) => bound.kind === 'trait' && bound.path.segments.at(-1)?.ident.name === 'Send');
  if (!send) return bounds;
  const span = asGenerated(send.span);
  return [...bounds, { kind: 'lifetime', lifetime: { name: "'static", context: 0, span }, span }];
}
