// Arms are tried in order. A run of arms that start by testing the same integer or tag shares one `switch`.
import type { Arm, Expr, ExprOf, Pattern, Place as PlaceExpr } from '../../hir/hir';
import { forEachBinding, subpatterns } from '../../hir/visit';
import { jump, noteVariant, scoped } from '../drop/scopes';
import type { Place, Statement } from '../lowered';
import { TRUE, not, sameValue } from '../values';
import { bindForGuard, bindPattern, declareVariables, variableOf } from './bindings';
import { UNREACHABLE, type Builder, type Exit } from './builder';
import { requireCondition } from './control';
import { lowerInto } from './expressions';
import { allOf, patternCondition, testsOf, type Key, type Test } from './patterns';
import { lowerPlace, pinLocated } from './place-expressions';
import type { Located } from './places';

const MIN_SWITCH_CASES = 3;

interface Match {
  readonly scrutinee: PlaceExpr;
  readonly subject: Located;
  readonly destination: Place;
  readonly done: Exit;
}

interface Candidate {
  readonly arm: Arm;
  /** What is still to be tested. */
  readonly tests: readonly Test[];
}

interface Case {
  readonly keys: readonly Key[];
  readonly candidates: Candidate[];
}

/** A temporary that matched a variant with nothing to drop needs no drop. */
export function noteMatch(b: Builder, scrutinee: PlaceExpr, pattern: Pattern, subject: Located): void {
  if (scrutinee.kind === 'temporary' && pattern.kind === 'fields') noteVariant(b, subject, pattern.variant);
}

export function noteMismatch(b: Builder, scrutinee: PlaceExpr, pattern: Pattern, subject: Located): void {
  if (scrutinee.kind !== 'temporary' || pattern.kind !== 'fields' || !subject.path) return;
  const onlyTestsVariant = subject.layout.variants.length === 2 && testsOf(b, pattern, subject).length === 1;
  if (onlyTestsVariant && subject.layout.tag) noteVariant(b, subject, 1 - pattern.variant);
}

function withSubpatterns(pattern: Pattern, subs: readonly Pattern[]): Pattern {
  switch (pattern.kind) {
    case 'binding':
      return { ...pattern, sub: subs[0] };
    case 'deref':
      return { ...pattern, inner: subs[0] };
    case 'fields':
      return { ...pattern, fields: pattern.fields.map(({ index }, position) => ({ index, pattern: subs[position] })) };
    case 'slice': {
      const count = pattern.prefix.length;
      const suffix = subs.slice(subs.length - pattern.suffix.length);
      return { ...pattern, prefix: subs.slice(0, count), rest: pattern.rest && subs[count], suffix };
    }
    default:
      return pattern;
  }
}

/** The patterns without `|` that this one stands for, in order. A guard is tried once for each that matches. */
function expandAlternatives(pattern: Pattern): Pattern[] {
  if (pattern.kind === 'or') return pattern.alternatives.flatMap(expandAlternatives);
  let choices: Pattern[][] = [[]];
  for (const sub of subpatterns(pattern)) {
    const expanded = expandAlternatives(sub);
    choices = choices.flatMap((chosen) => expanded.map((next) => [...chosen, next]));
  }
  return choices.map((subs) => withSubpatterns(pattern, subs));
}

/** Goes on, with the variables bound, once the guard has passed; else jumps to `failed`. */
function requireGuard(b: Builder, { subject }: Match, pattern: Pattern, guard: Expr, failed: Exit): void {
  const variables = new Map<number, Located>();
  forEachBinding(pattern, ({ local }) => variables.set(local, variableOf(b, local)));
  const attempt = (alternative: Pattern, otherwise: Exit): void => {
    bindForGuard(b, alternative, subject);
    requireCondition(b, guard, otherwise);
    for (const [local, variable] of variables) b.variables.set(local, variable);
    bindPattern(b, alternative, subject);
  };
  const alternatives = expandAlternatives(pattern);
  if (alternatives.length === 1) return attempt(alternatives[0], failed);
  b.block((passed) => {
    for (const alternative of alternatives) {
      b.block((next) => {
        b.branch(not(patternCondition(b, alternative, subject)), () => jump(b, next));
        attempt(alternative, next);
        jump(b, passed);
      });
    }
    jump(b, failed);
  });
}

function lowerArm(b: Builder, match: Match, { pattern, guard, body }: Arm): void {
  b.block((failed) => {
    scoped(b, true, () => {
      declareVariables(b, pattern, b.depth);
      if (guard) requireGuard(b, match, pattern, guard, failed);
      else bindPattern(b, pattern, match.subject);
      noteMatch(b, match.scrutinee, pattern, match.subject);
      lowerInto(b, body, match.destination);
    });
    jump(b, match.done);
  });
}

/** Groups the leading candidates by the keys of their first test, for as long as those are the same or disjoint. */
function leadingCases(candidates: readonly Candidate[]): { cases: Case[]; count: number } {
  const first = candidates[0].tests[0]?.keyed;
  const byKey = new Map<Key, Case>();
  let count = 0;
  for (const { arm, tests } of candidates) {
    const keyed = tests[0]?.keyed;
    if (!first || !keyed || !sameValue(keyed.value, first.value) || keyed.tags !== first.tags) break;
    const existing = byKey.get(keyed.keys[0]);
    const fits = keyed.keys.every((key) => byKey.get(key) === existing);
    if (!fits || (existing && existing.keys.length !== keyed.keys.length)) break;
    const group = existing ?? { keys: keyed.keys, candidates: [] };
    for (const key of keyed.keys) byKey.set(key, group);
    group.candidates.push({ arm, tests: tests.slice(1) });
    count++;
  }
  return { cases: [...new Set(byKey.values())], count };
}

/** `exhaustive`: one of the candidates matches. Otherwise control may go on after the switch. */
function lowerSwitch(
  b: Builder,
  match: Match,
  { value, tags }: NonNullable<Test['keyed']>,
  cases: readonly Case[],
  exhaustive: boolean,
): void {
  const after = b.newExit();
  const before = b.owned.live;
  const lowerCase = ({ candidates }: Case): Statement[] => {
    b.owned.live = before;
    b.reachable = true;
    const body = b.nested(() => lowerCandidates(b, match, candidates, exhaustive));
    b.arrive(after);
    return body;
  };
  const untagged = cases.find(({ keys }) => keys.includes(undefined));
  const fallback = untagged ?? (exhaustive ? cases[cases.length - 1] : undefined);
  const matched = new Set(cases.flatMap(({ keys }) => keys));
  const unmatchedTags = (untagged && !exhaustive ? (tags ?? []) : []).filter(
    (tag) => tag !== undefined && !matched.has(tag),
  );
  if (!exhaustive) b.arrive(after);
  const lowered = cases
    .filter((each) => each !== fallback)
    .map((each) => ({ values: each.keys as bigint[], body: lowerCase(each) }));
  if (unmatchedTags.length > 0) lowered.push({ values: unmatchedTags as bigint[], body: [] });
  const otherwise = fallback ? lowerCase(fallback) : [];
  b.statements.push({ kind: 'switch', value, cases: lowered, otherwise });
  b.resumeAt(after);
}

function lowerCandidates(b: Builder, match: Match, candidates: readonly Candidate[], exhaustive: boolean): void {
  while (candidates.length > 0 && b.reachable) {
    const [{ arm, tests }] = candidates;
    const keyed = tests[0]?.keyed;
    const { cases, count } = leadingCases(candidates);
    if (keyed && keyed.value.scalar !== 'ptr' && cases.length >= MIN_SWITCH_CASES) {
      candidates = candidates.slice(count);
      lowerSwitch(b, match, keyed, cases, exhaustive && candidates.length === 0);
    } else {
      candidates = candidates.slice(1);
      const condition = allOf(tests);
      const isLast = exhaustive && candidates.length === 0 && condition.kind !== 'integer';
      b.branch(isLast ? TRUE : condition, () => lowerArm(b, match, arm));
    }
  }
  if (exhaustive) b.terminate(UNREACHABLE);
}

export function lowerMatch(b: Builder, { place: scrutinee, arms }: ExprOf<'match'>, destination: Place): void {
  const place = lowerPlace(b, scrutinee, arms[0]?.pattern.kind !== 'wild');
  if (!b.reachable) return;
  const isCheap =
    place.place.kind === 'local' || (place.place.pointer.kind === 'load' && arms.every(({ guard }) => !guard));
  const subject = isCheap ? place : pinLocated(b, place);
  const candidates = arms.map((arm) => ({ arm, tests: testsOf(b, arm.pattern, subject) }));
  b.block((done) => lowerCandidates(b, { scrutinee, subject, destination, done }, candidates, true));
}
