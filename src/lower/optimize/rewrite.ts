// Rebuilds values and statements around changed loads and places, folding as it goes. What is unchanged is shared.
import type { Argument, Place, Statement, Value } from '../lowered';
import {
  address,
  arithmetic,
  compare,
  convert,
  deref,
  offset,
  overflows,
  select,
  unary,
  type ValueOf,
} from '../values';

export interface Rewriter {
  /** For a place in a local. */
  local(place: Extract<Place, { kind: 'local' }>): Place;
  /** What to use instead of the load, if anything. It is asked first, and again if the place changed. */
  load(load: ValueOf<'load'>): Value | undefined;
}

function rewritePlace(place: Place, r: Rewriter): Place {
  if (place.kind === 'local') return r.local(place);
  const pointer = rewriteValue(place.pointer, r);
  return pointer === place.pointer ? place : deref(pointer, place.offset);
}

function rewriteAll(values: readonly Value[], r: Rewriter): readonly Value[] {
  const rewritten = values.map((value) => rewriteValue(value, r));
  return rewritten.every((value, index) => value === values[index]) ? values : rewritten;
}

function rewriteLoad(value: ValueOf<'load'>, r: Rewriter): Value {
  const known = value.volatile ? undefined : r.load(value);
  if (known) return known;
  const place = rewritePlace(value.place, r);
  if (place === value.place) return value;
  if (value.volatile) return { ...value, place };
  const moved: Value = { kind: 'load', scalar: value.scalar, place };
  return (value.place.kind === 'deref' && r.load(moved)) || moved;
}

function rewriteValue(value: Value, r: Rewriter): Value {
  switch (value.kind) {
    case 'load':
      return rewriteLoad(value, r);
    case 'address': {
      const place = rewritePlace(value.place, r);
      return place === value.place ? value : address(place);
    }
    case 'arithmetic':
    case 'compare':
    case 'overflows': {
      const left = rewriteValue(value.left, r);
      const right = rewriteValue(value.right, r);
      if (left === value.left && right === value.right) return value;
      if (value.kind === 'arithmetic') return arithmetic(value.op, left, right, value.exact);
      return value.kind === 'compare' ? compare(value.op, left, right) : overflows(value.op, left, right);
    }
    case 'offset': {
      const pointer = rewriteValue(value.pointer, r);
      const index = rewriteValue(value.index, r);
      return pointer === value.pointer && index === value.index
        ? value
        : offset(pointer, index, value.stride, value.inBounds);
    }
    case 'unary':
    case 'convert':
    case 'bitcast': {
      const operand = rewriteValue(value.operand, r);
      if (operand === value.operand) return value;
      if (value.kind === 'bitcast') return { kind: 'bitcast', scalar: value.scalar, operand };
      return value.kind === 'unary' ? unary(value.op, operand) : convert(value.scalar, operand);
    }
    case 'select': {
      const condition = rewriteValue(value.condition, r);
      const then = rewriteValue(value.then, r);
      const otherwise = rewriteValue(value.otherwise, r);
      const same = condition === value.condition && then === value.then && otherwise === value.otherwise;
      return same ? value : select(condition, then, otherwise);
    }
    case 'math': {
      const operands = rewriteAll(value.operands, r);
      return operands === value.operands ? value : { ...value, operands };
    }
    case 'compareBytes': {
      const [left, right, count] = rewriteAll([value.left, value.right, value.count], r);
      return left === value.left && right === value.right && count === value.count
        ? value
        : { ...value, left, right, count };
    }
    default:
      return value;
  }
}

const rewriteArgument = (arg: Argument, r: Rewriter): Argument =>
  arg.kind === 'bytes'
    ? { kind: 'bytes', shape: arg.shape, place: rewritePlace(arg.place, r) }
    : { kind: 'parts', shape: arg.shape, values: rewriteAll(arg.values, r) };

/** The statement's own values and places, not the statements inside it. */
export function rewriteOwn<S extends Statement>(statement: S, r: Rewriter): S;
export function rewriteOwn(s: Statement, r: Rewriter): Statement {
  switch (s.kind) {
    case 'store': {
      const place = rewritePlace(s.place, r);
      const value = rewriteValue(s.value, r);
      if (place === s.place && value === s.value) return s;
      return s.volatile ? { ...s, place, value } : { kind: 'store', place, value };
    }
    case 'copy':
      return { kind: 'copy', place: rewritePlace(s.place, r), source: rewritePlace(s.source, r), shape: s.shape };
    case 'copyBytes':
      return {
        ...s,
        target: rewriteValue(s.target, r),
        source: rewriteValue(s.source, r),
        count: rewriteValue(s.count, r),
      };
    case 'fillBytes':
      return {
        ...s,
        target: rewriteValue(s.target, r),
        byte: rewriteValue(s.byte, r),
        count: rewriteValue(s.count, r),
      };
    case 'checked':
      return { ...s, place: rewritePlace(s.place, r), left: rewriteValue(s.left, r), right: rewriteValue(s.right, r) };
    case 'call': {
      const args = s.args.map((arg) => rewriteArgument(arg, r));
      const result = s.result && rewritePlace(s.result, r);
      return {
        kind: 'call',
        callee: rewriteValue(s.callee, r),
        args,
        result,
        resultShape: s.resultShape,
        span: s.span,
      };
    }
    case 'service': {
      const result = s.result && { place: rewritePlace(s.result.place, r), scalar: s.result.scalar };
      return { ...s, args: rewriteAll(s.args, r), result };
    }
    case 'if':
    case 'assume': {
      const condition = rewriteValue(s.condition, r);
      return condition === s.condition ? s : { ...s, condition };
    }
    case 'switch':
      return { kind: 'switch', value: rewriteValue(s.value, r), cases: s.cases, otherwise: s.otherwise };
    case 'opaque':
      return { kind: 'opaque', place: rewritePlace(s.place, r) };
    default:
      return s;
  }
}
