// Calls and struct literals: a declared signature at fresh lifetimes, related to the values that are given.
import type { Expr, ExprOf } from '../../hir/hir';
import { LIBRARY_CRATE } from '../../resolve/defs';
import { fnInputs, fnOutput, HAS_CLOSURE, HAS_REGION, type Ty } from '../../types/ty';
import { closureSignature } from '../regions/closures';
import type { BodyRegions } from '../regions/context';
import { matchDeclared } from '../regions/impls';
import { instantiate, normalize, signatureForCall } from '../regions/normalize';
import { requireAt, requireOf, requireWellFormed } from '../regions/prove';
import { mayHaveBinder, renumber, renumberLike } from '../regions/terms';
import { agreeing, buildPlace, fieldOf } from './build-places';
import { buildValue } from './build-values';
import type { Builder, Value } from './builder';

/** The generic arguments of one use of an item. One that may have lost binders takes them from the first value that shows it. */
class Arguments {
  readonly terms: Ty[];
  private readonly unsettled = new Set<number>();

  constructor(
    private readonly regions: BodyRegions,
    private readonly checked: readonly Ty[],
    written: readonly Ty[] = checked,
  ) {
    this.terms = written.map((arg, index) => {
      if (!(arg.flags & HAS_REGION) && mayHaveBinder(arg)) this.unsettled.add(index);
      const term = renumber(regions, arg);
      if (arg.flags & HAS_REGION) requireWellFormed(regions, term);
      return normalize(regions, term);
    });
  }

  learnFrom(declared: Ty, actual: Ty | undefined): void {
    if (this.unsettled.size === 0 || !actual) return;
    matchDeclared(declared, actual, ({ kind, index }, model) => {
      const isModel =
        kind === 'param' && model.flags & HAS_REGION && this.regions.types.erase(model) === this.checked[index];
      if (isModel && this.unsettled.delete(index))
        this.terms[index] = renumberLike(this.regions, this.checked[index], model);
    });
  }

  /** Evaluates what is given for a parameter or field of the declared type. */
  evaluate(builder: Builder, expr: Expr, declared: Ty | undefined): Value {
    if (!declared) return buildValue(builder, expr);
    const expected = mayHaveBinder(expr.ty) ? this.regions.types.substitute(declared, this.terms) : undefined;
    const value = buildValue(builder, expr, expected);
    this.learnFrom(declared, value.ty);
    return value;
  }
}

function takerOf(builder: Builder, { origin, callee }: ExprOf<'call'>): string | undefined {
  if (origin === 'method') return `this call of \`${builder.program.names.def(callee.ty.def).name}\``;
  if (origin === 'for') return 'this `for` loop';
  if (origin === 'closure') return 'this call';
  return origin === 'operator' ? 'this operator' : undefined;
}

function callItem(builder: Builder, expr: ExprOf<'call'>, callee: ExprOf<'function'>, expected?: Ty): [Value[], Ty] {
  const { regions, program } = builder;
  const { def } = callee.ty;
  const { inputs, output } = program.signatures.fnSignature(def);
  const args = new Arguments(regions.because('bound', callee.span), callee.ty.args, callee.written?.args);
  args.learnFrom(output, expected);
  const values = expr.args.map((arg, index) => args.evaluate(builder, arg, inputs[index]));
  if (!builder.reachable) return [values, expr.ty];

  const { terms } = args;
  if (expr.origin === 'closure' && terms[0]?.kind === 'closure') closureSignature(regions, terms[0]);
  const isConstructor = program.names.def(def).kind !== 'fn';
  const category = isConstructor || ['for', 'try', 'await'].includes(expr.origin ?? '') ? 'other' : 'argument';
  regions.because(values.length > 0 ? category : 'bound', expr.span);
  requireOf(regions, def, terms);
  inputs.forEach((input, index) => {
    if (values[index].ty.flags & (HAS_REGION | HAS_CLOSURE))
      builder.assign(values[index], instantiate(regions, input, terms), category, expr.span);
  });
  // What a result borrows through `&'r T` keeps the borrows inside `T` alive too. With no result, only a user's body could tell.
  if (regions.facts.mentionsRegions(expr.ty) || program.names.def(def).crate !== LIBRARY_CRATE)
    requireAt(regions.because('other', expr.span), regions.facts.signatureBounds(def), terms);
  return [values, regions.facts.mentionsRegions(expr.ty) ? instantiate(regions, output, terms) : expr.ty];
}

function callValue(builder: Builder, expr: ExprOf<'call'>): [Value[], Ty] {
  const callee = buildValue(builder, expr.callee);
  const signature = signatureForCall(builder.regions.because('bound', expr.span), callee.ty);
  const inputs = fnInputs(signature);
  const values = expr.args.map((arg, index) => buildValue(builder, arg, inputs[index]));
  inputs.forEach((input, index) => builder.assign(values[index], input, 'argument', expr.span));
  return [[...values, callee], fnOutput(signature)];
}

export function buildCall(builder: Builder, expr: ExprOf<'call'>, expected: Ty | undefined): Value {
  const { callee, span, ty } = expr;
  const [values, output] =
    callee.kind === 'function' ? callItem(builder, expr, callee, expected) : callValue(builder, expr);
  if (!builder.reachable) return { ty };
  const receiver = values[0]?.source;
  if (receiver?.action === 'move') receiver.taker = takerOf(builder, expr);
  for (const { source } of values) {
    if (source?.loan?.kind !== 'twoPhase' || source.point === builder.graph.steps.length - 1) continue;
    const activation = builder.step('activate', source.place, span);
    activation.loan = source.loan;
    source.loan.activation = activation.point;
  }
  const result = builder.compute(values, agreeing(builder, output, ty), span);
  const isEmptyEnum = ty.kind === 'adt' && builder.program.signatures.adt(ty.def).variants.length === 0;
  if (ty.kind === 'never' || isEmptyEnum) builder.leave();
  return result;
}

export function buildAdt(builder: Builder, expr: ExprOf<'adt'>, expected: Ty | undefined): Value {
  const { regions, program } = builder;
  const { def } = expr.ty;
  const declared = program.signatures.adt(def).variants[expr.variant].fields;
  const written = expr.written && normalize(regions, expr.written);
  const args = new Arguments(
    regions.because('bound', expr.span),
    expr.ty.args,
    written?.def === def ? written.args : undefined,
  );
  args.learnFrom(program.signatures.typeOf(def), expected);
  const given = expr.fields.map(({ index, value }) => ({
    index,
    span: value.span,
    value: args.evaluate(builder, value, declared[index].ty),
  }));
  if (expr.base) {
    const base = buildPlace(builder, expr.base);
    declared.forEach(({ ty }, index) => {
      if (expr.fields.some((field) => field.index === index)) return;
      const checked = regions.item.normalForm(program.types.instantiate(ty, expr.ty.args));
      given.push({ index, span: expr.span, value: builder.read(fieldOf(builder, base, 0, index, checked), expr.span) });
    });
  }
  if (!builder.reachable) return { ty: expr.ty };
  requireOf(regions.because('bound', expr.span), def, args.terms);
  for (const { index, value, span } of given)
    if (regions.facts.mentionsRegions(value.ty))
      builder.assign(value, instantiate(regions, declared[index].ty, args.terms), 'other', span);
  const values = given.map(({ value }) => value);
  return builder.compute(values, program.types.adt(def, args.terms), expr.span);
}
