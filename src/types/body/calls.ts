// Calls of functions, constructors, closures and all else that has an `Fn` trait.
import type { ClosureKind, Expr, ExprOf } from '../../hir/hir';
import { attributeOf } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { CLOSURE_KINDS, isOpenClosure, openKind } from '../open-closure';
import { fnInputs, fnOutput, type Ty } from '../ty';
import { checkArguments, skipArguments } from './arguments';
import { Autoderef } from './autoderef';
import { asPlace, borrowOf, functionItem, libraryCall } from './build';
import { pointerTypeOf } from './coerce';
import type { BodyContext, DeferredCall } from './context';
import { checkExpr } from './expressions';
import { markExtending } from './extension';
import { checkPath, variantOf } from './paths';

const CALL_METHODS: Readonly<Record<ClosureKind, string>> = { Fn: 'call', FnMut: 'call_mut', FnOnce: 'call_once' };

const callMethod = (fx: BodyContext, kind: ClosureKind): number =>
  fx.names.member(fx.cx.known[kind], CALL_METHODS[kind], 'value')!;

const receiverFor = (fx: BodyContext, callee: Expr, kind: ClosureKind): Expr =>
  kind === 'FnOnce' ? callee : borrowOf(fx, callee, kind === 'Fn' ? 'shared' : 'mutable');

export function checkCall(fx: BodyContext, expr: ast.ExprOf<'call'>, expected?: Ty): Expr {
  const args: Expr[] = [];
  const written = expr.callee;
  const callee = written.kind === 'path' ? checkPath(fx, written.path, written.span, args) : checkExpr(fx, written);
  if (callee.ty.kind === 'fnDef') return callFunction(fx, expr, callee, callee.ty, expected, args);

  const chain = new Autoderef(fx, callee.ty, callee.span);
  for (let count = 0, step; (step = chain.at(count)); count++) {
    const ty = fx.mustKnow(step, callee.span);
    if (ty.kind === 'error') break;
    if (ty.kind === 'ref') continue;
    if (ty.kind === 'fnDef' || ty.kind === 'fnPtr')
      return callFunction(fx, expr, chain.apply(callee, count), ty, expected, args);
    if (isOpenClosure(ty) && ty.kind === 'closure')
      return callClosure(fx, expr, chain.apply(callee, count), ty, expected);
    const call = callThroughTrait(fx, expr, ty, () => chain.apply(callee, count), expected);
    if (call) return call;
  }
  skipArguments(fx, expr.args);
  const message = `a value of type \`${fx.show(callee.ty)}\` cannot be called`;
  return fx.errorAbout(chain.all().at(-1)!, 'E0618', callee.span, message, { label: 'not a function' });
}

function callFunction(
  fx: BodyContext,
  expr: ast.ExprOf<'call'>,
  callee: Expr,
  ty: Ty,
  expected: Ty | undefined,
  args: Expr[],
): Expr {
  const { span } = expr;
  const signature = pointerTypeOf(fx, ty, callee);
  const output = fnOutput(signature);
  const definition = callee.kind === 'function' ? fx.names.def(ty.def) : undefined;
  const isConstructor = definition !== undefined && definition.kind !== 'fn';
  const extendedBy = fx.extending.get(expr);
  if (extendedBy !== undefined && definition && (isConstructor || attributeOf(definition, 'rsi_extending')))
    for (const arg of expr.args) markExtending(fx, arg, extendedBy);

  const what = isConstructor ? 'constructor' : 'function';
  const variadic = signature.name.endsWith('...');
  const target = {
    inputs: fnInputs(signature),
    output,
    what,
    variadic,
    def: definition?.id,
    span: callee.span,
  } as const;
  checkArguments(fx, target, expr.args, expected, args);
  if (!isConstructor || callee.kind !== 'function') return { kind: 'call', callee, args, ty: output, span };
  const fields = args.map((value, index) => ({ index, value }));
  const written = callee.written && fx.types.adt(output.def, callee.written.args);
  return { kind: 'adt', variant: variantOf(fx, ty.def).index, fields, written, ty: output, span };
}

function argumentTuple(
  fx: BodyContext,
  expr: ast.ExprOf<'call'>,
  inputs: readonly Ty[],
  output: Ty,
  expected?: Ty,
): Expr {
  const fields: Expr[] = [];
  checkArguments(fx, { inputs, output, what: 'closure', span: expr.callee.span }, expr.args, expected, fields);
  return { kind: 'tuple', fields, ty: fx.types.tuple(inputs), span: expr.span };
}

function callClosure(fx: BodyContext, expr: ast.ExprOf<'call'>, closure: Expr, ty: Ty, expected?: Ty): Expr {
  const signature = pointerTypeOf(fx, ty, closure);
  const output = fnOutput(signature);
  const place = asPlace(closure);
  const args = [place, argumentTuple(fx, expr, fnInputs(signature), output, expected)];
  const callee = functionItem(fx, callMethod(fx, 'FnOnce'), [ty, args[1].ty], closure.span);
  const call: ExprOf<'call'> = { kind: 'call', callee, args, origin: 'closure', ty: output, span: expr.span };
  const kind = fx.inference.shallow(openKind(ty));
  if (kind.kind === 'const') completeCall(fx, { call, callee: place }, CLOSURE_KINDS[Number(kind.value)]);
  else fx.deferredCalls.set(ty.def, [...(fx.deferredCalls.get(ty.def) ?? []), { call, callee: place }]);
  return call;
}

/** Makes the call go through the trait of the closure's kind. */
export function completeCall(fx: BodyContext, { call, callee }: DeferredCall, kind: ClosureKind): void {
  const method = callMethod(fx, kind);
  call.callee = functionItem(fx, method, fx.solver.freshArgs(method, call.span, call.callee.ty.args), call.callee.span);
  call.args[0] = receiverFor(fx, callee, kind);
}

function callThroughTrait(
  fx: BodyContext,
  expr: ast.ExprOf<'call'>,
  ty: Ty,
  callee: () => Expr,
  expected?: Ty,
): Expr | undefined {
  const { span } = expr;
  const inputs = fx.infer(span);
  const accepts = (method: number): boolean =>
    fx.solver.mayHold(fx.types.implements(fx.names.def(method).parent, [ty, inputs]));
  const asyncMethod = (kind: ClosureKind): number =>
    fx.names.member(fx.names.libraryItem(`ops::Async${kind}`), `async_${CALL_METHODS[kind]}`, 'value')!;
  for (const methodOf of fx.dialect.asyncKeywords
    ? [callMethod.bind(null, fx), asyncMethod]
    : [callMethod.bind(null, fx)]) {
    const kind = CLOSURE_KINDS.find((candidate) => accepts(methodOf(candidate)));
    if (!kind) continue;
    const call = libraryCall(fx, methodOf(kind), [ty, inputs], [receiverFor(fx, callee(), kind)], { span }, 'closure');
    if (fx.known(inputs).kind !== 'tuple')
      fx.inference.unify(inputs, fx.types.tuple(expr.args.map((arg) => fx.infer(arg.span))));
    call.args.push(argumentTuple(fx, expr, fx.known(inputs).args, call.ty, expected));
    return call;
  }
  return undefined;
}
