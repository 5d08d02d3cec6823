// Prints tokens as `stringify!` does: tight where they were written so, and otherwise spaced but for a few cases.
import { isClosing, isWord, type Token } from '../token';

const isPunctuation = (token: Token): boolean => token.kind === token.text && /^[^\w()[\]{}]/.test(token.text);

/** Words that a parenthesis follows without a space. */
const isCallable = ({ kind }: Token): boolean => kind === 'ident' || kind === 'fn' || kind === 'Self' || kind === 'pub';

function spaceBetween(left: Token, right: Token): boolean {
  if (left.joint) return isWord(left) && (isWord(right) || right.kind === 'literal');
  if (left.kind === '.' && !isPunctuation(right)) return false;
  if (left.kind === '$' && isWord(right)) return false;
  if (!isPunctuation(left) && (right.kind === ',' || right.kind === ';' || right.kind === '.')) return false;
  return !(right.kind === '(' && isCallable(left)) && !(right.kind === '[' && left.kind === '#');
}

function textOf(token: Token): string {
  const { kind, text, raw, tokens } = token;
  if (tokens) return printTokens(tokens);
  if (kind === 'outerDoc' || kind === 'innerDoc') return `//${kind === 'outerDoc' ? '/' : '!'}${text}\n`;
  if (!raw) return text;
  return kind === 'lifetime' ? `'r#${text.slice(1)}` : `r#${text}`;
}

export function printTokens(tokens: readonly Token[]): string {
  let printed = '';
  const padded: boolean[] = [];
  let previous: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    const { kind } = token;
    if (isClosing(kind)) printed += padded.pop() ? ' ' : '';
    else if (previous && !printed.endsWith('\n') && spaceBetween(previous, token)) printed += ' ';
    printed += textOf(token);
    previous = token;
    if (kind !== '(' && kind !== '[' && kind !== '{') continue;
    const pads = kind === '{' && !token.joint && tokens[index + 1]?.kind !== '}';
    padded.push(pads);
    if (pads) printed += ' ';
    previous = undefined;
  }
  return printed;
}
