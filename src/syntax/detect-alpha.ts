// Looks for signs of the alpha dialect in a program that today's Rust has refused.
import { classOf, lex } from './lexer';

// The patterns see lexemes with one space between them, and every string as `""`.
const anyOf = (...patterns: string[]): RegExp => new RegExp(` (?:${patterns.join('|')}) `);

/** No slip of a learner's produces these. */
const CERTAIN = [
  String.raw`\| (?:& (?:mut )?)?:`,
  // To a C++ programmer, `sleep(10us)` means microseconds.
  String.raw`(?<!(?:sleep|Duration :: \w+) \( )\d[\da-fA-Fx_]*[iu]s`,
  'extern crate "" as',
  String.raw`feature \( (?:\w+ , )*(?:box_syntax|unsafe_destructor|int_uint|slicing_syntax|advanced_slice_patterns|old_\w+|std_misc|staged_api|collections|core|hash|io|os|path|rand)`,
  'std :: old_io|:: hash_state ::|Thread :: scoped',
  'std :: num :: (?:{ )?(?:Int|SignedInt|UnsignedInt|Float|NumCast|ToPrimitive|FromPrimitive)',
  'std :: collections :: (?:{ )?(?:Bitv|BitvSet|RingBuf|DList|VecMap)',
];

/** One of these alone may be a slip, but not beside another sign. */
const LIKELY = [
  String.raw`(?!mut |in |return )\w+ \[ \]|[)\]] \[ \]`,
  String.raw`derive \( (?:\w+ , )*Show`,
  'Thread :: spawn',
];

/** A learner who knows another language may write any number of these. */
const POSSIBLE = [
  String.raw`u?int|\d[\d_]*[iu]|box|range \(|(?:,|(?:[{},]|let|=>) \[) \w+ \.\. [\],]`,
  String.raw`feature \(|extern crate (?:collections|serialize|log|libc|rand)|derive \( (?:\w+ , )*Rand|FromError`,
];

/** Forms that came after alpha, and so rule it out. */
const MODERN = [
  String.raw`dyn \w+|\) \?|\.\.=|crate ::|(?:const|async) fn|-> impl|pub \( crate|eprintln|String :: from`,
];

function spaced(text: string): string {
  const images = lex(text).flatMap((lexeme) => {
    const kind = classOf(lexeme);
    return kind === 'lineComment' || kind === 'blockComment' ? [] : kind === 'string' ? '""' : lexeme.image;
  });
  return ` ${images.join(' ')} `;
}

/** A `certain` program is alpha even if it has errors. */
export function alphaEvidence(program: string): 'excluded' | 'open' | 'certain' {
  const text = spaced(program);
  const count = (patterns: readonly string[]): number => patterns.filter((each) => anyOf(each).test(text)).length;
  if (count(MODERN) > 0) return 'excluded';
  return count(CERTAIN) > 0 || (count(LIKELY) > 0 && count(LIKELY) + count(POSSIBLE) > 1) ? 'certain' : 'open';
}

export const hasAlphaForm = (line: string): boolean => anyOf(...LIKELY, ...POSSIBLE).test(spaced(line));
