// Attributes in the plain form that definitions keep.
import type { Attribute } from '../syntax/ast';
import { attributeList, attributeString, splitAtCommas, withoutFragments } from '../syntax/attributes';
import type { DefAttribute } from './defs';

const NONE: readonly DefAttribute[] = [];

function defAttribute(attribute: Attribute): DefAttribute[] {
  const { name, tokens } = attribute;
  if (name === 'doc')
    return tokens && attributeList(attribute).some(({ name }) => name === 'hidden') ? [{ name: 'doc(hidden)' }] : [];
  if (!tokens) return [{ name, value: attributeString(attribute) }];
  const words = splitAtCommas(withoutFragments(tokens)).map((part) =>
    part.map(({ kind, text }) => (kind === '=' ? ' = ' : text)).join(''),
  );
  return [{ name, words }];
}

export const defAttributes = (attrs: readonly Attribute[]): readonly DefAttribute[] =>
  attrs.length === 0 ? NONE : attrs.flatMap(defAttribute);
