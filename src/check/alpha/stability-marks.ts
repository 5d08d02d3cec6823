// The form of `#[stable]`, `#[unstable]` and `#[deprecated]` in a crate that is `#![staged_api]`.
import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { Attribute } from '../../syntax/ast';
import { attributeList } from '../../syntax/attributes';

const REQUIRED_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ['stable', ['feature', 'since']],
  ['unstable', ['feature']],
  ['deprecated', ['since']],
]);

function checkKeys(diagnostics: Diagnostics, mark: Attribute): void {
  const required = REQUIRED_KEYS.get(mark.name)!;
  const entries = attributeList(mark).filter(({ name }) => ['feature', 'since', 'reason'].includes(name));
  const malformed = entries.find(({ value }) => value?.kind !== 'str');
  const missing = required.find((key) => !entries.some(({ name }) => name === key));
  const help = [{ text: `write \`#[${mark.name}(${required.map((key) => `${key} = "..."`).join(', ')})]\`` }];
  if (malformed) diagnostics.error('', malformed.span, `\`${malformed.name}\` needs a string`, { help });
  else if (missing) diagnostics.error('', mark.span, `\`#[${mark.name}]\` lacks \`${missing}\``, { help });
}

export function checkStabilityMarks(diagnostics: Diagnostics, attrs: readonly Attribute[], item: Span): void {
  // A bare `#[deprecated]` or `#[deprecated = "why"]` is no mark: it works in any crate.
  const marks = attrs.filter(({ name, tokens }) => REQUIRED_KEYS.has(name) && (name !== 'deprecated' || tokens));
  for (const mark of marks) checkKeys(diagnostics, mark);
  const deprecations = marks.filter(({ name }) => name === 'deprecated').length;
  const levels = marks.length - deprecations + attrs.filter(({ name }) => name === 'experimental').length;
  if (levels > 1) diagnostics.error('', item, 'this item has more than one stability level');
  if (deprecations > 1) diagnostics.error('', item, 'this item is `#[deprecated]` more than once');
  if (deprecations > 0 && levels === 0)
    diagnostics.error('', item, '`#[deprecated(..)]` must accompany `#[stable]` or `#[unstable]`');
}
