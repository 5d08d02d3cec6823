// Outside tools. A test that needs a missing one is skipped with the reason, or fails under RSI_REQUIRE_TOOLS.
import { spawnSync } from 'node:child_process';
import { RSI } from './rsi';

const report = spawnSync(process.execPath, [RSI, 'doctor'], { encoding: 'utf8' }).stdout;

const missing = (...rows) =>
  rows.map((row) => new RegExp(`^${row} +missing: (.*)`, 'm').exec(report)?.[1]).find(Boolean);

const absent = (program, flag = '--version') =>
  spawnSync(program, [flag]).status === 0 ? undefined : `${program} was not found`;

const PROBLEMS = {
  jit: missing('JIT'),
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
