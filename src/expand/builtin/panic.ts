// `panic!` and its kin. Before edition 2021 a lone argument is the payload itself, and not a format string.
import type { Expr } from '../../syntax/ast';
import type { Parser } from '../../syntax/parse';
import { parseExpr } from '../../syntax/parser/expressions';
import { printExpr } from '../../syntax/print';
import { dialectAt } from '../context';
import { buildArguments, parseFormatCall, resolveFormat, type FormatCall } from './format-args';
import { hasNextArgument, parseArguments, stringOf, type Builtin, type Invocation } from './invocation';

const parseMessage = (p: Parser): FormatCall | null => (p.at('end') ? null : parseFormatCall(p));

function formats({ expander, call }: Invocation): boolean {
  const { context } = call.path.segments[call.path.segments.length - 1].ident;
  return dialectAt(expander, context).formattingPanic;
}

/** `prefix` goes before the message. The calls with a plain message are those that a constant may make. */
function panicWith(invocation: Invocation, message: FormatCall, prefix = ''): Expr {
  const { b } = invocation;
  if (message.args.length === 0 && !formats(invocation)) {
    const text = stringOf(message.template);
    if (text !== undefined) return b.call('panicking::panic_str', b.string(prefix + text));
    if (!prefix) return b.call('panic::panic_any', message.template);
    return panicWith(invocation, { template: b.string('{}'), args: [{ value: message.template }] }, prefix);
  }
  const format = resolveFormat(invocation, message);
  const { pieces, args } = format;
  if (pieces.every((piece) => typeof piece === 'string')) {
    return b.call('panicking::panic_str', b.string(prefix + pieces.join('')));
  }
  if (!prefix && stringOf(message.template) === '{}') return b.call('fmt::rt::panic_display', b.borrow(args[0]));
  return b.call('panicking::panic_fmt', buildArguments(invocation, { args, pieces: [prefix, ...pieces] }));
}

const panicking =
  (plain: string, prefix: string): Builtin =>
  (invocation) => {
    const { b } = invocation;
    const message = parseArguments(invocation, parseMessage);
    if (message) return panicWith(invocation, message, prefix);
    const call = b.call('panicking::panic_str', b.string(plain));
    // A block takes on the type that is expected of it, so `&panic!()` fits any reference in the older editions.
    return prefix || formats(invocation) ? call : { kind: 'block', block: b.block([], call), span: b.span };
  };

function assertion(invocation: Invocation): Expr {
  const { b } = invocation;
  const { condition, message } = parseArguments(invocation, (p) => {
    if (p.at('end')) p.expected('a condition');
    return { condition: parseExpr(p), message: hasNextArgument(p) ? parseFormatCall(p) : null };
  });
  const written = (): string => printExpr(invocation.expander, condition).replace(/\n */g, ' ');
  const failure = message
    ? panicWith(invocation, message)
    : b.call('panicking::panic_str', b.string(`assertion failed: ${written()}`));
  return { kind: 'if', condition: b.unary('!', condition), then: b.block([], failure), span: b.span };
}

const UNREACHABLE = 'internal error: entered unreachable code';

export const PANIC_MACROS: Record<string, Builtin> = {
  panic: panicking('explicit panic', ''),
  unreachable: panicking(UNREACHABLE, `${UNREACHABLE}: `),
  assert: assertion,
  debug_assert(invocation) {
    const { b, expander } = invocation;
    const condition = b.bool(
      expander.cfg.has('debug_assertions') && !(expander.dialect.alphaLibrary && expander.cfg.has('ndebug')),
    );
    return { kind: 'if', condition, then: b.block([assertion(invocation)]), span: b.span };
  },
};
