// The library's images. `RSI_BUILD_CACHE` names a folder in which several checkouts can share them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { imageName, LIBRARY_FOLDER, type LibraryVariant } from '../../src/driver/installation';
import { HOST_TARGET, POWERPC_TARGET } from '../../src/lower/targets';
import { replaceFile } from './bundles';
import { fingerprint, isMadeFrom, unlessCurrent } from './fingerprint';

export const LIBRARY_SCRIPT = 'script-library.cjs';

export const LIBRARY_VARIANTS: readonly LibraryVariant[] = [
  { target: HOST_TARGET },
  { target: POWERPC_TARGET },
  { target: HOST_TARGET, alphaLibrary: true },
];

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

const inputsOf = (variant: LibraryVariant, quick: boolean): string =>
  fingerprint([LIBRARY_FOLDER, ...(quick ? FRONT_END : [`dist/${LIBRARY_SCRIPT}`])], `${imageName(variant)} ${quick}`);

/** Whether there is a current one, from either kind of build. */
export function hasImage(variant: LibraryVariant): boolean {
  const image = `dist/${imageName(variant)}`;
  return existsSync(image) && [true, false].some((quick) => isMadeFrom(image, inputsOf(variant, quick)));
}

export async function buildImage(variant: LibraryVariant, quick: boolean): Promise<void> {
  const name = imageName(variant);
  const image = `dist/${name}`;
  const mode = quick ? 'tolerant' : 'strict';
  if (quick && hasImage(variant)) return;
  const inputs = inputsOf(variant, quick);
  const cache = process.env.RSI_BUILD_CACHE;
  const cached = cache && join(cache, `${inputs}.image`);
  await unlessCurrent(image, inputs, async () => {
    if (cached && existsSync(cached)) return replaceFile(image, readFileSync(cached));
    console.error(`checking the library for ${name}`);
    await runLibraryScript([name, `${image}.draft`, mode]);
    renameSync(`${image}.draft`, image);
    if (!cached) return;
    mkdirSync(cache, { recursive: true });
    replaceFile(cached, readFileSync(image));
  });
}
