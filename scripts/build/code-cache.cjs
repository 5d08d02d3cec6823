// Runs a sample program, then saves what V8 has compiled of rsi. It needs a process with no flags, as a real run has.
const { renameSync, writeFileSync } = require('node:fs');
const { CODE_CACHE, loadBundle } = require('../../bin/bundle.cjs');

const { script, exports: command } = loadBundle();
command.execute(['scripts/build/warm-up.rs']);
writeFileSync(`${CODE_CACHE}.draft`, script.createCachedData());
renameSync(`${CODE_CACHE}.draft`, CODE_CACHE);
process.exit(0);
