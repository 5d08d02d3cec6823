// The JavaScript in `dist`. Each bundle is rewritten only if it has changed.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type OutputFile, type Plugin } from 'esbuild';

/** Empties a module that a package imports for something that rsi does not use. */
const leavingOut = (filter: RegExp, inPackage: string): Plugin => ({
  name: 'leaving-out',
  setup({ onResolve, onLoad }) {
    onResolve({ filter }, ({ importer, path }) =>
      importer.includes(`/${inPackage}/`) ? { path, namespace: 'empty' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
});

/** Chevrotain fills a table of 65,536 characters as it starts, which takes longer than lexing most programs. */
const withoutCharacterTable: Plugin = {
  name: 'without-character-table',
  setup({ onLoad }) {
    onLoad({ filter: /chevrotain.lib.src.scan.lexer\.js$/ }, ({ path }) => {
      const edits = [
        ['initCharCodeToOptimizedIndexMap();', ''],
        [': charCodeToOptimizedIdxMap[charCode];', ': 255 + Math.floor(charCode / 255);'],
      ];
      const source = readFileSync(path, 'utf8');
      if (!edits.every(([old]) => source.includes(old))) throw new Error(`${path} has changed`);
      return { contents: edits.reduce((text, [old, edited]) => text.replace(old, edited), source) };
    });
  },
};

const PREAMBLE = "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;";

const COMMON_JS: BuildOptions = {
  format: 'cjs',
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: PREAMBLE },
};

const BUNDLES: Record<string, BuildOptions> = {
  'rsi.cjs': {
    ...COMMON_JS,
    entryPoints: ['src/cli/main.ts'],
    sourcemap: 'external',
    minify: !process.env.RSI_KEEP_NAMES,
    banner: { js: `(function (module, require, __filename) { ${PREAMBLE}` },
    footer: { js: '})' },
    // Child processes are slow to load.
    plugins: [leavingOut(/^node:child_process$/, 'commander'), withoutCharacterTable],
  },
  'launch.cjs': { ...COMMON_JS, entryPoints: ['src/cli/launch.ts'], minify: true },
  'compiler.cjs': { ...COMMON_JS, entryPoints: ['jit/compiler/worker.ts'] },
  'script-library.cjs': { ...COMMON_JS, entryPoints: ['scripts/build/library.ts'], sourcemap: true },
  'trace-page.js': {
    entryPoints: ['src/teach/page/main.ts'],
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    minify: true,
  },
  'screen.mjs': {
    format: 'esm',
    entryPoints: ['repl/main.ts'],
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    plugins: [leavingOut(/devtools\.js$/, 'ink')],
  },
  'index.js': { format: 'esm', entryPoints: ['src/index.ts'] },
};

/** esbuild escapes strings, but not regular expressions. */
function asAscii({ path, contents, text }: OutputFile): { path: string; contents: Uint8Array } {
  if (!path.endsWith('.cjs')) return { path, contents };
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return { path, contents: Buffer.from(text.replace(/[^\0-\x7f]/g, escape)) };
}

/** A run that starts meanwhile sees the old file or the new one, never a part. */
export function replaceFile(path: string, contents: Uint8Array): void {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

/** Gives the paths of its inputs. `beforeChange` runs if the bundle differs from the one that is there. */
export async function bundle(name: string, beforeChange?: () => void): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    outfile: `dist/${name}`,
    bundle: true,
    platform: 'node',
    target: 'node20',
    sourcesContent: false,
    logLevel: 'error',
    ...BUNDLES[name],
    write: false,
    metafile: true,
  });
  const changed = outputFiles
    .map(asAscii)
    .filter(({ path, contents }) => !existsSync(path) || !readFileSync(path).equals(contents));
  if (changed.length > 0) beforeChange?.();
  for (const { path, contents } of changed) replaceFile(path, contents);
  return Object.keys(metafile.inputs);
}
