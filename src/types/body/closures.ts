// Closures, async blocks and inline constants: checked with the body around them, then made bodies of their own.
import type { Span } from '../../diagnostics/span';
import type { Body, Expr, ExprOf } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { kindTerm, openClosure } from '../open-closure';
import type { Ty } from '../ty';
import { hiddenSyntax } from './assignment';
import { Branches } from './branches';
import { expectedFutureOutput, expectedSignature } from './closure-expectations';
import { coerce, isValueType } from './coerce';
import type { BodyContext, Frame } from './context';
import { checkExpr } from './expressions';
import { FOR_EVER, markExtending } from './extension';
import { checkPattern } from './patterns';
import { acceptWritten } from './written-types';

function inFrame<T>(fx: BodyContext, frame: Frame, check: () => T): T {
  const { frame: outer, diverges } = fx;
  fx.frame = frame;
  fx.diverges = 'no';
  const result = check();
  fx.frame = outer;
  fx.diverges = diverges;
  return result;
}

/** Checks the value that a function, closure or coroutine ends with. `store` is as for `Branches.add`. */
export function checkResult(fx: BodyContext, value: ast.Expr, store: (value: Expr) => void): void {
  const returns = fx.frame.returns!;
  returns.add(checkExpr(fx, value, returns.ty), store);
}

interface ClosureParts {
  readonly kind: 'closure' | 'coroutine';
  readonly params: readonly { pattern: ast.Pattern; ty: Ty; written?: Ty }[];
  readonly output: Ty;
  readonly kindTerm: Ty;
  readonly value: ast.Expr;
  readonly move: boolean;
  readonly span: Span;
  readonly headSpan: Span;
  readonly returnSpan?: Span;
  readonly takesParameters?: boolean;
}

function checkClosureParts(fx: BodyContext, parts: ClosureParts): Expr {
  const { types } = fx;
  const { kind, output, move, span, takesParameters = false } = parts;
  const def = fx.names.addDef('closure', fx.frame.def, parts.headSpan);
  const inputs = parts.params.map(({ ty }) => ty);
  const open = openClosure(types, kind, def, fx.identityArgs, types.fnPtr(inputs, output), parts.kindTerm);
  const node: ExprOf<'closure'> = { kind: 'closure', captures: [], ty: open, span };
  const returns = new Branches(fx, output, { returnTypeAt: parts.returnSpan }, true);
  const frame: Frame = {
    kind,
    def,
    depth: fx.frame.depth + 1,
    outer: fx.frame,
    ownerKind: move ? parts.kindTerm : undefined,
    returns,
  };
  inFrame(fx, frame, () => {
    const params: Body['params'] = parts.params.map(({ pattern, ty, written }) => ({
      pattern: checkPattern(fx, pattern, ty),
      written,
    }));
    checkResult(fx, parts.value, (value) =>
      fx.innerBodies.push({ frame, params, value, returnType: output, closure: { node, open, move, takesParameters } }),
    );
  });
  return node;
}

/**
 * An `async` function or closure returns a coroutine that takes over its parameters. Gives the patterns that now
 * receive them, and that coroutine.
 */
export function deferToCoroutine(
  fx: BodyContext,
  params: readonly ast.Pattern[],
  value: ast.Expr,
): { patterns: ast.Pattern[]; coroutine: ast.ExprOf<'asyncBlock'> } {
  const statements: ast.Statement[] = [];
  const bind = (pattern: ast.Pattern, init: ast.Expr): void =>
    void statements.push({ kind: 'let', attrs: [], pattern, init, span: pattern.span });
  const patterns = params.map((pattern) => {
    const outer = hiddenSyntax(fx, pattern.span);
    if (pattern.kind === 'ident' && !pattern.byRef && !pattern.subpattern) bind(pattern, outer.use);
    else {
      const inner = hiddenSyntax(fx, pattern.span, true);
      bind(inner.pattern, outer.use);
      bind(pattern, inner.use);
    }
    return outer.pattern;
  });
  const { span } = value;
  statements.push({ kind: 'expr', expr: value, semicolon: false, span });
  const block = { statements, unsafe: false, span };
  const coroutine: ast.ExprOf<'asyncBlock'> = { kind: 'asyncBlock', move: false, block, span };
  fx.parameterCoroutines.add(coroutine);
  return { patterns, coroutine };
}

export function checkClosure(fx: BodyContext, expr: ast.ExprOf<'closure'>, expected?: Ty): Expr {
  const { span, headSpan, move } = expr;
  const hint = expectedSignature(fx, expected, expr.params.length, headSpan);
  const withoutVariables = (ty: Ty): Ty =>
    ty.kind === 'infer' ? fx.types.error : fx.types.mapArgs(ty, withoutVariables);
  const inferred = (written: ast.Type | undefined, suggested: Ty | undefined, at: Span): { ty: Ty; written?: Ty } => {
    if (!written) return { ty: suggested ?? fx.infer(at) };
    const declared = fx.signatures.lowerType(fx, written);
    const ty = acceptWritten(fx, declared, written.span);
    if (suggested) fx.inference.unify(ty, suggested);
    return { ty, written: withoutVariables(declared) };
  };
  const deferred = expr.async
    ? deferToCoroutine(
        fx,
        expr.params.map(({ pattern }) => pattern),
        expr.body,
      )
    : undefined;
  const params = expr.params.map(({ pattern, type, span: at }, index) => ({
    pattern: deferred?.patterns[index] ?? pattern,
    ...inferred(type, hint.inputs?.[index], at),
  }));
  let output = inferred(expr.returnType, expr.async ? hint.awaited : hint.output, headSpan).ty;
  if (expr.async) {
    const awaited = output;
    output = hint.output ?? fx.infer(headSpan);
    const projection = fx.types.make('projection', fx.names.member(fx.cx.known.future, 'Output', 'type'), [output]);
    fx.obligations.add(fx.types.equals(projection, awaited), { span });
  }
  const kind = expr.declaredKind ?? hint.kind;
  return checkClosureParts(fx, {
    kind: 'closure',
    params,
    output,
    kindTerm: kind ? kindTerm(fx.types, kind) : fx.infer(headSpan),
    value: deferred?.coroutine ?? expr.body,
    move,
    span,
    headSpan,
    returnSpan: expr.returnType?.span,
  });
}

export function checkAsyncBlock(fx: BodyContext, expr: ast.ExprOf<'asyncBlock'>, expected?: Ty): Expr {
  const { span, move, block } = expr;
  return checkClosureParts(fx, {
    kind: 'coroutine',
    params: [],
    output: expectedFutureOutput(fx, expected) ?? fx.infer(span),
    kindTerm: kindTerm(fx.types, 'FnOnce'),
    value: { kind: 'block', block, span },
    move,
    span,
    headSpan: span,
    takesParameters: fx.parameterCoroutines.has(expr),
  });
}

export function checkConstBlock(fx: BodyContext, expr: ast.ExprOf<'constBlock'>, expected?: Ty): Expr {
  const { span, value: constant } = expr;
  const def = constant.def ?? fx.names.addDef('anonConst', fx.frame.def, span);
  const frame: Frame = { kind: 'constant', def, depth: fx.frame.depth };
  markExtending(fx, constant.expr, FOR_EVER);
  const ty = fx.infer(span);
  const hint = expected && isValueType(fx, expected) ? expected : undefined;
  const value = inFrame(fx, frame, () => coerce(fx, checkExpr(fx, constant.expr, hint), ty));
  fx.innerBodies.push({ frame, params: [], value, returnType: ty });
  return { kind: 'constant', def, args: fx.identityArgs, ty, span };
}
