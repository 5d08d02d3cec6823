// Builds `dist`, doing again only what has changed. docs/development.md describes the options.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { imageName, installed } from '../src/driver/installation';
import { TARGETS } from '../src/driver/options';
import { bundle } from './build/bundles';
import { fingerprint, unlessCurrent } from './build/fingerprint';
import { buildImage, LIBRARY_SCRIPT, runLibraryScript } from './build/images';
import { writeDeclarations, writeLicences } from './build/package-files';

const CODE_CACHE = 'dist/rsi.cjs.cache';

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    'no-image': { type: 'boolean' },
    errors: { type: 'boolean' },
    target: { type: 'string' },
  },
});
const chosen = TARGETS.get(flags.target ?? 'host');
if (!chosen) throw new Error(`the targets are ${[...TARGETS.keys()].join(', ')}`);
process.chdir(installed('.'));

if (flags.errors) {
  await bundle(LIBRARY_SCRIPT);
  await runLibraryScript([chosen.triple, '--errors', ...prefixes]);
} else {
  const all = [...new Set(TARGETS.values())];
  const targets = flags['no-image'] ? [] : flags.quick ? [chosen] : all;
  // An image that is not rebuilt may be out of date. Without one, a run reads the library's source.
  for (const target of all) if (!targets.includes(target)) rmSync(`dist/${imageName(target)}`, { force: true });
  const inputs = await Promise.all([
    bundle('rsi.cjs', () => rmSync(CODE_CACHE, { force: true })),
    bundle('compiler.cjs'),
    bundle('trace-page.js'),
    bundle('screen.mjs'),
    targets.length > 0 && bundle(LIBRARY_SCRIPT),
    targets === all && bundle('index.js'),
  ]);
  const images = Promise.all(targets.map((target) => buildImage(target, flags.quick)));
  if (targets === all) {
    writeLicences(inputs.flatMap((paths) => paths || []));
    await unlessCurrent('dist/index.d.ts', fingerprint(['src/index.ts'], ''), writeDeclarations);
  }
  await images;
  if (targets.length > 0 && !existsSync(CODE_CACHE))
    spawnSync(process.execPath, ['scripts/build/code-cache.cjs'], { stdio: 'ignore', timeout: 20_000 });
}
