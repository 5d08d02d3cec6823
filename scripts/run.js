// Runs one of the TypeScript scripts beside this, installing what a fresh clone lacks: `node scripts/run.js build`.
import { fileURLToPath, pathToFileURL } from 'node:url';
import './install.js';

const { buildSync } = await import('esbuild');
const [name] = process.argv.splice(2, 1);
const outfile = fileURLToPath(new URL(`../dist/script-${name}.mjs`, import.meta.url));
buildSync({
  entryPoints: [fileURLToPath(new URL(`${name}.ts`, import.meta.url))],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
await import(pathToFileURL(outfile).href);
