// Warnings that the graph shows: variables, assignments and `mut`s that make no difference.
import type { Diagnostics } from '../../diagnostics/diagnostic';
import { isGenerated } from '../../diagnostics/span';
import type { BodyRegions } from '../regions/context';
import { assignsWhole, resets, type Access, type Graph, type Local, type Step } from './graph';

const isRead = (step: Step, local: Local): boolean =>
  step.place?.local === local && step.action !== 'replace' && !resets(step, local) && !assignsWhole(step, local);

function reportUnused(diagnostics: Diagnostics, { name, span }: Local, isAssigned: boolean): void {
  const message = isAssigned ? `variable \`${name}\` is assigned to, but never used` : `unused variable: \`${name}\``;
  const help = [{ text: `if that is intended, name it \`_${name}\`` }];
  diagnostics.lint('unused_variables', span, message, { help });
}

function checkAssignments(graph: Graph, cx: BodyRegions, local: Local, accesses: readonly Access[]): void {
  // A raw pointer may read the variable unseen, and a destructor reads its last value.
  if (accesses.some(({ loan }) => loan?.kind === 'raw' || loan?.kind === 'rawMutable')) return;
  const isReadByDrop = cx.item.queries.needsDrop(cx.types.erase(local.ty));
  const limit = graph.horizon(local, accesses.at(-1)!.point);
  for (const store of accesses) {
    if (store.action !== 'initialize' && !assignsWhole(store, local)) continue;
    let read = false;
    let overwritten = false;
    graph.walkForwards(store.point, limit, (step) => {
      read ||= isRead(step, local);
      overwritten ||= assignsWhole(step, local);
      return !read && !resets(step, local) && !assignsWhole(step, local);
    });
    if (read || (isReadByDrop && !overwritten) || isGenerated(store.span)) continue;
    const how = store.action === 'initialize' && local.kind === 'parameter' ? 'passed' : 'assigned';
    const help = overwritten ? [{ text: 'it is overwritten before anything reads it' }] : [];
    cx.program.diagnostics.lint('unused_assignments', store.span, `value ${how} to \`${local.name}\` is never read`, {
      help,
    });
  }
}

export function lintVariables(graph: Graph, cx: BodyRegions): void {
  const { diagnostics } = cx.program;
  for (const local of graph.locals) {
    const { kind, name, span } = local;
    if ((kind !== 'variable' && kind !== 'parameter') || !name || name.startsWith('_') || isGenerated(span)) continue;
    const accesses = graph.accessesOf(local);
    const isAssigned = accesses.some((step) => assignsWhole(step, local));
    const isUsed = accesses.some(
      (step) => isRead(step, local) && (step.action !== 'update' || step.place.path.length > 0),
    );
    if (local.usedElsewhere) continue;
    if (!isUsed && name !== 'self') reportUnused(diagnostics, local, isAssigned);
    else if (isAssigned) checkAssignments(graph, cx, local, accesses);
    if (local.mutable && !local.mutated)
      diagnostics.lint('unused_mut', span, `variable \`${name}\` does not need to be mutable`, {
        help: [{ text: 'remove the `mut`' }],
      });
  }
}
