// Every difference between editions, in one table. A stage asks for the rule, never for the edition.
export const EDITIONS = ['alpha', '2015', '2018', '2021', '2024'] as const;
export type Edition = (typeof EDITIONS)[number];

export const DEFAULT_EDITION: Edition = '2021';

/** The first and last edition in which each rule holds. */
const RULES = {
  // Syntax.
  /** `box`, closure kinds, `&x[]`, `[a, rest..]`, the `is` and `us` suffixes, and errors for forms removed by then. */
  alphaSyntax: ['alpha', 'alpha'],
  /** `?`, `dyn`, `impl Trait`, `..=`, `const fn`, `pub(..)`, field shorthand and all else that came after alpha. */
  modernSyntax: ['2015', '2024'],
  anonymousTraitParameters: ['alpha', '2015'],
  /** `async`, `await`, `dyn` and `try` are keywords. */
  asyncKeywords: ['2018', '2024'],
  genKeyword: ['2024', '2024'],
  /** C strings and raw lifetimes exist, and other prefixes such as `f"..."` are errors. */
  reservedPrefixes: ['2021', '2024'],
  dotDotDotPatterns: ['alpha', '2018'],
  letChains: ['2024', '2024'],
  unsafeExternRequired: ['2024', '2024'],
  unsafeAttributesRequired: ['2024', '2024'],

  // Macros.
  patFragmentMatchesOr: ['2021', '2024'],
  exprFragmentMatchesConst: ['2024', '2024'],
  /** A matcher may have `;` after a `ty` or `path` fragment. */
  semicolonFollowsType: ['2015', '2024'],
  /** `panic!` always takes a format string. */
  formattingPanic: ['2021', '2024'],
  capturedFormatArguments: ['2015', '2024'],
  /** As in `{0} {0:x}`. */
  argumentTakesManyTraits: ['2015', '2024'],
  /** `#![feature]` is allowed. */
  featureGates: ['alpha', 'alpha'],

  // Names.
  /** Paths in `use`, and those that begin with `::`, start at the crate root. */
  rootRelativePaths: ['alpha', '2015'],
  externPrelude: ['2015', '2024'],
  /** The prelude has `TryFrom`, `TryInto` and `FromIterator`. */
  prelude2021: ['2021', '2024'],
  /** The prelude has `Future` and `IntoFuture`. */
  prelude2024: ['2024', '2024'],
  /** `std`, the prelude and the distribution's crates are the library's `alpha` module. */
  alphaLibrary: ['alpha', 'alpha'],
  /** `#[unstable]` and `#[stable]` are checked across crates. */
  stagedStability: ['alpha', 'alpha'],

  // Types.
  /** Only fields and impl headers must be well formed, and a type may leave a parameter unused. */
  laxWellFormedness: ['alpha', 'alpha'],
  /** An inherent impl stands in its type's module, a bound is not repeated, and the like. */
  alphaItemRules: ['alpha', 'alpha'],
  /** A trait object in a field, an alias or a return type need not name its lifetime. */
  defaultObjectLifetimes: ['2015', '2024'],
  /** An impl of a foreign trait needs a local type anywhere in its self type. */
  selfTypeOrphanRule: ['alpha', 'alpha'],
  /** A `Drop` impl with parameters needs `#[unsafe_destructor]`, and may then add bounds. */
  gatedDestructors: ['alpha', 'alpha'],
  /** The target of a cast guides the type of an unsuffixed number in its operand. */
  castsBeforeFallback: ['alpha', 'alpha'],
  /** The value of a constant or static has no calls, statements or destructors, and reads no static. */
  plainConstants: ['alpha', 'alpha'],
  /** `transmute` takes a function item as a pointer, and no type whose size depends on a parameter. */
  alphaTransmute: ['alpha', 'alpha'],
  /** `+=` and its kin call a trait. */
  overloadedAssignment: ['2015', '2024'],
  /** An arm that cannot match, an `if let` that cannot fail, and some mixes of moves with borrows are errors. */
  strictPatterns: ['alpha', 'alpha'],
  /** The lints on code that is surely wrong, such as a literal out of range, are errors. */
  deniedLints: ['2015', '2024'],
  copyRequiresClone: ['2015', '2024'],
  /** `b"ab"` is a `&[u8; 2]`, not a `&[u8]`. */
  arrayByteStrings: ['2015', '2024'],
  bareTraitObjects: ['alpha', '2018'],
  defaultBindingModes: ['2015', '2024'],
  /** `mut`, `ref` and `&` are refused in a pattern under a default binding mode of reference. */
  strictBindingModes: ['2024', '2024'],
  /** `array.into_iter()` takes the array by value. */
  arrayIntoIter: ['2021', '2024'],
  boxedSliceIntoIter: ['2024', '2024'],
  /** A returned `impl Trait` captures every lifetime in scope. */
  opaqueCapturesAllLifetimes: ['2024', '2024'],
  /** An unconstrained diverging expression has the type `!`, not `()`. */
  neverFallback: ['2024', '2024'],
  copyClosures: ['2015', '2024'],

  // Running.
  disjointCaptures: ['2021', '2024'],
  /** The temporaries of a block's tail are dropped before its locals. */
  tailTemporariesDropFirst: ['2024', '2024'],
  /** The temporaries of an `if let` are dropped before its `else`. */
  ifLetRescoping: ['2024', '2024'],
  wrappingArithmetic: ['alpha', 'alpha'],
  declarationOrderLayout: ['alpha', 'alpha'],
} as const satisfies Record<string, readonly [Edition, Edition]>;

export type DialectRule = keyof typeof RULES;
export type Dialect = { readonly edition: Edition } & { readonly [Rule in DialectRule]: boolean };

function tabulate(edition: Edition): Dialect {
  const position = EDITIONS.indexOf(edition);
  const holds = ([first, last]: readonly [Edition, Edition]): boolean =>
    EDITIONS.indexOf(first) <= position && position <= EDITIONS.indexOf(last);
  const rules = Object.entries(RULES).map(([rule, range]) => [rule, holds(range)]);
  return Object.fromEntries([['edition', edition], ...rules]) as Dialect;
}

export const DIALECTS: Readonly<Record<Edition, Dialect>> = {
  alpha: tabulate('alpha'),
  2015: tabulate('2015'),
  2018: tabulate('2018'),
  2021: tabulate('2021'),
  2024: tabulate('2024'),
};
