// Runs a sample program, then saves what V8 has compiled of rsi. It needs a process with no flags, as a real run has.
// It also runs when the package is installed, since a cache serves only the version of Node that made it.
const { existsSync, renameSync, writeFileSync } = require('node:fs');
const { BUNDLE, CODE_CACHE, loadBundle } = require('../../bin/bundle.cjs');

async function saveCodeCache() {
  const { script, exports: command } = loadBundle();
  await command.execute([`${__dirname}/warm-up.rs`]);
  writeFileSync(`${CODE_CACHE}.draft`, script.createCachedData());
  renameSync(`${CODE_CACHE}.draft`, CODE_CACHE);
}

// Without a cache rsi only starts more slowly, so a failure here stops nothing.
if (existsSync(BUNDLE)) saveCodeCache().finally(() => process.exit(0));
