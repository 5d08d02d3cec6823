// Items: what they share, and the smaller kinds.
import type { Span } from '../../diagnostics/span';
import type { Attribute, ForeignItem, Item, ItemBase, Type, UseTree, Visibility } from '../ast';
import { decodeLiteral } from '../literals';
import type { Token } from '../token';
import { enumItem, structItem, unionItem } from './adts';
import { parseInnerAttributes, parseOuterAttributes } from './attributes';
import {
  danglingDoc,
  expectSemicolon,
  identOf,
  inFragment,
  isFragment,
  misplacedFragment,
  parseDelimited,
  parseIdent,
  parseIdentOrUnderscore,
  parseList,
  parseMacroCall,
  recover,
  survives,
} from './common';
import { parseExpr } from './expressions';
import { functionItem } from './functions';
import { parseDeclaredBounds, parseGenerics, parseWhereClause } from './generics';
import type { Category, Container, Parser } from './parser';
import { parsePath, parsePathFrom } from './paths';
import { checkPlacement } from './placement';
import { removedForm } from './removed';
import { implItem, traitItem } from './traits';
import { parseAbi, parseType } from './types';

export const itemCategory = (): Category<Item> => ({
  description: 'item',
  forms: {
    fn: functionItem,
    async: functionItem,
    const: (p, first) => (atFunctionQualifier(p.token) ? functionItem(p, first) : constItem(p, first)),
    static: staticItem,
    unsafe: unsafeItem,
    extern: externItem,
    struct: structItem,
    enum: enumItem,
    trait: traitItem,
    impl: implItem,
    type: typeAliasItem,
    mod: moduleItem,
    use: useItem,
    ident: contextualItem,
    '::': macroCallItem,
    self: macroCallItem,
    super: macroCallItem,
    crate: macroCallItem,
    let: (p, { span }) => {
      const help = [{ text: 'put it inside a function such as `fn main() { }`, or use `const` or `static`' }];
      return p.fail(span, 'expected item, found keyword `let`', { help });
    },
    reserved: (p, { text, span }) =>
      text === 'macro' && !p.dialect.alphaSyntax
        ? p.fail(span, '`macro` is experimental: use `macro_rules!`', {}, 'E0658')
        : p.fail(span, `expected item, found reserved keyword \`${text}\``),
    fragment: (p, first) => {
      if (first.text === 'item' || first.text === 'stmt') return inFragment(p, first, parseItem);
      return first.text === 'path' ? macroCallItem(p, first) : misplacedFragment(p, first, 'item');
    },
  },
});

/** The shared fields of an item that ends here. `parseItemAfter` adds the outer attributes and the visibility. */
export const itemBase = (p: Parser, first: Token, attrs: Attribute[] = []): ItemBase => ({
  attrs,
  visibility: { kind: 'private', span: first.span },
  span: p.spanFrom(first.span),
});

const atFunctionQualifier = ({ kind }: Token): boolean =>
  kind === 'fn' || kind === 'unsafe' || kind === 'async' || kind === 'extern';

/** Whether the statement that starts here is an item. */
export function atItem(p: Parser): boolean {
  const { kind, text } = p.token;
  const next = p.peek(1);
  switch (kind) {
    case 'fn':
    case 'pub':
    case 'struct':
    case 'enum':
    case 'trait':
    case 'impl':
    case 'type':
    case 'mod':
    case 'use':
    case 'extern':
      return true;
    case 'const':
    case 'unsafe':
      return next.kind !== '{' && !isFragment(next, 'block');
    case 'static':
      return next.kind !== '|' && next.kind !== '||' && next.kind !== 'move';
    case 'async':
      return atFunctionQualifier(next);
    case 'fragment':
      return text === 'item' || text === 'vis';
    case 'ident':
      if (next.kind === '!') return text === 'macro_rules' && p.peek(2).kind === 'ident';
      return (
        (text === 'union' && next.kind === 'ident') ||
        next.kind === (text === 'auto' ? 'trait' : text === 'async' && 'fn')
      );
    default:
      return false;
  }
}

export const parseItem = (p: Parser): Item => parseItemAfter(p, parseOuterAttributes(p));

export function parseItemAfter(p: Parser, attrs: Attribute[]): Item {
  if (attrs.length > 0 && (p.at('}') || p.at('end'))) {
    const { comment, span } = attrs[attrs.length - 1];
    if (comment && p.container !== 'module') danglingDoc(p, span, 'E0584');
    p.fail(
      p.dialect.alphaSyntax && p.container === 'impl' ? p.token.span : span,
      `expected item after ${comment ? 'doc comment' : 'attributes'}`,
    );
  }
  const interpolated = isFragment(p.token, 'item');
  const visibility = parseVisibility(p);
  const item = p.item();
  if (attrs.length > 0) item.attrs = item.attrs.length > 0 ? attrs.concat(item.attrs) : attrs;
  if (visibility.kind !== 'private') {
    item.visibility = visibility;
    item.span = p.spanFrom(visibility.span);
  }
  if (!interpolated) checkPlacement(p, item);
  return item;
}

export const completed = (p: Parser, item: Item): Item[] =>
  p.options.completeItem && !p.skimming ? p.options.completeItem(item) : [item];

/** Up to a `}` or the end of the tokens. */
export function parseItems(p: Parser, container: Container): Item[] {
  const items: Item[] = [];
  const { depth, container: outer } = p;
  while (!p.at('}') && !p.at('end')) {
    const { index } = p;
    const mark = p.deferred.length;
    p.container = container;
    try {
      if (p.at(';'))
        p.expected('item', {
          help: [{ text: 'remove this semicolon', edit: { span: p.token.span, replacement: '' } }],
        });
      const item = parseItem(p);
      if (survives(p, item, mark)) items.push(...completed(p, item));
    } catch (fault) {
      recover(p, fault, index, depth);
    }
  }
  p.container = outer;
  return items;
}

/** `{ .. }`. `checkPlacement` has refused the kinds of item that the container cannot hold. */
export function parseItemBody<Member extends Item>(p: Parser, container: Container): [Attribute[], Member[]] {
  p.expect('{');
  const attrs = parseInnerAttributes(p);
  const items = parseItems(p, container);
  p.expect('}');
  return [attrs, items as Member[]];
}

/** In a tuple struct, `pub (A, B)` is a public field of a tuple type. */
export function parseVisibility(p: Parser, beforeType = false): Visibility {
  const { span } = p.token;
  if (isFragment(p.token, 'vis')) return inFragment(p, p.next(), parseVisibility);
  if (!p.eat('pub')) return { kind: 'private', span };
  if (!p.at('(')) return { kind: 'public', span };
  const { kind } = p.peek(1);
  const short = (kind === 'crate' || kind === 'self' || kind === 'super') && p.peek(2).kind === ')';
  if (!short && kind !== 'in') {
    if (beforeType || p.skimming) return { kind: 'public', span };
    const help = [{ text: 'write `pub(crate)`, `pub(super)` or `pub(in path)`' }];
    p.fail(p.peek(1).span, 'incorrect visibility restriction', { help }, 'E0704');
  }
  p.next();
  p.eat('in');
  const path = parsePath(p, 'module');
  p.expect(')');
  p.modern(span, '`pub(..)`');
  return { kind: 'restricted', path, span: p.spanFrom(span) };
}

const FOREIGN_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ...['def', 'func', 'function', 'fun', 'void', 'int'].map((word) => [word, 'fn'] as const),
  ['class', 'struct'],
  ['interface', 'trait'],
  ['import', 'use'],
  ['public', 'pub'],
]);

function contextualItem(p: Parser, first: Token): Item {
  const word = first.raw ? '' : first.text;
  if (word === 'macro_rules' && p.at('!') && p.peek(1).kind !== '(' && p.peek(1).kind !== '{')
    return macroRulesItem(p, first);
  if (p.at('!') || p.at('::')) return macroCallItem(p, first);
  if (word === 'union' && p.at('ident')) return unionItem(p, first);
  if (word === 'auto' && p.at('trait')) return traitItem(p, first);
  if (word === 'safe' && p.at('static')) return staticItem(p, first);
  if (word === 'safe' && atFunctionQualifier(p.token)) return functionItem(p, first);
  if (word === 'async' && p.at('fn')) {
    p.defer('E0670', first.span, '`async fn` is not permitted in Rust 2015', {
      help: [{ text: 'pass `--edition 2021`' }],
    });
    return functionItem(p, first);
  }
  if (word === 'default' && (atItem(p) || p.at('const'))) {
    p.gate('specialization', first.span, 'specialization');
    return p.item();
  }
  const replacement = FOREIGN_KEYWORDS.get(word);
  const help = replacement
    ? { text: `Rust's word for this is \`${replacement}\``, edit: { span: first.span, replacement } }
    : { text: 'an item starts with a keyword such as `fn` or `struct`; statements go inside a function' };
  return p.fail(first.span, `expected item, found \`${first.text}\``, { help: [help] });
}

function unsafeItem(p: Parser, first: Token): Item {
  if (p.at('impl')) return implItem(p, first);
  if (p.at('trait') || p.atWord('auto')) return traitItem(p, first);
  if (p.at('static')) return staticItem(p, first);
  return p.at('extern') && atExternBlock(p, 1) ? externBlockItem(p, first) : functionItem(p, first);
}

/** Whether the token at `distance`, which follows `extern`, leads to a `{`. */
function atExternBlock(p: Parser, distance: number): boolean {
  const { kind } = p.peek(distance);
  return kind === '{' || ((kind === 'literal' || kind === 'fragment') && p.peek(distance + 1).kind === '{');
}

function externItem(p: Parser, first: Token): Item {
  if (p.eat('crate')) return externCrateItem(p, first);
  if (p.at('mod') || p.peek(1).kind === 'mod') {
    removedForm(p, first.span, '`extern mod`', '`extern "C" { }` for functions, or `extern crate` for a library');
  }
  return atExternBlock(p, 0) ? externBlockItem(p, first) : functionItem(p, first);
}

function externBlockItem(p: Parser, first: Token): Item {
  const unsafe = first.kind === 'unsafe';
  if (unsafe) p.next();
  const abi = parseAbi(p);
  const [attrs, items] = parseItemBody<ForeignItem>(p, 'extern');
  return { kind: 'externBlock', abi, unsafe, items, ...itemBase(p, first, attrs) };
}

function externCrateItem(p: Parser, first: Token): Item {
  const quoted = p.dialect.alphaSyntax && p.at('literal');
  const ident = quoted || p.at('self') ? identOf(p.next()) : parseIdent(p);
  if (quoted) {
    const literal = decodeLiteral(ident.name, (message) => p.defer('', ident.span, message));
    if (literal.kind !== 'str' || !p.at('as')) p.fail(ident.span, 'expected `extern crate "name" as alias;`');
    ident.name = literal.value;
  }
  const rename = p.eat('as') ? parseIdentOrUnderscore(p) : undefined;
  expectSemicolon(p);
  return { kind: 'externCrate', ident, rename, ...itemBase(p, first) };
}

function parseDeclaredType(p: Parser, what: string, name: Span): Type {
  if (p.eat(':')) return parseType(p);
  if (!p.at('=') && !p.at(';')) p.expected('`:`');
  p.defer('', name, `missing type for \`${what}\` item`, { help: [{ text: `write \`${what} NAME: Type = value;\`` }] });
  return { kind: 'error', span: name };
}

function constItem(p: Parser, first: Token): Item {
  if (p.at('mut')) p.fail(p.token.span, 'const globals cannot be mutable: use `static mut`');
  const ident = parseIdentOrUnderscore(p);
  const type = parseDeclaredType(p, 'const', ident.span);
  const value = p.eat('=') ? parseExpr(p) : undefined;
  expectSemicolon(p);
  return { kind: 'const', ident, type, value, ...itemBase(p, first) };
}

function staticItem(p: Parser, first: Token): Item {
  const safety = first.kind === 'static' ? 'default' : first.kind === 'unsafe' ? 'unsafe' : 'safe';
  if (first.kind !== 'static') p.next();
  const mutable = p.eat('mut');
  const ident = parseIdent(p);
  const type = parseDeclaredType(p, 'static', ident.span);
  const value = p.eat('=') ? parseExpr(p) : undefined;
  expectSemicolon(p);
  return { kind: 'static', ident, mutable, safety, type, value, ...itemBase(p, first) };
}

function typeAliasItem(p: Parser, first: Token): Item {
  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  const bounds = p.eat(':') ? parseDeclaredBounds(p) : [];
  parseWhereClause(p, generics);
  const type = p.eat('=') ? parseType(p) : undefined;
  parseWhereClause(p, generics);
  expectSemicolon(p);
  return { kind: 'typeAlias', ident, generics, bounds, type, ...itemBase(p, first) };
}

function moduleItem(p: Parser, first: Token): Item {
  const ident = parseIdent(p);
  if (p.eat(';')) return { kind: 'module', ident, inline: false, items: [], ...itemBase(p, first) };
  if (!p.at('{')) p.expected('`;` or `{`');
  const [attrs, items] = parseItemBody(p, 'module');
  return { kind: 'module', ident, inline: true, items, ...itemBase(p, first, attrs) };
}

function useItem(p: Parser, first: Token): Item {
  const tree = parseUseTree(p);
  expectSemicolon(p);
  return { kind: 'use', tree, ...itemBase(p, first) };
}

function parseUseTree(p: Parser): UseTree {
  const start = p.token.span;
  const head = p.peek(p.at('::') ? 1 : 0).kind;
  const bare = head === '{' || head === '*';
  if (p.dialect.alphaSyntax && p.at('mod')) p.token = { ...p.token, kind: 'self', text: 'self' };
  const prefix = bare ? { segments: [], global: p.eat('::'), span: start } : parsePath(p, 'module');
  if (!bare && !p.eat('::')) {
    return {
      kind: 'simple',
      prefix,
      rename: p.eat('as') ? parseIdentOrUnderscore(p) : undefined,
      span: p.spanFrom(start),
    };
  }
  if (p.eat('*')) return { kind: 'glob', prefix, span: p.spanFrom(start) };
  p.expect('{');
  return { kind: 'nested', prefix, children: parseList(p, '}', parseUseTree), span: p.spanFrom(start) };
}

function macroRulesItem(p: Parser, first: Token): Item {
  p.next();
  const ident = parseIdent(p);
  const braced = p.at('{');
  const tokens = parseDelimited(p);
  if (!braced) expectSemicolon(p);
  return { kind: 'macroRules', ident, tokens, ...itemBase(p, first) };
}

function macroCallItem(p: Parser, first: Token): Item {
  const call = parseMacroCall(p, parsePathFrom(p, first, 'module'));
  if (call.delimiter !== '{' && !p.eat(';')) {
    const help = [{ text: 'add a semicolon', edit: { span: p.gap, replacement: ';' } }];
    p.defer('', call.span, 'macros that expand to items must be delimited with braces or followed by a semicolon', {
      help,
    });
  }
  return { kind: 'macroCall', call, ...itemBase(p, first) };
}
