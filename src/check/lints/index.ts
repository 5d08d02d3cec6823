// The warnings about a crate that type checks. Those about variables and patterns come from the checks of bodies.
import type { Body } from '../../hir/hir';
import type { Crate, Resolver } from '../../resolve';
import { attributeOf, type DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';
import { Stability } from '../alpha/stability';
import { walkBody, type LintContext } from './context';
import { checkDeadCode } from './dead-code';
import { checkDeprecation } from './deprecation';
import { exportedItems } from './exported';
import { checkKnownPanics } from './known-panics';
import type { LintLevels } from './levels';
import { checkDiscarded } from './must-use';
import { TypePrivacy } from './private-types';
import { checkRepeatCounts } from './repeat-counts';
import { checkSyntax } from './syntactic';
import { checkUnusedImports, checkUnusedMacros } from './unused-names';
import { usesOf, type Uses } from './uses';

export type { LintLevel } from './catalogue';
export { LintLevels, type LintFlags } from './levels';

function checkBody(cx: LintContext, body: Body, isFunction: boolean): void {
  walkBody(cx.program, body, (expr) => {
    if (expr.kind === 'block')
      for (const statement of expr.statements) if (statement.kind === 'expr') checkDiscarded(cx, statement.expr);
  });
  checkKnownPanics(cx, body, isFunction);
}

/** For the REPL: the lints on one input's statements. */
export function lintBody(program: TypeContext, names: Resolver, crate: Crate, levels: LintLevels, body: Body): void {
  checkBody({ program, names, crate, levels, diagnostics: program.diagnostics }, body, true);
}

/** With `items`, those that one input of the REPL added, nothing is called unused: a later input may use it. */
export function checkLints(
  program: TypeContext,
  names: Resolver,
  crate: Crate,
  levels: LintLevels,
  items?: readonly DefId[],
): void {
  const cx: LintContext = { program, names, crate, levels, diagnostics: program.diagnostics };
  const known = new Map<DefId, Uses>();
  const uses = (def: DefId): Uses => known.get(def) ?? known.set(def, usesOf(cx, def)).get(def)!;
  const stability = crate.dialect.stagedStability ? new Stability(cx) : undefined;
  const privacy = new TypePrivacy(cx);
  if (!items) {
    checkUnusedImports(cx);
    checkUnusedMacros(cx);
  }
  for (const id of items ?? crate.items) {
    const def = names.def(id);
    const item = names.items.get(id)!;
    stability?.checkItem(def, item);
    if ([def, names.def(def.parent)].some((each) => attributeOf(each, 'automatically_derived'))) continue;
    checkSyntax(cx, def, item);
    privacy.check(def, item);
    for (const use of uses(id).items) checkDeprecation(cx, id, use);
    const body = program.body(id);
    if (body) checkBody(cx, body, def.kind === 'fn');
  }
  checkRepeatCounts(cx);
  if (items) return;
  stability?.checkCrate();
  checkDeadCode(cx, uses, exportedItems(cx));
}
