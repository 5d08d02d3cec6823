// Instances of the functions and closures that have source.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { Expr } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import { LIBRARY_CRATE, attributeOf, type Def } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import { buildClosure, buildFunction } from '../body/functions';
import type { Context } from '../context';
import type { Layout } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import { instanceOf, type Inlining, type Instance, type LayoutSignature } from './instance';
import { buildAllocatorHook } from './shims';
import { functionName } from './type-names';

/** Only a function that calls itself at ever larger types gets this deep. */
const MAX_TYPE_DEPTH = 512;
/** In HIR nodes. A larger body is not even lowered to see whether it would be small enough to inline. */
const MAX_INLINED_SOURCE = 320;

export function tracksCaller(cx: Context, def: Def): boolean {
  if (attributeOf(def, 'track_caller')) return true;
  const trait = cx.names.def(def.parent).kind === 'impl' ? cx.signatures.implHeader(def.parent).trait : undefined;
  const declared = trait && cx.names.member(trait.def, def.name, 'value');
  return declared !== undefined && attributeOf(cx.names.def(declared), 'track_caller') !== undefined;
}

export const locationType = (cx: Context): Ty =>
  cx.types.adt(cx.names.libraryItem('panic::Location'), [cx.types.erasedRegion]);

/** Of a concrete `fnDef` type. A function that tracks its caller takes the location last. */
export function signatureOfItem(cx: Context, { def, args }: Ty, withLocation: boolean): LayoutSignature {
  const { inputs, output } = cx.signatures.fnSignature(def);
  const at = (declared: Ty): Layout => layoutOf(cx, cx.program.concreteType(declared, args));
  const params = inputs.map(at);
  if (withLocation) params.push(layoutOf(cx, cx.types.ref(locationType(cx))));
  return { params, result: at(output) };
}

function depthOf(cx: Context, ty: Ty): number {
  if (ty.args.length === 0) return 0;
  let depth = cx.typeDepths.get(ty);
  if (depth === undefined) cx.typeDepths.set(ty, (depth = 1 + Math.max(...ty.args.map((arg) => depthOf(cx, arg)))));
  return depth;
}

function inliningOf(cx: Context, def: Def): Inlining {
  const attribute = attributeOf(def, 'inline');
  const body = attribute?.words?.[0] === 'never' ? undefined : cx.program.body(def.id);
  if (!body) return 'never';
  if (attribute?.words?.[0] === 'always') return 'encouraged';
  let room = MAX_INLINED_SOURCE;
  const count = (expr: Expr): void => {
    if (room-- > 0) forEachChild(expr, count);
  };
  count(body.value);
  return room <= 0 ? 'never' : attribute || def.kind === 'closure' ? 'encouraged' : 'small';
}

export function itemInstance(cx: Context, def: Def, args: readonly Ty[]): Instance {
  const ty = cx.types.make('fnDef', def.id, args);
  return instanceOf(cx, 'item', ty, () => ({
    describe: () => functionName(cx, def, args),
    user: def.crate !== LIBRARY_CRATE,
    cold: attributeOf(def, 'cold') !== undefined || cx.signatures.fnSignature(def.id).output.kind === 'never',
    neverUnwinds: def.crate === LIBRARY_CRATE && attributeOf(def, 'rsi_never_unwinds') !== undefined,
    selfContained: def.crate === LIBRARY_CRATE && args.every(({ kind }) => kind === 'region'),
    inlining: () => inliningOf(cx, def),
    signature: () => signatureOfItem(cx, ty, tracksCaller(cx, def)),
    build(b) {
      if (depthOf(cx, ty) > MAX_TYPE_DEPTH) {
        const message = `reached the recursion limit while instantiating \`${def.name}\``;
        throw new FatalDiagnostic({ level: 'error', code: '', span: def.span, message });
      }
      const isHook = def.crate === LIBRARY_CRATE && attributeOf(def, 'rsi_global_allocator_hook');
      if (!isHook || !buildAllocatorHook(b)) buildFunction(b, def, args);
    },
  }));
}

/** It takes the closure as its kind says, then the arguments one by one. */
export function closureInstance(cx: Context, closure: Ty): Instance {
  const def = cx.names.def(closure.def);
  return instanceOf(cx, 'closure', closure, () => ({
    describe: () => functionName(cx, def, closure.args),
    user: def.crate !== LIBRARY_CRATE,
    inlining: () => inliningOf(cx, def),
    signature() {
      const { kind } = cx.program.closure(closure.def);
      const { params, result } = signatureOfClosure(cx, closure);
      const self = kind === 'FnOnce' ? closure : cx.types.ref(closure, kind === 'FnMut');
      return { params: [layoutOf(cx, self), ...params], result };
    },
    build: (b) => buildClosure(b, def, closure),
  }));
}

/** Without the closure itself. */
export function signatureOfClosure(cx: Context, closure: Ty): LayoutSignature {
  const { inputs, output } = cx.program.closure(closure.def);
  const at = (declared: Ty): Layout => layoutOf(cx, cx.program.concreteType(declared, closure.args));
  return { params: inputs.map(at), result: at(output) };
}
