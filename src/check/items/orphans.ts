// Which crate may write an impl.
import { attributeOf, NO_DEF, type Def } from '../../resolve/defs';
import { containsTerm, HAS_ALIAS, HAS_ERROR, HAS_INFER, type Ty } from '../../types/ty';
import { isLocal, libraryName, type ItemContext } from './context';
import { Prover } from './prover';

/** The type inside any references, `Box` and `Pin`, which count as whatever they hold. */
function uncover(cx: ItemContext, ty: Ty): Ty {
  const isFundamental = ty.kind === 'ref' || (ty.kind === 'adt' && ['Box', 'Pin'].includes(libraryName(cx, ty.def)));
  return isFundamental ? uncover(cx, ty.args[0]) : ty;
}

const isLocalType = (cx: ItemContext, ty: Ty): boolean =>
  (ty.kind === 'adt' || ty.kind === 'foreign' || ty.kind === 'dyn') && ty.def !== NO_DEF && isLocal(cx, ty.def);

const FUNDAMENTAL_TRAITS = ['Sized', 'Fn', 'FnMut', 'FnOnce', 'AsyncFn', 'AsyncFnMut', 'AsyncFnOnce', 'FnPtr', 'Tuple'];

/** Whether a crate that uses this one, or a later version of one that it uses, could make the clause hold. */
export function mayHoldElsewhere(cx: ItemContext, clause: Ty): boolean {
  const args = clause.args.map((arg) => uncover(cx, arg));
  if (args.some(({ kind }) => kind === 'infer')) return true;
  if (isLocal(cx, clause.def) || FUNDAMENTAL_TRAITS.includes(libraryName(cx, clause.def))) return false;
  return !args.some((arg) => isLocalType(cx, arg));
}

function reportForeign(cx: ItemContext, impl: Def): false {
  cx.diagnostics.error(
    'E0117',
    impl.span,
    'a trait from another crate can only be implemented for a type of this crate',
    {
      label: 'neither the trait nor the type is defined here',
      help: [{ text: 'define a trait of your own, or wrap the type in a struct of your own' }],
    },
  );
  return false;
}

function reportUncovered(cx: ItemContext, impl: Def, param: Ty): false {
  const { span } = cx.signatures.generics(impl.id).params[param.index];
  cx.diagnostics.error('E0210', span, `the type parameter \`${param.name}\` must stand inside a type of this crate`, {
    notes: ['the trait is from another crate, which could implement it for any such type itself'],
  });
  return false;
}

/** Alpha looks only at the self type, but at any depth. */
function checkSelfTypeRule(cx: ItemContext, impl: Def, header: Ty): boolean {
  if (attributeOf(cx.names.def(header.def), 'old_orphan_check')) return true;
  const parts = (ty: Ty): Ty[] => [ty, ...ty.args.flatMap(parts)];
  const all = parts(header.args[0]);
  const locals = all.filter((part) => isLocalType(cx, part));
  const uncovered = all.find(
    (part) => part.kind === 'param' && !locals.some((local) => containsTerm(local, (term) => term === part)),
  );
  if (uncovered) return reportUncovered(cx, impl, uncovered);
  return locals.length > 0 || reportForeign(cx, impl);
}

export function checkOrphanRule(cx: ItemContext, impl: Def, header: Ty): boolean {
  if (isLocal(cx, header.def) || header.flags & HAS_ERROR) return true;
  if (cx.crate.dialect.selfTypeOrphanRule) return checkSelfTypeRule(cx, impl, header);
  const normal = header.flags & HAS_ALIAS ? Prover.within(cx, impl.id).normalize(header, impl.span) : header;
  if (normal.flags & (HAS_INFER | HAS_ERROR)) return true;
  const { params } = cx.signatures.generics(impl.id);
  for (const arg of normal.args.map((each) => uncover(cx, each))) {
    if (isLocalType(cx, arg)) return checkAutoTrait(cx, impl, normal);
    if (arg.kind === 'param' && params[arg.index].kind === 'type') return reportUncovered(cx, impl, arg);
  }
  return reportForeign(cx, impl);
}

function checkAutoTrait(cx: ItemContext, impl: Def, { def, args: [self] }: Ty): boolean {
  const { auto, name } = cx.names.def(def);
  if (!auto || (self.kind === 'adt' && isLocal(cx, self.def))) return true;
  cx.diagnostics.error(
    'E0321',
    impl.span,
    `\`${name}\` can only be implemented for a struct, enum or union of this crate`,
  );
  return false;
}

export function checkInherentImpl(cx: ItemContext, impl: Def, self: Ty): boolean {
  if (isLocalType(cx, self) || self.flags & HAS_ERROR) return true;
  const help = [{ text: 'declare a trait with these methods, and implement it for the type' }];
  const fail = (code: string, message: string): false => {
    cx.diagnostics.error(code, impl.span, message, { help });
    return false;
  };
  if (self.kind === 'dyn' && self.def === NO_DEF)
    return fail('E0785', 'a `dyn` of auto traits alone cannot have an inherent impl');
  if (self.kind === 'adt' || self.kind === 'dyn' || self.kind === 'foreign')
    return fail('E0116', 'an inherent impl must be in the crate that defines the type');
  if (self.kind === 'param' || self.kind === 'projection')
    return fail('E0118', 'an inherent impl needs a struct, enum, union or trait object');
  return fail('E0390', 'a primitive type cannot have an inherent impl');
}
