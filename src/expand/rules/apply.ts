// Runs a `macro_rules!` macro: the tokens of a call in, the tokens of its expansion out.
import { asGenerated } from '../../diagnostics/span';
import type { MacroCall } from '../../syntax/ast';
import { describeToken, SyntaxFault } from '../../syntax/parser/faults';
import { makeToken, type Token, type TokenKind } from '../../syntax/token';
import { dialectAt, originOf, type Expander, type FoundMacro } from '../context';
import type { Input } from './fragments';
import { matchRule } from './match';
import { transcribe } from './transcribe';

const isDoc = ({ kind }: Token): boolean => kind === 'outerDoc' || kind === 'innerDoc';

/** A matcher sees a doc comment as the attribute that it stands for. */
function docAsAttribute(token: Token): Token | Token[] {
  if (!isDoc(token)) return token;
  const { span, text } = token;
  const tight = (kind: TokenKind): Token => makeToken(kind, kind, span, 0, true);
  const runs = Array.from(text.matchAll(/"#*/g), ([run]) => run.length);
  const hashes = '#'.repeat(Math.max(0, ...runs));
  const quoted = `r${hashes}"${text}"${hashes}`;
  return [
    ...(token.kind === 'innerDoc' ? [tight('#'), tight('!')] : [tight('#')]),
    tight('['),
    makeToken('ident', 'doc', span),
    makeToken('=', '=', span),
    makeToken('literal', quoted, span),
    makeToken(']', ']', span),
  ];
}

/** Gives each context in the macro's body a fresh child. Another crate's tokens also take the span of the call. */
function markerFor(expander: Expander, { definition, id }: FoundMacro, call: MacroCall): (token: Token) => Token {
  const { crate } = definition;
  const foreign = crate !== expander.crate;
  // The library was expanded with a hygiene table of its own.
  const stored = foreign && crate === expander.libraryCrate;
  const generated = asGenerated(call.span);
  const origin = originOf(expander, call);
  const children = new Map<number, number>();
  const mark = (token: Token): Token => {
    // A fragment in a macro's body was put there by the macro that defined this one.
    if (token.tokens) return { ...token, tokens: token.tokens.map(mark), span: foreign ? generated : token.span };
    const parent = stored ? 0 : token.context;
    let context = children.get(parent);
    if (context === undefined) {
      const edition = parent === 0 ? definition.edition : dialectAt(expander, parent).edition;
      context = expander.hygiene.add({ parent, macro: id, crate, edition, origin });
      children.set(parent, context);
    }
    const span = foreign ? generated : token.span;
    if (token.raw || token.crate !== undefined) return { ...token, span, context };
    return makeToken(token.kind, token.text, span, context, token.joint);
  };
  return mark;
}

/** Throws a `SyntaxFault` where no rule fits. */
export function applyRules(expander: Expander, macro: FoundMacro, call: MacroCall): Token[] {
  const { rules, name, span: definitionSpan } = macro.definition;
  const tokens = call.tokens.some(isDoc) ? call.tokens.flatMap(docAsAttribute) : call.tokens;
  const endSpan = tokens.at(-1)?.span ?? call.span;
  let furthest = 0;
  for (const rule of rules) {
    const input: Input = { tokens, index: 0, endSpan };
    const bindings = matchRule(expander.parser, rule, input);
    furthest = Math.max(furthest, input.index);
    if (!bindings) continue;
    const output: Token[] = [];
    const mark = markerFor(expander, macro, call);
    transcribe({ rule, bindings, mark, output, callSpan: call.span }, rule.template);
    return output;
  }
  const token = tokens.at(furthest);
  const message = token
    ? `no rules of \`${name}!\` expected ${describeToken(token)}`
    : `unexpected end of macro invocation: \`${name}!\` needs more`;
  const local = macro.definition.crate === expander.crate;
  const secondary = local ? [{ span: definitionSpan, text: 'when calling this macro' }] : [];
  throw new SyntaxFault({ level: 'error', code: '', span: token?.span ?? endSpan, message, secondary }, false);
}
