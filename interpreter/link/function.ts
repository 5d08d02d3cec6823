// Links a function's entry, and measures its frame. Its statements are linked as they are first reached.
import { parameterOffsets, type FunctionBody, type Signature, type Statement } from '../../src/lower/lowered';
import type { Core } from '../core';
import type { LinkedBody, WalkedFunction } from '../functions';
import { alignUp } from '../memory/heap';
import { FRAME_ALIGN, marked, Safepoint } from '../step';
import { linkFrom } from './statements';

/** More than any stack holds, and still a small integer. */
const OVERSIZED_FRAME = 2 ** 30 - FRAME_ALIGN;

export const frameEndOf = (body: FunctionBody): number =>
  Math.min(alignUp(Math.max(body.frameSize, 1), FRAME_ALIGN), OVERSIZED_FRAME) | 0;

export const argumentsEndOf = (signature: Signature): number =>
  (parameterOffsets(signature).at(-1) ?? signature.result.size) + (signature.params.at(-1)?.size ?? 0);

export function linkFunction(core: Core, fn: WalkedFunction, body: FunctionBody): LinkedBody {
  const frameEnd = frameEndOf(body);
  const scope = { core, fn, body, frameEnd, labels: undefined, onUnwind: core.calls.unwinding };
  return {
    body,
    start: marked(new Safepoint(fn, body, 'entry', fn.ref.user), () =>
      linkFrom(scope, body.statements, 0, core.calls.returning),
    ),
    argumentsEnd: argumentsEndOf({ result: body.result.shape, params: body.params.map(({ shape }) => shape) }),
    reach: frameEnd + largestCall(body.statements),
  };
}

/** At least the size of the result and arguments of any call among the statements. */
function largestCall(outermost: readonly Statement[]): number {
  let largest = 0;
  const pending = [outermost];
  for (let statements = pending.pop(); statements; statements = pending.pop()) {
    for (const statement of statements) {
      switch (statement.kind) {
        case 'call': {
          let size = statement.resultShape.size;
          for (const { shape } of statement.args) size += shape.size + shape.align;
          largest = Math.max(largest, size);
          break;
        }
        case 'checked':
          pending.push(statement.overflow);
          break;
        case 'if':
          pending.push(statement.then, statement.otherwise);
          break;
        case 'switch':
          for (const { body } of statement.cases) pending.push(body);
          pending.push(statement.otherwise);
          break;
        case 'guard':
          pending.push(statement.body, statement.cleanup);
          break;
        case 'block':
        case 'loop':
          pending.push(statement.body);
          break;
        default:
      }
    }
  }
  return largest;
}
