// What rustc checks about items, apart from their bodies.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { Crate, Resolver } from '../../resolve';
import { attributeOf, NO_DEF, type Def, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Collector } from '../../types/collect';
import type { TypeContext } from '../../types/context';
import { Environment } from '../../types/traits/environment';
import { HAS_ERROR } from '../../types/ty';
import { checkAlphaCrate, checkAlphaItem } from '../alpha/items';
import { checkAdt, Containment } from './adts';
import { checkAttributes, checkCrateAttributes } from './attributes';
import type { ItemContext } from './context';
import { checkFunction, checkMain } from './functions';
import { checkImplMembers } from './impl-members';
import { checkInherentImpl, checkOrphanRule } from './orphans';
import { checkInherentOverlap, checkTraitOverlap } from './overlap';
import { checkDeclaredParameters, checkImplParameters, checkUsedParameters } from './parameters';

import { checkRepr } from './repr';
import { checkSpecialTrait } from './special-traits';
import { checkWellFormed } from './well-formed';

export { implsOverlap } from './overlap';

function createItemContext(program: TypeContext, names: Resolver, crate: Crate): ItemContext {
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

/** Whether the impl may exist at all. */
function checkCoherence(cx: ItemContext, def: Def, item: ast.ImplItem): boolean {
  const errors = cx.diagnostics.errorCount;
  const { selfType, trait } = cx.signatures.implHeader(def.id);
  if (trait) {
    if (checkOrphanRule(cx, def, trait)) checkTraitOverlap(cx, def, trait);
    checkSpecialTrait(cx, def, item, trait);
  } else if (!item.trait && checkInherentImpl(cx, def, selfType)) {
    checkInherentOverlap(cx, def, selfType);
  }
  return cx.diagnostics.errorCount === errors;
}

/** Whether the rest of the impl is worth checking. */
function checkImpl(cx: ItemContext, def: Def, item: ast.ImplItem, incoherent: ReadonlySet<DefId>): boolean {
  const { trait } = cx.signatures.implHeader(def.id);
  if (item.trait && (!trait || trait.flags & HAS_ERROR)) return false;
  const isConstrained = checkImplParameters(cx, def);
  if (!trait) return true;
  if (incoherent.has(trait.def)) return false;
  if (!item.negative && !isDerived(def)) checkImplMembers(cx, def, trait);

  return isConstrained;
}

function checkItem(cx: ItemContext, containment: Containment, incoherent: ReadonlySet<DefId>, def: Def): void {
  const item = cx.names.items.get(def.id)!;
  checkAttributes(cx, def, item);
  if (cx.crate.dialect.alphaItemRules) checkAlphaItem(cx, def, item);
  if (item.attrs.length > 0) checkRepr(cx, def, item.attrs);
  if ('generics' in item) checkDeclaredParameters(cx, def, item.generics);
  if (item.kind === 'module' || item.kind === 'macroRules') return;
  if (item.kind === 'impl' && !checkImpl(cx, def, item, incoherent)) return;
  if (item.kind === 'function') checkFunction(cx, def, item);
  if (def.kind === 'typeAlias') checkUsedParameters(cx, def);
  if (item.kind === 'struct' || item.kind === 'enum' || item.kind === 'union') {
    if (containment.checkFinite(def)) checkUsedParameters(cx, def);
    checkAdt(cx, def, item);
  }
  checkWellFormed(cx, item);
}

/** A limit reached in one item does not stop the others from being checked. */
function forEachItem(cx: ItemContext, defs: readonly Def[], check: (def: Def) => void): void {
  for (const def of defs) {
    try {
      check(def);
    } catch (error) {
      if (!(error instanceof FatalDiagnostic)) throw error;
      cx.diagnostics.report({ ...error.diagnostic, span: error.diagnostic.span || def.span });
    }
  }
}

/** Checks the whole crate, or only `items`: those that one input of the REPL added. */
export function checkItems(program: TypeContext, names: Resolver, crate: Crate, items?: readonly DefId[]): void {
  const cx = createItemContext(program, names, crate);
  // What a derive writes inside its impl is right by construction.
  const written = (items ?? crate.items)
    .map((id) => names.def(id))
    .filter(({ parent }) => !isDerived(names.def(parent)));
  for (const { id } of written) cx.signatures.collectItem(id);
  // As in rustc, nothing more is said about the impls of a trait once one of them cannot exist.
  const incoherent = new Set<DefId>();
  forEachItem(cx, written, (def) => {
    const item = names.items.get(def.id)!;
    if (item.kind === 'impl' && !checkCoherence(cx, def, item))
      incoherent.add(cx.signatures.implHeader(def.id).trait?.def ?? NO_DEF);
  });
  const containment = new Containment(cx);
  forEachItem(cx, written, (def) => checkItem(cx, containment, incoherent, def));
  if (items) return;
  checkCrateAttributes(cx);
  if (crate.dialect.alphaItemRules) checkAlphaCrate(cx);
  if (names.crates.at(-1) === crate) checkMain(cx);
}
