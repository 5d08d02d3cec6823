// Patterns.
import type { Span } from '../../diagnostics/span';
import type { Resolution } from '../resolution';
import type { Attribute, Ident, MacroCall, Path } from './common';
import type { Expr } from './expressions';

export type Pattern = { span: Span } & (
  | { kind: 'wildcard' }
  | {
      kind: 'ident';
      ident: Ident;
      /** `ref x` is `byRef`, `mut x` is `mutable`, and `ref mut x` is both. */
      byRef: boolean;
      mutable: boolean;
      subpattern?: Pattern;
      /** Resolved: the local that it binds, or the constant, unit struct or unit variant that it names. */
      resolution?: Resolution;
    }
  /** `expr` is a literal or a negated one. */
  | { kind: 'literal'; expr: Expr }
  /** Each end is a literal, a negated one or a path. */
  | { kind: 'range'; start?: Expr; end?: Expr; inclusive: boolean }
  | { kind: 'path'; path: Path }
  | { kind: 'tupleStruct'; path: Path; elements: Pattern[] }
  | { kind: 'struct'; path: Path; fields: FieldPattern[]; rest: boolean }
  | { kind: 'tuple'; elements: Pattern[] }
  | { kind: 'slice'; elements: Pattern[] }
  /** The `..` among elements. `tail @ ..` is an `ident` with this subpattern. */
  | { kind: 'rest' }
  | { kind: 'reference'; mutable: boolean; pattern: Pattern }
  | { kind: 'box'; pattern: Pattern }
  | { kind: 'or'; alternatives: Pattern[] }
  | { kind: 'paren'; pattern: Pattern }
  | { kind: 'macroCall'; call: MacroCall }
  /** Already reported. */
  | { kind: 'error' }
);
export type PatternOf<Kind extends Pattern['kind']> = Extract<Pattern, { kind: Kind }>;

export interface FieldPattern {
  attrs: Attribute[];
  ident: Ident;
  pattern: Pattern;
  shorthand: boolean;
  span: Span;
}
