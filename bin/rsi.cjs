#!/usr/bin/env node
// CommonJS, because Node starts it sooner than a module.
const launcher = `${__dirname}/../dist/launch.cjs`;
if (require('node:fs').existsSync(launcher)) require(launcher).launch();
else {
  console.error('error: rsi is not built: run `npm run build` in its folder');
  process.exitCode = 70;
}
