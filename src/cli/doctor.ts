// `rsi doctor`: which of the optional outside tools were found, and how to get the others.
import { version } from '../../package.json';
import { Generator } from '../../jit/llvm/generator';
import { loadLlvm, MissingTool } from '../../jit/llvm/library';
import { architectureOf, isSupportedHost, POWERPC, UNSUPPORTED_HOST } from '../../jit/runtime/architectures';
import { findEmulator, findLinker } from '../../jit/tools';
import { HOST_TARGET } from '../lower/targets';

function finding(find: () => string): string {
  try {
    return find();
  } catch (error) {
    if (error instanceof MissingTool) return `missing: ${error.message}`;
    throw error;
  }
}

function describeJit(): string {
  if (!isSupportedHost()) throw new MissingTool(UNSUPPORTED_HOST);
  const llvm = loadLlvm();
  return `LLVM ${llvm.version}, ${llvm.path}`;
}

function describePowerpcBackEnd(): string {
  const llvm = loadLlvm();
  new Generator(llvm, { architecture: POWERPC, thisProcessor: false, optimise: false }).generate('', 'obj');
  return `LLVM ${llvm.version}`;
}

export function diagnose(): string {
  const rows = {
    rsi: `${version}, on Node ${process.version}, ${process.platform} ${process.arch}`,
    JIT: finding(describeJit),
    linker: finding(() => findLinker(architectureOf(HOST_TARGET), undefined)),
    'PowerPC back end': finding(describePowerpcBackEnd),
    'PowerPC linker': finding(() => findLinker(POWERPC, undefined)),
    'PowerPC emulator': finding(() => findEmulator(undefined).path),
  };
  return Object.entries(rows)
    .map(([name, text]) => `${name.padEnd(18)}${text}\n`)
    .join('');
}
