// The text of values that have no parts, as `{:?}` writes them.
import type { Located, World } from './world';

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\0': '\\0',
  '\\': '\\\\',
};
const LAST_CODE_POINT = 0x10ffff;
const MOST_SINGLE_DIGITS = 9;

/** Nothing in the result can act on a terminal. */
export function quoted(value: string, quote: '"' | "'"): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  return (
    quote +
    value.replace(/[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, escape).replaceAll(quote, `\\${quote}`) +
    quote
  );
}

function floatText(value: number, single: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value < 0 ? '-inf' : 'inf';
  let shortest = value;
  for (let digits = MOST_SINGLE_DIGITS; single && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  const magnitude = Math.abs(shortest);
  if (magnitude >= 1e16 || (magnitude > 0 && magnitude < 1e-4)) return shortest.toExponential().replace('+', '');
  return `${Object.is(value, -0) ? '-' : ''}${shortest}${Number.isInteger(shortest) ? '.0' : ''}`;
}

export function scalarText({ machine, program }: World, { at, layout: { ty, parts } }: Located): string {
  if (ty.kind === 'fnDef') return `fn ${program.names.def(ty.def).name}`;
  if (parts?.length !== 1) return program.show(ty);
  const value = machine.memory.readScalar(at, parts[0].scalar);
  switch (ty.kind) {
    case 'bool':
      return String(value !== 0);
    case 'char':
      return quoted(String.fromCodePoint(Math.min(Number(value), LAST_CODE_POINT)), "'");
    case 'float':
      return floatText(Number(value), ty.name === 'f32');
    case 'fnPtr':
      return `fn ${machine.functionAt(Number(value))?.name ?? '?'}`;
    default:
      return String(value);
  }
}
