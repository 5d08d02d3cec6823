// Where a local is live: where its value may still be used or dropped. Each is worked out when a loan first reaches it.
import type { Ty } from '../../types/ty';
import { assignsWhole, resets, type Graph, type Local, type Point, type Step } from '../flow/graph';
import { append } from '../lists';
import { captureTypes, closureRegions } from '../regions/closures';
import { regionOf, type BodyRegions, type Region } from '../regions/context';
import { declaredRegionBounds } from '../regions/outlives';
import { regionsUsedByDrop } from './drop-check';

export function forEachRegion(cx: BodyRegions, ty: Ty, visit: (region: Region) => void): void {
  if (!cx.facts.mentionsRegions(ty)) return;
  if (ty.kind === 'region') return visit(regionOf(ty));
  if (ty.kind === 'closure' || ty.kind === 'coroutine') {
    const { signature } = closureRegions(cx, ty);
    for (const part of [...captureTypes(cx, ty), ...(signature?.args ?? [])]) forEachRegion(cx, part, visit);
    return;
  }
  // What is declared to outlive a region cannot be using anything shorter.
  const bounds = ty.kind === 'opaque' || ty.kind === 'projection' ? declaredRegionBounds(cx, ty) : [];
  if (bounds.some(({ value }) => value === 'static')) return;
  for (const part of bounds.length === 1 ? bounds : ty.args) forEachRegion(cx, part, visit);
}

export const dropsWhole = (step: Step, local: Local): boolean =>
  step.place?.local === local &&
  (step.action === 'drop' || (step.action === 'replace' && step.place.path.length === 0));

export const usesValue = (step: Step, local: Local): boolean =>
  step.uses.includes(local) ||
  (step.place?.local === local && !resets(step, local) && !assignsWhole(step, local) && !dropsWhole(step, local));

const movesWhole = (step: Step, local: Local): boolean =>
  step.action === 'move' && step.place?.local === local && step.place.path.length === 0;

const overwrites = (step: Step, local: Local): boolean =>
  step.defines === local || resets(step, local) || assignsWhole(step, local);

/** The steps on entry to which the local may hold a value. */
export function maybeInitialized(graph: Graph, local: Local): Set<Point> {
  const found = new Set<Point>();
  const limit = graph.horizon(local, local.points.at(-1)!);
  for (const { action, point } of graph.accessesOf(local)) {
    if (action !== 'initialize' && action !== 'write') continue;
    graph.walkForwards(point, limit, (step) => {
      if (found.has(step.point)) return false;
      found.add(step.point);
      return !resets(step, local) && !movesWhole(step, local);
    });
  }
  return found;
}

export class Liveness {
  private readonly holders = new Map<Region, Local[]>();
  private readonly used = new Map<Local, readonly Point[]>();
  private readonly dropped = new Map<Local, readonly Point[]>();
  private readonly dropRegions = new Map<Local, ReadonlySet<Region>>();

  constructor(
    private readonly graph: Graph,
    private readonly cx: BodyRegions,
  ) {
    for (const local of graph.locals)
      if (local.points.length > 0) forEachRegion(cx, local.ty, (region) => append(this.holders, region, local));
  }

  /** The locals whose types have this region. */
  holdersOf(region: Region): readonly Local[] {
    return this.holders.get(region) ?? [];
  }

  /** The steps on entry to which the local's value may yet be used. */
  usePoints(local: Local): readonly Point[] {
    let points = this.used.get(local);
    if (!points) this.used.set(local, (points = this.walkBack(local, usesValue, () => true)));
    return points;
  }

  /** The steps on entry to which the local may hold a value that is yet to be dropped, and whose drop uses the region. */
  dropPoints(local: Local, region: Region): readonly Point[] {
    if (local.kind === 'value' || !this.dropUses(local, region)) return [];
    let points = this.dropped.get(local);
    if (points) return points;
    const initialized = maybeInitialized(this.graph, local);
    points = this.walkBack(local, dropsWhole, (step) => initialized.has(step.point) && !movesWhole(step, local));
    this.dropped.set(local, points);
    return points;
  }

  private dropUses(local: Local, region: Region): boolean {
    let regions = this.dropRegions.get(local);
    if (!regions) this.dropRegions.set(local, (regions = regionsUsedByDrop(this.cx, local.ty)));
    return regions.has(region);
  }

  private walkBack(local: Local, isStart: typeof usesValue, mayEnter: (step: Step) => boolean): Point[] {
    const { steps } = this.graph;
    const live = new Set(local.points.filter((point) => isStart(steps[point], local) && mayEnter(steps[point])));
    for (const point of live)
      for (const before of steps[point].previous)
        if (!overwrites(steps[before], local) && mayEnter(steps[before])) live.add(before);
    return [...live];
  }
}
