// What the context of a closure or async block already says about its signature.
import type { Span } from '../../diagnostics/span';
import type { ClosureKind } from '../../hir/hir';
import { isUnknown } from '../inference';
import { CLOSURE_KINDS } from '../open-closure';
import { elaborate } from '../traits/environment';
import { impliedBounds, subjectOf } from '../traits/implied-bounds';
import { fnInputs, fnOutput, type Ty } from '../ty';
import { plural } from './arguments';
import type { BodyContext } from './context';

export interface ExpectedSignature {
  inputs?: readonly Ty[];
  output?: Ty;
  /** Under an `AsyncFn` bound: what the returned future gives. */
  awaited?: Ty;
  kind?: ClosureKind;
}

/** The clauses that a value of the expected type will have to meet. */
function boundsOn(fx: BodyContext, ty: Ty): readonly Ty[] {
  if (!isUnknown(ty)) return impliedBounds(fx.solver, ty);
  const pending = fx.obligations.mentioning(ty).map(({ clause }) => fx.inference.resolve(clause));
  return elaborate(fx.cx, pending).filter((clause) => subjectOf(clause) === ty);
}

export function expectedSignature(
  fx: BodyContext,
  expected: Ty | undefined,
  arity: number,
  span: Span,
): ExpectedSignature {
  const { names, types } = fx;
  const ty = expected && fx.known(expected);
  if (!ty) return {};
  if (ty.kind === 'error') return { inputs: Array<Ty>(arity).fill(ty), output: ty };
  if (ty.kind === 'fnPtr')
    return ty.args.length === arity + 1 ? { inputs: fnInputs(ty), output: fnOutput(ty), kind: 'Fn' } : {};

  const found: ExpectedSignature = {};
  for (const clause of boundsOn(fx, ty)) {
    const trait = names.def(clause.kind === 'equals' ? names.def(clause.args[0].def).parent : clause.def);
    const kind =
      trait.crate === 0
        ? CLOSURE_KINDS.find((name) => trait.name === name || trait.name === `Async${name}`)
        : undefined;
    if (!kind) continue;
    if (clause.kind === 'implements') {
      if (!found.kind || CLOSURE_KINDS.indexOf(kind) < CLOSURE_KINDS.indexOf(found.kind)) found.kind = kind;
      continue;
    }
    const inputs = fx.known(fx.normalize(clause.args[0].args[1], { span }));
    if (inputs.kind !== 'tuple' || found.inputs || names.def(clause.args[0].def).name !== 'Output') continue;
    if (inputs.args.length !== arity) {
      const wanted = plural(inputs.args.length, 'argument');
      fx.error('E0593', span, `this closure must take ${wanted}, but it takes ${arity}`);
      return expectedSignature(fx, types.error, arity, span);
    }
    found.inputs = inputs.args;
    found[trait.name === kind ? 'output' : 'awaited'] = fx.normalize(clause.args[1], { span });
  }
  return found;
}

export function expectedFutureOutput(fx: BodyContext, expected: Ty | undefined): Ty | undefined {
  const output = fx.names.member(fx.cx.known.future, 'Output', 'type');
  const bounds = expected ? boundsOn(fx, fx.known(expected)) : [];
  return bounds.find((clause) => clause.kind === 'equals' && clause.args[0].def === output)?.args[1];
}
