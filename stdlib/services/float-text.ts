// Floats to and from decimal text, with Rust's rounding: exact, and ties to even.
// JavaScript's own conversions do the work wherever they agree with that.

/** The number `d.ddd × 10^exponent`. */
interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

function exactly(value: number): Fraction {
  let scaled = value;
  let doublings = 0n;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return { numerator: BigInt(scaled), denominator: 1n << doublings };
}

function timesPowerOfTen({ numerator, denominator }: Fraction, power: number): Fraction {
  const factor = 10n ** BigInt(Math.abs(power));
  return power >= 0 ? { numerator: numerator * factor, denominator } : { numerator, denominator: denominator * factor };
}

function roundToEven({ numerator, denominator }: Fraction): bigint {
  const floor = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && floor % 2n === 1n) ? floor + 1n : floor;
}

function readScientific(text: string): Scientific {
  const [mantissa, exponent] = text.split('e');
  return { digits: mantissa.replace('.', ''), exponent: Number(exponent) };
}

function shortestSingle(value: number): Scientific {
  for (let places = 0; ; places++) {
    const nearest = readScientific(value.toExponential(places));
    const names = (digits: string): boolean => Math.fround(Number(`${digits}e${nearest.exponent - places}`)) === value;
    if (names(nearest.digits)) return nearest;
    // At a power of two the gap above is the wider one, so the next decimal up may name the value when the nearest does not.
    const above = String(Number(nearest.digits) + 1);
    if (above.length === nearest.digits.length && names(above)) return { digits: above, exponent: nearest.exponent };
  }
}

function shortestDouble(value: number): Scientific {
  const nearest = readScientific(value.toExponential());
  const { digits, exponent } = nearest;
  if (digits.length < 16 || !readScientific(value.toExponential(60)).digits.startsWith(`${digits}5`.padEnd(60, '0')))
    return nearest;
  // Between two that are equally near, JavaScript takes the even one, and Rust the larger.
  const above = String(BigInt(digits) + 1n);
  return Number(`${above}e${exponent + 1 - digits.length}`) === value ? { digits: above, exponent } : nearest;
}

/** The fewest digits that read back as `value`. */
function shortest(value: number, single: boolean): Scientific {
  return single ? shortestSingle(value) : shortestDouble(value);
}

function rounded(value: number, places: number): Scientific {
  if (value === 0) return { digits: '0'.repeat(places + 1), exponent: 0 };
  const { exponent } = readScientific(value.toExponential(40));
  const digits = String(roundToEven(timesPowerOfTen(exactly(value), places - exponent)));
  return { digits: digits.slice(0, places + 1), exponent: exponent + digits.length - (places + 1) };
}

function withPoint(digits: string, before: number): string {
  if (before <= 0) return `0.${'0'.repeat(-before)}${digits}`;
  return before >= digits.length ? digits.padEnd(before, '0') : `${digits.slice(0, before)}.${digits.slice(before)}`;
}

/** A finite `value` that is not negative, with no exponent: with `places` decimals, or else as short as it can be. */
export function plainText(value: number, single: boolean, places: number | undefined): string {
  if (places === undefined) {
    const { digits, exponent } = shortest(value, single);
    return withPoint(digits, exponent + 1);
  }
  const isTie = (value * 2 ** (places + 1)) % 2 === 1;
  if (!isTie && value < 1e21 && places <= 100) return value.toFixed(places);
  const digits = String(roundToEven(timesPowerOfTen(exactly(value), places)));
  return withPoint(digits, digits.length - places);
}

/** Like `plainText`, with one digit before the point and an exponent. */
export function exponentText(value: number, single: boolean, places: number | undefined): string {
  const { digits, exponent } = places === undefined ? shortest(value, single) : rounded(value, places);
  return `${withPoint(digits, 1)}e${exponent}`;
}

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/;

/** Rounding to a double first can land exactly between two singles, and then the text must decide. */
function nearestSingle(double: number, [, whole, fraction = '', exponent = '0']: RegExpExecArray): number {
  const below = Math.fround(double * (1 - Number.EPSILON));
  const above = Math.fround(double * (1 + Number.EPSILON));
  if (below === above) return below;
  const middle = exactly((below + Math.min(above, 2 ** 128)) / 2);
  const digits = { numerator: BigInt(whole + fraction), denominator: 1n };
  const written = timesPowerOfTen(digits, Number(exponent) - fraction.length);
  const excess = written.numerator * middle.denominator - middle.numerator * written.denominator;
  if (excess === 0n) return Math.fround(double);
  return excess > 0n ? above : below;
}

function parseMagnitude(text: string, single: boolean): number | undefined {
  if (text === 'inf' || text === 'infinity') return Infinity;
  if (text === 'nan') return NaN;
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  return single ? nearestSingle(Number(text), parts) : Number(text);
}

/** What `str::parse` gives for an `f64`, or with `single` an `f32`. */
export function parseFloatText(text: string, single: boolean): number | undefined {
  const magnitude = parseMagnitude(text.replace(/^[+-]/, '').toLowerCase(), single);
  return magnitude !== undefined && text.startsWith('-') ? -magnitude : magnitude;
}
