// Which borrows inside a value its destructors may look at. Only those must still be valid when it is dropped.
import { attributeOf } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import type { Graph } from '../flow/graph';
import { captureTypes } from '../regions/closures';
import type { BodyRegions, Region } from '../regions/context';
import { instantiate, MAX_DEPTH } from '../regions/normalize';
import { forEachRegion } from './liveness';

export function regionsUsedByDrop(cx: BodyRegions, root: Ty): Set<Region> {
  const { known, names, signatures } = cx.program;
  const found = new Set<Region>();
  const seen = new Set<Ty>();
  const useAll = (ty: Ty): void => forEachRegion(cx, ty, (region) => found.add(region));

  function ownedParts(ty: Ty): readonly Ty[] {
    if (ty.def === known.manuallyDrop) return [];
    if (ty.def === known.phantomData) return ty.args;
    const destructor = cx.program.destructor(ty.def);
    if (destructor === undefined) {
      const fields = signatures.adt(ty.def).variants.flatMap((variant) => variant.fields);
      return fields.map((field) => instantiate(cx, field.ty, ty.args));
    }
    if (attributeOf(names.def(names.def(destructor).parent), 'rsi_may_dangle')) return ty.args;
    useAll(ty);
    return [];
  }

  function visit(ty: Ty, depth: number): void {
    if (!cx.facts.mentionsRegions(ty) || seen.has(ty) || depth > MAX_DEPTH) return;
    seen.add(ty);
    const visitAll = (parts: readonly Ty[]): void => parts.forEach((part) => visit(part, depth + 1));
    switch (ty.kind) {
      case 'ref':
      case 'ptr':
      case 'fnPtr':
      case 'fnDef':
        return;
      case 'array':
        return ty.args[1].value === 0n ? undefined : visitAll(ty.args);
      case 'tuple':
      case 'slice':
        return visitAll(ty.args);
      case 'closure':
        return visitAll(captureTypes(cx, ty));
      case 'adt':
        return visitAll(ownedParts(ty));
      default:
        return useAll(ty);
    }
  }

  if (cx.item.queries.needsDrop(cx.types.erase(root))) visit(root, 0);
  return found;
}

/** Whether a variable needs dropping has no answer if its type is one of its own fields, and has no destructor to settle it. */
export function checkEndlessDrops(graph: Graph, { program }: BodyRegions): void {
  for (const { kind, ty, span } of graph.locals) {
    if (kind !== 'variable' || ty.kind !== 'adt' || program.destructor(ty.def) !== undefined) continue;
    const fields = program.signatures.adt(ty.def).variants.flatMap((variant) => variant.fields);
    if (!fields.some((field) => field.ty.kind === 'adt' && field.ty.def === ty.def)) continue;
    const { name, span: declared } = program.names.def(ty.def);
    program.diagnostics.error('E0391', declared, `working out how to drop a \`${name}\` needs its own result`, {
      secondary: [{ span, text: 'this variable would have to be dropped' }],
    });
  }
}
