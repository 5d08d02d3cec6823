// What rustc checks about items, apart from their bodies.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { Crate, Resolver } from '../../resolve';
import { attributeOf, type Def, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Collector } from '../../types/collect';
import type { TypeContext } from '../../types/context';
import { Environment } from '../../types/traits/environment';
import { checkAdt, Containment } from './adts';
import { checkAttributeNames, checkAttributes } from './attributes';
import type { ItemContext } from './context';
import { checkFunction, checkMain } from './functions';
import { checkImplMembers } from './impl-members';
import { checkInherentImpl, checkOrphanRule } from './orphans';
import { checkInherentOverlap, checkTraitOverlap } from './overlap';
import { checkDeclaredParameters, checkImplParameters, checkUsedParameters } from './parameters';
import { checkAssociatedTypePrivacy } from './privacy';
import { checkRepr } from './repr';
import { checkSpecialTrait } from './special-traits';
import { checkWellFormed } from './well-formed';

export { implsOverlap } from './overlap';

export function createItemContext(program: TypeContext, names: Resolver, crate: Crate): ItemContext {
  const { types, diagnostics } = program;
  return {
    program,
    names,
    signatures: program.signatures as Collector,
    types,
    diagnostics,
    crate,
    coherence: new Environment([]),
  };
}

const isDerived = (def: Def): boolean => attributeOf(def, 'automatically_derived') !== undefined;

/** Whether the rest of the impl is worth checking. */
function checkImpl(cx: ItemContext, def: Def, item: ast.ImplItem): boolean {
  const { selfType, trait } = cx.signatures.implHeader(def.id);
  const isConstrained = checkImplParameters(cx, def);
  if (!item.trait && checkInherentImpl(cx, def, selfType)) checkInherentOverlap(cx, def, selfType);
  if (!trait) return isConstrained;
  const isCoherent = checkOrphanRule(cx, def, trait) && checkTraitOverlap(cx, def, trait);
  checkSpecialTrait(cx, def, item, trait);
  if (!isCoherent || !isConstrained) return false;
  if (!item.negative && !isDerived(def)) checkImplMembers(cx, def, trait);
  checkAssociatedTypePrivacy(cx, def, trait);
  return true;
}

function checkItem(cx: ItemContext, containment: Containment, def: Def, item: ast.Item): void {
  checkAttributes(cx, def, item);
  if (item.attrs.length > 0) checkRepr(cx, def, item.attrs);
  if ('generics' in item) checkDeclaredParameters(cx, def, item.generics);
  if (item.kind === 'module' || item.kind === 'macroRules') return;
  if (item.kind === 'impl' && !checkImpl(cx, def, item)) return;
  if (item.kind === 'function') checkFunction(cx, def, item);
  if (def.kind === 'typeAlias') checkUsedParameters(cx, def);
  if (item.kind === 'struct' || item.kind === 'enum' || item.kind === 'union') {
    if (!containment.checkFinite(def)) return;
    checkUsedParameters(cx, def);
    checkAdt(cx, def, item);
  }
  checkWellFormed(cx, item);
}

/** Checks the whole crate, or only `items`: those that one input of the REPL added. */
export function checkItems(program: TypeContext, names: Resolver, crate: Crate, items?: readonly DefId[]): void {
  const cx = createItemContext(program, names, crate);
  const containment = new Containment(cx);
  // What a derive writes inside its impl is right by construction.
  const written = (items ?? crate.items)
    .map((id) => names.def(id))
    .filter(({ parent }) => !isDerived(names.def(parent)));
  for (const { id } of written) cx.signatures.collectItem(id);
  for (const def of written) {
    try {
      checkItem(cx, containment, def, names.items.get(def.id)!);
    } catch (error) {
      if (!(error instanceof FatalDiagnostic)) throw error;
      cx.diagnostics.report({ ...error.diagnostic, span: error.diagnostic.span || def.span });
    }
  }
  if (items) return;
  checkAttributeNames(cx, crate.attributes);
  if (names.crates.at(-1) === crate) checkMain(cx);
}
