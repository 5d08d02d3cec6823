// Calls to runtime services and C functions: through the mailbox, or in a standalone program, directly.
import { Request, SERVICE_SLOT_BYTES, type ServiceStatement } from '../../interpreter/native-tier';
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { Scalar } from '../../src/lower/lowered';
import { bitsOf, isSigned, LLVM_TYPE } from './abi';
import type { Emitter } from './context';
import { quoteSymbol } from './module';
import { locate, write } from './places';
import { emitTyped, emitValue } from './values';

export const serviceSymbol = (name: string): string => `rsi_${name}`;

function throughMailbox(emitter: Emitter, { args, result }: ServiceStatement, site: number): string {
  const { out, module } = emitter;
  const slots = out.allocaBytes({ size: Math.max(1, args.length) * SERVICE_SLOT_BYTES, align: SERVICE_SLOT_BYTES });
  args.forEach((arg, index) =>
    out.effect(`store ${emitTyped(emitter, arg)}, ptr ${out.at(slots, index * SERVICE_SLOT_BYTES)}`),
  );
  out.value(module.callRequest(Request.service, site, slots));
  return result ? out.value(`load ${LLVM_TYPE[result.scalar]}, ptr ${slots}`) : '';
}

/** C widens what is narrower than an `int`. */
const extension = (scalar: Scalar): string => (bitsOf(scalar) < 32 ? (isSigned(scalar) ? ' signext' : ' zeroext') : '');

function directly(emitter: Emitter, { name, args, result, foreign, span }: ServiceStatement): string {
  const { out, module } = emitter;
  if (foreign && args.some(({ kind }) => kind === 'function'))
    throw unsupported(`passing a Rust function to \`${name}\` in a standalone executable`, span);
  const fixed = args.slice(0, foreign?.fixedArgs).map(({ scalar }) => LLVM_TYPE[scalar]);
  const parameters = [...fixed, ...(fixed.length < args.length ? ['...'] : [])].join(', ');
  const [type, symbol] = [
    result ? LLVM_TYPE[result.scalar] : 'void',
    quoteSymbol(foreign ? name : serviceSymbol(name)),
  ];
  module.declare(symbol, `declare ${type} ${symbol}(${parameters})`);
  const operands = args.map((arg) => `${LLVM_TYPE[arg.scalar]}${extension(arg.scalar)} ${emitValue(emitter, arg)}`);
  const call = `call ${type} (${parameters}) ${symbol}(${operands.join(', ')})`;
  if (result) return out.value(call);
  out.effect(call);
  return '';
}

export function emitService(emitter: Emitter, service: ServiceStatement): void {
  const { linkage } = emitter.module.options;
  const { name, result, foreign } = service;
  if (linkage.kind === 'standalone' && !foreign) linkage.needs.services.set(name, emitter.body.fn);
  const value =
    linkage.kind === 'standalone'
      ? directly(emitter, service)
      : throughMailbox(emitter, service, linkage.serviceSite(service));
  if (result) write(emitter, locate(emitter, result.place), 0, result.scalar, value);
}
