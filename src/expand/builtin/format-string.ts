// Parses a format string into text and placeholders.

/** Offsets into the string's value. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** An argument by position or by name. `implicit` ones take the next position. */
export interface Reference extends Extent {
  readonly target: number | string;
  readonly implicit?: boolean;
}

export interface Spec<Argument> {
  readonly argument: Argument;
  /** The name of the `fmt::rt::Argument` constructor. */
  readonly trait: string;
  readonly fill: string;
  readonly align: string;
  /** Any of `+`, `-`, `#`, `0`, and the `x` or `X` of `{:x?}`. */
  readonly flags: string;
  readonly width?: { readonly fixed: number } | { readonly argument: Argument };
  readonly precision?: Spec<Argument>['width'];
}

export class FormatStringError extends Error {
  constructor(
    message: string,
    readonly extent: Extent,
    readonly help?: string,
  ) {
    super(message);
  }
}

const TRAITS: ReadonlyMap<string, string> = new Map([
  ['', 'display'],
  ['?', 'debug'],
  ['e', 'lower_exp'],
  ['E', 'upper_exp'],
  ['o', 'octal'],
  ['p', 'pointer'],
  ['b', 'binary'],
  ['x', 'lower_hex'],
  ['X', 'upper_hex'],
]);

const MAX_COUNT = 0xffff;
// Characters outside ASCII are left for name resolution to refuse, since Unicode classes are slow to compile.
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;

class Cursor {
  at = 0;
  nextPosition = 0;

  constructor(readonly text: string) {}

  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0] ?? '';
    this.at += match.length;
    return match;
  }

  eat(character: string): boolean {
    const found = this.text[this.at] === character;
    if (found) this.at++;
    return found;
  }

  fail(start: number, message: string, help?: string): never {
    throw new FormatStringError(
      `invalid format string: ${message}`,
      { start, end: Math.max(this.at, start + 1) },
      help,
    );
  }
}

export function parseFormatString(text: string): (string | Spec<Reference>)[] {
  const cursor = new Cursor(text);
  const pieces: (string | Spec<Reference>)[] = [];
  while (cursor.at < text.length) {
    const plain = cursor.take(/(?:[^{}]+|\{\{|\}\})+/y);
    if (plain) pieces.push(plain.replace(/([{}])\1/g, '$1'));
    else if (cursor.eat('{')) pieces.push(parsePlaceholder(cursor));
    else cursor.fail(cursor.at, 'unmatched `}` found', 'to print `}`, write `}}`');
  }
  return pieces;
}

function parseTarget(cursor: Cursor): Reference | undefined {
  const start = cursor.at;
  const digits = cursor.take(/\d+/y);
  if (Number(digits) > MAX_COUNT) cursor.fail(start, `\`${digits}\` is above the limit of ${MAX_COUNT}`);
  const name = digits ? '' : cursor.take(NAME);
  if (name === '_') cursor.fail(start, 'invalid argument name `_`');
  return digits || name ? { target: name || Number(digits), start, end: cursor.at } : undefined;
}

function parseCount(cursor: Cursor): Spec<Reference>['width'] {
  const argument = parseTarget(cursor);
  if (!argument) return undefined;
  if (cursor.eat('$')) return { argument };
  if (typeof argument.target === 'number') return { fixed: argument.target };
  cursor.at = argument.start;
  return undefined;
}

const nextArgument = (cursor: Cursor, start: number): Reference => ({
  target: cursor.nextPosition++,
  implicit: true,
  start,
  end: cursor.at,
});

function parseOptions(cursor: Cursor, open: number): Omit<Spec<Reference>, 'argument'> {
  const alignment = cursor.take(/(?:[\ud800-\udbff]?[^])?[<^>]/y);
  let flags = cursor.take(/[+-]?#?(?:0(?!\$))?/y);
  const width = parseCount(cursor);
  let precision: Spec<Reference>['width'];
  if (cursor.eat('.')) precision = cursor.eat('*') ? { argument: nextArgument(cursor, open) } : parseCount(cursor);
  const start = cursor.at;
  const name = cursor.take(/[xX]?\?/y) || cursor.take(NAME);
  const hexDebug = name.length === 2 && name[1] === '?';
  if (hexDebug) flags += name[0];
  const trait = TRAITS.get(hexDebug ? '?' : name);
  if (trait === undefined) {
    const help = 'leave it out for `Display`; the others are `?`, `e`, `E`, `o`, `p`, `b`, `x` and `X`';
    throw new FormatStringError(`unknown format trait \`${name}\``, { start, end: cursor.at }, help);
  }
  return { trait, fill: alignment.slice(0, -1) || ' ', align: alignment.slice(-1), flags, width, precision };
}

function parsePlaceholder(cursor: Cursor): Spec<Reference> {
  const open = cursor.at - 1;
  cursor.take(/\s+/y);
  const explicit = parseTarget(cursor);
  cursor.take(/\s+/y);
  const options = cursor.eat(':') ? parseOptions(cursor, open) : { trait: 'display', fill: ' ', align: '', flags: '' };
  cursor.take(/\s+/y);
  if (cursor.eat('}')) return { argument: explicit ?? nextArgument(cursor, open), ...options };
  const found = cursor.text.at(cursor.at);
  if (explicit && found !== undefined && '.(['.includes(found)) {
    cursor.fail(
      explicit.start,
      'only a name can stand in braces',
      'write `{}`, and pass the expression as an argument',
    );
  }
  const message = found === undefined ? 'expected `}` but the string ended' : `expected \`}\`, found \`${found}\``;
  return cursor.fail(cursor.at, message, found === '?' ? '`Debug` is written `{:?}`' : 'to print `{`, write `{{`');
}
