// The float intrinsics. Those that are not exact come from the system's libm where it can be reached, so that
// the walker, compiled code and rustc's build agree to the last bit.
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { Koffi } from '../../stdlib/runtime';
import { roundedToOdd } from './big-integers';
import type { FloatFunction } from './floats';

const round = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));

const EXACT: Readonly<Record<string, FloatFunction | undefined>> = {
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  round,
  round_ties_even: (x) => (Math.abs(x % 1) === 0.5 ? 2 * round(x / 2) : round(x)),
};

const APPROXIMATE: Readonly<Record<string, FloatFunction | undefined>> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  exp: Math.exp,
  exp2: (x) => 2 ** x,
  expm1: Math.expm1,
  log: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  cbrt: Math.cbrt,
  pow: (x, y) => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y),
  atan2: Math.atan2,
  hypot: (x, y) => Math.hypot(x, y),
};

/** A finite double as an integer times a power of two. */
function decompose(value: number): [bigint, number] {
  let exponent = 0;
  for (; !Number.isInteger(value); exponent--) value *= 2;
  return [BigInt(value), exponent];
}

function fusedMultiplyAdd(a: number, b: number, c: number, single: boolean): number {
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [[x, xExponent], [y, yExponent], [z, zExponent]] = [a, b, c].map(decompose);
  const exponent = Math.min(xExponent + yExponent, zExponent);
  const sum = ((x * y) << BigInt(xExponent + yExponent - exponent)) + (z << BigInt(zExponent - exponent));
  if (single) return roundedToOdd(sum) * 2 ** exponent;
  // Parsing the exact decimal rounds once, subnormal results included.
  return Number(`${sum * 5n ** BigInt(-exponent)}e${exponent}`);
}

function fromLibm(koffi: Koffi | undefined, name: string, single: boolean, arity: number): FloatFunction | undefined {
  const type = single ? 'float' : 'double';
  try {
    const call = koffi?.load(null).func(single ? `${name}f` : name, type, new Array<string>(arity).fill(type));
    if (!call || arity === 3) return call;
    return arity === 1 ? (x) => Number(call(x)) : (x, y) => Number(call(x, y));
  } catch {
    // Not every system exports libm from the running process.
    return undefined;
  }
}

export type MathLookup = (name: string, single: boolean, arity: number) => FloatFunction;

export function mathLookup(koffi: Koffi | undefined): MathLookup {
  const found = new Map<string, FloatFunction>();
  return (name, single, arity) => {
    const key = `${name} ${single}`;
    const portable: FloatFunction | undefined =
      name === 'fma' ? (a, b, c) => fusedMultiplyAdd(a, b, c, single) : APPROXIMATE[name];
    const result = found.get(key) ?? EXACT[name] ?? fromLibm(koffi, name, single, arity) ?? portable;
    if (!result) throw unsupported(`the float intrinsic \`${name}\``);
    found.set(key, result);
    return result;
  };
}
