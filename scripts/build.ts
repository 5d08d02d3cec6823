// Builds `dist`, doing again only what has changed. docs/development.md describes the options.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { imageName, installed, type LibraryVariant } from '../src/driver/installation';
import { TARGETS } from '../src/driver/options';
import { bundle } from './build/bundles';
import { fingerprint, unlessCurrent } from './build/fingerprint';
import { buildImage, hasImage, LIBRARY_SCRIPT, LIBRARY_VARIANTS, runLibraryScript } from './build/images';
import { writeDeclarations, writeLicences } from './build/package-files';

const CODE_CACHE = 'dist/rsi.cjs.cache';

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    'no-image': { type: 'boolean' },
    errors: { type: 'boolean' },
    target: { type: 'string' },
    alpha: { type: 'boolean' },
  },
});
const target = TARGETS.get(flags.target ?? 'host');
if (!target) throw new Error(`the targets are ${[...TARGETS.keys()].join(', ')}`);
const chosen: LibraryVariant = { target, alphaLibrary: flags.alpha };
process.chdir(installed('.'));

if (flags.errors) {
  await bundle(LIBRARY_SCRIPT);
  await runLibraryScript([imageName(chosen), '--errors', ...prefixes]);
} else {
  const all = LIBRARY_VARIANTS;
  const targets = flags['no-image'] ? [] : flags.quick ? [chosen] : all;
  const inputs = await Promise.all([
    bundle('rsi.cjs', () => rmSync(CODE_CACHE, { force: true })),
    bundle('launch.cjs'),
    bundle('compiler.cjs'),
    bundle('trace-page.js'),
    bundle('screen.mjs'),
    bundle(LIBRARY_SCRIPT),
    targets === all && bundle('index.js'),
  ]);
  // Without an image, a run reads the library's source.
  for (const variant of all)
    if (targets.length === 0 || (targets !== all && imageName(variant) !== imageName(chosen) && !hasImage(variant)))
      rmSync(`dist/${imageName(variant)}`, { force: true });
  const images = Promise.all(targets.map((variant) => buildImage(variant, flags.quick)));
  if (targets === all) {
    writeLicences(inputs.flatMap((paths) => paths || []));
    await unlessCurrent('dist/index.d.ts', fingerprint(['src/index.ts'], ''), writeDeclarations);
  }
  await images;
  if (targets.length > 0 && !existsSync(CODE_CACHE))
    spawnSync(process.execPath, ['scripts/build/code-cache.cjs'], { stdio: 'ignore', timeout: 20_000 });
}
