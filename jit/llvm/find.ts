// Where libLLVM may be. Nothing is loaded here.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const OLDEST_LLVM = 15;
/** Later ones are tried last, since the text of IR changes over time. */
const NEWEST_TESTED_LLVM = 22;

const SYSTEM_FOLDERS = [
  '/usr/lib/x86_64-linux-gnu',
  '/usr/lib/aarch64-linux-gnu',
  '/usr/lib64',
  '/usr/lib',
  '/usr/local/lib',
];
const HOMEBREW_PACKAGES = '/home/linuxbrew/.linuxbrew/opt';
/** A smaller file is a linker script that names the library. */
const SMALLEST_LIBRARY = 2 ** 20;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

const libFolders = (parent: string, prefix: string): string[] =>
  namesIn(parent)
    .filter((name) => name.startsWith(prefix))
    .sort()
    .reverse()
    .map((name) => join(parent, name, 'lib'));

function librariesIn(folder: string): { path: string; version: number }[] {
  return namesIn(folder).flatMap((name) => {
    const version = name.startsWith('libLLVM') ? Number(/^libLLVM(?:-|\.so\.)(\d+)/.exec(name)?.[1]) : NaN;
    if (!(version >= OLDEST_LLVM) || !name.includes('.so')) return [];
    const path = join(folder, name);
    return (statSync(path, { throwIfNoEntry: false })?.size ?? 0) >= SMALLEST_LIBRARY ? [{ path, version }] : [];
  });
}

/** The files to try, best first. rustup's copies come first because they are tuned by profile and compile fastest. */
export function* findLlvm(): Generator<string> {
  const { RSI_LLVM, RUSTUP_HOME = join(process.env.HOME ?? '/', '.rustup') } = process.env;
  if (RSI_LLVM) return yield RSI_LLVM;
  const untested: string[] = [];
  const groups = [
    () => libFolders(join(RUSTUP_HOME, 'toolchains'), ''),
    () => [...SYSTEM_FOLDERS, ...libFolders('/usr/lib', 'llvm'), ...libFolders(HOMEBREW_PACKAGES, 'llvm')],
  ];
  for (const folders of groups) {
    const libraries = folders().flatMap(librariesIn);
    for (const { path, version } of libraries.sort((a, b) => b.version - a.version))
      if (version > NEWEST_TESTED_LLVM) untested.push(path);
      else yield path;
  }
  yield* untested;
}
