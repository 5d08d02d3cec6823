// `T: 'a`: requiring it of a type, and deciding it from what the signature lets a body assume.
import { HAS_PARAM, type Ty } from '../../types/ty';
import { append } from '../lists';
import { assumedClauses, boundsOfType } from './assumptions';
import { captureTypes } from './closures';
import { NO_REGION, regionOf, STATIC, type BodyRegions, type Region } from './context';
import { forEachComponent } from './facts';
import { normalize } from './normalize';

/** `forEachComponent`, with each closure replaced by what it captures, and no const parameters. */
export function forEachPart(cx: BodyRegions, ty: Ty, visit: (part: Ty) => void): void {
  forEachComponent(ty, (part) => {
    if (part.kind === 'closure' || part.kind === 'coroutine')
      for (const captured of captureTypes(cx, part)) forEachPart(cx, captured, visit);
    else if (part.kind !== 'param' || cx.program.signatures.generics(cx.item.def).params[part.index]?.kind === 'type')
      visit(part);
  });
}

/** The regions that an associated or opaque type is declared to outlive. */
export function declaredRegionBounds(cx: BodyRegions, alias: Ty): Ty[] {
  const erased = cx.types.erase(alias);
  const isAbout = ({ kind, args }: Ty): boolean => kind === 'outlives' && cx.types.erase(args[0]) === erased;
  return boundsOfType(cx, alias).flatMap((bound) => (isAbout(bound) ? [bound.args[1]] : []));
}

export function requireOutlives(cx: BodyRegions, ty: Ty, bound: Ty): void {
  const region = regionOf(bound);
  if (region === NO_REGION) return;
  forEachPart(cx, ty, (part) => {
    if (part.kind === 'region') return cx.outlives(part, bound);
    if (part.kind !== 'param') {
      const declared = declaredRegionBounds(cx, part);
      if (declared.length === 1 && declared[0].value === 'variable') return cx.outlives(declared[0], bound);
      // With no bound to fall back on, an alias outlives a region only if all of its arguments do.
      if (declared.length === 0 && !(part.flags & HAS_PARAM && Givens.of(cx.item.root).mentions(part)))
        return part.args.forEach((arg) => requireOutlives(cx, arg, bound));
    }
    cx.typeTests.push({ subject: part, region, cause: cx.cause });
  });
}

/** The outlives relations that hold on entry to a body. */
export class Givens {
  private readonly shorter = new Map<Region, Region[]>();
  /** By erased parameter or alias. */
  private readonly typeBounds = new Map<Ty, Region[]>();

  static of(cx: BodyRegions): Givens {
    return (cx.givens ??= new Givens(cx));
  }

  private constructor(private readonly cx: BodyRegions) {
    cx.givens = this;
    const declared = cx.parent ? [] : assumedClauses(cx).filter(({ kind }) => kind === 'outlives');
    for (const { args } of [...declared, ...cx.facts.impliedBounds(cx.givenTypes)]) {
      const region = args[1].value === 'bound' ? STATIC : regionOf(args[1]);
      if (region === NO_REGION) continue;
      forEachPart(cx, normalize(cx, args[0]), (part) => {
        if (part.kind === 'region') append(this.shorter, regionOf(part), region);
        else append(this.typeBounds, cx.types.erase(part), region);
      });
    }
  }

  mentions(alias: Ty): boolean {
    return this.typeBounds.has(this.cx.types.erase(alias));
  }

  /** The regions that this one is known to outlive, itself included. */
  outlivedBy(longer: Region): Set<Region> {
    const found = new Set([longer]);
    for (const region of found) for (const next of this.shorter.get(region) ?? []) found.add(next);
    return found;
  }

  outlives(longer: Region, shorter: Region): boolean {
    if (shorter === this.cx.environment && this.cx.isExternal(longer)) return true;
    const found = this.outlivedBy(longer);
    return found.has(shorter) || found.has(STATIC);
  }

  /** The regions known to outlive this one. */
  longerThan(shorter: Region): Region[] {
    return [...this.shorter.keys()].filter((longer) => this.outlives(longer, shorter));
  }

  typeOutlives(subject: Ty, region: Region): boolean {
    const { cx } = this;
    const holds = (part: Ty): boolean => {
      if (part.kind !== 'region') return this.typeOutlives(part, region);
      // A variable can grow as needed, unless a given region bounds it; that is checked with the other constraints.
      return !cx.isUniversal(regionOf(part)) || suffices(regionOf(part));
    };
    // Where the body already demands that the bound outlive the region, that demand gets the error.
    const suffices = (bound: Region): boolean => this.outlives(bound, region) || cx.reach(bound).has(region);
    if (this.typeBounds.get(cx.types.erase(subject))?.some(suffices)) return true;
    if (subject.kind === 'param') return false;
    if (declaredRegionBounds(cx, subject).some((bound) => bound.value === 'bound' || holds(bound))) return true;
    let all = true;
    for (const arg of subject.args) forEachPart(cx, arg, (part) => (all &&= holds(part)));
    return all;
  }
}
