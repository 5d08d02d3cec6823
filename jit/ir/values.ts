// Values: each becomes an operand, after the instructions that compute it.
import type { OverflowOp, Scalar, Value } from '../../src/lower/lowered';
import { bitsOf, isFloat, isSigned, LLVM_TYPE } from './abi';
import { floatConstant, integerConstant } from './constants';
import type { Emitter } from './context';
import { guestAddress } from './module';
import { addressOf, locate, read } from './places';

type ValueOf<Kind extends Value['kind']> = Extract<Value, { kind: Kind }>;

const BIT_INTRINSICS = {
  countOnes: 'ctpop',
  leadingZeros: 'ctlz',
  trailingZeros: 'cttz',
  swapBytes: 'bswap',
  reverseBits: 'bitreverse',
};

/** The float functions that LLVM knows. The C library has the rest under their own names. */
const MATH_INTRINSICS: Readonly<Record<string, string | undefined>> = {
  sqrt: 'sqrt',
  fabs: 'fabs',
  floor: 'floor',
  ceil: 'ceil',
  trunc: 'trunc',
  round: 'round',
  round_ties_even: 'rint',
  fma: 'fma',
  sin: 'sin',
  cos: 'cos',
  exp: 'exp',
  exp2: 'exp2',
  log: 'log',
  log2: 'log2',
  log10: 'log10',
  pow: 'pow',
};

export const emitTyped = (emitter: Emitter, value: Value): string =>
  `${LLVM_TYPE[value.scalar]} ${emitValue(emitter, value)}`;

function resize({ out }: Emitter, operand: string, from: number, to: number, signed: boolean): string {
  if (from === to) return operand;
  return out.value(`${from > to ? 'trunc' : signed ? 'sext' : 'zext'} i${from} ${operand} to i${to}`);
}

function emitUnary(emitter: Emitter, { op, operand }: ValueOf<'unary'>): string {
  const { out, module } = emitter;
  const [type, bits, input] = [LLVM_TYPE[operand.scalar], bitsOf(operand.scalar), emitValue(emitter, operand)];
  if (op === 'neg') return out.value(isFloat(operand.scalar) ? `fneg ${type} ${input}` : `sub ${type} 0, ${input}`);
  if (op === 'not') return out.value(`xor ${type} ${input}, -1`);
  if (op === 'swapBytes' && bits === 8) return input;
  const args =
    op === 'leadingZeros' || op === 'trailingZeros' ? [`${type} ${input}`, 'i1 false'] : [`${type} ${input}`];
  const result = out.value(module.callExternal(type, `llvm.${BIT_INTRINSICS[op]}.${type}`, args));
  return op === 'swapBytes' || op === 'reverseBits' ? result : resize(emitter, result, bits, 32, false);
}

function emitArithmetic(emitter: Emitter, { op, left, right, exact, scalar }: ValueOf<'arithmetic'>): string {
  const { out, module } = emitter;
  const [type, signed] = [LLVM_TYPE[scalar], isSigned(scalar)];
  const [a, b] = [emitValue(emitter, left), emitValue(emitter, right)];
  if (isFloat(scalar)) return out.value(`f${op} ${type} ${a}, ${b}`);
  switch (op) {
    case 'add':
    case 'sub':
    case 'mul':
      return out.value(`${op}${exact ? (signed ? ' nsw' : ' nuw') : ''} ${type} ${a}, ${b}`);
    case 'div':
    case 'rem':
      return out.value(`${signed ? 's' : 'u'}${op} ${type} ${a}, ${b}`);
    case 'and':
    case 'or':
    case 'xor':
      return out.value(`${op} ${type} ${a}, ${b}`);
  }
  const count = resize(emitter, b, bitsOf(right.scalar), bitsOf(scalar), false);
  if (op === 'shl' || op === 'shr')
    return out.value(`${op === 'shl' ? op : signed ? 'ashr' : 'lshr'} ${type} ${a}, ${count}`);
  const args = [a, a, count].map((operand) => `${type} ${operand}`);
  return out.value(module.callExternal(type, `llvm.fsh${op === 'rotl' ? 'l' : 'r'}.${type}`, args));
}

/** The wrapped result, and an `i1` that tells whether it overflowed. */
export function emitOverflowing(emitter: Emitter, op: OverflowOp, left: Value, right: Value): [string, string] {
  const { out, module } = emitter;
  const [type, signed] = [LLVM_TYPE[left.scalar], isSigned(left.scalar)];
  const [a, b] = [emitValue(emitter, left), emitValue(emitter, right)];
  // Loop analysis understands the comparison better than the intrinsic.
  if (op === 'sub' && !signed) return [out.value(`sub ${type} ${a}, ${b}`), out.value(`icmp ult ${type} ${a}, ${b}`)];
  const pairType = `{ ${type}, i1 }`;
  const name = `llvm.${signed ? 's' : 'u'}${op}.with.overflow.${type}`;
  const pair = out.value(module.callExternal(pairType, name, [`${type} ${a}`, `${type} ${b}`]));
  return [out.value(`extractvalue ${pairType} ${pair}, 0`), out.value(`extractvalue ${pairType} ${pair}, 1`)];
}

/** As an `i1`. */
export function emitCondition(emitter: Emitter, value: Value): string {
  if (value.kind === 'overflows') return emitOverflowing(emitter, value.op, value.left, value.right)[1];
  if (value.kind !== 'compare') return emitter.out.value(`trunc i8 ${emitValue(emitter, value)} to i1`);
  const { op, left, right } = value;
  const operands = `${emitTyped(emitter, left)}, ${emitValue(emitter, right)}`;
  if (isFloat(left.scalar)) return emitter.out.value(`fcmp ${op === 'ne' ? 'u' : 'o'}${op} ${operands}`);
  const sign = op === 'eq' || op === 'ne' ? '' : isSigned(left.scalar) ? 's' : 'u';
  return emitter.out.value(`icmp ${sign}${op} ${operands}`);
}

function emitConversion(emitter: Emitter, operand: Value, to: Scalar): string {
  const { out, module } = emitter;
  const from = operand.scalar;
  const [input, fromType, toType] = [emitValue(emitter, operand), LLVM_TYPE[from], LLVM_TYPE[to]];
  const cast = (name: string): string => out.value(`${name} ${fromType} ${input} to ${toType}`);
  if (fromType === toType) return input;
  if (from === 'ptr') return cast('ptrtoint');
  if (to === 'ptr') {
    const address = resize(emitter, input, bitsOf(from), 8 * module.target.pointerBytes, isSigned(from));
    return out.value(`inttoptr ${module.word} ${address} to ptr`);
  }
  if (isFloat(to))
    return cast(isFloat(from) ? (to === 'f64' ? 'fpext' : 'fptrunc') : isSigned(from) ? 'sitofp' : 'uitofp');
  if (!isFloat(from)) return resize(emitter, input, bitsOf(from), bitsOf(to), isSigned(from));
  const name = `llvm.fpto${isSigned(to) ? 's' : 'u'}i.sat.${toType}.${from}`;
  return out.value(module.callExternal(toType, name, [`${fromType} ${input}`]));
}

/** Whether it can be evaluated where it was not asked for, with no fault and little cost. */
function isHarmless(value: Value): boolean {
  switch (value.kind) {
    case 'integer':
    case 'float':
    case 'global':
    case 'function':
      return true;
    case 'load':
    case 'address':
      return value.place.kind === 'local';
    case 'unary':
    case 'convert':
    case 'bitcast':
      return isHarmless(value.operand);
    case 'arithmetic':
    case 'compare':
      return value.op !== 'div' && value.op !== 'rem' && isHarmless(value.left) && isHarmless(value.right);
    default:
      return false;
  }
}

function emitSelect(emitter: Emitter, { condition, then, otherwise, scalar }: ValueOf<'select'>): string {
  const { out } = emitter;
  const test = emitCondition(emitter, condition);
  if (isHarmless(then) && isHarmless(otherwise))
    return out.value(`select i1 ${test}, ${emitTyped(emitter, then)}, ${emitTyped(emitter, otherwise)}`);
  const [yes, no, join] = [out.newLabel(), out.newLabel(), out.newLabel()];
  out.end(`br i1 ${test}, label %${yes}, label %${no}`);
  const side = (label: string, value: Value): string => {
    out.begin(label);
    const incoming = `[${emitValue(emitter, value)}, %${out.current}]`;
    out.jump(join);
    return incoming;
  };
  const sides = `${side(yes, then)}, ${side(no, otherwise)}`;
  out.begin(join);
  return out.value(`phi ${LLVM_TYPE[scalar]} ${sides}`);
}

function emitMath(emitter: Emitter, { name, operands, scalar }: ValueOf<'math'>): string {
  const intrinsic = MATH_INTRINSICS[name];
  const symbol = intrinsic ? `llvm.${intrinsic}.${scalar}` : scalar === 'f32' ? `${name}f` : name;
  const args = operands.map((operand) => emitTyped(emitter, operand));
  return emitter.out.value(
    emitter.module.callExternal(LLVM_TYPE[scalar], symbol, args, 'nounwind readnone willreturn'),
  );
}

export function emitValue(emitter: Emitter, value: Value): string {
  const { out, module } = emitter;
  switch (value.kind) {
    case 'integer':
      return integerConstant(module, value.scalar, value.value);
    case 'float':
      return floatConstant(value.scalar, value.value);
    case 'global':
      return guestAddress(value.offset);
    case 'function':
      return guestAddress(module.options.memory.functionAddress(value.fn));
    case 'load':
      return read(emitter, locate(emitter, value.place), 0, value.scalar, value.volatile);
    case 'address': {
      const location = locate(emitter, value.place);
      if (value.place.kind === 'local' || location.offset === 0) return addressOf(emitter, location);
      // A raw pointer to a field may be made from a dangling one.
      return out.value(`getelementptr i8, ptr ${location.storage as string}, ${module.word} ${location.offset}`);
    }
    case 'offset': {
      const operands = `${emitTyped(emitter, value.pointer)}, ${emitTyped(emitter, value.index)}`;
      return out.value(`getelementptr ${value.inBounds ? 'inbounds ' : ''}[${value.stride} x i8], ${operands}`);
    }
    case 'unary':
      return emitUnary(emitter, value);
    case 'arithmetic':
      return emitArithmetic(emitter, value);
    case 'compare':
    case 'overflows':
      return out.value(`zext i1 ${emitCondition(emitter, value)} to i8`);
    case 'convert':
      return emitConversion(emitter, value.operand, value.scalar);
    case 'bitcast':
      return out.value(`bitcast ${emitTyped(emitter, value.operand)} to ${LLVM_TYPE[value.scalar]}`);
    case 'select':
      return emitSelect(emitter, value);
    case 'math':
      return emitMath(emitter, value);
    case 'compareBytes': {
      const args = [value.left, value.right, value.count].map((operand) => emitTyped(emitter, operand));
      return out.value(module.callExternal('i32', 'memcmp', args, 'nounwind readonly argmemonly willreturn'));
    }
  }
}
