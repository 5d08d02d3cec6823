// `format_args!`: pairs the placeholders of a format string with the arguments, and builds a `fmt::Arguments`.
import { isGenerated, makeSpan, spanStart, type Span } from '../../diagnostics/span';
import type { Expr, Ident } from '../../syntax/ast';
import { withoutFragments } from '../../syntax/attributes';
import type { Parser } from '../../syntax/parse';
import { identOf, pathOf } from '../../syntax/parser/common';
import { parseExpr } from '../../syntax/parser/expressions';
import { isWord, type Token } from '../../syntax/token';
import { FormatStringError, parseFormatString, type Extent, type Reference, type Spec } from './format-string';
import { encodeTemplate } from './format-template';
import { expanded, fail, hasNextArgument, parseArguments, stringOf, type Builtin, type Invocation } from './invocation';

export interface FormatCall {
  readonly template: Expr;
  /** The format string's token, where it is written out. Only then may it capture names. */
  readonly literal?: Token;
  readonly args: readonly { readonly name?: Ident; readonly value: Expr }[];
}

/** The placeholders name `args` by index. */
export interface Format {
  readonly pieces: readonly (string | Spec<number>)[];
  readonly args: readonly Expr[];
}

export function parseFormatCall(p: Parser): FormatCall {
  if (p.at('end')) p.fail(p.token.span, 'requires at least a format string argument');
  const first = p.at('fragment') ? withoutFragments([p.token])[0] : p.token;
  const template = parseExpr(p);
  const args: FormatCall['args'][number][] = [];
  while (hasNextArgument(p)) {
    const name = isWord(p.token) && p.peek(1).kind === '=' ? identOf(p.next()) : undefined;
    if (name) p.next();
    const value = parseExpr(p);
    if (name && args.some((arg) => arg.name?.name === name.name)) {
      p.fail(name.span, `duplicate argument named \`${name.name}\``);
    }
    if (!name && args.at(-1)?.name) p.fail(value.span, 'positional arguments cannot follow named arguments');
    args.push({ name, value });
  }
  return { template, literal: template.kind === 'literal' ? first : undefined, args };
}

/** Where a part of the string's value is written. */
function spanWithin({ literal, template }: FormatCall, { start, end }: Extent): Span {
  if (!literal || isGenerated(literal.span)) return template.span;
  const { text, span } = literal;
  const body = text.indexOf('"') + 1;
  const unit = body > 1 ? /\r\n|[^]/y : /\\(?:\r?\n\s*|x..|u\{[^}]*\}|[^])|\r\n|[^]/y;
  const offsetOf = (target: number): number => {
    if (!/[\\\r]/.test(text)) return spanStart(span) + body + target;
    unit.lastIndex = body;
    for (let count = 0; count < target && unit.lastIndex < text.length;) {
      const [piece] = unit.exec(text) as RegExpExecArray;
      count += /^\\\r?\n/.test(piece) ? 0 : /^\\u\{0*[^0].{4,}\}/.test(piece) ? 2 : 1;
    }
    return spanStart(span) + unit.lastIndex;
  };
  return makeSpan(offsetOf(start), offsetOf(end));
}

function parseTemplate(invocation: Invocation, call: FormatCall): (string | Spec<Reference>)[] {
  const text = stringOf(expanded(invocation, call.template));
  if (text === undefined) {
    const help = [{ text: 'to print a value, put `"{}", ` before it' }];
    return fail(call.template.span, 'format argument must be a string literal', { help });
  }
  try {
    return parseFormatString(text);
  } catch (error) {
    if (!(error instanceof FormatStringError)) throw error;
    return fail(spanWithin(call, error.extent), error.message, { help: error.help ? [{ text: error.help }] : [] });
  }
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function referencesOf({ argument, width, precision }: Spec<Reference>): Reference[] {
  return [argument, ...[width, precision].flatMap((count) => (count && 'argument' in count ? count.argument : []))];
}

function missingArgument(call: FormatCall, pieces: (string | Spec<Reference>)[], reference: Reference): never {
  const given = call.args.length;
  const supply =
    given === 0 ? 'no arguments were given' : `there ${given === 1 ? 'is' : 'are'} ${counted(given, 'argument')}`;
  const references = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : referencesOf(piece)));
  const implicit = references.filter((each) => each.implicit);
  if (!reference.implicit) {
    const message = `invalid reference to positional argument ${reference.target} (${supply})`;
    return fail(spanWithin(call, reference), message, { notes: ['positional arguments are counted from 0'] });
  }
  const message = `${counted(implicit.length, 'positional argument')} in format string, but ${supply}`;
  return fail(spanWithin(call, implicit[0]), message);
}

export function resolveFormat(invocation: Invocation, call: FormatCall): Format {
  const parsed = parseTemplate(invocation, call);
  const args = call.args.map(({ value }) => value);
  const names = call.args.map(({ name }) => name?.name);
  const used = new Set<number>();
  const capture = (name: string, reference: Reference): number => {
    const span = spanWithin(call, reference);
    if (!call.literal || !invocation.expander.dialect.capturedFormatArguments) {
      const notes = call.literal ? [] : ['a format string that comes from a macro cannot capture variables'];
      return fail(span, `there is no argument named \`${name}\``, { notes });
    }
    args.push({ kind: 'path', path: pathOf({ name, context: call.literal.context, span }), span });
    return names.push(name) - 1;
  };
  const lookUp = (reference: Reference): number => {
    const { target } = reference;
    if (typeof target === 'number' && target >= call.args.length) missingArgument(call, parsed, reference);
    let index = typeof target === 'number' ? target : names.indexOf(target);
    if (index < 0) index = capture(String(target), reference);
    used.add(index);
    return index;
  };
  const count = (written: Spec<Reference>['width']): Spec<number>['width'] =>
    written && 'argument' in written ? { argument: lookUp(written.argument) } : written;
  const pieces = parsed.map((piece) =>
    typeof piece === 'string'
      ? piece
      : { ...piece, argument: lookUp(piece.argument), width: count(piece.width), precision: count(piece.precision) },
  );
  const unused = args.filter((_, index) => !used.has(index));
  if (unused.length > 0) unusedArguments(call, unused);
  // A folded placeholder would escape the rule of one trait for each argument.
  const folds = invocation.expander.dialect.argumentTakesManyTraits;
  return { pieces: folds ? pieces.map((piece) => foldLiteral(piece, args)) : pieces, args };
}

/** A string or a small integer under a plain `{}` becomes text, as it does in rustc. */
function foldLiteral(piece: string | Spec<number>, args: readonly Expr[]): string | Spec<number> {
  if (typeof piece === 'string') return piece;
  const { argument, trait, align, flags, width, precision } = piece;
  const value = args[argument];
  if (trait !== 'display' || align || flags || width || precision || value.kind !== 'literal') return piece;
  const { literal } = value;
  if (literal.kind === 'str') return literal.value;
  return literal.kind === 'int' && literal.value < (literal.suffix ? 128n : 2n ** 31n) ? String(literal.value) : piece;
}

function unusedArguments({ template }: FormatCall, unused: Expr[]): never {
  const printf = /%[-\d.]*[a-z]/.test(stringOf(template) ?? '');
  const text = printf ? 'Rust has `{}` where C has `%d` or `%s`' : 'each argument needs a `{}` in the format string';
  const message = unused.length === 1 ? 'argument never used' : 'multiple unused formatting arguments';
  const secondary = unused.slice(1).map(({ span }) => ({ span, text: 'argument never used' }));
  return fail(unused[0].span, message, { label: 'argument never used', secondary, help: [{ text }] });
}

/** Every argument is evaluated once, in the order written, however many traits it is formatted with. */
export function buildArguments({ b, expander }: Invocation, { pieces, args }: Format): Expr {
  const traitsOf = args.map(() => new Set<string>());
  const specs = pieces.filter((piece) => typeof piece !== 'string');
  for (const { argument, trait, width, precision } of specs) {
    traitsOf[argument].add(trait);
    for (const count of [width, precision]) if (count && 'argument' in count) traitsOf[count.argument].add('count');
  }
  const twice = expander.dialect.argumentTakesManyTraits ? -1 : traitsOf.findIndex(({ size }) => size > 1);
  if (twice >= 0 && !isGenerated(args[twice].span))
    fail(args[twice].span, 'in the alpha dialect an argument is formatted with only one trait');
  const slots = traitsOf.flatMap((traits, index) => [...traits].map((trait) => ({ index, trait })));
  const slotOf = (index: number, trait: string): number =>
    slots.findIndex((slot) => slot.index === index && slot.trait === trait);
  const count = (written: Spec<number>['width']): Spec<number>['width'] =>
    written && 'argument' in written ? { argument: slotOf(written.argument, 'count') } : written;
  const template = encodeTemplate(
    pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      const argument = slotOf(piece.argument, piece.trait);
      return { ...piece, argument, width: count(piece.width), precision: count(piece.precision) };
    }),
  );
  const shared = traitsOf.some(({ size }) => size > 1);
  const references = args.map((arg) => b.at(arg.span).borrow(arg));
  const list = b.array(
    slots.map(({ index, trait }) => {
      const reference = shared ? b.field(b.local('__args'), String(index)) : references[index];
      return b.at(args[index].span).call(`fmt::rt::Argument::${trait}`, reference);
    }),
  );
  return b.struct(b.library('fmt::Arguments'), [
    ['__template', b.string(template)],
    ['__args', b.borrow(shared ? b.match(b.tuple(references), [[b.binding('__args'), list]]) : list)],
  ]);
}

const formatArgs =
  (ending: string): Builtin =>
  (invocation) => {
    const { pieces, args } = resolveFormat(invocation, parseArguments(invocation, parseFormatCall));
    return buildArguments(invocation, { pieces: [...pieces, ending], args });
  };

export const FORMAT_MACROS: Record<string, Builtin> = {
  format_args: formatArgs(''),
  format_line: formatArgs('\n'),
};
