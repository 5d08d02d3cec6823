// Calls: to a function of the same module, or through a descriptor.
import type { Argument, FunctionRef } from '../../src/lower/lowered';
import { capturesOf } from '../analysis/escape';
import { isDropGlue, type StatementOf } from '../analysis/tree';
import { EntryRecord } from '../runtime/commands';
import { partTypes, returnType } from './abi';
import { bridgeToWalker, unpackReturn } from './bridges';
import { use, type Emitter } from './context';
import { guestAddress, symbolOf, UNLIKELY } from './module';
import { addressOf, copy, locate, readParts, writeParts } from './places';
import { emitTyped, emitValue } from './values';

function emitArgument(emitter: Emitter, arg: Argument): string[] {
  if (arg.kind === 'parts') return arg.values.map((value) => emitTyped(emitter, value));
  const location = locate(emitter, arg.place);
  if (!arg.shape.parts) return [`ptr nocapture readonly ${addressOf(emitter, location)}`];
  const types = partTypes(arg.shape);
  return readParts(emitter, location, arg.shape).map((value, index) => `${types[index]} ${value}`);
}

/** Whether the callee can build its result in place, with nobody seeing it half done. */
function isResultPrivate({ result, args }: StatementOf<'call'>): boolean {
  if (result?.kind !== 'local' || result.local.addressTaken) return false;
  return !args.some((arg) => arg.kind === 'bytes' && arg.place.kind === 'local' && arg.place.local === result.local);
}

/**
 * Whether a callee that LLVM cannot see keeps none of the pointers that it is given. Saying so lets the caller's locals
 * stay in registers. Only those that loops often have on their slow paths are worth lowering to find out.
 */
function capturesNothing({ module, cold }: Emitter, fn: FunctionRef): boolean {
  if (module.draftRecords) return false;
  if (isDropGlue(fn)) return true;
  const captures = fn.cold && !cold ? capturesOf(module.options.bodies, fn) : undefined;
  return captures?.escaping === 0 && captures.returned === 0;
}

const notCaptured = (operand: string): string => operand.replace(/^ptr (?!nocapture)/, 'ptr nocapture ');

function callText(emitter: Emitter, call: StatementOf<'call'>, operands: readonly string[]): string {
  const { out, module, cold } = emitter;
  const { callee, args, resultShape } = call;
  const type = returnType(resultShape);
  const { linkage } = module.options;
  const callTo = (target: string): string => `call ${type} ${target}(${operands.join(', ')})`;
  if (linkage.kind === 'standalone') {
    if (callee.kind !== 'function') return callTo(out.value(`load ptr, ptr ${emitValue(emitter, callee)}`));
    linkage.needs.functions.add(callee.fn);
    return `${callTo(symbolOf(callee.fn))}${cold ? ' cold' : ''}`;
  }
  const record = callee.kind === 'function' && !cold ? linkage.records?.(callee.fn) : undefined;
  if (record) return callTo(out.value(`load ptr, ptr ${guestAddress(record + EntryRecord.code)}`));
  if (callee.kind === 'function' && linkage.defined.has(callee.fn) && !cold) return callTo(symbolOf(callee.fn));

  // A compiled callee ignores the descriptor, which comes last.
  const descriptor = emitValue(emitter, callee);
  const bridge = bridgeToWalker(module, { params: args.map(({ shape }) => shape), result: resultShape });
  const direct = callee.kind === 'function';
  const passed = [
    ...(direct && capturesNothing(emitter, callee.fn) ? operands.map(notCaptured) : operands),
    `ptr ${descriptor}`,
  ];
  if (cold && direct) return `call ${type} ${bridge}(${passed.join(', ')}) cold`;
  const entry = out.value(`load ptr, ptr ${descriptor}`);
  const target = out.value(`select i1 ${out.value(`icmp eq ptr ${entry}, null`)}, ptr ${bridge}, ptr ${entry}`);
  return `call ${type} ${target}(${passed.join(', ')})${direct && callee.fn.cold ? ' cold' : ''}`;
}

function unwindIf(emitter: Emitter, condition: string): void {
  const { out } = emitter;
  const next = out.newLabel();
  out.end(`br i1 ${condition}, label %${use(emitter.unwinding)}, label %${next}${UNLIKELY}`);
  out.begin(next);
}

export function emitCall(emitter: Emitter, call: StatementOf<'call'>, diverges: boolean): void {
  const { out } = emitter;
  const { result, resultShape } = call;
  const operands = call.args.flatMap((arg) => emitArgument(emitter, arg));
  let temporary: string | undefined;
  if (!resultShape.parts) {
    if (!isResultPrivate(call)) temporary = out.allocaBytes(resultShape);
    operands.unshift(`ptr nocapture ${temporary ?? addressOf(emitter, locate(emitter, result!))}`);
  }
  const returned = out.value(callText(emitter, call, operands));
  if (diverges) return out.jump(use(emitter.unwinding));
  const { unwound, parts } = unpackReturn(out, resultShape, returned);
  if (call.callee.kind !== 'function' || !call.callee.fn.neverUnwinds) unwindIf(emitter, unwound);
  if (!result) return;
  if (temporary) copy(emitter, locate(emitter, result), { storage: temporary, offset: 0 }, resultShape);
  else if (resultShape.parts?.length) writeParts(emitter, locate(emitter, result), resultShape, parts());
}
