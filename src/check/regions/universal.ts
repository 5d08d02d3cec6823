// Checks that a body asks no more of its caller's lifetimes than the signature gives. What a closure asks of the
// lifetimes around it is handed to the body that made it.
import type { Label } from '../../diagnostics/diagnostic';
import { blame, STATIC, type BodyRegions, type Cause, type Category, type Region, type TypeTest } from './context';
import { describeRegion, holderOf, regionName, regionSpan } from './names';
import { checkHiddenTypes } from './opaque';
import { Givens } from './outlives';

/** `longer: shorter`, which the body needs and its signature does not give. */
export interface Demand {
  readonly longer: Region;
  readonly shorter: Region;
  readonly cause: Cause;
}

export function unmetDemands(cx: BodyRegions): Demand[] {
  const unmet: Demand[] = [];
  for (const longer of cx.parent ? cx.edges.keys() : cx.universals) {
    if (!cx.isUniversal(longer) || !cx.edges.has(longer)) continue;
    const reached = cx.reach(longer);
    for (const shorter of reached.keys())
      if (shorter !== longer && cx.isUniversal(shorter) && !Givens.of(cx).outlives(longer, shorter))
        unmet.push({ longer, shorter, cause: blame(reached, shorter)! });
  }
  return unmet;
}

/** Unless `code` is given, an error's depends on how the region is named. */
export function checkTypeTests(cx: BodyRegions, code?: string): void {
  for (const test of cx.typeTests.splice(0)) checkTypeTest(cx, test, code);
}

export function checkUniversalRegions(cx: BodyRegions): void {
  checkPlaceholders(cx);
  if (!cx.parent) checkHiddenTypes(cx);
  checkTypeTests(cx);
  for (const { longer, shorter, cause } of unmetDemands(cx))
    if (!handOver(cx, longer, shorter, cause)) reportTooShort(cx, longer, shorter, cause);
}

/** Restates a closure's need in terms of regions that its creator knows, if that can be done. */
function handOver(cx: BodyRegions, longer: Region, shorter: Region, cause: Cause): boolean {
  if (!cx.parent) return false;
  const givens = Givens.of(cx);
  const isExternal = (region: Region): boolean => cx.isExternal(region);
  const from = [...givens.outlivedBy(longer)].find(isExternal);
  if (from === undefined) return false;
  const candidates = isExternal(shorter) ? [shorter] : givens.longerThan(shorter).filter(isExternal);
  // Any one of several would do, and the creator cannot be asked for a choice.
  if (candidates.length <= 1) cx.parent.addEdge(from, candidates[0] ?? STATIC, { ...cause, inClosure: true });
  return true;
}

function checkPlaceholders(cx: BodyRegions): void {
  const { diagnostics } = cx.program;
  const errorsBefore = diagnostics.errorCount;
  for (const [placeholder, { firstInner, cause, subject }] of cx.placeholders) {
    const isOutside = (region: Region): boolean =>
      region !== placeholder && (region < firstInner || cx.placeholders.has(region) || cx.isUniversal(region));
    if (!cx.edges.has(placeholder) || ![...cx.reach(placeholder).keys()].some(isOutside)) continue;
    const label = 'this must hold for every lifetime, but holds only for some';
    const callee = subject.kind === 'equals' && subject.args[0].args[0].kind === 'fnDef';
    if (subject.kind === 'implements' || callee) {
      const trait = callee ? 'FnOnce' : cx.program.names.def(subject.def).name;
      diagnostics.error('', cause.span, `the implementation of \`${trait}\` is not general enough`, { label });
    } else {
      const wanted = cx.program.show(subject);
      diagnostics.error('E0308', cause.span, `mismatched types: \`${wanted}\` is more general than this`, { label });
    }
  }
  if (diagnostics.errorCount > errorsBefore) return;
  // Only `'static` outlives every lifetime.
  for (const [placeholder, { cause }] of cx.placeholders)
    cx.addEdge(placeholder, STATIC, { ...cause, category: 'bound' });
}

function checkTypeTest(cx: BodyRegions, { subject, region, cause }: TypeTest, givenCode?: string): void {
  for (const bound of cx.isUniversal(region) ? [region] : cx.reach(region).keys()) {
    if (!cx.isUniversal(bound)) continue;
    if (cx.parent) {
      if (cx.isExternal(bound)) cx.parent.typeTests.push({ subject, region: bound, cause });
    } else if (!Givens.of(cx).typeOutlives(subject, bound)) {
      const name = regionName(cx, bound);
      const code = givenCode ?? (bound === STATIC ? 'E0310' : name ? 'E0309' : 'E0311');
      const shown = cx.program.show(subject);
      return cx.program.diagnostics.error(code, cause.span, `the type \`${shown}\` may not live long enough`, {
        label: `\`${shown}\` must be valid for ${describeRegion(cx, bound)} here, but it could hold shorter borrows`,
        help: [
          { text: name ? `add the bound \`${shown}: ${name}\`` : `name the lifetime \`'a\`, and add \`${shown}: 'a\`` },
        ],
      });
    }
  }
}

const DEMANDS: Readonly<Record<Category, string>> = {
  return: 'returning this',
  opaque: 'hiding this behind `impl Trait`',
  unsize: 'making this a trait object',
  assignment: 'this assignment',
  argument: 'this call',
  annotation: 'this annotation',
  cast: 'this cast',
  bound: 'a bound here',
  other: 'this',
};

/** Whether the error is that a parameter's elided lifetime should have been the named one. */
function reportMissingName(cx: BodyRegions, named: Region, elided: Region, cause: Cause): boolean {
  const { names, signatures, diagnostics } = cx.program;
  const name = regionName(cx, named);
  const holder = holderOf(cx, elided);
  if (cx.parent || !name || named === STATIC || regionName(cx, elided) || !holder || holder.name === 'self')
    return false;
  const { parent } = names.def(cx.item.def);
  if (names.def(parent).kind === 'impl' && signatures.implHeader(parent).trait) return false;
  if (elided <= signatures.generics(cx.item.def).parentCount) return false;
  const what = holder.name ? `\`${holder.name}\`` : 'a parameter';
  diagnostics.error('E0621', cause.span, `the type of ${what} needs an explicit lifetime`, {
    label: `${DEMANDS[cause.category]} needs the lifetime \`${name}\``,
    secondary: [{ span: holder.span, text: 'its lifetime is left out here' }],
    help: [{ text: `write \`${name}\` in the type of ${what}` }],
  });
  return true;
}

function reportTooShort(cx: BodyRegions, longer: Region, shorter: Region, cause: Cause): void {
  if (reportMissingName(cx, shorter, longer, cause) || reportMissingName(cx, longer, shorter, cause)) return;
  const { diagnostics } = cx.program;
  const { category, span } = cause;
  if (longer === cx.environment && category === 'return')
    return diagnostics.error('', span, 'a borrow of a captured variable cannot leave the closure', {
      label: 'this borrows from the closure itself, which the next call may change',
    });

  const [long, short] = [describeRegion(cx, longer), describeRegion(cx, shorter)];
  const label = `${DEMANDS[category]} needs ${long} to outlive ${short}`;
  const secondary: Label[] = [];
  for (const region of [longer, shorter]) {
    const declared = regionSpan(cx, region);
    if (declared) secondary.push({ span: declared, text: `${describeRegion(cx, region)} comes from here` });
  }
  const leaves = shorter === STATIC || cx.isExternal(shorter);
  const isPassedOn = category === 'argument' || (category === 'assignment' && cx.parent !== undefined);
  if (leaves && isPassedOn && (holderOf(cx, longer) ?? holderOf(cx, shorter))) {
    const message = `borrowed data escapes from the ${cx.parent ? 'closure' : 'function'}`;
    return diagnostics.error('E0521', span, message, { label, secondary });
  }
  const [longName, shortName] = [regionName(cx, longer), regionName(cx, shorter)];
  const advice = longName && shortName ? `add the bound \`${longName}: ${shortName}\`` : 'give both one named lifetime';
  const help = cx.parent || shorter === STATIC ? [] : [{ text: advice }];
  diagnostics.error('', span, 'a lifetime may not live long enough', { label, secondary, help });
}
