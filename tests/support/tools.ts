// Outside tools. A test that needs a missing one is skipped with the reason, or fails under RSI_REQUIRE_TOOLS.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { RSI } from './rsi';

export const OLDEST_LLVM = '/usr/lib/x86_64-linux-gnu/libLLVM-15.so.1';

const report = spawnSync(process.execPath, [RSI, 'doctor'], { encoding: 'utf8' }).stdout;

const missing = (...rows) =>
  rows.map((row) => new RegExp(`^${row} +missing: (.*)`, 'm').exec(report)?.[1]).find(Boolean);

const absent = (program, flag = '--version') =>
  spawnSync(program, [flag]).status === 0 ? undefined : `${program} was not found`;

const PROBLEMS = {
  jit: missing('JIT'),
  oldestLlvm: missing('JIT') ?? (existsSync(OLDEST_LLVM) ? undefined : 'the package libllvm15 is not installed'),
  linker: missing('JIT', 'linker'),
  powerpc: missing('JIT', 'PowerPC back end', 'PowerPC linker', 'PowerPC emulator'),
  rustc: absent('rustc'),
  chromium: absent('chromium'),
  tmux: absent('tmux', '-V'),
};

export function needs(context, tool) {
  const problem = PROBLEMS[tool];
  if (problem && process.env.RSI_REQUIRE_TOOLS) throw new Error(problem);
  if (problem) context.skip(problem);
}
