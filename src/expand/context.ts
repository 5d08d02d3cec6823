// What expansion is handed: it does no I/O and looks up no names itself.
import type { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceMap } from '../diagnostics/source-map';
import type { Span } from '../diagnostics/span';
import type { MacroCall, Path } from '../syntax/ast';
import { DIALECTS, type Dialect } from '../syntax/dialect';
import type { Parser } from '../syntax/parse';
import type { MacroDefinition } from './definition';
import type { Hygiene } from './hygiene';

export interface ExpanderOptions {
  readonly sources: SourceMap;
  readonly diagnostics: Diagnostics;
  /** One table serves all the crates of a session. */
  readonly hygiene: Hygiene;
  readonly dialect: Dialect;
  /** The numbers that `$crate` carries for this crate and for the standard library. They are equal in the library. */
  readonly crate: number;
  readonly libraryCrate: number;
  /** The options that are set, each as `name` or `name="value"`. */
  readonly cfg: ReadonlySet<string>;
  /** For the `include` macros. The path is already relative to the including file's name. */
  readonly readFile: (path: string) => Uint8Array | undefined;
  readonly env: (name: string) => string | undefined;
}

/** The state of one crate's expansion. */
export interface Expander extends ExpanderOptions {
  /** These three come from the attributes of the crate root. */
  readonly features: Set<string>;
  recursionLimit: number;
  crateName?: string;
  /** How many more tokens macros may produce. It stops those that grow without nesting deeply. */
  tokenBudget: number;
  /** Whether `trace_macros!` is on. */
  tracing: boolean;
  readonly parser: Parser;
}

export interface FoundMacro {
  readonly definition: MacroDefinition;
  /** The caller's own number for the macro, which comes back in the hygiene table. */
  readonly id: number;
}

/** Where a macro is invoked. */
export interface CallSite {
  /** How many expansions produced this call: 0 in source text. */
  readonly depth: number;
  /** The span of the call in source text that led here. Absent at depth 0. */
  readonly outermost?: Span;
  /** For `module_path!`, as in `krate::module`. */
  readonly modulePath: () => string;
  /** Finds a macro that a built-in one expands first, as in `println!(concat!(..))`. It reports a failure itself. */
  readonly findMacro: (path: Path) => FoundMacro | undefined;
}

export const inLibrary = (expander: ExpanderOptions): boolean => expander.crate === expander.libraryCrate;

/** The rules for a token with this hygiene context: those of the crate where it was written. */
export const dialectAt = (expander: Expander, context: number): Dialect =>
  context === 0 ? expander.dialect : DIALECTS[expander.hygiene.get(context).edition];

/** The call itself if it was written outside macros, as an argument is; otherwise the call that led to it. */
export function originOf({ hygiene }: Expander, { path, span }: Pick<MacroCall, 'path' | 'span'>): Span {
  const { context } = path.segments[0].ident;
  return context === 0 ? span : hygiene.get(context).origin;
}
