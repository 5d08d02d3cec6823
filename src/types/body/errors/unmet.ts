// Reports a bound that does not hold.
import type { Help, Label } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/span';
import type { Expr } from '../../../hir/hir';
import { LIBRARY_CRATE, type DefId } from '../../../resolve/defs';
import { CLOSURE_KINDS } from '../../open-closure';
import { signatureOf } from '../../traits/builtin';
import { subjectOf } from '../../traits/implied-bounds';
import type { Cause, Obligation } from '../../traits/obligations';
import { normalizeNow, traitOfProjection } from '../../traits/project';
import { containsTerm, fnInputs, type Ty } from '../../ty';
import { plural } from '../arguments';
import type { BodyContext } from '../context';

const DERIVABLE = new Set(['Clone', 'Copy', 'Debug', 'Default', 'PartialEq', 'Eq', 'PartialOrd', 'Ord', 'Hash']);

/** How to give the type the trait, where that is in the user's hands. */
export function helpToImplement(fx: BodyContext, ty: Ty, trait: DefId): Help[] {
  const { name, crate } = fx.names.def(trait);
  if (ty.kind === 'param') return [{ text: `add the bound \`${ty.name}: ${fx.names.importPath(trait)}\`` }];
  if (ty.kind !== 'adt' || fx.names.def(ty.def).crate !== fx.crate || fx.names.def(trait).auto) return [];
  const own = fx.names.def(ty.def).name;
  const isDerivable = crate === LIBRARY_CRATE && DERIVABLE.has(name);
  return [{ text: isDerivable ? `add \`#[derive(${name})]\` to \`${own}\`` : `implement \`${name}\` for \`${own}\`` }];
}

function describe(fx: BodyContext, clause: Ty, cause: Cause): string {
  const { name, crate } = fx.names.def(clause.def);
  const [self, other] = clause.args.map((arg) => `\`${fx.show(arg)}\``);
  if (cause.operator && other) return `the operator \`${cause.operator}\` cannot combine ${self} with ${other}`;
  switch (crate === LIBRARY_CRATE ? name : '') {
    case 'Sized':
      return `the size of ${self} is not known before the program runs`;
    case 'Send':
      return `${self} cannot be sent between threads safely`;
    case 'Sync':
      return `${self} cannot be shared between threads safely`;
    case 'Display':
    case 'Debug':
      return `${self} does not implement \`${name}\`, so it cannot be formatted with \`${name === 'Debug' ? '{:?}' : '{}'}\``;
    case 'Iterator':
    case 'IntoIterator':
      return `${self} is not an iterator`;
    case 'Future':
    case 'IntoFuture':
      return `${self} is not a future`;
    case 'Index':
      return `${self} cannot be indexed by ${other}`;
    case 'SliceIndex':
      return `${other} cannot be indexed by ${self}`;
    case 'Try':
      return `\`?\` works on a \`Result\` or an \`Option\`, not on ${self}`;
    case 'FromResidual':
      return `\`?\` cannot be used here, in a function that returns ${self}`;
    case 'From':
      if (cause.purpose === 'try') return `\`?\` cannot convert the error ${other} to ${self}`;
      break;
    default:
  }
  return `the trait bound \`${fx.show(clause)}\` is not satisfied`;
}

/** The one argument whose type the failed bound is about, or else the call. */
function blamedSpan(fx: BodyContext, root: Ty, { span, callArguments, item }: Cause): Span {
  if (!callArguments || item === undefined || fx.names.def(item).kind !== 'fn') return span;
  const subject = fx.inference.resolve(subjectOf(root));
  const mentions = (arg: Expr | undefined): boolean =>
    arg !== undefined && containsTerm(fx.inference.resolve(arg.ty), (term) => term === subject);
  const isReceiver = (arg: Expr): boolean => arg === callArguments[0] && arg.span < span;
  const blamed = callArguments.filter((arg) => mentions(arg) && !isReceiver(arg));
  return blamed.length === 1 ? blamed[0].span : span;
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

function reportTrait(fx: BodyContext, clause: Ty, obligation: Obligation, root: Ty, span: Span): void {
  const { cause } = obligation;
  if (reportSignature(fx, clause, span)) return;
  const notes: string[] = [];
  if (root !== clause && root.kind === 'implements') notes.push(`it is needed for \`${fx.show(root)}\``);
  if (cause.purpose === 'repeat') notes.push('the value is copied into each element of the array');
  const item = cause.item === undefined ? undefined : fx.names.def(cause.item);
  const secondary: Label[] =
    item?.crate === fx.crate ? [{ span: item.span, text: `required by \`${item.name}\`` }] : [];
  if (item?.name && item.crate !== fx.crate && fx.cx.sources.snippet(cause.span).includes(item.name))
    notes.push(`it is required by a bound on \`${item.name}\``);
  const help = clause.def === fx.cx.known.sized ? [] : helpToImplement(fx, clause.args[0], clause.def);
  let isHeldByFuture = false;
  for (let step = obligation.parent; step; step = step.parent)
    isHeldByFuture ||=
      fx.inference.resolve(step.clause).args[0].kind === 'coroutine' && fx.names.def(clause.def).auto === true;
  fx.error(isHeldByFuture ? '' : 'E0277', span, describe(fx, clause, cause), { secondary, notes, help });
}

export function reportUnmet(fx: BodyContext, obligation: Obligation): void {
  const { inference } = fx;
  let first = obligation;
  while (first.parent) first = first.parent;
  const [clause, root] = [obligation.clause, first.clause].map(inference.resolve);
  const { cause } = obligation;
  // One fault often breaks several bounds of the same call.
  const subject = subjectOf(clause);
  const key = `${cause.span} ${subject?.id}`;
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
  fx.reportedBounds.add(key);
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
