// Giving types their regions, and opening the binders of higher-ranked ones.
import { HAS_REGION, type Ty, type Types } from '../../types/ty';
import { closureRegions } from './closures';
import type { BodyRegions } from './context';

/** Puts a variable for each erased region, but for those that may belong to a binder. */
export function renumber(cx: BodyRegions, ty: Ty): Ty {
  if (!cx.facts.mentionsRegions(ty)) return ty;
  switch (ty.kind) {
    case 'region':
      return ty.value === 'erased' ? cx.fresh() : ty;
    case 'closure':
    case 'coroutine':
      closureRegions(cx, ty);
      return ty;
    case 'fnPtr':
      return ty;
    case 'fnDef':
      // A function's lifetimes are chosen anew at each call.
      return cx.types.mapArgs(ty, (arg) => (arg.kind === 'region' ? arg : renumber(cx, arg)));
    case 'bound':
    case 'binding':
      if (cx.facts.isCallTrait(ty.kind === 'bound' ? ty.def : cx.program.names.def(ty.def).parent)) return ty;
      break;
    default:
  }
  return cx.types.mapArgs(ty, (arg) => renumber(cx, arg));
}

/** The same type, binders included, with a new variable for each free region. */
export function freshen(cx: BodyRegions, ty: Ty): Ty {
  if (!(ty.flags & HAS_REGION)) return ty;
  if (ty.kind === 'region') return ty.value === 'bound' ? ty : cx.fresh();
  return cx.types.mapArgs(ty, (arg) => freshen(cx, arg));
}

/** Whether erasing the type may have lost a binder. */
export function mayHaveBinder(ty: Ty): boolean {
  if (ty.kind === 'fnPtr' || ty.kind === 'dyn') return true;
  for (const arg of ty.args) if (mayHaveBinder(arg)) return true;
  return false;
}

/** A type for a value whose erased type is `erased`, with the binders of `model` if that is the same type. */
export function renumberLike(cx: BodyRegions, erased: Ty, model: Ty | undefined): Ty {
  return model && cx.types.erase(model) === erased ? freshen(cx, model) : renumber(cx, erased);
}

/** The regions bound by this clause, function pointer or `dyn`: those that are not inside a binder of their own. */
export function boundRegions(binder: Ty): Ty[] {
  const found: Ty[] = [];
  const visit = (ty: Ty): void => {
    if (!(ty.flags & HAS_REGION) || ty.kind === 'fnPtr') return;
    if (ty.kind === 'dyn') visit(ty.args[0]);
    else if (ty.value !== 'bound') ty.args.forEach(visit);
    else if (!found.includes(ty)) found.push(ty);
  };
  binder.args.forEach(visit);
  return found;
}

function replaceTerms(types: Types, ty: Ty, replacements: ReadonlyMap<Ty, Ty>): Ty {
  return replacements.get(ty) ?? types.mapArgs(ty, (arg) => replaceTerms(types, arg, replacements));
}

export function openBinder(cx: BodyRegions, binder: Ty, make: () => Ty): Ty {
  const bound = boundRegions(binder);
  if (bound.length === 0) return binder;
  return replaceTerms(cx.types, binder, new Map(bound.map((region) => [region, make()])));
}

/** For using something higher-ranked: any lifetimes will do. */
export const openWithVariables = (cx: BodyRegions, binder: Ty): Ty => openBinder(cx, binder, () => cx.fresh());

/** For proving something higher-ranked: it must hold of lifetimes about which nothing is known. */
export function openWithPlaceholders(cx: BodyRegions, binder: Ty): Ty {
  const firstInner = cx.item.owners.length;
  return openBinder(cx, binder, () => {
    const term = cx.fresh();
    cx.placeholders.set(term.index, { firstInner, cause: cx.cause, subject: binder });
    return term;
  });
}
