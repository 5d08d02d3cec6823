// Loads the built command through V8's code cache, which spares each run the parsing and compiling of rsi itself.
const { isAscii } = require('node:buffer');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '../dist/rsi.cjs');
const CODE_CACHE = `${BUNDLE}.cache`;

function loadBundle() {
  if (!existsSync(BUNDLE)) {
    console.error('error: rsi is not built: run `npm run build` in its folder');
    process.exit(70);
  }
  // V8 itself refuses a cache that another version of it made.
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const bytes = readFileSync(BUNDLE);
  // Latin-1 is read many times faster.
  const source = `(function (module, require, __filename) {${bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const module = { exports: /** @type {typeof import('../src/cli/main')} */ ({}) };
  script.runInThisContext()(module, require, BUNDLE);
  return { script, exports: module.exports };
}

module.exports = { loadBundle, BUNDLE, CODE_CACHE };
