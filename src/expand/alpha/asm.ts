// `asm!("text" : outputs : inputs : clobbers : options)`. It becomes an assignment of the outputs from a function
// that takes the inputs, so that types, moves and initialisation are checked as for any other code.
import { unsupported } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { Expr, Statement } from '../../syntax/ast';
import type { Parser } from '../../syntax/parse';
import { parseExpr } from '../../syntax/parser/expressions';
import { literalExpr } from '../../syntax/parser/operands';
import type { Builder } from '../builder';
import { expanded, fail, parseArguments, stringOf, type Builtin } from '../builtin/invocation';

interface Entry {
  readonly text: string;
  readonly span: Span;
}

interface Operand extends Entry {
  readonly value: Expr;
}

const OPTIONS = ['volatile', 'alignstack', 'intel'];

function parseEntry(p: Parser): Entry {
  const { span } = p.token;
  const text = p.at('literal') ? stringOf(literalExpr(p, p.next())) : undefined;
  return text === undefined ? p.fail(span, 'malformed inline assembly: expected a string') : { text, span };
}

function parseOperand(p: Parser): Operand {
  const entry = parseEntry(p);
  p.expect('(');
  const value = parseExpr(p);
  p.expect(')');
  return { ...entry, value };
}

/** The entries after the next colon, which may be the second half of a `::`. */
function parseSection<Node>(p: Parser, parse: (p: Parser) => Node): Node[] {
  if (p.at('end')) return [];
  if (!p.eatPart(':')) p.expected('`:` in the inline assembly');
  const entries: Node[] = [];
  for (; !p.at('end') && !p.at(':') && !p.at('::'); p.eat(',')) entries.push(parse(p));
  return entries;
}

/** An output that is more than a name is evaluated first, and once. */
function evaluatePlaces(b: Builder, written: readonly Operand[]): { outputs: Operand[]; statements: Statement[] } {
  const statements: Statement[] = [];
  const outputs = written.map((output, index) => {
    if (output.value.kind === 'path') return output;
    const name = `__output_${index}`;
    const init: Expr = { kind: 'borrow', raw: true, mutable: true, operand: output.value, span: b.span };
    statements.push({ kind: 'let', attrs: [], pattern: b.binding(name), init, span: b.span });
    return { ...output, value: b.unary('*', b.local(name)) };
  });
  return { outputs, statements };
}

export const inlineAssembly: Builtin = (invocation) => {
  const { b, expander } = invocation;
  const { template, written, inputs, clobbers, options } = parseArguments(invocation, (p) => ({
    template: parseExpr(p),
    written: parseSection(p, parseOperand),
    inputs: parseSection(p, parseOperand),
    clobbers: parseSection(p, parseEntry),
    options: parseSection(p, parseEntry),
  }));
  const indirect = [...written, ...inputs].find(({ text }) => text.includes('*'));
  if (indirect) throw unsupported('indirect operands in `asm!`', indirect.span);
  const { outputs, statements } = evaluatePlaces(b, written);
  const code =
    stringOf(expanded(invocation, template)) ?? fail(template.span, 'inline assembly must be a string literal');
  for (const { text, span } of outputs)
    if (!/^[=+]/.test(text)) fail(span, 'an output constraint starts with `=` or `+`');
  for (const { text, span } of inputs)
    if (/^[=+]/.test(text)) fail(span, `an input constraint cannot have \`${text[0]}\``);
  for (const { text, span } of clobbers) {
    if (OPTIONS.includes(text)) expander.diagnostics.lint('', span, 'expected a clobber, found an option');
  }
  for (const { text, span } of options) {
    if (!OPTIONS.includes(text)) expander.diagnostics.lint('', span, `unrecognized option \`${text}\``);
  }

  // An output that is also read is an input tied to it by its number.
  const tied = outputs.flatMap(({ text, value }, index) =>
    text[0] === '+' ? { text: String(index), value: structuredClone(value) } : [],
  );
  const read = [...inputs, ...tied];
  const constraints = [
    ...outputs.map(({ text }) => `=${text.slice(1)}`),
    ...read.map(({ text }) => text),
    ...clobbers.map(({ text }) => `~{${text}}`),
  ];
  const strings = [code, constraints.join(','), options.map(({ text }) => text).join(' ')].map((text) =>
    b.string(text),
  );
  const right = b.call('alpha::asm::run', ...strings, b.tuple(read.map(({ value }) => value)));
  const left = b.tuple(outputs.map(({ value }) => value));
  const block = b.block([{ kind: 'assign', operatorSpan: b.span, left, right, span: b.span }]);
  block.statements.unshift(...statements);
  return { kind: 'block', block, span: b.span };
};
