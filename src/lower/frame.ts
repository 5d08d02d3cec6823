// Gives the locals that a finished body mentions their places in a walked frame.
import type { Context } from './context';
import type { Draft } from './instances/instance';
import { layoutOf } from './layout/layout-of';
import type { FunctionBody, FunctionRef, Local } from './lowered';
import { alignUp } from './scalars';
import type { Slot } from './slot';
import { visitOwnPlaces, visitStatements, type PlaceVisitor } from './tree';

function describeReference(cx: Context, { shape: { ty } }: Slot): Local['reference'] {
  if (ty.kind !== 'ref') return undefined;
  const pointee = layoutOf(cx, ty.args[0]);
  const access = pointee.hasCell ? 'shared' : ty.mutable ? 'unique' : 'frozen';
  return { access, bytes: pointee.metadata === 'none' ? pointee.size : 0 };
}

export function layOutFrame(cx: Context, fn: FunctionRef, draft: Draft): FunctionBody {
  const { result, params, statements, span } = draft;
  const locals: Local[] = [];
  let frameSize = 0;
  let frameAlign = 1;
  const add = (local: Local): void => {
    local.index = locals.length;
    locals.push(local);
    local.frameOffset = alignUp(frameSize, local.shape.align);
    frameSize = local.frameOffset + local.shape.size;
    frameAlign = Math.max(frameAlign, local.shape.align);
  };
  add(result);
  for (const param of params) {
    add(param);
    param.reference = describeReference(cx, param);
  }
  const note: PlaceVisitor = (place, access) => {
    if (place.kind !== 'local') return;
    if (locals[place.local.index] !== place.local) add(place.local);
    if (access === 'address') place.local.addressTaken = true;
  };
  visitStatements(statements, (statement) => visitOwnPlaces(statement, note));
  return { fn, result, params, locals, frameSize: alignUp(frameSize, frameAlign), frameAlign, statements, span };
}
