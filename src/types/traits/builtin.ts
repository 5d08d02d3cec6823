// The impls that the compiler provides, because no Rust source could spell them.
import type { DefId } from '../../resolve/defs';
import { isUnknown } from '../inference';
import { CLOSURE_KINDS, isOpenClosure, kindTerm, openKind, openSignature } from '../open-closure';
import { dynAutoTraits, dynBindings, dynPrincipal, fnInputs, typeKey, type Ty } from '../ty';
import { objectClauses } from './implied-bounds';
import { normalize } from './project';
import { revealOpaque } from './reveal';
import type { Solver, Verdict } from './solver';

/** Sized whatever its arguments are. */
export function isPlainlySized(ty: Ty): boolean {
  switch (ty.kind) {
    case 'str':
    case 'slice':
    case 'dyn':
    case 'foreign':
    case 'adt':
    case 'param':
    case 'projection':
    case 'opaque':
      return false;
    case 'tuple':
      return ty.args.length === 0 || isPlainlySized(ty.args[ty.args.length - 1]);
    default:
      return !isUnknown(ty);
  }
}

/** The compiler's own answer, or undefined where impls decide. */
export function builtinRule(solver: Solver, clause: Ty, nested: Ty[]): Verdict | undefined {
  const { known } = solver.cx;
  const [self] = clause.args;
  switch (clause.def) {
    case known.sized:
      return sizedRule(solver, self, nested);
    case known.copy:
    case known.clone:
      return copyRule(solver, clause, nested);
    case known.Fn:
    case known.FnMut:
    case known.FnOnce:
      return callRule(solver, clause, nested);
    case known.unsize:
      return unsizeRule(solver, self, clause.args[1], nested);
    case known.tuple:
      return self.kind === 'tuple' ? 'yes' : 'no';
    case known.fnPtr:
      return self.kind === 'fnPtr' ? 'yes' : 'no';
    case known.future:
      return self.kind === 'coroutine' ? 'yes' : undefined;
    default:
      return solver.cx.names.def(clause.def).auto ? autoTraitRule(solver, clause, nested) : undefined;
  }
}

function requireOfAll(solver: Solver, trait: DefId, parts: readonly Ty[], nested: Ty[]): 'yes' {
  for (const part of parts) nested.push(solver.types.implements(trait, [normalize(solver, part, nested)]));
  return 'yes';
}

/** The declared type of a struct's last field. */
function lastField(solver: Solver, ty: Ty): Ty | undefined {
  const adt = solver.cx.signatures.adt(ty.def);
  return adt.kind === 'struct' ? adt.variants[0].fields.at(-1)?.ty : undefined;
}

function sizedRule(solver: Solver, self: Ty, nested: Ty[]): Verdict {
  if (isPlainlySized(self)) return 'yes';
  const seen: DefId[] = [];
  let tail: Ty | undefined = self;
  // A struct that ends in itself has no size at all, and is reported where it is declared.
  while (tail && (tail.kind === 'adt' || tail.kind === 'tuple')) {
    if (tail.kind === 'tuple') tail = tail.args.at(-1);
    else if (seen.filter((def) => def === tail!.def).length > 8) return 'yes';
    else {
      seen.push(tail.def);
      const field = lastField(solver, tail);
      tail = field && solver.types.instantiate(field, tail.args);
    }
  }
  if (tail === self) return 'no';
  return !tail || isPlainlySized(tail) ? 'yes' : requireOfAll(solver, solver.cx.known.sized, [tail], nested);
}

function capturedTypes(solver: Solver, closure: Ty): Ty[] | undefined {
  const info = solver.cx.closures.get(closure.def);
  if (!info) return undefined;
  const parts = [...info.captures.map(({ ty }) => ty), ...(info.held ?? [])];
  return parts.map((ty) => solver.types.instantiate(ty, closure.args));
}

function copyRule(solver: Solver, clause: Ty, nested: Ty[]): Verdict | undefined {
  const [self] = clause.args;
  switch (self.kind) {
    case 'fnDef':
    case 'fnPtr':
    case 'infer':
      return 'yes';
    case 'tuple':
      return requireOfAll(solver, clause.def, self.args, nested);
    case 'closure': {
      const { names } = solver.cx;
      if (!names.dialect(names.def(self.def).crate).copyClosures) return 'no';
      const captured = capturedTypes(solver, self);
      return captured ? requireOfAll(solver, clause.def, captured, nested) : 'maybe';
    }
    default:
      return undefined;
  }
}

/** The signature of a function item, pointer, closure or coroutine, as a function pointer type. Not normalised. */
export function signatureOf(solver: Solver, callee: Ty): Ty | undefined {
  const { types, cx } = solver;
  switch (callee.kind) {
    case 'fnPtr':
      return callee;
    case 'fnDef':
      return types.substitute(cx.pointerType(callee.def), callee.args);
    case 'closure':
    case 'coroutine': {
      if (isOpenClosure(callee)) return openSignature(callee);
      const { inputs, output } = cx.closure(callee.def);
      return types.instantiate(types.fnPtr(inputs, output), callee.args);
    }
    default:
      return undefined;
  }
}

function callRule(solver: Solver, clause: Ty, nested: Ty[]): Verdict | undefined {
  const { types, cx } = solver;
  const [self, args] = clause.args;
  const signature = self.kind === 'coroutine' ? undefined : signatureOf(solver, self);
  if (!signature) return undefined;
  if (signature.name !== '') return 'no';
  if (!solver.inference.unify(normalize(solver, types.tuple(fnInputs(signature)), nested), args)) return 'no';
  if (self.kind === 'closure' && clause.def !== cx.known[CLOSURE_KINDS[2]]) {
    const kind = isOpenClosure(self) ? openKind(self) : kindTerm(types, cx.closure(self.def).kind);
    nested.push(types.make('callableAs', clause.def, [kind]));
  }
  return 'yes';
}

function unsizeRule(solver: Solver, source: Ty, target: Ty, nested: Ty[]): Verdict {
  const { types, inference, cx } = solver;
  if (isUnknown(target)) return 'maybe';
  if (source.kind === 'array' && target.kind === 'slice')
    return inference.unify(source.args[0], target.args[0]) ? 'yes' : 'no';
  if (target.kind === 'dyn') {
    if (source.kind === 'dyn') return upcastRule(solver, source, target, nested);
    nested.push(types.implements(cx.known.sized, [source]), ...objectClauses(cx, target, source));
    return 'yes';
  }
  const tail = source.kind === 'adt' && source.def === target.def && target.kind === 'adt' && lastField(solver, source);
  if (!tail) return 'no';
  const mentions = (ty: Ty, index: number): boolean =>
    ty.kind === 'param' ? ty.index === index : ty.args.some((child) => mentions(child, index));
  const others = cx.signatures.adt(source.def).variants[0].fields.slice(0, -1);
  const changes = source.args.map((_, i) => mentions(tail, i) && !others.some(({ ty }) => mentions(ty, i)));
  if (!changes.includes(true)) return 'no';
  if (!source.args.every((arg, i) => changes[i] || inference.unify(arg, target.args[i]))) return 'no';
  const tails = [source, target].map(({ args }) => normalize(solver, types.instantiate(tail, args), nested));
  nested.push(types.implements(cx.known.unsize, tails));
  return 'yes';
}

function upcastRule(solver: Solver, source: Ty, target: Ty, nested: Ty[]): Verdict {
  const { types, inference, cx } = solver;
  const [from, to] = [dynPrincipal(source), dynPrincipal(target)];
  const supertraits = from ? cx.supertraits(types.implements(from.def, [source, ...from.args])) : [];
  const hasAuto = (auto: DefId): boolean =>
    dynAutoTraits(source).includes(auto) || supertraits.some(({ def }) => def === auto);
  if (!dynAutoTraits(target).every(hasAuto)) return 'no';
  if (!to) return 'yes';
  const wanted = types.implements(to.def, [source, ...to.args]);
  const matching = supertraits
    .filter(({ def }) => def === to.def)
    .map((clause) => normalize(solver, types.erase(clause), nested))
    .filter((clause) => inference.canUnify(clause, wanted));
  if (new Set(matching).size !== 1) return matching.length === 0 ? 'no' : 'maybe';
  inference.unify(matching[0], wanted);
  if (dynBindings(target).length > 0)
    nested.push(...objectClauses(cx, target, source).filter(({ kind }) => kind === 'equals'));
  return 'yes';
}

/** The types that a value of this type holds, or undefined if they cannot be known yet. */
function constituents(solver: Solver, self: Ty): readonly Ty[] | undefined {
  const { cx, types } = solver;
  switch (self.kind) {
    case 'adt':
      if (self.def === cx.known.phantomData) return self.args;
      return cx.signatures
        .adt(self.def)
        .variants.flatMap(({ fields }) => fields.map(({ ty }) => types.instantiate(ty, self.args)));
    case 'tuple':
      return self.args;
    case 'ref':
    case 'ptr':
    case 'slice':
    case 'array':
      return [self.args[0]];
    case 'closure':
    case 'coroutine':
      return capturedTypes(solver, self);
    default:
      return [];
  }
}

function autoTraitRule(solver: Solver, clause: Ty, nested: Ty[]): Verdict | undefined {
  const { cx } = solver;
  const [self] = clause.args;
  switch (self.kind) {
    case 'param':
    case 'projection':
    case 'dyn':
    case 'foreign':
      return undefined;
    case 'infer':
      return 'yes';
    case 'opaque': {
      // Auto traits show through an opaque type. Inside its own function that would be a cycle.
      const hidden = revealOpaque(solver, self, nested);
      if (hidden === 'cycle') return 'yes';
      return hidden ? requireOfAll(solver, clause.def, [hidden], nested) : 'no';
    }
    default: {
      if (self.kind === 'coroutine' && clause.def === cx.known.unpin) return 'no';
      if (cx.signatures.traitImpls(clause.def, typeKey(self)).length > 0) return undefined;
      const parts = constituents(solver, self);
      return parts ? requireOfAll(solver, clause.def, parts, nested) : 'maybe';
    }
  }
}
