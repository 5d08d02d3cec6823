// How errors speak of lifetimes, most of which have no name.
import type { Span } from '../../diagnostics/span';
import type { GenericParam } from '../../types/signatures';
import { containsTerm } from '../../types/ty';
import { regionOf, STATIC, type BodyRegions, type Region } from './context';

function declarationOf(cx: BodyRegions, region: Region): GenericParam | undefined {
  return cx.program.signatures.generics(cx.item.def).params[region - 1];
}

/** The name that the user gave the lifetime. */
export function regionName(cx: BodyRegions, region: Region): string | undefined {
  if (region === STATIC) return "'static";
  const declared = declarationOf(cx, region);
  return declared && !declared.implicit && declared.name !== "'_" ? declared.name : undefined;
}

export interface Holder {
  readonly name: string;
  readonly span: Span;
}

/** The parameter, or else the captured variable, whose type has this region. */
export function holderOf(cx: BodyRegions, region: Region): Holder | undefined {
  return cx.inputs.find(({ ty }) => containsTerm(ty, (term) => term.kind === 'region' && regionOf(term) === region));
}

export function describeRegion(cx: BodyRegions, region: Region): string {
  const name = regionName(cx, region);
  if (name) return `\`${name}\``;
  if (region === cx.environment) return 'one call of the closure';
  const holder = holderOf(cx, region);
  if (holder?.name) return `the lifetime in \`${holder.name}\``;
  return cx.isExternal(region) ? 'a lifetime from outside the closure' : 'a lifetime that the caller chooses';
}

export function regionSpan(cx: BodyRegions, region: Region): Span | undefined {
  return declarationOf(cx, region)?.span ?? holderOf(cx, region)?.span;
}
