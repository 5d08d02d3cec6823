// The Unicode data of a standalone executable, as C. It comes from where the interpreter's does, so the two agree.
import { PROPERTIES } from '../../stdlib/services/unicode';

const CODE_POINTS = 0x110000;
const BLOCK = 0x800;
const SURROGATES = 0xd800;

/** All of Unicode but the surrogates, in pieces. */
function blocks(): string[] {
  const starts = Array.from({ length: CODE_POINTS / BLOCK }, (_, index) => index * BLOCK).filter(
    (start) => start !== SURROGATES,
  );
  return starts.map((start) => String.fromCodePoint(...Array.from({ length: BLOCK }, (_, index) => start + index)));
}

function property(text: string, pattern: string): string {
  const changes = [...text.matchAll(new RegExp(`${pattern}+`, 'gu'))].flatMap(({ index, 0: run }) => [
    text.codePointAt(index),
    text.codePointAt(index + run.length) ?? CODE_POINTS,
  ]);
  return `{${changes.length}, (const uint32_t[]){${changes.join()}}}`;
}

function mappings(text: string, change: (character: string) => string): string {
  const changed = text.match(/\p{Changes_When_Casemapped}/gu)!.filter((character) => change(character) !== character);
  return changed
    .map(
      (character) =>
        `{${character.codePointAt(0)}, {${Array.from(change(character), (each) => each.codePointAt(0)).join()}}}`,
    )
    .join();
}

export function unicodeTables(): string {
  const text = blocks().join('');
  return [
    `static const struct property PROPERTIES[] = {${PROPERTIES.map((pattern) => property(text, pattern)).join()}};`,
    `static const struct mapping UPPER[] = {${mappings(text, (character) => character.toUpperCase())}};`,
    `static const struct mapping LOWER[] = {${mappings(text, (character) => character.toLowerCase())}};\n`,
  ].join('\n');
}
