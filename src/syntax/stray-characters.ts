// Names the characters that slides, word processors and other keyboards put in place of Rust's own.
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Span } from '../diagnostics/span';

const LOOKALIKES: readonly (readonly [characters: RegExp, name: string, replacement: string])[] = [
  [/[“”„‟]/, 'a curly double quote', '"'],
  [/[‘’‚‛´]/, 'a curly single quote', "'"],
  [/[\u00a0\u202f\u2007]/, 'a no-break space', ' '],
  [/[\u2000-\u200a\u205f\u3000]/, 'a typographic space', ' '],
  [/[\u200b-\u200d\u2060\ufeff\u00ad]/, 'an invisible character', ''],
  [/[\u2010-\u2015−]/, 'a typographic dash', '-'],
  [/…/, 'an ellipsis', '..'],
  [/\u037e/, 'a Greek question mark', ';'],
  [/×/, 'a multiplication sign', '*'],
  [/÷/, 'a division sign', '/'],
  [/→/, 'an arrow', '->'],
  [/⇒/, 'a double arrow', '=>'],
  [/≤/, 'a mathematical sign', '<='],
  [/≥/, 'a mathematical sign', '>='],
  [/≠/, 'a mathematical sign', '!='],
];

function lookalike(character: string): readonly [name: string, replacement: string] | undefined {
  if (/[\uff01-\uff5e]/.test(character)) return ['a full-width character', character.normalize('NFKC')];
  const entry = LOOKALIKES.find(([characters]) => characters.test(character));
  return entry && [entry[1], entry[2]];
}

export function strayCharacter(character: string, span: Span): Diagnostic {
  const code = (character.codePointAt(0) as number).toString(16);
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `\\u{${code}}` : character;
  const found = lookalike(character);
  const notes = character === '\0' ? ['the file may be UTF-16 with no byte-order mark: save it as UTF-8'] : [];
  if (!found) return { level: 'error', code: '', span, message: `unknown start of token: ${shown}`, notes };
  const [name, replacement] = found;
  const plain = replacement === ' ' ? 'an ordinary space' : `\`${replacement}\``;
  return {
    level: 'error',
    code: '',
    span,
    message: `unknown start of token: ${shown} is ${name}`,
    notes: ['such characters often come with text pasted from slides, documents or web pages'],
    help: [{ text: replacement ? `replace it with ${plain}` : 'remove it', edit: { span, replacement } }],
  };
}
