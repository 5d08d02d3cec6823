// Runs a sample program, then saves what V8 has compiled of rsi. It needs a process with no flags, as a real run has.
// It also runs when the package is installed, since a cache serves only the version of Node that made it.
const { existsSync, renameSync, writeFileSync } = require('node:fs');

const LAUNCHER = `${__dirname}/../../dist/launch.cjs`;

async function saveCodeCache() {
  const { CODE_CACHE, loadBundle } = require(LAUNCHER);
  const { script, exports: command } = loadBundle();
  const terminal = await command.execute(['--jit=auto', `${__dirname}/warm-up.rs`]);
  writeFileSync(`${CODE_CACHE}.draft`, script.createCachedData());
  renameSync(`${CODE_CACHE}.draft`, CODE_CACHE);
  terminal.exitCode = 0;
  command.leave(terminal);
}

// Without a cache rsi only starts more slowly, so a failure here stops nothing.
if (existsSync(LAUNCHER)) saveCodeCache().catch(() => process.exit(0));
