// Types.
import type { Span } from '../../diagnostics/span';
import type { Attribute, Bound, FnPointerParam, GenericParam, Type } from '../ast';
import { decodeLiteral } from '../literals';
import type { Token } from '../token';
import { gateCallNotation, renameOldIntegerType } from './alpha';
import { parseOuterAttributes } from './attributes';
import {
  endedWithComma,
  identOf,
  inFragment,
  isFragment,
  lifetimeOf,
  misplacedFragment,
  parseList,
  parseMacroCall,
} from './common';
import { parseExpr } from './expressions';
import { isBoundStart, parseBinder, parseBound, parseBounds } from './generics';
import type { Category, Parser } from './parser';
import { anonConst, isPathStart, parsePath, parsePathFrom, pathForms } from './paths';
import { removedForm, removedTypeForms } from './removed';

export const typeCategory = (): Category<Type> => ({
  description: 'type',
  forms: {
    ...pathForms(pathType),
    ...removedTypeForms(),
    '(': tupleType,
    '[': arrayType,
    '&': referenceType,
    '&&': (p, first) => ({
      kind: 'reference',
      mutable: false,
      type: referenceType(p, first),
      span: p.spanFrom(first.span),
    }),
    '*': pointerType,
    '!': (_, { span }) => ({ kind: 'never', span }),
    _: (_, { span }) => ({ kind: 'infer', span }),
    fn: (p, first) => fnPointerType(p, first, [], first.span),
    unsafe: (p, first) => fnPointerType(p, first, [], first.span),
    extern: (p, first) => fnPointerType(p, first, [], first.span),
    for: higherRankedType,
    dyn: dynType,
    impl: implType,
    '?': (p) => {
      p.seek(p.index - 1);
      const bound = parseBound(p);
      return { kind: 'traitObject', dyn: false, bounds: [bound], span: bound.span };
    },
    lifetime: (p, first) => {
      if (!p.at('+')) p.fail(first.span, 'expected type, found a lifetime');
      const bounds: Bound[] = [{ kind: 'lifetime', lifetime: lifetimeOf(first), span: first.span }];
      return { kind: 'traitObject', dyn: false, bounds, span: first.span };
    },
    '...': (p, { span }) => p.fail(span, 'C-variadic type `...` may not be nested inside another type', {}, 'E0743'),
    fragment: (p, first) =>
      first.text === 'ty' || first.text === 'path'
        ? inFragment(p, first, parseType)
        : misplacedFragment(p, first, 'type'),
  },
});

const TYPE_STARTS: ReadonlySet<string> = new Set('( [ & && * ! _ fn unsafe extern for dyn impl < << ?'.split(' '));

export const isTypeStart = (token: Token): boolean =>
  isPathStart(token) || isFragment(token, 'ty') || TYPE_STARTS.has(token.kind);

/** A whole type, with any `+ Bound` after it. */
export function parseType(p: Parser): Type {
  const start = p.token.span;
  const type = p.type();
  if (!p.eat('+')) return type;
  if (type.kind === 'traitObject' || type.kind === 'implTrait') {
    parseBounds(p, type.bounds);
    return { ...type, span: p.spanFrom(start) };
  }
  const first = asBound(type);
  const bounds = parseBounds(p, first ? [first] : []);
  const span = p.spanFrom(start);
  if (first) return { kind: 'traitObject', dyn: false, bounds, span };
  const help = [
    { text: `put the bounds in parentheses, as in \`&(${p.dialect.alphaSyntax ? '' : 'dyn '}Trait + Send)\`` },
  ];
  const pointee = type.kind === 'reference' || type.kind === 'pointer' ? type.type.kind : undefined;
  if (pointee === 'traitObject' || pointee === 'implTrait') p.defer('', span, 'ambiguous `+` in a type', { help });
  else p.defer('E0178', span, 'expected a path on the left-hand side of `+`', { help });
  return { kind: 'error', span };
}

function asBound(type: Type): Bound | undefined {
  if (type.kind === 'paren') return asBound(type.type);
  if (type.kind === 'traitObject' && !type.dyn && type.bounds.length === 1) return type.bounds[0];
  if (type.kind !== 'path' || type.path.qself) return undefined;
  return { kind: 'trait', binder: [], maybe: false, path: type.path, span: type.span };
}

function pathType(p: Parser, first: Token): Type {
  if (first.text === 'dyn' && !first.raw && isBoundStart(p.token) && !p.at('::')) return dynType(p, first);
  const path = parsePathFrom(p, first, 'type');
  if (p.dialect.alphaSyntax) {
    renameOldIntegerType(p, path);
    gateCallNotation(p, path);
  }
  if (!p.at('!')) return { kind: 'path', path, span: path.span };
  const call = parseMacroCall(p, path);
  return { kind: 'macroCall', call, span: call.span };
}

function dynType(p: Parser, first: Token): Type {
  p.modern(first.span, '`dyn`');
  const bounds = isBoundStart(p.token) ? [parseBound(p)] : [];
  return { kind: 'traitObject', dyn: true, bounds, span: p.spanFrom(first.span) };
}

function implType(p: Parser, first: Token): Type {
  p.modern(first.span, '`impl Trait`');
  return { kind: 'implTrait', bounds: [parseBound(p)], span: p.spanFrom(first.span) };
}

function tupleType(p: Parser, first: Token): Type {
  const elements = parseList(p, ')', parseType);
  const span = p.spanFrom(first.span);
  if (elements.length === 1 && !endedWithComma(p)) return { kind: 'paren', type: elements[0], span };
  return { kind: 'tuple', elements, span };
}

function arrayType(p: Parser, first: Token): Type {
  const element = parseType(p);
  if (p.eat(']')) return { kind: 'slice', element, span: p.spanFrom(first.span) };
  if (p.at(',') && p.peek(1).kind === '..') removedForm(p, p.token.span, '`[T, ..N]`', '`[T; N]`');
  if (!p.eat(';')) p.expected('`;` or `]`');
  const length = anonConst(parseExpr(p));
  p.expect(']');
  return { kind: 'array', element, length, span: p.spanFrom(first.span) };
}

function referenceType(p: Parser, first: Token): Type {
  const lifetime = p.at('lifetime') ? lifetimeOf(p.next()) : undefined;
  const mutable = p.eat('mut');
  return { kind: 'reference', lifetime, mutable, type: p.type(), span: p.spanFrom(first.span) };
}

function pointerType(p: Parser, first: Token): Type {
  const mutable = p.eat('mut');
  if (!mutable && !p.eat('const')) {
    p.defer('', first.span, 'a raw pointer type needs `const` or `mut`: write `*const T` or `*mut T`');
  }
  return { kind: 'pointer', mutable, type: p.type(), span: p.spanFrom(first.span) };
}

function higherRankedType(p: Parser, first: Token): Type {
  const binder = parseBinder(p);
  if (p.at('fn') || p.at('unsafe') || p.at('extern')) return fnPointerType(p, p.next(), binder, first.span);
  const path = parsePath(p, 'type');
  const span = p.spanFrom(first.span);
  return { kind: 'traitObject', dyn: false, bounds: [{ kind: 'trait', binder, maybe: false, path, span }], span };
}

const ABIS =
  /^(?:Rust|(?:C|system|cdecl|stdcall|fastcall|thiscall|aapcs|win64|sysv64)(?:-unwind)?|efiapi|rsi-intrinsic|rsi-runtime)$/;
const GATED_ABIS: Readonly<Record<string, string>> = {
  'rust-call': 'unboxed_closures',
  'rust-intrinsic': 'intrinsics',
};

/** After `extern`. */
export function parseAbi(p: Parser): string {
  if (isFragment(p.token, 'literal') || isFragment(p.token, 'expr')) return inFragment(p, p.next(), parseAbi);
  if (!p.at('literal')) return 'C';
  const { text, span } = p.next();
  const literal = decodeLiteral(text, (message) => p.defer('', span, message));
  if (literal.kind !== 'str') return p.fail(span, 'non-string ABI literal');
  const abi = literal.value;
  if (abi === 'rust-call' && p.dialect.alphaSyntax) return abi;
  if (Object.hasOwn(GATED_ABIS, abi)) p.gate(GATED_ABIS[abi], span, `the "${abi}" ABI`);
  else if (!ABIS.test(abi)) p.defer('E0703', span, `invalid ABI: found \`${abi}\``);
  return abi;
}

function fnPointerType(p: Parser, first: Token, binder: GenericParam[], start: Span): Type {
  const unsafe = first.kind === 'unsafe';
  const abi = first.kind === 'extern' || (unsafe && p.eat('extern')) ? parseAbi(p) : undefined;
  if (first.kind !== 'fn') p.expect('fn');
  p.expect('(');
  const entries = parseList(p, ')', parseFnPointerParam);
  const params = entries.filter((entry): entry is typeof entry & FnPointerParam => entry.type !== undefined);
  const variadic = params.length < entries.length;
  const returnType = p.eat('->') ? p.type() : undefined;
  return { kind: 'fnPointer', binder, unsafe, abi, params, variadic, returnType, span: p.spanFrom(start) };
}

/** The `...` of a variadic function has no type. */
function parseFnPointerParam(p: Parser): Partial<FnPointerParam> & { attrs: Attribute[] } {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  if ((p.at('mut') || p.at('&')) && p.peek(2).kind === ':') {
    p.defer('E0561', p.next().span, "patterns aren't allowed in function pointer types");
  }
  const name = (p.at('ident') || p.at('_')) && p.peek(1).kind === ':' ? identOf(p.next()) : undefined;
  if (name) p.next();
  return { attrs, name, type: p.eat('...') ? undefined : parseType(p), span: p.spanFrom(start) };
}
