// Runs a sample program, then saves what V8 has compiled of rsi. It needs a process with no flags, as a real run has.
// It also runs when the package is installed, since a cache serves only the version of Node that made it.
const { existsSync } = require('node:fs');

const LAUNCHER = `${__dirname}/../../dist/launch.cjs`;

async function saveCodeCache() {
  const { loadBundle, writeCodeCache } = require(LAUNCHER);
  const { script, exports: command } = loadBundle();
  const terminal = await command.execute(['--jit=auto', `${__dirname}/warm-up.rs`]);
  writeCodeCache(script.createCachedData());
  terminal.exitCode = 0;
  command.leave(terminal);
}

// Without a cache rsi only starts more slowly, so a failure here stops nothing.
if (existsSync(LAUNCHER)) saveCodeCache().catch(() => process.exit(0));
