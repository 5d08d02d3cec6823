import type { Scalar } from '../lowered';

const DECIMAL = /^-?(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i;
/** Scaled by this, every midpoint between two `f32` values is an integer. */
const MIDPOINT_SCALE = 2 ** 150;

/** The sign of the literal's magnitude less that of the midpoint. */
function compareExactly(literal: string, midpoint: number): number {
  const [, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(literal) ?? [];
  const power = BigInt(exponent) - BigInt(fraction.length);
  const written = BigInt(whole + fraction) * BigInt(MIDPOINT_SCALE) * 10n ** (power > 0n ? power : 0n);
  const rounded = BigInt(Math.abs(midpoint) * MIDPOINT_SCALE) * 10n ** (power < 0n ? -power : 0n);
  return Math.sign(Number(written - rounded));
}

/** Rounding to `f64` first may land exactly between two `f32` values; the digits then decide. */
export function nearestFloat(text: string, scalar: Scalar): number {
  const literal = text.replaceAll('_', '');
  const double = Number(literal);
  if (scalar === 'f64') return double;
  const single = Math.fround(double);
  const other = 2 * double - single;
  if (single === double || !Number.isFinite(single) || Math.fround(other) !== other) return single;
  const side = compareExactly(literal, double);
  return side !== 0 && side > 0 === Math.abs(other) > Math.abs(single) ? other : single;
}
