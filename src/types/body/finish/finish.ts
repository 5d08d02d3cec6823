// What follows the walk over a body: defaults, final types, closure captures and the scopes of temporaries.
import type { Body } from '../../../hir/hir';
import { isUnknown } from '../../inference';
import { containsTerm } from '../../ty';
import type { BodyContext } from '../context';
import { reportAmbiguities } from '../errors/ambiguity';
import { analyzeClosure } from './captures';
import { settleTemporaries } from './temporaries';
import { Writeback } from './writeback';

function applyDefaults(fx: BodyContext): void {
  const { inference, types } = fx;
  fx.obligations.solve();
  for (const variable of inference.variables) {
    if (variable.name && inference.shallow(variable) === variable)
      inference.unify(variable, fx.hasErrors ? types.error : variable.name === 'int' ? types.int.i32 : types.f64);
  }
  fx.obligations.solve();
  for (const variable of fx.divergingVariables)
    if (isUnknown(inference.shallow(variable)))
      inference.unify(variable, fx.hasErrors ? types.error : fx.dialect.neverFallback ? types.never : types.unit);
  fx.obligations.solve();
}

function recordHiddenTypes(fx: BodyContext, writeback: Writeback): void {
  for (const [def, { hidden }] of fx.inference.definedOpaques) {
    const { span } = fx.names.def(def);
    let ty = writeback.type(hidden, span);
    if (containsTerm(ty, (term) => term.kind === 'opaque' && term.def === def))
      ty = fx.error('E0720', span, 'the type behind this `impl Trait` would have to contain itself').ty;
    fx.cx.hiddenTypes.set(def, ty);
  }
}

export function finishBody(fx: BodyContext, checked: Body): Body {
  applyDefaults(fx);
  for (const check of fx.deferred.splice(0)) check();
  for (const { hidden } of fx.inference.definedOpaques.values()) fx.divergingVariables.push(hidden);
  applyDefaults(fx);
  reportAmbiguities(fx);

  const writeback = new Writeback(fx);
  const { params, value, returnType } = writeback.body(checked);
  const innerBodies = fx.innerBodies.map((inner) => writeback.body({ ...inner, def: inner.frame.def }));
  recordHiddenTypes(fx, writeback);
  if (!fx.hasErrors) {
    fx.innerBodies.forEach((inner, index) => (innerBodies[index] = analyzeClosure(fx, inner, innerBodies[index])));
    if (innerBodies.length > 0) fx.obligations.retryAll();
    for (const { span, message } of fx.privateFields) fx.error('E0451', span, message);
  }
  writeback.requireSizes();

  const finish = (body: Body, isConstant: boolean): Body =>
    fx.hasErrors ? { ...body, hasErrors: true } : { ...body, value: settleTemporaries(fx, body.value, isConstant) };
  innerBodies.forEach((body, index) => fx.cx.bodies.set(body.def, finish(body, !fx.innerBodies[index].closure)));
  return finish({ def: checked.def, params, value, returnType }, fx.frame.kind === 'constant');
}
