// Whether a pattern matches, as values: testing never runs code, and binds nothing.
import type { Expr, Pattern, PatternOf } from '../../hir/hir';
import type { Value } from '../lowered';
import {
  FALSE,
  TRUE,
  arithmetic,
  both,
  compare,
  deref,
  either,
  integer,
  offset,
  address,
  sameValue,
  shifted,
} from '../values';
import type { Builder } from './builder';
import { lowerOperand, lowerValue } from './expressions';
import { read, scalarOf, valuesOf } from './operands';
import {
  derefOf,
  elementAt,
  elementLayout,
  fieldOf,
  isVariant,
  lengthOf,
  located,
  readTag,
  type Located,
} from './places';

/** `undefined` stands for an enum's untagged variant: any value that is not one of its tags. */
export type Key = bigint | undefined;

export interface Test {
  readonly condition: Value;
  /** Present if the condition is that `value` is one of the `keys`, which a `switch` can tell. */
  readonly keyed?: { readonly value: Value; readonly keys: readonly Key[]; readonly tags?: readonly Key[] };
}

type Visit = (pattern: Pattern, subject: Located) => void;

function restOf(b: Builder, { prefix, suffix }: PatternOf<'slice'>, rest: Pattern, subject: Located): Located {
  const { usize } = b.cx;
  const stride = elementLayout(subject.layout).size;
  if (subject.metadata) {
    const length = arithmetic('sub', subject.metadata, integer(usize, prefix.length + suffix.length), true);
    return located(
      deref(offset(address(subject.place), integer(usize, prefix.length), stride)),
      subject.layout,
      length,
    );
  }
  const [whole, start] = subject.isSubarray ? [subject.owner, subject.key] : [subject, 0];
  const part = located(
    shifted(subject.place, prefix.length * stride),
    b.layout(rest.ty),
    undefined,
    whole,
    start + prefix.length,
  );
  return { ...part, isSubarray: true };
}

/** Visits each direct subpattern of a struct, pointer or slice pattern with the place that it matches. */
export function forEachPart(b: Builder, pattern: Pattern, subject: Located, visit: Visit): void {
  const { cx } = b;
  if (pattern.kind === 'deref') visit(pattern.inner, derefOf(cx, subject));
  else if (pattern.kind === 'fields') {
    for (const field of pattern.fields) {
      if (field.pattern.kind !== 'wild') visit(field.pattern, fieldOf(cx, subject, pattern.variant, field.index));
    }
  } else if (pattern.kind === 'slice') {
    const { prefix, rest, suffix } = pattern;
    prefix.forEach((element, index) => visit(element, elementAt(subject, integer(cx.usize, index))));
    if (rest) visit(rest, restOf(b, pattern, rest, subject));
    suffix.forEach((element, index) => {
      const position = arithmetic('sub', lengthOf(cx, subject), integer(cx.usize, suffix.length - index), true);
      visit(element, elementAt(subject, position));
    });
  }
}

const equalsKey = (value: Value, key: Value): Test => ({
  condition: compare('eq', value, key),
  keyed: key.kind === 'integer' ? { value, keys: [key.value] } : undefined,
});

function addValueTests(b: Builder, expected: Expr, subject: Located, tests: Test[]): void {
  const [actual, actualLength] = valuesOf(read(subject.place, subject.layout));
  const [wanted] = valuesOf(lowerOperand(b, expected));
  if (expected.kind !== 'string' && expected.kind !== 'bytes') return void tests.push(equalsKey(actual, wanted));
  const count = integer(
    b.cx.usize,
    expected.kind === 'string' ? Buffer.byteLength(expected.text) : expected.bytes.length,
  );
  if (actualLength) tests.push(equalsKey(actualLength, count));
  const order: Value = { kind: 'compareBytes', scalar: 'i32', left: actual, right: wanted, count };
  tests.push({ condition: compare('eq', order, integer('i32', 0n)) });
}

function variantTest(subject: Located, variant: number): Test {
  const condition = isVariant(subject, variant);
  const value = readTag(subject);
  const tags = subject.layout.tag?.values;
  return value && tags && condition.kind !== 'integer'
    ? { condition, keyed: { value, keys: [tags[variant]], tags } }
    : { condition };
}

function alternativesTest(b: Builder, { alternatives }: PatternOf<'or'>, subject: Located): Test {
  const each = alternatives.map((alternative) => testsOf(b, alternative, subject));
  const condition = each.map(allOf).reduceRight((rest, first) => either(first, rest), FALSE);
  const first = each[0][0]?.keyed;
  const keys: Key[] = [];
  for (const [test, another] of each) {
    if (!first || another || !test?.keyed || !sameValue(test.keyed.value, first.value)) return { condition };
    keys.push(...test.keyed.keys);
  }
  return { condition, keyed: first && { ...first, keys: [...new Set(keys)] } };
}

function addTests(b: Builder, pattern: Pattern, subject: Located, tests: Test[]): void {
  switch (pattern.kind) {
    case 'binding':
      return pattern.sub && addTests(b, pattern.sub, subject, tests);
    case 'value': {
      const isStructural =
        pattern.value.kind === 'constant' && !['int', 'char', 'bool', 'float'].includes(subject.layout.ty.kind);
      if (isStructural) return addTests(b, b.cx.program.expandConstants(pattern), subject, tests);
      return addValueTests(b, pattern.value, subject, tests);
    }
    case 'range': {
      const value = scalarOf(read(subject.place, subject.layout));
      if (pattern.low) tests.push({ condition: compare('ge', value, lowerValue(b, pattern.low)) });
      if (pattern.high)
        tests.push({ condition: compare(pattern.inclusive ? 'le' : 'lt', value, lowerValue(b, pattern.high)) });
      return;
    }
    case 'or':
      return void tests.push(alternativesTest(b, pattern, subject));
    case 'fields':
      if (subject.layout.variants.length > 1) tests.push(variantTest(subject, pattern.variant));
      break;
    case 'slice':
      if (subject.metadata) {
        const count = integer(b.cx.usize, pattern.prefix.length + pattern.suffix.length);
        tests.push(
          pattern.rest ? { condition: compare('ge', subject.metadata, count) } : equalsKey(subject.metadata, count),
        );
      }
      break;
    default:
  }
  forEachPart(b, pattern, subject, (part, place) => addTests(b, part, place, tests));
}

/** All must hold, and each may be evaluated only if those before it do. */
export function testsOf(b: Builder, pattern: Pattern, subject: Located): Test[] {
  const tests: Test[] = [];
  addTests(b, pattern, subject, tests);
  return tests.filter(({ condition }) => condition.kind !== 'integer' || condition.value === 0n);
}

export function allOf(tests: readonly Test[]): Value {
  return tests.reduceRight((rest, { condition }) => both(condition, rest), TRUE);
}

export const patternCondition = (b: Builder, pattern: Pattern, subject: Located): Value =>
  b.reachable ? allOf(testsOf(b, pattern, subject)) : TRUE;
