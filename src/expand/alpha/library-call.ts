// The rarer things that the alpha dialect generates are macros in its library, called with a description of the item.
import type { MacroCallItem } from '../../syntax/ast';
import { DIALECTS } from '../../syntax/dialect';
import { tokenize } from '../../syntax/tokenize';
import type { Builder } from '../builder';

/** `description` is made of names and numbers that have been through the lexer already. */
export function libraryItemMacro(b: Builder, name: string, description: string): MacroCallItem {
  const { span } = b;
  const tokens = tokenize(description, 0, DIALECTS.alpha).tokens.map((token) => ({ ...token, span }));
  const call = { path: b.library(name), delimiter: '{' as const, tokens, span };
  return { kind: 'macroCall', call, attrs: [], visibility: { kind: 'private', span }, span };
}
