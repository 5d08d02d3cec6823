// Which traits can be made into a `dyn`, and which of their methods can then be called.
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../context';
import { HAS_OPAQUE, type Ty } from '../ty';
import { elaborate } from './environment';

const isSelf = (ty: Ty): boolean => ty.kind === 'param' && ty.index === 0;

/** `Self::Item` is fine, since the `dyn` names it. */
function mentionsSelf(ty: Ty): boolean {
  if (ty.kind === 'projection' && isSelf(ty.args[0])) return false;
  return ty.kind !== 'unevaluated' && (isSelf(ty) || ty.args.some(mentionsSelf));
}

export function requiresSizedSelf(cx: TypeContext, def: DefId): boolean {
  const clauses = cx.signatures.predicates(def).map(({ clause }) => clause);
  return elaborate(cx, clauses).some((clause) => clause.def === cx.known.sized && isSelf(clause.args[0]));
}

function methodObstacle(cx: TypeContext, method: DefId): string | undefined {
  const { inputs, output, hasSelf, async } = cx.signatures.fnSignature(method);
  const { params, parentCount } = cx.signatures.generics(method);
  if (!hasSelf) return 'has no `self` parameter';
  if (params.slice(parentCount).some(({ kind }) => kind !== 'lifetime')) return 'has type parameters';
  if (async) return 'is `async`';
  if (output.flags & HAS_OPAQUE) return 'returns `impl Trait`';
  if (inputs.slice(1).some(mentionsSelf)) return 'takes a `Self` besides its receiver';
  if (mentionsSelf(output)) return 'returns `Self`';
  const inherited = cx.signatures.predicates(cx.names.def(method).parent).length;
  const boundsSelf = ({ clause }: { clause: Ty }): boolean =>
    clause.kind === 'implements' && !cx.names.def(clause.def).auto && clause.args.some(mentionsSelf);
  return cx.signatures.predicates(method).slice(inherited).some(boundsSelf)
    ? 'has a `where` clause on `Self`'
    : undefined;
}

function typeObstacle({ signatures }: TypeContext, type: DefId): string | undefined {
  const { params, parentCount } = signatures.generics(type);
  if (params.length > parentCount) return 'has generic parameters';
  const usesSelf = signatures
    .itemBounds(type)
    .some(({ clause }) => clause.kind === 'implements' && clause.args.slice(1).some(mentionsSelf));
  return usesSelf ? 'has a bound that takes `Self` as an argument' : undefined;
}

export function isDispatchable(cx: TypeContext, method: DefId): boolean {
  return cx.names.def(method).kind === 'fn' && !methodObstacle(cx, method) && !requiresSizedSelf(cx, method);
}

export function dynIncompatibility(cx: TypeContext, trait: DefId): string | undefined {
  const { names, signatures, types } = cx;
  if (requiresSizedSelf(cx, trait)) return 'it requires `Self: Sized`';
  for (const clause of cx.supertraits(types.implements(trait, signatures.identityArgs(trait)))) {
    if (clause.args.slice(1).some(mentionsSelf))
      return `its supertrait \`${names.def(clause.def).name}\` takes \`Self\` as an argument`;
    for (const member of names.members(clause.def)) {
      const { kind, name } = names.def(member);
      if (kind === 'const') return `it has the associated constant \`${name}\``;

      const obstacle = kind === 'fn' ? methodObstacle(cx, member) : typeObstacle(cx, member);
      if (obstacle && !requiresSizedSelf(cx, member)) return `\`${name}\` ${obstacle}`;
    }
  }
  return undefined;
}
