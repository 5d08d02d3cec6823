// Stages report diagnostics as data. Drawing them, as text or as JSON, happens elsewhere in this folder.
import { NO_SPAN, type Span } from './span';

export interface Label {
  readonly span: Span;
  readonly text: string;
}

/** Advice, with the edit that carries it out where there is one. */
export interface Help {
  readonly text: string;
  readonly edit?: { readonly span: Span; readonly replacement: string };
}

export interface Diagnostic {
  /** `unsupported` is valid Rust that rsi cannot handle yet: never the user's mistake. */
  readonly level: 'error' | 'warning' | 'unsupported';
  /** rustc's error code or the lint's name; empty where rustc gives neither. */
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  /** The text under the primary span. */
  readonly label?: string;
  readonly secondary?: readonly Label[];
  readonly notes?: readonly string[];
  readonly help?: readonly Help[];
}

export type Details = Pick<Diagnostic, 'label' | 'secondary' | 'notes' | 'help'>;

export class Diagnostics {
  readonly all: Diagnostic[] = [];
  /** How many reports stop the program from running, repeats included. */
  errorCount = 0;
  private readonly seen = new Set<string>();

  report(diagnostic: Diagnostic): void {
    if (diagnostic.level !== 'warning') this.errorCount++;
    const key = `${diagnostic.code} ${diagnostic.span} ${diagnostic.message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.all.push(diagnostic);
  }

  error(code: string, span: Span, message: string, details?: Details): void {
    this.report({ level: 'error', code, span, message, ...details });
  }

  /** Reports under the lint's name. Levels from attributes and flags are applied when the reports are collected. */
  lint(name: string, span: Span, message: string, details?: Details): void {
    this.report({ level: 'warning', code: name, span, message, ...details });
  }

  unsupported(span: Span, what: string): void {
    this.report({ level: 'unsupported', code: '', span, message: `rsi does not support ${what} yet` });
  }

  /** Hands over what was reported and starts afresh. */
  take(): Diagnostic[] {
    this.errorCount = 0;
    this.seen.clear();
    return this.all.splice(0);
  }
}

/** Thrown where a stage cannot go on: a limit was reached, or an instance turned out wrong or unsupported. */
export class FatalDiagnostic extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export const unsupported = (what: string, span: Span = NO_SPAN): FatalDiagnostic =>
  new FatalDiagnostic({ level: 'unsupported', code: '', span, message: `rsi does not support ${what} yet` });
