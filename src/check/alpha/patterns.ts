// The alpha dialect's stricter rules for patterns.
import { isGenerated } from '../../diagnostics/span';
import type { Arm, Pattern, PatternOf } from '../../hir/hir';
import { forEachBinding, subpatterns } from '../../hir/visit';
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';
import { containsTerm, type Ty } from '../../types/ty';

const hasRange = (pattern: Pattern): boolean => pattern.kind === 'range' || subpatterns(pattern).some(hasRange);

/** Whether alpha too could tell that the arm at `index` is idle. It did not add up ranges, or look into empty types. */
export function isPlainToAlpha({ signatures }: TypeContext, patterns: readonly Pattern[], index: number): boolean {
  const isEmpty = (ty: Ty): boolean =>
    ty.kind === 'never' || (ty.kind === 'adt' && signatures.adt(ty.def).variants.length === 0);
  const meetsEmpty = (pattern: Pattern): boolean =>
    containsTerm(pattern.ty, isEmpty) || subpatterns(pattern).some(meetsEmpty);
  return index > 0 && !patterns.slice(0, index + 1).some((pattern) => hasRange(pattern) || meetsEmpty(pattern));
}

export function checkMovedBindings(program: TypeContext, owner: DefId, { pattern, guard }: Arm): void {
  const bindings: PatternOf<'binding'>[] = [];
  forEachBinding(pattern, (binding) => bindings.push(binding));
  const moved = bindings.find(({ mode, ty }) => mode === 'value' && !program.within(owner).isCopy(ty));
  if (!moved || isGenerated(moved.span)) return;
  const help = [{ text: `borrow it instead: \`ref ${moved.name}\`` }];
  const refuse = (code: string, where: string): void =>
    program.diagnostics.error(code, moved.span, `in the alpha dialect, a pattern cannot move a value ${where}`, {
      help,
    });
  if (guard) refuse('E0008', 'if its arm has a guard');
  else if (bindings.some(({ mode }) => mode !== 'value')) refuse('E0009', 'and borrow another');
}
