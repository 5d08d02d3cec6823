// Type checks a function, constant or static, and gives its HIR.
import type { Span } from '../../diagnostics/span';
import type { Body, Expr } from '../../hir/hir';
import type { BodySyntax, DefId } from '../../resolve/defs';
import type { TypeContext } from '../context';
import { normalizeClause } from '../traits/project';
import { functionOfOpaque } from '../traits/reveal';
import { HAS_OPAQUE, type Ty } from '../ty';
import { Branches } from './branches';
import { checkResult, deferToCoroutine } from './closures';
import { BodyContext } from './context';
import { checkCoerced } from './expressions';
import { FOR_EVER, markExtending } from './extension';
import { finishBody } from './finish/finish';
import { checkPattern } from './patterns';

/** Puts a variable in place of each `impl Trait` that the function itself returns, bound as that promises. */
function openOpaques(fx: BodyContext, ty: Ty, span: Span): Ty {
  const { types, inference } = fx;
  if (!(ty.flags & HAS_OPAQUE)) return ty;
  if (ty.kind !== 'opaque' || functionOfOpaque(fx.cx, ty.def) !== fx.owner)
    return types.mapArgs(ty, (part) => openOpaques(fx, part, span));
  const defined = inference.definedOpaques.get(ty.def);
  if (defined) return defined.hidden;
  const hidden = fx.infer(span);
  inference.definedOpaques.set(ty.def, { opaque: ty, hidden });
  for (const { clause } of fx.signatures.itemBounds(ty.def)) {
    const needs: Ty[] = [];
    needs.push(normalizeClause(fx.solver, openOpaques(fx, types.instantiate(clause, ty.args), span), needs));
    fx.requireAll(needs, { span, purpose: 'return' });
  }
  return hidden;
}

function checkFunction(fx: BodyContext, syntax: BodySyntax): Body {
  const { owner: def, types } = fx;
  const signature = fx.signatures.fnSignature(def);
  const returnTypeAt = syntax.returnType?.span;
  const span = returnTypeAt ?? fx.names.def(def).span;
  const returnType = fx.normalize(openOpaques(fx, types.erase(signature.output), span), { span });
  if (returnType.kind === 'dyn' && !fx.cx.within(def).isSized(returnType)) {
    const help = [{ text: 'return `impl Trait`, or put the value in a `Box`' }];
    fx.error('E0746', span, 'a function cannot return a bare trait object, which has no fixed size', { help });
    return { def, params: [], value: fx.failed(span), returnType };
  }
  fx.requireTrait(returnType, fx.cx.known.sized, { span, purpose: 'return' });
  const returns = new Branches(fx, returnType, { returnTypeAt }, true);
  fx.frame = { kind: 'function', def, depth: 0, returns, bodySpan: syntax.value.span };

  const written = syntax.params.map(({ pattern }) => pattern);
  const deferred = signature.async ? deferToCoroutine(fx, written, syntax.value) : undefined;
  const params = (deferred?.patterns ?? written).map((pattern, index) => {
    const ty = fx.normalize(types.erase(signature.inputs[index]), { span: syntax.params[index].span });
    return { pattern: checkPattern(fx, pattern, ty) };
  });
  let value: Expr | undefined;
  checkResult(fx, deferred?.coroutine ?? syntax.value, (result) => (value = result));
  return { def, params, value: value!, returnType };
}

function checkConstant(fx: BodyContext, { value, returnType: declared }: BodySyntax): Body {
  const def = fx.owner;
  const returnType = fx.normalize(fx.types.erase(fx.signatures.typeOf(def)), { span: value.span });
  markExtending(fx, value, FOR_EVER);
  return { def, params: [], value: checkCoerced(fx, value, returnType, { declaredAt: declared?.span }), returnType };
}

export function checkBody(cx: TypeContext, def: DefId, syntax: BodySyntax): Body {
  const fx = new BodyContext(cx, def);
  return finishBody(fx, cx.names.def(def).kind === 'fn' ? checkFunction(fx, syntax) : checkConstant(fx, syntax));
}
