// A compiled macro. It is plain JSON, so that the library's macros can be stored and loaded one by one.
import type { Span } from '../diagnostics/span';
import type { Edition } from '../syntax/dialect';
import type { FragmentKind, Token } from '../syntax/token';

export type RepeatOperator = '*' | '+' | '?';

/** One step of a matcher. A repetition's steps lie between its `enter` and its `leave`. */
export type MatcherStep =
  | { kind: 'token'; token: Token }
  | { kind: 'variable'; variable: number; fragment: FragmentKind; span: Span }
  /** `exit` is the step after the repetition, which binds the variables from `firstVariable` up to `endVariable`. */
  | { kind: 'enter'; operator: RepeatOperator; exit: number; depth: number; firstVariable: number; endVariable: number }
  /** `start` is the repetition's first step. Where it is `separated`, a `separator` step follows. */
  | { kind: 'leave'; operator: RepeatOperator; start: number; separated: boolean }
  | { kind: 'separator'; token: Token; start: number }
  | { kind: 'end' };

export type TemplatePart =
  | { kind: 'tokens'; tokens: Token[] }
  | { kind: 'variable'; variable: number; span: Span }
  | {
      kind: 'repeat';
      parts: TemplatePart[];
      separator?: Token;
      operator: RepeatOperator;
      variables: number[];
      span: Span;
    };

export interface MacroVariable {
  name: string;
  context: number;
  /** How many repetitions surround it. */
  depth: number;
}

export interface MacroRule {
  matcher: MatcherStep[];
  variables: MacroVariable[];
  template: TemplatePart[];
}

export interface MacroDefinition {
  name: string;
  /** `builtin` and `derive` are expanded by the compiler, which knows them by name; `broken` was reported. */
  kind: 'rules' | 'builtin' | 'derive' | 'broken';
  crate: number;
  edition: Edition;
  rules: MacroRule[];
  span: Span;
}
