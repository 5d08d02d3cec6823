// No two impls of a trait may apply to one type, and no type may get two inherent members of one name.
import type { Def, DefId } from '../../resolve/defs';
import { Inference } from '../../types/inference';
import { elaborate } from '../../types/traits/environment';
import { normalize } from '../../types/traits/project';
import { addPredicates } from '../../types/traits/select';
import { Solver } from '../../types/traits/solver';
import { containsTerm, HAS_ERROR, typeKey, type Ty } from '../../types/ty';
import type { ItemContext } from './context';
import { mayHoldElsewhere } from './orphans';

const FLEXIBLE: readonly Ty['kind'][] = ['param', 'projection', 'unevaluated', 'region'];

/** A quick test that needs no variables. */
function mayUnify(a: Ty, b: Ty): boolean {
  if (a === b || FLEXIBLE.includes(a.kind) || FLEXIBLE.includes(b.kind)) return true;
  if (a.kind !== b.kind || a.def !== b.def || a.name !== b.name || a.mutable !== b.mutable || a.value !== b.value)
    return false;
  return a.args.length === b.args.length && a.args.every((arg, index) => mayUnify(arg, b.args[index]));
}

function headerTerm({ signatures }: ItemContext, impl: DefId): Ty {
  const { trait, selfType } = signatures.implHeader(impl);
  return trait ?? selfType;
}

/** Whether some type could match both headers and meet the bounds of both. */
export function implsOverlap(cx: ItemContext, a: DefId, b: DefId): boolean {
  const { types, program } = cx;
  const headers = [headerTerm(cx, a), headerTerm(cx, b)];
  if ((headers[0].flags | headers[1].flags) & HAS_ERROR || !mayUnify(headers[0], headers[1])) return false;
  const solver = new Solver(program, new Inference(types), cx.coherence);
  // Alpha does not allow for the impls that another crate may add later.
  solver.mayHoldElsewhere = (clause) => !cx.crate.dialect.selfTypeOrphanRule && mayHoldElsewhere(cx, clause);
  solver.span = cx.names.def(a).span;
  const nested: Ty[] = [];
  const args = [a, b].map((impl) => solver.freshArgs(impl));
  const [left, right] = headers.map((header, index) =>
    normalize(solver, types.instantiate(header, args[index]), nested),
  );
  if (solver.inference.hasError(types.tuple([left, right, ...nested])) || !solver.inference.unify(left, right))
    return false;
  [a, b].forEach((impl, index) => addPredicates(solver, impl, args[index].map(solver.inference.resolve), nested));
  // A bound that another crate could make hold may still have a supertrait that none could.
  return solver.solveAll(elaborate(cx, nested)) !== 'no' && !solver.inference.hasError(types.tuple([left, right]));
}

/** As `fn(&u8)` and `fn(&'static u8)` do. Rust tells those apart, and rsi erases lifetimes before it picks an impl. */
function differInBinders(a: Ty, b: Ty): boolean {
  const pairs: [Ty, Ty][] = [];
  const pair = (left: Ty, right: Ty): void => {
    if (left.kind === 'region') pairs.push([left, right]);
    else if (left.kind === right.kind)
      left.args.forEach((arg, index) => right.args[index] && pair(arg, right.args[index]));
  };
  pair(a, b);
  const bound = pairs.filter((regions) => regions.some(({ value }) => value === 'bound'));
  return bound.some(
    ([left, right]) =>
      left.value !== right.value || bound.some((other) => (other[0] === left) !== (other[1] === right)),
  );
}

export function checkTraitOverlap(cx: ItemContext, impl: Def, header: Ty): void {
  const { signatures, names, diagnostics, program } = cx;
  const key = typeKey(header.args[0]);
  const rivals =
    key === ''
      ? signatures.allTraitImpls(header.def)
      : [...signatures.traitImpls(header.def, key), ...signatures.traitImpls(header.def, '')];
  const rival = rivals.find((other) => other < impl.id && implsOverlap(cx, impl.id, other));
  if (rival === undefined) return checkBuiltinOverlap(cx, impl, header);
  if (differInBinders(header, headerTerm(cx, rival)))
    return diagnostics.unsupported(impl.span, 'impls that differ only in higher-ranked lifetimes');
  const isOpposite = signatures.implHeader(rival).negative !== signatures.implHeader(impl.id).negative;
  const subject = containsTerm(header.args[0], ({ kind }) => kind === 'param')
    ? ''
    : ` for type \`${program.show(header.args[0])}\``;
  const { span, crate } = names.def(rival);
  const isHere = crate === impl.crate;
  // Alpha blames the first of the two.
  const blamesFirst = isHere && cx.crate.dialect.alphaItemRules;
  const other = blamesFirst
    ? { span: impl.span, text: 'second implementation here' }
    : { span, text: 'first implementation here' };
  diagnostics.error(
    isOpposite ? 'E0751' : 'E0119',
    blamesFirst ? span : impl.span,
    `conflicting implementations of trait \`${names.def(header.def).name}\`${subject}`,
    {
      label: 'conflicting implementation',
      secondary: isHere ? [other] : [],
      notes: isHere ? [] : [`another crate has \`${names.sources.snippet(span).replace(/\s+/g, ' ')}\``],
    },
  );
}

function checkBuiltinOverlap(cx: ItemContext, impl: Def, { def, args: [self] }: Ty): void {
  const { program, types, names, signatures, crate } = cx;
  if (self.kind !== 'dyn' || self.def < 0) return;
  const supertraits = program.supertraits(types.implements(self.def, signatures.identityArgs(self.def)));
  if (
    !supertraits.some((clause) => clause.def === def) ||
    program.dynIncompatibility(self.def) ||
    crate.dialect.laxWellFormedness
  )
    return;
  cx.diagnostics.error(
    'E0371',
    impl.span,
    `\`${program.show(self)}\` implements \`${names.def(def).name}\` automatically`,
  );
}

export function checkInherentOverlap(cx: ItemContext, impl: Def, self: Ty): void {
  const { names, signatures, diagnostics } = cx;
  const key = typeKey(self);
  for (const id of names.members(impl.id)) {
    const { name, span, kind } = names.def(id);
    if (kind === 'associatedType') diagnostics.error('E0658', span, 'an inherent impl cannot have associated types');
    const earlier = signatures.inherentMembers(key, name).find((other) => {
      const { parent } = names.def(other);
      return other < id && (parent === impl.id || implsOverlap(cx, impl.id, parent));
    });
    if (earlier === undefined) continue;
    // rustc blames the second within one impl, and the first of two impls.
    const spans =
      names.def(earlier).parent === impl.id ? [span, names.def(earlier).span] : [names.def(earlier).span, span];
    const secondary = [{ span: spans[1], text: `the other definition of \`${name}\`` }];
    diagnostics.error('E0592', spans[0], `duplicate definitions with name \`${name}\``, { secondary });
  }
}
