// `impl Trait` in return position: which lifetimes it captures, and that the type it hides borrows nothing else.
import { functionOfOpaque } from '../../types/traits/reveal';
import type { Ty } from '../../types/ty';
import { regionOf, STATIC, type BodyRegions, type Region } from './context';
import { describeRegion } from './names';
import { forEachPart, Givens } from './outlives';
import { requireAll } from './prove';
import { freshen } from './terms';

export const isDefinedHere = (cx: BodyRegions, opaque: Ty): boolean =>
  functionOfOpaque(cx.program, opaque.def) === cx.item.def;

/** The one type behind an opaque type of this function. The first value returned gives its shape. */
export function hiddenType(cx: BodyRegions, opaque: Ty, model: Ty): Ty {
  const { item, types, program } = cx;
  const known = item.hiddenTypes.get(opaque.def);
  if (known) return known.ty;
  const ty = freshen(item.root, model);
  item.hiddenTypes.set(opaque.def, { opaque, ty, span: cx.cause.span });
  const reveal = (term: Ty): Ty =>
    term.kind === 'opaque' && term.def === opaque.def ? ty : types.mapArgs(term, reveal);
  const bounds = program.signatures.itemBounds(opaque.def).map(({ clause }) => reveal(clause));
  const { span } = cx.cause;
  const isOutlives = ({ kind }: Ty): boolean => kind === 'outlives';
  requireAll(
    item.root.because('bound', span),
    bounds.filter((bound) => !isOutlives(bound)),
  );
  requireAll(item.root.because('return', span), bounds.filter(isOutlives));
  return ty;
}

function regionsWithin(cx: BodyRegions, ty: Ty, found = new Set<Region>()): Set<Region> {
  forEachPart(cx, ty, (part) => {
    if (part.kind === 'region') found.add(regionOf(part));
    else for (const arg of part.args) regionsWithin(cx, arg, found);
  });
  return found;
}

/** Makes each region of a hidden type the shortest captured lifetime that it can be. */
export function checkHiddenTypes(cx: BodyRegions): void {
  for (const { opaque, ty, span } of cx.item.hiddenTypes.values()) {
    const givens = Givens.of(cx);
    // A lifetime that is not captured stands as `'static` among the arguments.
    const choices = [STATIC, ...opaque.args.filter(({ kind }) => kind === 'region').map(regionOf)];
    const reaches = [...cx.universals].map((universal) => [universal, cx.reach(universal)] as const);
    for (const region of regionsWithin(cx, ty)) {
      const above = reaches.flatMap(([universal, reached]) => (reached.has(region) ? [universal] : []));
      const below = [...cx.reach(region).keys()].filter((other) => cx.isUniversal(other));
      const shortEnough = choices.filter((choice) => above.every((upper) => givens.outlives(upper, choice)));
      const viable = shortEnough.filter((choice) => below.every((lower) => givens.outlives(choice, lower)));
      const comparable = viable.filter((a) => viable.every((b) => givens.outlives(a, b) || givens.outlives(b, a)));
      const least = comparable.find((a) => comparable.every((b) => givens.outlives(b, a)));
      if (least !== undefined) cx.addEdge(region, least, { category: least === STATIC ? 'opaque' : 'return', span });

      const isConsistent = above.every((upper) => below.every((lower) => givens.outlives(upper, lower)));
      if (viable.length > 0 || !isConsistent) continue;
      const stray = above.find((upper) => !choices.includes(upper)) ?? above[0];
      const message = `the type behind this \`impl Trait\` borrows for ${describeRegion(cx, stray)}, which its bounds do not mention`;
      cx.program.diagnostics.error('E0700', span, message, {
        secondary: [{ span: cx.program.names.def(opaque.def).span, text: 'the opaque type is declared here' }],
        help: [{ text: "list the lifetime in a `use<..>` bound, as in `impl Trait + use<'_>`" }],
      });
    }
  }
}
