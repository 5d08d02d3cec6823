#!/usr/bin/env node
// CommonJS, because Node starts it sooner than a module.
require('./bundle.cjs').loadBundle().exports.main();
