// Unicode properties and case mappings beyond ASCII, from the JavaScript engine's own tables.
import type { Pointer, Runtime, Services } from '../runtime';

/** In the order of `Property` in `rust/char/unicode.rs`. */
export const PROPERTIES: readonly string[] = [
  '\\p{Alphabetic}',
  '\\p{Lowercase}',
  '\\p{Uppercase}',
  '\\p{N}',
  '\\p{Cased}',
  '\\p{Case_Ignorable}',
  '\\p{Grapheme_Extend}',
  '[\\p{C}\\p{Z}]',
  '\\p{Mc}',
  '[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]',
];

export function unicodeServices({ memory }: Runtime): Services {
  // Building a property's class is slow, so each waits for its first use.
  const patterns: RegExp[] = [];
  return {
    unicode_has_property: (code: number, property: number): boolean =>
      (patterns[property] ??= new RegExp(PROPERTIES[property], 'u')).test(String.fromCodePoint(code)),

    unicode_change_case(code: number, upper: number, result: Pointer): number {
      const text = String.fromCodePoint(code);
      let count = 0;
      for (const character of upper ? text.toUpperCase() : text.toLowerCase()) {
        memory.writeU32(result + 4 * count++, character.codePointAt(0) ?? 0);
      }
      return count;
    },
  };
}
