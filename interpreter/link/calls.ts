// Links calls and services. A call step moves one argument itself, and the return step its result.
import type { Span } from '../../src/diagnostics/span';
import { parameterOffsets, type Statement, type Value } from '../../src/lower/lowered';
import type { WalkedFunction } from '../functions';
import type { ServiceStatement } from '../native-tier';
import { BYTES, frameSlot, Step, type Slot } from '../step';
import { CallSite } from '../steps/calls';
import type { Chain } from './chain';
import { fixedPosition, linkCopy, linkStoreSlot, slotOf } from './places';
import { follows, linkStores, type Store } from './stores';
import { linkOperand } from './values';

const MOST_RETURNED_BYTES = 32;

export interface Caller {
  readonly fn: WalkedFunction;
  /** Where the frames of callees start. */
  readonly frameEnd: number;
  readonly onUnwind: Step;
}

/** A store of one or two words from slot to slot. */
function asMove(chain: Chain, { place, value }: Store): { to: Slot; from: Slot; size: number } | undefined {
  const scalar = chain.numeric(value.scalar);
  const size = BYTES[scalar];
  const to = slotOf(chain, place, scalar);
  const from = value.kind === 'load' ? slotOf(chain, value.place, scalar) : undefined;
  return to !== undefined && from !== undefined && (size === 4 || size === 8) ? { to, from, size } : undefined;
}

function linkDirectCall(chain: Chain, site: CallSite, stores: readonly Store[]): Step<CallSite> {
  const { direct, directWith32, directWith64 } = chain.core.calls;
  const move = stores.length > 0 ? asMove(chain, stores[0]) : undefined;
  linkStores(chain, move ? stores.slice(1) : stores);
  return move
    ? new Step(move.size === 4 ? directWith32 : directWith64, site, 0, move.from, move.to)
    : new Step(direct, site);
}

/** One step for a method of a trait object that lies in memory, as a `Box<dyn Trait>` in a field does. */
function linkVirtualCall(
  chain: Chain,
  caller: WalkedFunction,
  span: Span,
  callee: Value,
  [receiver, ...others]: readonly Store[],
): Step<CallSite> | undefined {
  const { memory, calls } = chain.core;
  if (memory.pointerBytes !== 8 || !memory.little || callee.kind !== 'load' || callee.place.kind !== 'deref')
    return undefined;
  const [data, vtable] = [receiver?.value, callee.place.pointer];
  if (data?.kind !== 'load' || data.scalar !== 'ptr' || data.place.kind !== 'deref' || vtable.kind !== 'load')
    return undefined;
  const to = slotOf(chain, receiver.place, 'u64');
  if (to === undefined || !follows(data.place, vtable.place, memory.pointerBytes)) return undefined;
  linkStores(chain, others);
  const site = new CallSite(undefined, caller, span, callee.place.offset);
  const call = new Step(calls.virtual, site, 0, linkOperand(chain, data.place.pointer), to);
  call.stride = data.place.offset | 0;
  return call;
}

export function linkCall(
  { fn, frameEnd, onUnwind }: Caller,
  chain: Chain,
  statement: Extract<Statement, { kind: 'call' }>,
): void {
  const { callee, args, result, resultShape, span } = statement;
  const { calls, functions } = chain.core;
  const inCallee = (offset: number) => ({ kind: 'slot', slot: frameSlot(frameEnd + offset) }) as const;
  const offsets = parameterOffsets({ params: args.map(({ shape }) => shape), result: resultShape });

  const stores = args.flatMap((argument, index): Store[] => {
    const { parts = [], size } = argument.shape;
    if (argument.kind === 'parts')
      return argument.values.map((value, part) => ({ place: inCallee(offsets[index] + parts[part].offset), value }));
    linkCopy(chain, inCallee(offsets[index]), argument.place, size);
    return [];
  });

  let call =
    callee.kind === 'function'
      ? linkDirectCall(chain, new CallSite(functions.walked(callee.fn), fn, span), stores)
      : linkVirtualCall(chain, fn, span, callee, stores);
  if (!call) {
    linkStores(chain, stores);
    call = new Step(calls.indirect, new CallSite(undefined, fn, span), 0, linkOperand(chain, callee));
  }
  call.offset = frameEnd;
  call.otherwise = onUnwind;
  chain.append(call);
  const { size } = resultShape;
  const home = result && fixedPosition(chain, result);
  if (home !== undefined && size <= MOST_RETURNED_BYTES && ((home | size) & 3) === 0) {
    call.result = home;
    call.size = size >> 2;
  } else if (result) linkCopy(chain, result, inCallee(0), size);
}

export function linkService(chain: Chain, statement: ServiceStatement): void {
  const { services } = chain.core;
  const slots = statement.args.map((argument) => linkOperand(chain, argument));
  const result = chain.temporary();
  chain.append(new Step(services.step, { site: services.siteOf(statement), slots }, result));
  if (statement.result) linkStoreSlot(chain, chain.numeric(statement.result.scalar), statement.result.place, result);
}
