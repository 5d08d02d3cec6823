// The count of `[value; count]` may name generic types, as long as its value does not depend on them.
import type { Ty } from '../../types/ty';
import { walkBody, type LintContext } from './context';

/** A thin or wide pointer has one layout, whatever it points to. */
const dependsOnParameter = (ty: Ty): boolean =>
  ty.kind === 'param' || (ty.kind !== 'ptr' && ty.kind !== 'ref' && ty.args.some(dependsOnParameter));

export function checkRepeatCounts({ program, names, diagnostics }: LintContext): void {
  for (const def of names.genericConstants) {
    const body = program.bodies.rows.get(def);
    if (!body || names.isInLibrary(def)) continue;
    walkBody(program, body, (expr) => {
      const item = expr.kind === 'constant' ? expr : expr.kind === 'function' ? expr.ty : undefined;
      if (!item?.args.some(dependsOnParameter)) return;
      const isKnown = names.def(names.def(item.def).parent).kind !== 'trait' && !names.isInLibrary(item.def);
      const { span } = names.def(def);
      if (isKnown) diagnostics.lint('const_evaluatable_unchecked', span, 'this constant names a generic parameter');
      else diagnostics.error('', span, 'this constant expression depends on a generic parameter');
    });
  }
}
