// The two ways between a walked frame and the registers of a native call. One of each serves a whole signature.
import { Descriptor, Request } from '../../interpreter/native-tier';
import { parameterOffsets, type Shape, type Signature } from '../../src/lower/lowered';
import { LLVM_TYPE, partTypes, returnStatus, returnType, signatureKey } from './abi';
import type { Module } from './module';
import { Writer } from './writer';

/** They run once for each trip through the mailbox, so they are compiled in the quickest way. */
export const UNOPTIMISED = 'noinline optnone #0';

/** Whether it unwound, and the result's parts. */
export function unpackReturn(out: Writer, result: Shape, returned: string): { unwound: string; parts: () => string[] } {
  const field = (index: number): string => out.value(`extractvalue ${returnType(result)} ${returned}, ${index}`);
  const { parts = [] } = result;
  return { unwound: parts.length > 0 ? field(0) : returned, parts: () => parts.map((_, index) => field(index + 1)) };
}

export function returnParts(out: Writer, result: Shape, values: readonly string[]): void {
  const type = returnType(result);
  let packed = returnStatus(result, false);
  partTypes(result).forEach((part, index) => {
    packed = out.value(`insertvalue ${type} ${packed}, ${part} ${values[index]}, ${index + 1}`);
  });
  out.end(`ret ${type} ${packed}`);
}

const loadParts = (out: Writer, frame: string, start: number, { parts = [] }: Shape): string[] =>
  parts.map(({ offset, scalar }) =>
    out.value(`load ${LLVM_TYPE[scalar]}, ptr ${out.at(frame, start + offset)}, align 1`),
  );

function storeParts(out: Writer, frame: string, start: number, { parts = [] }: Shape, values: readonly string[]): void {
  parts.forEach(({ offset, scalar }, index) =>
    out.effect(`store ${LLVM_TYPE[scalar]} ${values[index]}, ptr ${out.at(frame, start + offset)}, align 1`),
  );
}

/** The names of each parameter's operands. */
export const parameterNames = (params: readonly Shape[]): string[][] =>
  params.map(({ parts }, index) => parts?.map((_, part) => `%p${index}.${part}`) ?? [`%p${index}`]);

const typed = (shape: Shape, values: readonly string[]): string[] =>
  shape.parts ? partTypes(shape).map((type, index) => `${type} ${values[index]}`) : [`ptr ${values[0]}`];

/** `i1 (ptr frame, ptr function)`: calls the function with the frame's parameters, and tells whether it unwound. */
export function bridgeFromWalker(module: Module, signature: Signature): string {
  return module.helper('enter', signatureKey(signature), (symbol) => {
    const out = new Writer();
    const { params, result } = signature;
    const args = parameterOffsets(signature).flatMap((offset, index) => {
      const shape = params[index];
      return typed(shape, shape.parts ? loadParts(out, '%frame', offset, shape) : [out.at('%frame', offset)]);
    });
    if (!result.parts) args.unshift('ptr %frame');
    const { unwound, parts } = unpackReturn(
      out,
      result,
      out.value(`call ${returnType(result)} %function(${args.join(', ')})`),
    );
    storeParts(out, '%frame', 0, result, parts());
    out.end(`ret i1 ${unwound}`);
    return out.define(`internal i1 ${symbol}(ptr %frame, ptr %function) ${UNOPTIMISED}`);
  });
}

/** Takes the signature's operands and then a descriptor, and has the machine make the call. */
export function bridgeToWalker(module: Module, signature: Signature): string {
  return module.helper('walk', signatureKey(signature), (symbol) => {
    const out = new Writer();
    const { params, result } = signature;
    const [offsets, names] = [parameterOffsets(signature), parameterNames(params)];
    const size = params.length > 0 ? offsets.at(-1)! + params.at(-1)!.size : result.size;
    const frame = out.allocaBytes({ size, align: 16 });
    params.forEach((shape, index) => {
      if (shape.parts) storeParts(out, frame, offsets[index], shape, names[index]);
      else out.effect(module.callCopy(out.at(frame, offsets[index]), names[index][0], shape.size));
    });
    const id = out.value(`load i32, ptr ${out.at('%descriptor', Descriptor.functionId)}`);
    const unwound = out.value(module.callRequest(Request.call, id, frame));
    out.end(`br i1 ${unwound}, label %unwound, label %returned`);
    out.begin('unwound');
    out.end(`ret ${returnType(result)} ${returnStatus(result, true)}`);
    out.begin('returned');
    if (!result.parts) out.effect(module.callCopy('%result', frame, result.size));
    returnParts(out, result, loadParts(out, frame, 0, result));
    const operands = params.flatMap((shape, index) => typed(shape, names[index]));
    const all = [...(result.parts ? [] : ['ptr %result']), ...operands, 'ptr %descriptor'];
    return out.define(`internal ${returnType(result)} ${symbol}(${all.join(', ')}) ${UNOPTIMISED}`);
  });
}
