// Moves and initialisation: what may not be moved at all, and what is used where it may have no value.
import type { Help, Label } from '../../diagnostics/diagnostic';
import { makeSpan, spanEnd, type Span } from '../../diagnostics/span';
import { LIBRARY_CRATE } from '../../resolve/defs';
import { headSpan, resets, type Access, type Graph, type Step } from '../flow/graph';
import { capturedPart, contains, describePlace, hasDestructor, isIndirect, isUnion, overlap } from '../flow/places';
import { prefixOf, type Place } from '../flow/places';
import { append } from '../lists';
import type { BodyRegions } from '../regions/context';

/** The code and the reason, if the place must stay whole. */
function whyImmovable({ program }: BodyRegions, place: Place): [string, string] | undefined {
  const { local, path } = place;
  if (local.kind === 'static') return ['E0507', 'it is in a static'];
  if (local.kind === 'guard') return ['E0507', 'a match guard may only look at it'];
  for (const [depth, projection] of path.entries()) {
    const { kind, base } = projection;
    if (isIndirect(projection)) {
      const [pointee] = base.args;
      if (depth < (capturedPart(program, place)?.depth ?? 0))
        return ['E0507', 'it is captured by a closure that may be called again'];
      if (pointee.kind === 'slice' || pointee.kind === 'array')
        return ['E0508', `it is in a borrowed \`${program.show(pointee)}\``];
      if (depth === 0 && local.overloadedOn)
        return ['E0507', `it belongs to a \`${program.show(local.overloadedOn)}\``];
      const pointer = base.kind === 'ptr' ? 'raw pointer' : base.mutable ? 'mutable reference' : 'shared reference';
      return ['E0507', `it is behind a ${pointer}`];
    }
    if (kind === 'index' || base.kind === 'slice') return ['E0508', `it is an element of a \`${program.show(base)}\``];
    if (hasDestructor(program, base)) return ['E0509', `\`${program.show(base)}\` implements \`Drop\``];
  }
  return undefined;
}

function cloneHelp(cx: BodyRegions, { place, span, matched, closure }: Access): Help[] {
  const { types, known } = cx.program;
  if (closure) return [];
  if (matched) return [{ text: 'borrow in the pattern instead, with `ref` or by matching on a reference' }];
  if (!cx.item.queries.holds(types.implements(known.clone, [types.erase(place.ty)]))) return [];
  const edit = { span: makeSpan(spanEnd(span), spanEnd(span)), replacement: '.clone()' };
  const isPrefixed = cx.program.sources.snippet(span).startsWith('*');
  return [{ text: 'borrow it with `&`, or make a copy with `.clone()`', edit: isPrefixed ? undefined : edit }];
}

const notCopy = ({ program }: BodyRegions, { place }: Access): string =>
  `${describePlace(program, place)} has the type \`${program.show(place.ty)}\`, which is not \`Copy\``;

function checkMovable(cx: BodyRegions, move: Access): boolean {
  const { diagnostics, names } = cx.program;
  const { ty } = move.place;
  // The library calls a boxed `dyn FnOnce` by value.
  if (['str', 'slice', 'dyn'].includes(ty.kind) && names.def(cx.item.def).crate !== LIBRARY_CRATE)
    diagnostics.error('E0161', move.span, `cannot move a \`${cx.program.show(ty)}\`, whose size is not known`);
  const refusal = whyImmovable(cx, move.place);
  if (!refusal) return true;
  const [code, reason] = refusal;
  const span = move.matched ?? headSpan(move);
  diagnostics.error(code, span, `cannot move out of ${describePlace(cx.program, move.place)}: ${reason}`, {
    label: span === move.span ? `moved ${move.taker ? `by ${move.taker}` : 'here'}` : undefined,
    secondary: span === move.span ? [] : [{ span: move.span, text: 'moved here' }],
    notes: [notCopy(cx, move)],
    help: cloneHelp(cx, move),
  });
  return false;
}

type Effect = 'none' | 'restores' | 'needs';

/** What an access has to do with a place that has no value. */
function effectOn({ program }: BodyRegions, source: Access, { action, place, loan }: Access): Effect {
  const missing = source.place;
  if (action === 'replace' || action === 'mention' || action === 'activate' || loan?.kind === 'guard') return 'none';
  if (overlap(program, missing, place) === 'apart') return 'none';
  if (action === 'discriminant' || action === 'length')
    return missing.path.length > place.path.length ? 'none' : 'needs';
  if (action !== 'write') return 'needs';
  // Any field of a union that was moved gives all of it a value again.
  const last = source.action === 'move' && place.path.at(-1);
  const written = last && isUnion(program, last.base) ? prefixOf(place, place.path.length - 1) : place;
  return contains(program, written, missing) ? 'restores' : 'needs';
}

function reportUninitialized(cx: BodyRegions, use: Access, graph: Graph): void {
  const { local } = use.place;
  const writes = graph.accessesOf(local).filter((step) => step.action === 'write' && step.point < use.point);
  const secondary: Label[] = [
    { span: local.span, text: 'declared here with no value' },
    ...writes.map(({ span }) => ({ span, text: 'given a value here, but not on every path' })),
  ];
  const state = writes.length > 0 ? 'may not be' : 'is not';
  const help = use.action === 'write' ? [{ text: 'give the whole variable a value first' }] : [];
  const details = { label: 'used here', secondary, help };
  cx.program.diagnostics.error(
    'E0381',
    headSpan(use),
    `\`${local.name}\` ${state} initialized when it is used`,
    details,
  );
}

function moveLabel(move: Access, use: Access): Label {
  const how = move.closure ? 'into this closure' : move.taker ? `by ${move.taker}` : 'here';
  const when = move.point >= use.point ? ', in the previous turn of the loop' : '';
  const part = move.place.path.length > use.place.path.length ? 'partly ' : '';
  return { span: headSpan(move), text: `value ${part}moved ${how}${when}` };
}

function reportMoved(cx: BodyRegions, use: Access, moves: readonly Access[]): void {
  const [move] = moves;
  const isPartial = move.place.path.length > use.place.path.length;
  const [noun, verb] =
    use.action === 'borrow'
      ? ['borrow', 'borrowed']
      : use.action === 'write'
        ? ['assignment to part', 'assigned']
        : ['use', 'used'];
  const name = describePlace(cx.program, isPartial ? use.place : move.place);
  const span: Span = headSpan(use);
  const labels = moves.map((each) => moveLabel(each, use));
  cx.program.diagnostics.error('E0382', span, `${noun} of ${isPartial ? 'partially ' : ''}moved value: ${name}`, {
    label: labels.find((label) => label.span === span)?.text ?? `${verb} here after the move`,
    secondary: labels.filter((label) => label.span !== span),
    notes: [notCopy(cx, move)],
    help: cloneHelp(cx, move),
  });
}

/** Gives the accesses that were refused because the variable never had a value. */
export function checkMoves(graph: Graph, cx: BodyRegions): ReadonlySet<Step> {
  const causes = new Map<Access, Access[]>();
  for (const local of graph.locals) {
    if (local.kind === 'value') continue;
    const accesses = graph.accessesOf(local);
    const last = accesses.findLast(({ action }) => action !== 'drop');
    for (const source of accesses) {
      if (source.action !== 'declare' && !(source.action === 'move' && checkMovable(cx, source))) continue;
      graph.walkForwards(source.point, graph.horizon(local, last!.point), (step) => {
        if (step.place?.local !== local) return true;
        if (resets(step, local)) return false;
        const effect = effectOn(cx, source, step as Access);
        if (effect === 'needs') append(causes, step as Access, source);
        return effect !== 'restores';
      });
    }
  }
  // A move gets one error. As in rustc, a use after a loop comes before one in the loop's next turn.
  const order = ([use, sources]: [Access, Access[]]): number =>
    use.loop?.testsFirst && sources.every(({ point }) => point >= use.point)
      ? graph.steps.length + use.point
      : use.point;
  const blamed = new Set<Access>();
  for (const [use, sources] of [...causes].sort((a, b) => order(a) - order(b))) {
    if (sources.every((source) => blamed.has(source))) continue;
    for (const source of sources) blamed.add(source);
    const moves = sources.filter(({ action }) => action === 'move');
    if (moves.length > 0) reportMoved(cx, use, moves);
    else reportUninitialized(cx, use, graph);
  }
  return new Set([...causes].flatMap(([use, [source]]) => (source.action === 'declare' ? [use] : [])));
}
