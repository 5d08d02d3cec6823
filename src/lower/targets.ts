import type { Target } from './lowered';

export const HOST_TARGET: Target = { triple: 'x86_64-unknown-linux-gnu', pointerBytes: 8, littleEndian: true };
export const POWERPC_TARGET: Target = { triple: 'powerpc-unknown-linux-gnu', pointerBytes: 4, littleEndian: false };
