// Looks for signs of the alpha dialect in a program that today's Rust has refused.
import { classOf, lex } from './lexer';

/**
 * `certain` signs are no slip of a learner's, so the program is alpha even if it has errors. With `possible` ones,
 * such as the type `int`, it is alpha only if it compiles as that.
 */
export type AlphaEvidence = 'none' | 'possible' | 'certain';

// The patterns see the program's lexemes with one space between them, and every string as `""`.
const anyOf = (...patterns: string[]): RegExp => new RegExp(` (?:${patterns.join('|')}) `);

const CERTAIN = [
  String.raw`\| (?:& (?:mut )?)?:`,
  String.raw`\d[\da-fA-Fx_]*[iu]s`,
  String.raw`& (?:mut )?\w+(?: \. \w+)* \[ \]`,
  'extern crate "" as',
  String.raw`feature \( (?:\w+ , )*(?:box_syntax|unsafe_destructor|int_uint|slicing_syntax|advanced_slice_patterns|old_\w+|std_misc|staged_api|collections|core)`,
  String.raw`derive \( (?:\w+ , )*Show`,
  'old_io|hash_state|Thread :: (?:spawn|scoped)',
  'std :: num :: (?:{ )?(?:Int|SignedInt|UnsignedInt|Float|NumCast|ToPrimitive|FromPrimitive)',
  'collections :: (?:{ )?(?:Bitv|BitvSet|RingBuf|DList|VecMap)',
];

const POSSIBLE = [
  String.raw`u?int|\d[\d_]*[iu]|box|range \(|\w+ \.\. [\],]`,
  'std :: (?:rand|thunk|simd|finally|rt :: heap|os :: args)|extern crate (?:collections|serialize|log)',
  'fmt :: (?:Show|String|Writer)|hash :: Writer|FromError|AdditiveIterator|min_align_of|partial_m(?:in|ax)',
  String.raw`\. (?:push_all|words|connect|char_at|slice_(?:from|to|chars)|utf16_units|split_str|make_unique|downgrade) \(`,
];

/** Forms that came after alpha, and so rule it out. */
const MODERN = [
  String.raw`dyn \w+|\) \?|\.\.=|crate ::|(?:const|async) fn|-> impl|pub \( crate|eprintln|String :: from`,
];

export function alphaEvidence(text: string): AlphaEvidence {
  const images = lex(text).flatMap((lexeme) => {
    const kind = classOf(lexeme);
    return kind === 'lineComment' || kind === 'blockComment' ? [] : kind === 'string' ? '""' : lexeme.image;
  });
  const spaced = ` ${images.join(' ')} `;
  if (anyOf(...MODERN).test(spaced)) return 'none';
  if (anyOf(...CERTAIN).test(spaced)) return 'certain';
  return anyOf(...POSSIBLE).test(spaced) ? 'possible' : 'none';
}
