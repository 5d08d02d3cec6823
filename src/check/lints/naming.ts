// Rust's conventions for the case of names.
import type { Ident } from '../../syntax/ast';
import type { LintContext } from './context';

const hasLower = (name: string): boolean => /\p{Ll}/u.test(name);
const hasUpper = (name: string): boolean => /\p{Lu}/u.test(name);
const trimmed = (name: string): string => name.replace(/^['_]+|_+$/g, '');

const wordsOf = (name: string): string[] =>
  trimmed(name)
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1_$2')
    .toLowerCase()
    .split(/_+/);

/** `plain` takes the usual names, since a pattern with a Unicode class takes milliseconds to compile. */
const STYLES = {
  snake: {
    lint: 'non_snake_case',
    description: 'a snake case',
    plain: /^[a-z\d]*(_[a-z\d]+)*$/,
    fits: (name: string): boolean => !hasUpper(name) && !name.includes('__'),
    join: (words: string[]): string => words.join('_'),
  },
  camel: {
    lint: 'non_camel_case_types',
    description: 'an upper camel case',
    plain: /^[A-Z][A-Za-z\d]*$/,
    fits: (name: string): boolean => !/^\p{Ll}|__|[\p{Ll}\p{Lu}]_|_[\p{Ll}\p{Lu}]/u.test(name),
    join: (words: string[]): string => words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(''),
  },
  upper: {
    lint: 'non_upper_case_globals',
    description: 'an upper case',
    plain: /^[A-Z\d_]*$/,
    fits: (name: string): boolean => !hasLower(name),
    join: (words: string[]): string => words.join('_').toUpperCase(),
  },
};

export function checkCase(
  { diagnostics }: LintContext,
  style: keyof typeof STYLES,
  what: string,
  { name, span }: Ident,
): void {
  const { lint, description, plain, fits, join } = STYLES[style];
  if (plain.test(trimmed(name)) || fits(trimmed(name))) return;
  const renamed = (/^['_]*/.exec(name)?.[0] ?? '') + join(wordsOf(name));
  diagnostics.lint(lint, span, `${what} \`${name}\` should have ${description} name`, {
    help: [{ text: `rename it \`${renamed}\`` }],
  });
}
