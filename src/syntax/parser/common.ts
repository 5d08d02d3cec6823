// Pieces that every part of the grammar uses: names, lists, macro calls, fragments and recovery.
import type { Span } from '../../diagnostics/span';
import type { Attribute, Ident, Lifetime, MacroCall, Path } from '../ast';
import { endOfTree, isOpening, isWord, makeToken, type FragmentKind, type Token, type TokenKind } from '../token';
import { SyntaxFault } from './faults';
import type { Parser } from './parser';

export function identOf(token: Token): Ident {
  const ident: Ident = { name: token.text, context: token.context, span: token.span };
  if (token.crate !== undefined) ident.crate = token.crate;
  return ident;
}

/** For a token that may declare a name. */
export function declaredIdent(p: Parser, token: Token): Ident {
  if (p.dialect.alphaSyntax && /[\x80-\uffff]/.test(token.text))
    p.gate('non_ascii_idents', token.span, 'a name with characters outside ASCII');
  return identOf(token);
}

export function parseIdent(p: Parser): Ident {
  const { token } = p;
  if (token.kind === 'ident') return declaredIdent(p, p.next());
  if (token.kind === 'outerDoc') danglingDoc(p, token.span);
  const escapable = isWord(token) && p.dialect.modernSyntax && !/^(?:_|crate|self|Self|super)$/.test(token.text);
  const help = [{ text: `choose another name, or write \`r#${token.text}\` to use the keyword as one` }];
  return p.expected('identifier', escapable ? { help } : undefined);
}

export const parseIdentOrUnderscore = (p: Parser): Ident => (p.at('_') ? identOf(p.next()) : parseIdent(p));

export function danglingDoc(p: Parser, span: Span, code = 'E0585'): never {
  const help = [{ text: 'a doc comment comes before what it documents; an ordinary comment starts with `//`' }];
  return p.fail(span, "found a documentation comment that doesn't document anything", { help }, code);
}

export const lifetimeOf = ({ text, context, span }: Token): Lifetime => ({ name: text, context, span });

export const pathOf = (ident: Ident): Path => ({ segments: [{ ident }], global: false, span: ident.span });

export const isFragment = (token: Token, kind: FragmentKind): boolean =>
  token.kind === 'fragment' && token.text === kind;

/** Parses what a macro variable holds. Each use gets a tree of its own, since resolution writes into it. */
export function inFragment<Node>(p: Parser, fragment: Token, parse: (p: Parser) => Node): Node {
  return p.over(fragment.tokens ?? [], 0, fragment.span, () => {
    const node = parse(p);
    if (!p.at('end')) p.expected(`the end of the \`${fragment.text}\` fragment`);
    return node;
  });
}

export function misplacedFragment(p: Parser, fragment: Token, wanted: string): never {
  return p.fail(fragment.span, `expected ${wanted}, found a macro's \`${fragment.text}\` fragment`);
}

/** Whether `cfg` keeps the node. If not, what was deferred since `mark` goes with it. */
export function survives(p: Parser, node: object, mark: number): boolean {
  const holder = node as { attrs?: Attribute[] };
  if (holder.attrs === undefined || holder.attrs.length === 0 || p.skimming) return true;
  const attrs = p.options.configure(holder.attrs);
  if (attrs) holder.attrs = attrs;
  else p.deferred.length = mark;
  return attrs !== undefined;
}

/** Elements separated by commas, up to and including `close`. */
export function parseList<Node extends object>(p: Parser, close: TokenKind, parse: (p: Parser) => Node): Node[] {
  const nodes: Node[] = [];
  while (!p.eat(close)) {
    const mark = p.deferred.length;
    const node = parse(p);
    if (survives(p, node, mark)) nodes.push(node);
    if (!p.eat(',') && !p.at(close)) missingComma(p, close);
  }
  return nodes;
}

/** Reports a comma that is plainly missing, and goes on as if it were there. */
export function supplyComma(p: Parser, where: string): void {
  const { gap } = p;
  p.defer('', gap, `expected \`,\` ${where}`, {
    help: [{ text: 'add a comma', edit: { span: gap, replacement: ',' } }],
  });
  p.index--;
  p.token = makeToken(',', ',', gap);
}

export function missingComma(p: Parser, close: TokenKind): never {
  if (p.at('outerDoc')) danglingDoc(p, p.token.span);
  const edit = p.at(';') ? { span: p.token.span, replacement: ',' } : { span: p.gap, replacement: ',' };
  return p.expected(`\`,\` or \`${close}\``, {
    help: [{ text: 'the entries of a list are separated by commas', edit }],
  });
}

/** Whether the last list ended with a comma, which tells `(a,)` from `(a)`. */
export const endedWithComma = (p: Parser): boolean => p.peek(-2).kind === ',';

export function expectSemicolon(p: Parser): void {
  if (p.eat(';')) return;
  const { token, gap } = p;
  const help = [{ text: 'add `;` here', edit: { span: gap, replacement: ';' } }];
  const looksFinished = isWord(token) || token.kind === '}' || token.kind === 'end' || token.kind === '#';
  if (!looksFinished || p.dialect.alphaSyntax) p.expected('`;` or an operator');
  const secondary = token.kind === 'end' ? [] : [{ span: token.span, text: 'unexpected token' }];
  const found = token.kind === 'end' ? 'the end of the input' : `\`${token.text}\``;
  const message = `expected \`;\`, found ${found}`;
  // Before these the statement has plainly ended, so the parse can go on with it.
  if (token.kind === 'let' || token.kind === '}') p.defer('', gap, message, { secondary, help });
  else p.fail(gap, message, { secondary, help });
}

/** Consumes a delimited group and gives what stands inside it. */
export function parseDelimited(p: Parser): readonly Token[] {
  if (!isOpening(p.token.kind)) p.expected('`(`, `[` or `{`');
  const end = endOfTree(p.tokens, p.index);
  const tokens = p.tokens.slice(p.index + 1, end - 1);
  p.seek(end);
  return tokens;
}

/** From the `!` on. */
export function parseMacroCall(p: Parser, path: Path): MacroCall {
  if (path.qself) p.fail(path.span, 'macros cannot use qualified paths');
  const args = path.segments.find((segment) => segment.args)?.args;
  if (args) p.fail(args.span, 'generic arguments in macro path');
  p.expect('!');
  const delimiter = p.token.kind as MacroCall['delimiter'];
  const tokens = parseDelimited(p);
  return { path, delimiter, tokens, span: p.spanFrom(path.span) };
}

/**
 * Reports a fault in the statement or item that began at token `start`, and skips to the next one.
 * A fault at the end of the input, or in a macro's argument, is left for whoever started the parse.
 */
export function recover(p: Parser, fault: unknown, start: number, depth: number): void {
  if (!(fault instanceof SyntaxFault) || fault.atEnd || p.skimming) throw fault;
  p.recovered.push(fault.diagnostic);
  p.strayLets.clear();
  const { tokens, index: failedAt } = p;
  let index = start;
  while (index < tokens.length && tokens[index].kind !== '}') {
    const { kind } = tokens[index];
    index = endOfTree(tokens, index);
    if (index <= failedAt) continue;
    const following = tokens[index]?.kind;
    if (kind === ';' || (kind === '{' && following !== 'else' && following !== '.' && following !== ';')) break;
  }
  p.seek(index);
  p.depth = depth;
  p.noStructLiteral = false;
}
