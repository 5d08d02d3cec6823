// Expressions that give a value: the steps that evaluate them, and the constraints between their types.
import { isGenerated } from '../../diagnostics/span';
import { isPlace, type Expr, type ExprOf } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import { fnInputs, fnOutput, HAS_REGION, type Ty } from '../../types/ty';
import { innerBody } from '../inner-bodies';
import { captureTypes, closureRegions, expectSignature } from '../regions/closures';
import { COVARIANT } from '../regions/facts';
import { instantiate, normalize, signatureForCall } from '../regions/normalize';
import { requireOf, requireWellFormed } from '../regions/prove';
import { coerce, relate, unsize } from '../regions/relate';
import { openWithPlaceholders, renumber, renumberLike } from '../regions/terms';
import { buildAdt, buildCall } from './build-calls';
import { buildControl } from './build-control';
import { agreeing, buildPlace, tailSpan } from './build-places';
import type { Builder, Value } from './builder';
import { capturedPart } from './places';

function noteInlineConstant({ program, regions }: Builder, expr: ExprOf<'constant'>): boolean {
  const body = innerBody(program, expr);
  if (body) regions.item.inlineConstants.push(body);
  return body !== undefined;
}

/** In code that cannot run, variables still count as used, and the bodies inside it are still checked. */
export function skip(builder: Builder, expr: Expr): Value {
  const place = expr.kind === 'local' && builder.variables.get(expr.local);
  if (place) place.local.usedElsewhere = true;
  if (expr.kind === 'constant') noteInlineConstant(builder, expr);
  if (expr.kind === 'closure') builder.closures.push({ ty: expr.ty, captured: [] });
  forEachChild(expr, (child) => skip(builder, child));
  return { ty: expr.ty };
}

export function discard(builder: Builder, expr: Expr): void {
  buildValue(builder, expr);
}

/** A type that the user wrote, with variables for the lifetimes that were left out. */
export function writtenType(builder: Builder, written: Ty, checked: Ty, span: Expr['span']): Ty {
  const { regions } = builder;
  if (!(written.flags & HAS_REGION) && !regions.facts.mentionsRegions(checked)) return checked;
  const ty = renumber(regions.because('annotation', span), written);
  if (written.flags & HAS_REGION) requireWellFormed(regions, ty);
  return agreeing(builder, normalize(regions, ty), checked);
}

/** `expected` is the type that the context asks for. It only lends its binders to coercions, which have lost theirs. */
export function buildValue(builder: Builder, expr: Expr, expected?: Ty): Value {
  if (!builder.reachable) return skip(builder, expr);
  const { regions, program } = builder;
  if (isPlace(expr)) {
    if (expr.kind === 'temporary') return buildValue(builder, expr.value, expected);
    return builder.read(buildPlace(builder, expr), expr.span);
  }
  switch (expr.kind) {
    case 'integer':
    case 'float':
    case 'string':
    case 'bytes':
    case 'constParam':
    case 'offsetOf':
    case 'taskContext':
    case 'suspend':
    case 'error':
      return { ty: renumber(regions, expr.ty) };
    case 'function': {
      const ty = renumber(regions.because('bound', expr.span), expr.written ?? expr.ty);
      return { ty: normalize(regions, ty) };
    }
    case 'constant':
      return buildConstant(builder, expr);
    case 'tuple': {
      const models = expected?.kind === 'tuple' ? expected.args : [];
      const fields = expr.fields.map((field, index) => buildValue(builder, field, models[index]));
      return builder.compute(
        fields,
        agreeing(builder, program.types.tuple(fields.map(({ ty }) => ty)), expr.ty),
        expr.span,
      );
    }
    case 'array':
    case 'repeat':
      return buildArray(builder, expr.kind === 'array' ? expr.elements : [expr.element], expr, expected);
    case 'adt':
      return buildAdt(builder, expr, expected);
    case 'closure':
      return buildClosure(builder, expr);
    case 'borrow': {
      const pointee = expected?.kind === 'ref' ? expected.args[0] : undefined;
      return builder.borrow(expr.borrow, buildPlace(builder, expr.place, pointee), expr.span);
    }
    case 'rawBorrow':
      return builder.borrow(expr.ty.mutable ? 'rawMutable' : 'raw', buildPlace(builder, expr.place), expr.span);
    case 'unary':
      discard(builder, expr.operand);
      return { ty: expr.ty };
    case 'binary':
      return builder.compute([buildValue(builder, expr.left), buildValue(builder, expr.right)], expr.ty, expr.span);
    case 'compoundAssign': {
      discard(builder, expr.value);
      const place = buildPlace(builder, expr.place);
      builder.step('update', place, expr.span);
      builder.step('write', place, expr.span);
      return { ty: expr.ty };
    }
    case 'assign':
      return buildAssignment(builder, expr);
    case 'cast':
      return buildCast(builder, expr);
    case 'coerce':
      return buildCoercion(builder, expr, expected);
    case 'call':
      return buildCall(builder, expr, expected);
    default:
      return buildControl(builder, expr, expected);
  }
}

function buildConstant(builder: Builder, expr: ExprOf<'constant'>): Value {
  const { regions, program } = builder;
  if (noteInlineConstant(builder, expr)) return { ty: renumber(regions, expr.ty) };
  const args = (expr.written?.args ?? expr.args).map((arg) => normalize(regions, renumber(regions, arg)));
  requireOf(regions.because('bound', expr.span), expr.def, args);
  if (!regions.facts.mentionsRegions(expr.ty)) return { ty: expr.ty };
  return { ty: agreeing(builder, instantiate(regions, program.signatures.typeOf(expr.def), args), expr.ty) };
}

function buildArray(builder: Builder, elements: readonly Expr[], expr: Expr, expected: Ty | undefined): Value {
  const model = expected?.args[0];
  const values = elements.map((element) => buildValue(builder, element, model));
  const element = renumberLike(builder.regions, expr.ty.args[0], values[0]?.ty ?? model);
  for (const value of values) builder.assign(value, element, 'other', expr.span);
  return builder.compute(values, builder.program.types.array(element, expr.ty.args[1]), expr.span);
}

function buildClosure(builder: Builder, expr: ExprOf<'closure'>): Value {
  const { regions, program } = builder;
  const head = program.names.def(expr.ty.def).span;
  const values = expr.captures.map((capture) => {
    if (capture.kind !== 'borrow' || capture.borrow === 'shared') return buildValue(builder, capture);
    // Whether the variable may be changed is checked where the closure changes it.
    const place = buildPlace(builder, capture.place);
    const outer = capturedPart(program, place);
    const isMutable = outer
      ? program.closure(builder.environment!.ty.def).captures[outer.index].mutable
      : place.local.mutable;
    return builder.borrow(isMutable ? capture.borrow : 'unique', place, capture.span);
  });
  const models = values.map(({ ty }) => ty);
  const captured = captureTypes(regions, expr.ty, models);
  regions.cause = closureRegions(regions, expr.ty).captureCause = { category: 'other', span: head };
  if (builder.reachable) captured.forEach((ty, index) => coerce(regions, models[index], ty));
  for (const { source } of values) if (source) source.closure = head;
  builder.closures.push({ ty: expr.ty, captured: values.map(({ source }) => source?.place) });
  return builder.compute(values, expr.ty, head);
}

function buildAssignment(builder: Builder, expr: ExprOf<'assign'>): Value {
  const variable = expr.place.kind === 'local' ? builder.variables.get(expr.place.local) : undefined;
  const value = buildValue(builder, expr.value, variable?.ty);
  const place = buildPlace(builder, expr.place);
  if (!builder.reachable) return { ty: expr.ty };
  builder.assign(value, place.ty, 'assignment', expr.span);
  if (builder.regions.item.queries.needsDrop(expr.place.ty)) builder.step('replace', place, expr.place.span);
  builder.consume(builder.step('write', place, expr.span), [value]);
  return { ty: expr.ty };
}

function buildCast(builder: Builder, expr: ExprOf<'cast'>): Value {
  const ty = writtenType(builder, expr.written ?? expr.ty, expr.ty, expr.span);
  const operand = buildValue(builder, expr.operand, ty);
  const isObjectPointer = (pointer: Ty): boolean => pointer.kind === 'ptr' && pointer.args[0].kind === 'dyn';
  // Between raw pointers a cast may change any lifetime.
  if (expr.operand.ty === expr.ty && (ty.kind !== 'ptr' || (expr.operand.kind === 'rawBorrow' && !isObjectPointer(ty))))
    builder.assign(operand, ty, 'cast', expr.span);
  return builder.compute([operand], ty, expr.span);
}

function buildCoercion(builder: Builder, expr: ExprOf<'coerce'>, expected: Ty | undefined): Value {
  const { regions } = builder;
  if (expr.coercion === 'never') {
    discard(builder, expr.operand);
    builder.leave();
    return { ty: expr.ty };
  }
  // Each placeholder of a format string names a method such as `Display::fmt`, which takes any lifetimes.
  if (expr.operand.kind === 'function' && isGenerated(expr.operand.span)) return { ty: expr.ty };
  const operand = buildValue(builder, expr.operand, expr.operand.ty === expr.ty ? expected : undefined);
  if (!builder.reachable) return { ty: expr.ty };
  const ty = renumberLike(regions, expr.ty, expr.operand.ty === expr.ty ? operand.ty : expected);
  const boxesObject = ty.kind === 'adt' && ty.args.some(({ kind }) => kind === 'dyn');
  regions.because(boxesObject ? 'unsize' : 'cast', tailSpan(expr));
  if (expr.coercion === 'unsize') unsize(regions, operand.ty, ty);
  else if (expr.coercion === 'reify') reify(builder, operand.ty, ty);
  else relate(regions, operand.ty, ty, COVARIANT);
  return builder.compute([operand], ty, expr.span);
}

function reify({ regions }: Builder, callee: Ty, pointer: Ty): void {
  if (callee.kind === 'closure') expectSignature(regions, callee, pointer);
  const wanted = openWithPlaceholders(regions, pointer);
  const signature = signatureForCall(regions, callee);
  fnInputs(signature).forEach((input, index) => relate(regions, wanted.args[index], input, COVARIANT));
  relate(regions, fnOutput(signature), fnOutput(wanted), COVARIANT);
}
