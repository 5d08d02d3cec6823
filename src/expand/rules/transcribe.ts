// Fills in a rule's template with what its variables matched.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import { SyntaxFault } from '../../syntax/parser/faults';
import type { Token } from '../../syntax/token';
import type { MacroRule, TemplatePart } from '../definition';
import type { Binding } from './match';

export interface Transcription {
  readonly rule: MacroRule;
  /** By variable. Inside a repetition, each that repeats there is replaced by its current element. */
  readonly bindings: Binding[];
  /** Gives a token of the macro's body its context and span for this expansion. */
  readonly mark: (token: Token) => Token;
  readonly output: Token[];
  readonly callSpan: Span;
}

const MAX_EXPANSION_TOKENS = 1_000_000;

function fail(span: Span, message: string): never {
  throw new SyntaxFault({ level: 'error', code: '', span, message }, false);
}

export function transcribe(t: Transcription, parts: readonly TemplatePart[]): void {
  const { output } = t;
  for (const part of parts) {
    if (part.kind === 'tokens') {
      for (const token of part.tokens) output.push(t.mark(token));
    } else if (part.kind === 'repeat') {
      repeat(t, part);
    } else {
      const binding = t.bindings[part.variable];
      if (Array.isArray(binding)) {
        fail(part.span, `variable \`${t.rule.variables[part.variable].name}\` is still repeating at this depth`);
      }
      if (binding.tokens && binding.text === 'tt') for (const token of binding.tokens) output.push(token);
      else output.push(binding);
    }
  }
  if (output.length > MAX_EXPANSION_TOKENS) throw runawayExpansion(t.callSpan);
}

export const runawayExpansion = (span: Span): FatalDiagnostic =>
  new FatalDiagnostic({ level: 'error', code: '', span, message: 'macro expansion produces too much code' });

function repeat(t: Transcription, part: Extract<TemplatePart, { kind: 'repeat' }>): void {
  const { bindings } = t;
  const repeating = part.variables.filter((variable) => Array.isArray(bindings[variable]));
  const lists = repeating.map((variable) => bindings[variable] as Binding[]);
  if (lists.length === 0) fail(part.span, 'this repetition has no variable that repeats at this depth');
  const count = lists[0].length;
  const odd = lists.findIndex(({ length }) => length !== count);
  if (odd >= 0) {
    const [first, second] = [0, odd].map((at) => `\`${t.rule.variables[repeating[at]].name}\` ${lists[at].length}`);
    fail(part.span, `the variables of a repetition must repeat equally often, but ${first} times and ${second}`);
  }
  if (count === 0 && part.operator === '+') fail(part.span, 'this must repeat at least once');
  for (let round = 0; round < count; round++) {
    if (round > 0 && part.separator) t.output.push(t.mark(part.separator));
    for (let at = 0; at < lists.length; at++) bindings[repeating[at]] = lists[at][round];
    transcribe(t, part.parts);
  }
  for (let at = 0; at < lists.length; at++) bindings[repeating[at]] = lists[at];
}
