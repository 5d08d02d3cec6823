// Reports a bound that does not hold.
import type { Label } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/span';
import type { Expr } from '../../../hir/hir';
import { attributeOf, type DefId } from '../../../resolve/defs';
import { CLOSURE_KINDS } from '../../open-closure';
import { signatureOf } from '../../traits/builtin';
import { subjectOf } from '../../traits/implied-bounds';
import type { Cause, Obligation } from '../../traits/obligations';
import { normalizeNow, traitOfProjection } from '../../traits/project';
import { containsTerm, fnInputs, type Ty } from '../../ty';
import { plural } from '../arguments';
import type { BodyContext } from '../context';
import { helpToImplement, wordMissingTrait } from './wording';

/** The one argument whose type the failed bound is about, or else the call. */
function blamedSpan(fx: BodyContext, root: Ty, { span, callArguments, item }: Cause): Span {
  if (!callArguments || item === undefined || fx.names.def(item).kind !== 'fn') return span;
  const subject = fx.inference.resolve(subjectOf(root));
  const mentions = (arg: Expr | undefined): boolean =>
    arg !== undefined && containsTerm(fx.inference.resolve(arg.ty), (term) => term === subject);
  const blamed = callArguments.filter(mentions);
  const isReceiver = blamed[0] === callArguments[0] && blamed[0]?.span < span;
  return blamed.length === 1 && !isReceiver ? blamed[0].span : span;
}

function reportSignature(fx: BodyContext, clause: Ty, span: Span): boolean {
  const [callee, wanted] = clause.args;
  const isCallTrait = CLOSURE_KINDS.some((kind) => fx.cx.known[kind] === clause.def);
  const signature = isCallTrait && callee.kind !== 'coroutine' ? signatureOf(fx.solver, callee) : undefined;
  if (signature?.name !== '' || wanted.kind !== 'tuple') return false;
  const own = fnInputs(signature);
  const what = callee.kind === 'closure' ? 'closure' : 'function';
  const list = (inputs: readonly Ty[]): string => `\`(${inputs.map((ty) => fx.show(ty)).join(', ')})\``;
  if (own.length !== wanted.args.length)
    fx.error(
      'E0593',
      span,
      `this ${what} must take ${plural(wanted.args.length, 'argument')}, but it takes ${own.length}`,
    );
  else {
    const label = `expected ${list(wanted.args)}, found ${list(own)}`;
    fx.error('E0631', span, `this ${what} takes the wrong types of arguments`, { label });
  }
  return true;
}

function reportClosureKind(fx: BodyContext, obligation: Obligation, clause: Ty): void {
  const closure = fx.inference.resolve(obligation.parent!.clause).args[0];
  const [wanted, actual] = [fx.names.def(clause.def).name, CLOSURE_KINDS[Number(clause.args[0].value)]];
  const label = `it is only \`${actual}\`, because it ${actual === 'FnOnce' ? 'gives away' : 'changes'} something that it captured`;
  const secondary = [{ span: obligation.cause.span, text: `\`${wanted}\` is needed here` }];
  fx.error('E0525', fx.names.def(closure.def).span, `this closure does not implement \`${wanted}\``, {
    label,
    secondary,
  });
}

/** What `#[rustc_on_unimplemented]` says, with `{Self}` and the other parameters filled in. */
function notesOfTrait(fx: BodyContext, { def, args }: Ty): string[] {
  const template = attributeOf(fx.names.def(def), 'rustc_on_unimplemented')?.value;
  if (template === undefined) return [];
  const shown = new Map(fx.signatures.generics(def).params.map(({ name }, index) => [name, fx.show(args[index])]));
  return [template.replace(/\{(\w+)\}/g, (hole, name: string) => shown.get(name) ?? hole)];
}

function reportTrait(fx: BodyContext, clause: Ty, obligation: Obligation, root: Ty, span: Span): void {
  const { cause } = obligation;
  if (reportSignature(fx, clause, span)) return;
  const notes = notesOfTrait(fx, clause);
  if (root !== clause && root.kind === 'implements') notes.push(`it is needed for \`${fx.show(root)}\``);
  if (cause.purpose === 'repeat') notes.push('the value is copied into each element of the array');
  const item = cause.item === undefined ? undefined : fx.names.def(cause.item);
  const secondary: Label[] =
    item?.crate === fx.crate ? [{ span: item.span, text: `required by \`${item.name}\`` }] : [];
  if (item?.name && item.crate !== fx.crate && fx.cx.sources.snippet(cause.span).includes(item.name))
    notes.push(`it is required by a bound on \`${item.name}\``);
  const { message, advice } = wordMissingTrait(fx, clause, cause);
  const help = [...(advice ? [{ text: advice }] : []), ...helpToImplement(fx, clause.args[0], clause.def)];
  let isHeldByFuture = false;
  for (let step = obligation.parent; step; step = step.parent)
    isHeldByFuture ||=
      fx.inference.resolve(step.clause).args[0].kind === 'coroutine' && fx.names.def(clause.def).auto === true;
  fx.error(isHeldByFuture ? '' : 'E0277', span, message, { secondary, notes, help });
}

export function reportUnmet(fx: BodyContext, obligation: Obligation): void {
  const { inference } = fx;
  let first = obligation;
  while (first.parent) first = first.parent;
  const [clause, root] = [obligation.clause, first.clause].map(inference.resolve);
  const { cause } = obligation;
  // One fault often breaks a bound, its supertraits' associated types and each call of a desugaring.
  const subject = `${cause.span} ${subjectOf(clause)?.id}`;
  const key =
    clause.kind === 'implements' && !cause.purpose && clause.args.length === 1 ? `${subject} ${clause.def}` : subject;
  if (inference.hasError(clause) || fx.reportedBounds.has(key)) fx.failed(cause.span);
  else if (clause.kind === 'callableAs') reportClosureKind(fx, obligation, clause);
  else {
    const span = blamedSpan(fx, root, cause);
    const trait =
      clause.kind === 'equals' && clause.args[0].kind === 'projection'
        ? traitOfProjection(fx.solver, clause.args[0])
        : clause;
    if (trait.kind === 'implements' && (trait === clause || !fx.solver.mayHold(trait)))
      reportTrait(fx, trait, obligation, root, span);
    else {
      const actual = inference.probe(() => fx.show(normalizeNow(fx.solver, clause.args[0])));
      const label = `expected \`${fx.show(clause.args[1])}\`, found \`${actual}\``;
      const isConstant = clause.args[0].kind === 'unevaluated';
      fx.error(isConstant ? 'E0308' : 'E0271', span, `\`${fx.show(clause.args[0])}\` is not the type that is needed`, {
        label,
      });
    }
  }
  fx.reportedBounds.add(key).add(subject);
  if (clause.kind === 'equals') inference.poison(clause.args[1]);
}

export function reportMissingOperator(
  fx: BodyContext,
  cause: Cause,
  trait: DefId,
  left: Expr,
  right: Expr,
  assigns: boolean,
): Expr {
  const ty = fx.inference.resolve(left.ty);
  const help = helpToImplement(fx, ty.kind === 'ref' ? ty.args[0] : ty, trait);
  if (ty.kind === 'ref' && ty.args[0].kind === 'str' && cause.operator === '+')
    help.push({ text: 'only a `String` can be added to: call `to_string()` on the left side, or use `format!`' });
  else if (ty.kind === 'ref' && fx.solver.mayHold(fx.types.implements(trait, [ty.args[0], right.ty])))
    help.push({ text: 'dereference the left side with `*`' });
  const secondary = [left, right].map((operand) => ({ span: operand.span, text: fx.show(operand.ty) }));
  const message = `the operator \`${cause.operator}\` cannot be applied to a value of type \`${fx.show(ty)}\``;
  const both = fx.types.tuple([left.ty, right.ty]);
  return fx.errorAbout(both, assigns ? 'E0368' : 'E0369', assigns ? left.span : cause.span, message, {
    secondary,
    help,
  });
}
