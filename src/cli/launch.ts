// What comes before the command: a bundle of its own, which loads the large one through V8's code cache.
import { Script } from 'node:vm';
import { reserveWholeSpace } from '../../interpreter/memory/address-space';
import { mallocInHugePages } from '../../jit/huge-pages';
import { loadKoffi } from '../../jit/koffi';
import type { Koffi } from '../../stdlib/runtime';
import { installed } from '../driver/installation';
import { mapFile } from '../driver/mapped-file';
import { HOST_TARGET } from '../lower/targets';
import { readCodeCache } from './code-cache';
import type * as Main from './main';
import { yieldHelperThreads } from './process';

export { writeCodeCache } from './code-cache';

const BUNDLE = installed('dist/rsi.cjs');

type Wrapper = (module: { exports: unknown }, load: NodeJS.Require, filename: string) => void;

export function loadBundle(koffi?: Koffi): { script: Script; exports: typeof Main } {
  const cachedData = readCodeCache(koffi);
  // The build keeps it to ASCII, and wraps it in a function, so that this is the only copy made of it.
  const script = new Script(mapFile(BUNDLE, koffi).bytes.toString('latin1'), { filename: BUNDLE, cachedData });
  const module = { exports: {} as typeof Main };
  (script.runInThisContext() as Wrapper)(module, require, BUNDLE);
  return { script, exports: module.exports };
}

export function launch(): void {
  const koffi = loadKoffi();
  yieldHelperThreads(koffi);
  if (koffi) mallocInHugePages(koffi);
  // V8 answers a view of that size with a full collection, which costs little only while its heap is still empty.
  const namesProgram = process.argv.some((arg) => arg.endsWith('.rs'));
  const space = koffi && namesProgram ? reserveWholeSpace(HOST_TARGET, koffi) : undefined;
  loadBundle(koffi).exports.main({ koffi, space });
}
