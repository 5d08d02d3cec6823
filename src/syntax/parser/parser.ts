// The one parser, for source text and for macro tokens alike. Each Chevrotain rule is an alternation over the forms of
// one syntactic category, chosen by the leading token; the rest of a form is a plain function in the files beside this.
// That keeps the recorded grammar small, and recording it is part of every start-up.
import {
  createToken,
  EmbeddedActionsParser,
  type Alternation,
  type Alternative,
  type ILookaheadStrategy,
  type IOrAlt,
  type IToken,
  type ParserMethod,
  type Terminal,
  type TokenType,
} from 'chevrotain';
import { FatalDiagnostic, type Details, type Diagnostic, type Diagnostics } from '../../diagnostics/diagnostic';
import { isGenerated, joinSpans, makeSpan, NO_SPAN, spanEnd, spanStart, type Span } from '../../diagnostics/span';
import type { Attribute, Expr, Item, Pattern, Type } from '../ast';
import type { Dialect } from '../dialect';
import { makeToken, type Token, type TokenKind } from '../token';
import { MAX_NESTING } from '../tokenize';
import { describeToken, SyntaxFault } from './faults';

/** Parses the rest of a form, once its first token is consumed. */
export type Form<Node> = (p: Parser, first: Token) => Node;

export interface Category<Node> {
  /** As in "expected an expression". */
  readonly description: string;
  readonly forms: Partial<Record<TokenKind, Form<Node>>>;
}

export interface Grammar {
  readonly item: Category<Item>;
  /** An expression up to its first postfix or binary operator. */
  readonly operand: Category<Expr>;
  /** A pattern without `|`. */
  readonly pattern: Category<Pattern>;
  /** A type without `+`. */
  readonly type: Category<Type>;
}

export interface ParserOptions {
  readonly dialect: Dialect;
  readonly diagnostics: Diagnostics;
  /** Applies `cfg` and `cfg_attr` to a node's attributes. Undefined removes the node. */
  readonly configure: (attrs: Attribute[]) => Attribute[] | undefined;
  /** Told of each use of syntax that needs a `#![feature]`, and gives the error if it is one. */
  readonly gate: (feature: string, span: Span, what: string) => Diagnostic | undefined;
  /** Gives what a kept item stands for: itself, and any that its attributes imply. */
  readonly completeItem?: (item: Item) => Item[];
}

export type Container = 'module' | 'trait' | 'impl' | 'extern';

/** One token of lookahead, by `kind`. The last alternative, which is empty, takes every other token. */
const LEADING_TOKEN: ILookaheadStrategy = {
  validate: () => [],
  buildLookaheadForAlternation({ rule }) {
    const alternatives = (rule.definition[0] as Alternation).definition;
    const otherwise = alternatives.length - 1;
    const byKind = new Map<string, number>();
    for (let index = 0; index < otherwise; index++) {
      byKind.set(((alternatives[index] as Alternative).definition[0] as Terminal).terminalType.name, index);
    }
    return function (this: Parser) {
      return byKind.get(this.token.kind) ?? otherwise;
    };
  },
  buildLookaheadForOptional() {
    throw new Error('the grammar has only alternations');
  },
};

export class Parser extends EmbeddedActionsParser {
  readonly dialect: Dialect;
  tokens: readonly Token[] = [];
  index = 0;
  /** The next token: `tokens[index]`, or what is left of it after `eatPart`. */
  token = makeToken('end', '', NO_SPAN);
  previousSpan = NO_SPAN;
  depth = 0;
  /** In the head of an `if`, `while`, `for` or `match`, where `{` opens the body and not a struct literal. */
  noStructLiteral = false;
  container: Container = 'module';
  /** Only finding where a macro's argument ends. */
  skimming = false;
  /** Reports that count only if the code is kept: not removed by `cfg`, and not just matched by a macro. */
  readonly deferred: Diagnostic[] = [];
  /** The faults that the parse has gone on from. These count even where `cfg` removes the code. */
  readonly recovered: Diagnostic[] = [];
  /** The `let` expressions that no condition has claimed yet. */
  readonly strayLets = new Set<Expr>();
  private end = this.token;
  private readonly rules: { [Name in keyof Grammar]: ParserMethod<[], unknown> };

  constructor(
    grammar: Grammar,
    readonly options: ParserOptions,
  ) {
    const types = new Map<string, TokenType>();
    for (const { forms } of [grammar.item, grammar.operand, grammar.pattern, grammar.type]) {
      for (const name of Object.keys(forms)) if (!types.has(name)) types.set(name, createToken({ name }));
    }
    super([...types.values()], { skipValidations: true, maxLookahead: 1, lookaheadStrategy: LEADING_TOKEN });
    this.dialect = options.dialect;
    this.rules = {
      item: this.define('item', grammar.item, types),
      operand: this.define('operand', grammar.operand, types),
      pattern: this.define('pattern', grammar.pattern, types),
      type: this.define('type', grammar.type, types),
    };
    this.performSelfAnalysis();
  }

  private define(name: string, category: Category<unknown>, types: Map<string, TokenType>): ParserMethod<[], unknown> {
    const alternatives = Object.entries(category.forms).map(([kind, form]): IOrAlt<unknown> => {
      const type = types.get(kind) as TokenType;
      return {
        ALT: () => {
          if (this.RECORDING_PHASE) return this.consumeInternalRecord(type, 0);
          const first = this.token;
          this.CONSUME(type);
          return form(this, first);
        },
      };
    });
    alternatives.push({ ALT: () => this.RECORDING_PHASE || this.expected(category.description) });
    // Chevrotain stores a rule on the parser under its name, which must not hide the methods below.
    return this.RULE(`${name}Rule`, () =>
      this.RECORDING_PHASE ? this.orInternalRecord(alternatives, 0) : this.OR(alternatives),
    );
  }

  // To record a grammar, Chevrotain would add ninety methods to the parser and delete them again, which is slow and leaves
  // every later use of the parser slower. The rules above call the two that they need themselves.
  declare private readonly consumeInternalRecord: (type: TokenType, occurrence: number) => IToken;
  declare private readonly orInternalRecord: (alternatives: IOrAlt<unknown>[], occurrence: number) => unknown;

  protected enableRecording(): void {
    this.RECORDING_PHASE = true;
  }

  protected disableRecording(): void {
    this.RECORDING_PHASE = false;
  }

  // Chevrotain reads our plain tokens through these three.
  protected override LA_FAST(): IToken {
    return this.token as unknown as IToken;
  }

  protected consumeToken(): void {
    this.next();
  }

  protected readonly tokenMatcher = (token: Token, type: TokenType): boolean => token.kind === type.name;

  private invoke(rule: ParserMethod<[], unknown>): unknown {
    this.descend();
    const node = this.SUBRULE(rule);
    this.depth--;
    return node;
  }

  /** Counts a level of nesting, which the caller takes off `depth` again. */
  descend(): void {
    if (++this.depth <= MAX_NESTING) return;
    const message = `this is nested too deeply: the limit is ${MAX_NESTING} levels`;
    throw new FatalDiagnostic({ level: 'error', code: '', span: this.token.span, message });
  }

  item(): Item {
    return this.invoke(this.rules.item) as Item;
  }

  operand(): Expr {
    return this.invoke(this.rules.operand) as Expr;
  }

  pattern(): Pattern {
    return this.invoke(this.rules.pattern) as Pattern;
  }

  type(): Type {
    return this.invoke(this.rules.type) as Type;
  }

  /** Runs `parse` over other tokens and comes back. Running out of them is reported at `endSpan`. */
  over<Node>(tokens: readonly Token[], start: number, endSpan: Span, parse: (p: Parser) => Node): Node {
    const { tokens: outer, index, token, previousSpan, end, depth, noStructLiteral, container } = this;
    this.tokens = tokens;
    this.end = makeToken('end', '', endSpan);
    this.noStructLiteral = false;
    this.seek(start);
    this.previousSpan = this.token.span;
    try {
      return parse(this);
    } finally {
      this.tokens = outer;
      this.index = index;
      this.token = token;
      this.previousSpan = previousSpan;
      this.end = end;
      this.depth = depth;
      this.noStructLiteral = noStructLiteral;
      this.container = container;
    }
  }

  seek(index: number): void {
    this.index = index;
    this.token = index < this.tokens.length ? this.tokens[index] : this.end;
    if (index > 0 && index <= this.tokens.length) this.previousSpan = this.tokens[index - 1].span;
  }

  /** The token `distance` places after the next one. */
  peek(distance: number): Token {
    const index = this.index + distance;
    return index < this.tokens.length ? this.tokens[index] : this.end;
  }

  next(): Token {
    const { token } = this;
    this.previousSpan = token.span;
    this.token = ++this.index < this.tokens.length ? this.tokens[this.index] : this.end;
    return token;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** Whether the next token is this contextual keyword. */
  atWord(word: string): boolean {
    return this.token.kind === 'ident' && this.token.text === word && !this.token.raw;
  }

  eat(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: TokenKind): Token {
    return this.token.kind === kind ? this.next() : this.expected(`\`${kind}\``);
  }

  /** Takes one character off the front of an operator, as the first `>` of `>>`. */
  eatPart(character: '<' | '>' | '&' | '|' | '+' | ':'): boolean {
    const { kind, span, context, joint } = this.token;
    if (kind[0] !== character) return false;
    if (kind.length === 1) return this.eat(kind);
    const rest = kind.slice(1) as TokenKind;
    const middle = spanStart(span) + 1;
    this.previousSpan = isGenerated(span) ? span : makeSpan(middle - 1, middle);
    this.token = makeToken(rest, rest, isGenerated(span) ? span : makeSpan(middle, spanEnd(span)), context, joint);
    return true;
  }

  /** From `start` to the last token consumed. */
  spanFrom(start: Span): Span {
    return joinSpans(start, this.previousSpan);
  }

  /** The empty span just after the last token consumed. */
  get gap(): Span {
    const span = this.previousSpan;
    return isGenerated(span) ? span : makeSpan(spanEnd(span), spanEnd(span));
  }

  fail(span: Span, message: string, details?: Details, code = ''): never {
    throw new SyntaxFault({ level: 'error', code, span, message, ...details }, this.at('end'));
  }

  expected(what: string, details?: Details): never {
    const message = `expected ${what}, found ${describeToken(this.token)}`;
    return this.fail(this.token.span, message, { label: `expected ${what}`, ...details });
  }

  /** Reports a mistake that leaves the tree's shape clear, and so does not stop the parse. */
  defer(code: string, span: Span, message: string, details?: Details): void {
    this.deferred.push({ level: 'error', code, span, message, ...details });
  }

  gate(feature: string, span: Span, what: string): void {
    const report = this.options.gate(feature, span, what);
    if (report) this.deferred.push(report);
  }

  /** Marks syntax that came after the alpha dialect. The library's macros may use it anywhere. */
  modern(span: Span, what: string): void {
    if (!this.dialect.modernSyntax && !isGenerated(span)) this.defer('', span, `the alpha dialect has no ${what}`);
  }
}
