// What a session has accepted, as one program for `:save`. Items go to the top; from the first name that is defined
// twice, the rest goes into an inner block, where the new definition shadows the old one as it did at the prompt.
import type { SourceFile } from '../diagnostics/source-map';
import { isGenerated, spanEnd, spanStart, type Span } from '../diagnostics/span';
import type { Compilation } from '../driver/compilation';
import type { DefId } from '../resolve/defs';
import type * as ast from '../syntax/ast';
import type { Dialect } from '../syntax/dialect';
import { highlight } from '../syntax/highlight';
import { createPlainParser, parseFile, type Parser } from '../syntax/parse';
import { parseInnerAttributes } from '../syntax/parser/attributes';
import { parseStatements } from '../syntax/parser/statements';
import { isUnit, type Ty } from '../types/ty';
import type { Checked } from './checker';
import { hasDebug } from './nodes';

interface Input {
  readonly file: SourceFile;
  readonly replaced: readonly DefId[];
  readonly hasStatements: boolean;
  /** Statements from this offset on did not run. */
  end: number;
  valueType?: Ty;
}

/** One statement or item as it was written, with the comments before it. */
interface Piece {
  readonly input: Input;
  readonly start: number;
  readonly end: number;
  readonly syntax: ast.Statement;
  readonly isItem: boolean;
  readonly isLast: boolean;
  /** How many blocks deep it goes. */
  depth: number;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const INDENT = '    ';

const contains = ({ start, end }: { start: number; end: number }, span: Span): boolean =>
  start <= spanStart(span) && spanEnd(span) <= end;

export class Transcript {
  private readonly inputs: Input[] = [];
  private readonly held = new Set<ast.Statement>();
  /** For what the prompt allows and `main` does not. */
  private readonly repairs: Edit[] = [];

  constructor(
    private readonly compilation: Compilation,
    private readonly dialect: Dialect,
  ) {}

  add(file: SourceFile, replaced: readonly DefId[], hasStatements: boolean): void {
    this.inputs.push({ file, replaced, hasStatements, end: file.start + file.length });
  }

  get files(): SourceFile[] {
    return this.inputs.map(({ file }) => file);
  }

  hold(statements: readonly ast.Statement[]): void {
    for (const statement of statements) this.held.add(statement);
  }

  /** Of the latest input, `done` statements have finished. */
  ran({ syntax, exits, valueType, pinned }: Checked, done: number): void {
    const input = this.inputs.at(-1)!;
    for (const statement of syntax.slice(0, done)) this.held.delete(statement);
    if (done < syntax.length) input.end = spanStart(syntax[done].span);
    input.valueType = valueType;
    for (const { span, ty } of pinned) {
      const [end, file] = [spanEnd(span), this.compilation.sources.fileAt(spanEnd(span))!];
      if (/^\s*=/.test(file.text.slice(end - file.start)))
        this.repairs.push({ start: end, end, text: `: ${this.compilation.program.show(ty)}` });
    }
    // No return type suits both `Option` and `Result`, and a `?` that is saved has not failed.
    for (const span of exits.filter((exit) => !isGenerated(exit)))
      this.repairs.push({ start: spanEnd(span) - 1, end: spanEnd(span), text: '.unwrap()' });
  }

  program(): string {
    const parser = createPlainParser(this.dialect);
    const pieces = this.inputs.flatMap((input) => this.piecesOf(parser, input));
    const edits = [...new Map([...this.repairs, ...this.arrange(pieces)].map((edit) => [edit.start, edit])).values()];
    const [top, body]: string[][] = [[], []];
    let depth = 0;
    for (const piece of pieces) {
      const text = this.textOf(piece, edits);
      while (depth < piece.depth) body.push(`${INDENT.repeat(++depth)}{`);
      if (text === '') continue;
      if (depth === 0 && piece.isItem && !this.staysInMain(piece, pieces)) top.push(`${text}\n`);
      else body.push(this.indented(text, depth + 1));
    }
    while (depth > 0) body.push(`${INDENT.repeat(depth--)}}`);
    const heading = `// Saved from an rsi session, in edition ${this.dialect.edition}.\n#![allow(unused)]\n`;
    return [heading, ...top, 'fn main() {', ...body, '}\n'].join('\n');
  }

  private piecesOf(parser: Parser, input: Input): Piece[] {
    const { file } = input;
    let start = file.start;
    const statements = parseFile(parser, file, (p) => {
      start = Math.max(start, ...parseInnerAttributes(p).map(({ span }) => spanEnd(span)));
      return parseStatements(p);
    })!;
    const pieces = statements.map((syntax, index): Piece => {
      const isItem = syntax.kind === 'item' || !input.hasStatements;
      const piece = {
        input,
        start,
        end: spanEnd(syntax.span),
        syntax,
        isItem,
        isLast: index === statements.length - 1,
      };
      start = piece.end;
      return { ...piece, depth: 0 };
    });
    const isHeld = (piece: Piece): boolean => [...this.held].some(({ span }) => contains(piece, span));
    return pieces.filter(
      (piece) => piece.syntax.kind !== 'empty' && (piece.isItem || (piece.end <= input.end && !isHeld(piece))),
    );
  }

  /** Sets each piece's depth, and gives the cuts that take out what was replaced. */
  private arrange(pieces: readonly Piece[]): Edit[] {
    const cuts: Edit[] = [];
    let defined = new Map<string, Piece>();
    let depth = 0;
    for (const input of this.inputs) {
      const own = pieces.filter((piece) => piece.input === input);
      for (const def of input.replaced) {
        const { name, kind, span, parent } = this.compilation.names.def(def);
        const isFree = kind === 'fn' && this.compilation.names.def(parent).kind !== 'impl';
        // Callers in an outer block could not see the new function.
        if (isFree && !(defined.has(name) && contains(defined.get(name)!, span))) continue;
        if (isFree) defined.delete(name);
        cuts.push(this.cut(def));
      }
      if (own.some((piece) => this.namesOf(piece).some((name) => defined.has(name))))
        [depth, defined] = [depth + 1, new Map()];
      for (const piece of own) {
        piece.depth = depth;
        for (const name of this.namesOf(piece)) defined.set(name, piece);
      }
    }
    return cuts;
  }

  /** A derived impl is the trait's name in its `derive`. */
  private cut(def: DefId): Edit {
    const { sources, names } = this.compilation;
    const { span, attrs } = names.items.get(def)!;
    const end = spanEnd(span);
    if (!isGenerated(span))
      return { start: Math.min(...[span, ...attrs.map((each) => each.span)].map(spanStart)), end, text: '' };
    const file = sources.fileAt(end)!;
    return { start: spanStart(span), end: end + /^\s*,?/.exec(file.text.slice(end - file.start))![0].length, text: '' };
  }

  private namesOf({ syntax }: Piece): string[] {
    if (syntax.kind !== 'item') return [];
    const { item } = syntax;
    if (item.kind !== 'use') return 'ident' in item && item.ident ? [item.ident.name] : [];
    return this.compilation.sources.snippet(item.span).match(/[\p{L}\p{N}_]+(?=\s*(?:[,};]|::\s*\{\s*self\b))/gu) ?? [];
  }

  /** A program's own `main`, and a macro that names a variable. */
  private staysInMain(piece: Piece, pieces: readonly Piece[]): boolean {
    const { sources } = this.compilation;
    if (this.namesOf(piece).includes('main')) return true;
    const text = sources.snippet(piece.syntax.span);
    if (!/\bmacro_rules\s*!/.test(text)) return false;
    const wordsOf = (code: string): string[] => code.match(/(?<![$\w])[a-z_]\w*/g) ?? [];
    const variables = pieces.flatMap(({ syntax, end }) =>
      syntax.kind === 'let' && end < piece.start ? wordsOf(sources.snippet(syntax.pattern.span)) : [],
    );
    return wordsOf(text).some((word) => word !== 'mut' && variables.includes(word));
  }

  private textOf(piece: Piece, edits: readonly Edit[]): string {
    const { file, valueType } = piece.input;
    const { syntax } = piece;
    let [text, done] = ['', piece.start];
    for (const edit of edits
      .filter(({ start, end }) => start >= piece.start && end <= piece.end)
      .sort((a, b) => a.start - b.start)) {
      if (edit.start < done) continue;
      text += file.text.slice(done - file.start, edit.start - file.start) + edit.text;
      done = edit.end;
    }
    text = (text + file.text.slice(done - file.start, piece.end - file.start)).replace(/^[\s;]+/, '').trimEnd();
    if (piece.isItem) return syntax.kind === 'item' || /[;}]$/.test(text) ? text : `${text};`;
    if (piece.isLast && valueType && !isUnit(valueType) && hasDebug(this.compilation.program, valueType))
      return `println!("{:?}", ${text});`;
    if (piece.isLast && valueType && !isUnit(valueType)) return `let _ = &(${text});`;
    return text.endsWith(';') ? text : `${text};`;
  }

  /** The lines inside a string literal stay as they are. */
  private indented(code: string, depth: number): string {
    const strings = highlight(code, this.dialect).filter(({ style }) => style === 'string');
    const isInString = (offset: number): boolean => strings.some(({ start, end }) => start < offset && offset < end);
    return code.replace(/^(?=.)/gm, (_, offset: number) => (isInString(offset) ? '' : INDENT.repeat(depth)));
  }
}
