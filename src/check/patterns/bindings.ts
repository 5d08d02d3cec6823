// `outer @ pattern` binds a value twice, which works only if the two bindings could exist side by side.
import type { PatternOf } from '../../hir/hir';
import { forEachBinding } from '../../hir/visit';
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';

type Binding = PatternOf<'binding'>;

const VERBS = { value: 'moved', ref: 'borrowed', refMut: 'borrowed mutably' } as const;

export function checkNestedBindings(program: TypeContext, owner: DefId, outer: Binding): void {
  if (!outer.sub) return;
  const copies = ({ mode, ty }: Binding): boolean => mode === 'value' && program.within(owner).isCopy(ty);
  // Two moves are an ordinary use after a move, which the borrow checker reports.
  const clashes = (inner: Binding): boolean => !copies(inner) && (inner.mode !== outer.mode || inner.mode === 'refMut');
  const inner: Binding[] = [];
  if (!copies(outer)) forEachBinding(outer.sub, (binding) => clashes(binding) && inner.push(binding));
  if (inner.length === 0) return;
  const message = `a value cannot be ${VERBS[outer.mode]} by \`${outer.name}\` and ${VERBS[inner[0].mode]} by \`${inner[0].name}\` at once`;
  program.diagnostics.error('', outer.span, message, {
    secondary: inner.map(({ span, mode }) => ({ span, text: `also ${VERBS[mode]} here` })),
  });
}
