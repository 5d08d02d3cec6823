// Runs a sample program, then saves what V8 has compiled of rsi. It needs a process with no flags, as a real run has.
// It also runs when the package is installed, since a cache serves only the version of Node that made it.
const { existsSync, renameSync, writeFileSync } = require('node:fs');
const { BUNDLE, CODE_CACHE, loadBundle } = require('../../bin/bundle.cjs');

if (existsSync(BUNDLE)) {
  const { script, exports: command } = loadBundle();
  command.execute([`${__dirname}/warm-up.rs`]);
  writeFileSync(`${CODE_CACHE}.draft`, script.createCachedData());
  renameSync(`${CODE_CACHE}.draft`, CODE_CACHE);
}
process.exit(0);
