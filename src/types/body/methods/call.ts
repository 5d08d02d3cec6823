// A method call becomes a plain call with its receiver adjusted.
import type { Expr } from '../../../hir/hir';
import type * as ast from '../../../syntax/ast';
import { requiresSizedSelf } from '../../traits/dyn-compatibility';
import { fnOutput, type Ty } from '../../ty';
import { checkArguments, skipArguments } from '../arguments';
import { Autoderef } from '../autoderef';
import { borrowOf, coerced } from '../build';
import { pointerTypeOf, reborrow } from '../coerce';
import type { BodyContext } from '../context';
import { reportMissingMember } from '../errors/members';
import { reportMismatch } from '../errors/mismatch';
import { checkExpr } from '../expressions';
import { functionValue, segmentArgs } from '../paths';
import { freshParentArgs, probeMethod, type MethodPick } from './probe';

function adjustReceiver(fx: BodyContext, receiver: Expr, { adjustment, unsize }: MethodPick): Expr {
  const { types } = fx;
  const ty = fx.inference.shallow(receiver.ty);
  if (adjustment === 'constPointer') return coerced('retype', receiver, types.ptr(ty.args[0], false));
  if (adjustment === 'none')
    return ty.kind === 'ref' ? reborrow(fx, receiver, ty, ty.mutable ? 'twoPhase' : 'shared') : receiver;
  const mutable = adjustment === 'mutable';
  const reference = borrowOf(fx, receiver, mutable ? 'twoPhase' : 'shared');
  return unsize ? coerced('unsize', reference, types.ref(types.slice(ty.args[0]), mutable)) : reference;
}

export function checkMethodCall(fx: BodyContext, expr: ast.ExprOf<'methodCall'>, expected?: Ty): Expr {
  const { ident } = expr.method;
  const { span } = ident;
  const value = checkExpr(fx, expr.receiver);
  const chain = new Autoderef(fx, value.ty, value.span);
  const steps = chain.all();
  const isKnown = fx.mustKnow(steps[steps.length - 1], value.span).kind !== 'error';
  const pick = isKnown ? probeMethod(fx, steps, ident, expr.traitScope) : 'reported';
  if (!pick) reportMissingMember(fx, steps, ident, 'method');
  if (!pick || pick === 'reported') {
    skipArguments(fx, expr.args);
    return fx.failed(expr.span);
  }

  const { candidate } = pick;
  const { def } = candidate;
  const receiver = adjustReceiver(fx, chain.apply(value, pick.derefs), pick);
  const parentArgs = freshParentArgs(fx, candidate, span);
  const generics = segmentArgs(fx, def, parentArgs, expr.method);
  const declared = fx.instantiate(fx.signatures.fnSignature(def).inputs[0], generics, span);
  if (!fx.inference.unify(declared, receiver.ty)) reportMismatch(fx, receiver, declared);
  if (candidate.self?.kind === 'dyn' && requiresSizedSelf(fx.cx, def)) {
    skipArguments(fx, expr.args);
    return fx.error('', span, `\`${ident.name}\` needs \`Self: Sized\`, so it cannot be called on a trait object`);
  }

  const args = [receiver];
  const callee = functionValue(fx, { def, args: generics }, { span, item: def, callArguments: args });
  const signature = pointerTypeOf(fx, fx.inference.resolve(callee.ty), callee);
  const output = fnOutput(signature);
  checkArguments(
    fx,
    { inputs: signature.args.slice(1, -1), output, what: 'method', def, span },
    expr.args,
    expected,
    args,
  );
  return { kind: 'call', callee, args, origin: 'method', ty: output, span: expr.span };
}
