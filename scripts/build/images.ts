// The library's images. `RSI_BUILD_CACHE` names a folder in which several checkouts can share them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { imageName, LIBRARY_FOLDER } from '../../src/driver/installation';
import type { Target } from '../../src/lower/lowered';
import { replaceFile } from './bundles';
import { fingerprint, unlessCurrent } from './fingerprint';

export const LIBRARY_SCRIPT = 'script-library.cjs';

/** The later stages reach an image only through the values of constants, which a quick build takes on trust. */
const FRONT_END = ['syntax', 'expand', 'resolve', 'types', 'hir', 'image'].map((stage) => `src/${stage}`);

export async function runLibraryScript(args: readonly string[]): Promise<void> {
  const child = spawn(
    process.execPath,
    ['--enable-source-maps', '--max-semi-space-size=128', `dist/${LIBRARY_SCRIPT}`, ...args],
    { stdio: 'inherit' },
  );
  const [status] = (await once(child, 'exit')) as [number | null];
  if (status !== 0) process.exit(1);
}

export async function buildImage(target: Target, quick: boolean): Promise<void> {
  const image = `dist/${imageName(target)}`;
  const mode = quick ? 'tolerant' : 'strict';
  const inputs = fingerprint(
    [LIBRARY_FOLDER, ...(quick ? FRONT_END : [`dist/${LIBRARY_SCRIPT}`])],
    `${target.triple} ${mode}`,
  );
  const cache = process.env.RSI_BUILD_CACHE;
  const cached = cache && join(cache, `${inputs}.image`);
  await unlessCurrent(image, inputs, async () => {
    if (cached && existsSync(cached)) return replaceFile(image, readFileSync(cached));
    console.error(`checking the library for ${target.triple}`);
    await runLibraryScript([target.triple, `${image}.draft`, mode]);
    renameSync(`${image}.draft`, image);
    if (!cached) return;
    mkdirSync(cache, { recursive: true });
    replaceFile(cached, readFileSync(image));
  });
}
