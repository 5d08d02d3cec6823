// Trait selection has chosen impls for erased types. This finds the lifetimes of an impl's parameters.
import type { DefId } from '../../resolve/defs';
import { containsTerm, HAS_PARAM, HAS_REGION, type Ty } from '../../types/ty';
import { expectFromClause } from './closures';
import type { BodyRegions } from './context';
import { normalize } from './normalize';
import { equate } from './relate';
import { renumber } from './terms';

const isParameter = (ty: Ty): boolean => ty.kind === 'param' || ty.value === 'param';

/** Walks a declared type and an instance of it together, and visits each parameter or leaf with its counterpart. */
export function matchDeclared(declared: Ty, actual: Ty, visit: (declared: Ty, actual: Ty) => void): void {
  if (!(declared.flags & (HAS_PARAM | HAS_REGION))) return;
  if (declared.args.length === 0 || declared.kind === 'projection') return visit(declared, actual);
  if (declared.kind !== actual.kind || declared.def !== actual.def || declared.kind === 'unevaluated') return;
  declared.args.forEach((arg, index) => actual.args[index] && matchDeclared(arg, actual.args[index], visit));
}

export function matchImpl(cx: BodyRegions, clause: Ty): { impl: DefId; args: readonly Ty[] } | undefined {
  const selected = cx.item.selectImpl(clause);
  if (!selected) return undefined;
  const { impl } = selected;
  const args = [...selected.args];
  const open = new Set(args.keys());
  const others: [Ty, Ty][] = [];
  const bind = (declared: Ty, actual: Ty): void => {
    if (isParameter(declared) && open.delete(declared.index)) args[declared.index] = actual;
    else others.push([declared, actual]);
  };
  matchDeclared(cx.program.signatures.implHeader(impl).trait!, clause, bind);

  // A parameter that the header lacks is settled by a bound such as `I: Iterator<Item = &'a T>`.
  const isOpen = (ty: Ty): boolean => isParameter(ty) && open.has(ty.index);
  for (let before = Infinity; open.size > 0 && open.size < before;) {
    before = open.size;
    for (const bound of cx.facts.requirements(impl)) {
      if (bound.kind !== 'equals' || containsTerm(bound.args[0], isOpen) || !containsTerm(bound.args[1], isOpen))
        continue;
      const instance = cx.types.substitute(bound, args);
      expectFromClause(cx, instance);
      matchDeclared(bound.args[1], normalize(cx, instance.args[0]), bind);
    }
  }
  for (const index of open) args[index] = renumber(cx, args[index]);
  for (const [declared, actual] of others) equate(cx, actual, normalize(cx, cx.types.substitute(declared, args)));
  return { impl, args };
}
