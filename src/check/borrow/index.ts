// The borrow checker: non-lexical lifetimes over a control-flow graph. A body is turned into its graph, which gathers
// the constraints between its regions; then come its closures, whose needs it inherits; then the checks.
import type { Body } from '../../hir/hir';
import { fnInputs, fnOutput, type Ty } from '../../types/ty';
import { checkConstantDrops } from '../constants';
import { buildInto } from '../flow/build-control';
import { bindParameter } from '../flow/build-patterns';
import { Builder } from '../flow/builder';
import { lintVariables } from '../flow/lints';
import { dereference, wholeOf } from '../flow/places';
import { captureTypes, closureRegions, closureSignature } from '../regions/closures';
import { BodyRegions, regionOf, type ItemRegions } from '../regions/context';
import { normalize } from '../regions/normalize';
import { equate } from '../regions/relate';
import { openBinder, renumber } from '../regions/terms';
import { checkUniversalRegions } from '../regions/universal';
import { checkEndlessDrops } from './drop-check';
import { checkLoans } from './loans';
import { checkMoves } from './moves';
import { MutabilityChecker } from './mutability';

export interface BorrowOptions {
  /** The body runs at compile time, where no destructor may. */
  readonly isConstant: boolean;
  /** Whether to warn of unused variables, assignments and `mut`s. */
  readonly lints: boolean;
}

/** Gives the positions of the captured variables that the body changes. */
function checkFrame(
  cx: BodyRegions,
  body: Body,
  signature: Ty,
  options: BorrowOptions,
  closure?: Ty,
): ReadonlySet<number> {
  const { program } = cx;
  const { span } = body.value;
  const errorsBefore = program.diagnostics.errorCount;
  const category = closure || program.names.def(body.def).kind === 'fn' ? 'return' : 'annotation';
  const builder = new Builder(cx, { ty: fnOutput(signature), category }, span, options.isConstant);
  builder.openScope(true);
  if (closure) enterClosure(builder, closure, body);
  body.params.forEach(({ pattern }, index) => bindParameter(builder, pattern, signature.args[index]));
  buildInto(builder, body.value, builder.result);
  builder.dropScopes(0, span);

  const { graph } = builder;
  const mutability = new MutabilityChecker(graph, program);
  for (const { ty, captured } of builder.closures)
    for (const index of checkClosure(cx, ty, options.lints))
      if (captured[index]) mutability.mutate(captured[index], false);
  checkUniversalRegions(cx);
  mutability.check(checkMoves(graph, cx));
  checkLoans(graph, cx);
  if (errorsBefore > 0) checkEndlessDrops(graph, cx);
  if (options.isConstant) checkConstantDrops(graph, cx);
  if (options.lints && program.diagnostics.errorCount === errorsBefore) lintVariables(graph, cx);
  return mutability.mutatedCaptures;
}

function enterClosure(builder: Builder, closure: Ty, { value: { span } }: Body): void {
  const { regions: cx, program } = builder;
  const { kind, captures } = program.closure(closure.def);
  captureTypes(cx, closure).forEach((ty, index) => {
    const { name, mode } = captures[index];
    cx.inputs.push({ name, span: program.names.def(closure.def).span, ty: mode === 'value' ? ty : ty.args[0] });
  });
  const region = kind === 'FnOnce' ? undefined : cx.freshUniversal();
  const ty = region ? program.types.ref(closure, kind === 'FnMut', region) : closure;
  const local = builder.local('environment', '', ty, span, true);
  builder.initialize(local, { ty }, span);
  builder.temporaryScope().locals.push(local);
  builder.environment = region ? dereference(wholeOf(local)) : wholeOf(local);
  if (region) cx.environment = regionOf(region);
}

function checkClosure(parent: BodyRegions, closure: Ty, lints: boolean): ReadonlySet<number> {
  const body = parent.program.body(closure.def);
  if (!body || body.hasErrors) return new Set();
  const declared = closureSignature(parent, closure);
  // A closure that this one returns belongs to the body around both.
  const claim = (ty: Ty): void =>
    ty.kind === 'closure' || ty.kind === 'coroutine' ? void closureRegions(parent, ty) : ty.args.forEach(claim);
  claim(declared);
  const cx = new BodyRegions(parent.item, parent);
  // The future of an `async` closure may borrow from the closure and from the arguments of the call that made it.
  const future = fnOutput(declared);
  if (future.kind === 'coroutine' && parent.program.closure(future.def).takesParameters) {
    const awaited = parent.types.fnPtr([], parent.program.closure(future.def).output);
    parent.item.closures.set(future.def, { owner: cx, captures: undefined, signature: awaited });
  }
  const signature = openBinder(cx, declared, () => cx.freshUniversal());
  cx.givenTypes.push(...fnInputs(signature));
  body.params.forEach(({ written, pattern }, index) => {
    if (written) equate(cx.because('annotation', pattern.span), signature.args[index], written);
  });
  return checkFrame(cx, body, signature, { isConstant: false, lints }, closure);
}

function declaredSignature({ program, def, root }: ItemRegions, body: Body): Ty {
  const { types, signatures, names } = program;
  const { kind } = names.def(def);
  if (kind === 'const' || kind === 'static') return types.fnPtr([], signatures.typeOf(def));
  const declared = kind === 'fn' && program.bodies.get(def) === body ? signatures.fnSignature(def) : undefined;
  if (declared) return types.fnPtr(declared.inputs, declared.output);
  const inputs = body.params.map(({ pattern }) => renumber(root, pattern.ty));
  return types.fnPtr(inputs, renumber(root, body.returnType));
}

export function checkBorrows(item: ItemRegions, body: Body, options: BorrowOptions): void {
  const cx = item.root.because('other', body.value.span);
  const declared = declaredSignature(item, body);
  const signature = normalize(cx, declared);
  const header = item.facts.headerTypes(item.def);
  cx.givenTypes.push(...declared.args, ...signature.args, ...header, ...header.map((ty) => normalize(cx, ty)));
  checkFrame(cx, body, signature, options);
}
