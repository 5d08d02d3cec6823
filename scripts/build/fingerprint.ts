// Tells whether a product of the build is still that of its inputs.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const filesUnder = (path: string): string[] =>
  statSync(path).isFile()
    ? [path]
    : readdirSync(path)
        .sort()
        .flatMap((name) => filesUnder(join(path, name)));

export function fingerprint(paths: readonly string[], settings: string): string {
  const hash = createHash('sha256').update(settings);
  for (const file of paths.flatMap(filesUnder)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex').slice(0, 24);
}

export const isMadeFrom = (product: string, inputs: string): boolean =>
  existsSync(product) && existsSync(`${product}.stamp`) && readFileSync(`${product}.stamp`, 'utf8') === inputs;

export async function unlessCurrent(product: string, inputs: string, make: () => void | Promise<void>): Promise<void> {
  if (isMadeFrom(product, inputs)) return;
  rmSync(`${product}.stamp`, { force: true });
  await make();
  writeFileSync(`${product}.stamp`, inputs);
}
