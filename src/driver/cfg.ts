// The `cfg` options that rustc sets for a target.
import type { Target } from '../lower/lowered';

export function targetCfg({ triple, pointerBytes, littleEndian }: Target): string[] {
  const [arch, vendor, os, env] = triple.split('-');
  const values: Record<string, readonly (string | number)[]> = {
    panic: ['unwind'],
    target_abi: [''],
    target_arch: [arch],
    target_endian: [littleEndian ? 'little' : 'big'],
    target_env: [env],
    target_family: ['unix'],
    target_feature: arch === 'x86_64' ? ['fxsr', 'sse', 'sse2'] : [],
    target_has_atomic: ['ptr', ...[8, 16, 32, 64].filter((bits) => bits <= 8 * pointerBytes)],
    target_os: [os],
    target_pointer_width: [8 * pointerBytes],
    target_vendor: [vendor],
  };
  return ['unix', ...Object.entries(values).flatMap(([name, all]) => all.map((value) => `${name}="${value}"`))];
}
