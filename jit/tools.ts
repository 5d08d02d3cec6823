// The outside programs that rsi runs: a C compiler as the linker, and an emulator for PowerPC.
import { accessSync, constants, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { MissingTool } from './llvm/library';
import { POWERPC, type Architecture } from './runtime/architectures';

export interface Emulator {
  readonly path: string;
  /** The folder whose `lib` has the target's C library. */
  readonly root: string;
}

export class LinkError extends Error {}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findProgram(name: string): string | undefined {
  const folders = name.includes('/') ? [''] : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

export function findLinker(architecture: Architecture, chosen: string | undefined): string {
  const [usual, packageName] =
    architecture === POWERPC ? ['powerpc-linux-gnu-gcc', 'gcc-powerpc-linux-gnu'] : ['cc', 'gcc'];
  const path = findProgram(chosen ?? usual);
  if (!path)
    throw new MissingTool(`the linker \`${chosen ?? usual}\` was not found: install the package ${packageName}`);
  return path;
}

export function findEmulator(linker: string | undefined): Emulator {
  const path = findProgram('qemu-ppc') ?? findProgram('qemu-ppc-static');
  if (!path) throw new MissingTool('the emulator `qemu-ppc` was not found: install the package qemu-user');
  const roots = [
    process.env.QEMU_LD_PREFIX,
    linker && join(dirname(linker), '../powerpc-linux-gnu'),
    '/usr/powerpc-linux-gnu',
  ];
  const root = roots.find((folder) => folder && existsSync(join(folder, 'lib/ld.so.1')));
  if (!root) throw new MissingTool("PowerPC's C library was not found: install the package libc6-dev-powerpc-cross");
  return { path, root };
}

/** A new name; the folder is not made. */
export const scratchFolder = (): string =>
  join(process.getBuiltinModule('node:os').tmpdir(), `rsi-${globalThis.crypto.randomUUID()}`);

export const removeScratch = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

/** Links the inputs, given by their file names, in a folder that is gone again afterwards. */
export function link(
  linker: string,
  folder: string,
  inputs: Record<string, Uint8Array | string>,
  flags: readonly string[],
): Uint8Array {
  try {
    mkdirSync(folder, { mode: 0o700 });
  } catch {
    throw new LinkError(`no folder to link in could be made in \`${dirname(folder)}\`: set TMPDIR to another`);
  }
  try {
    for (const [name, contents] of Object.entries(inputs)) writeFileSync(join(folder, name), contents);
    const sources = Object.keys(inputs).filter((name) => !name.endsWith('.h'));
    const { status, stderr, error } = process
      .getBuiltinModule('node:child_process')
      .spawnSync(linker, [...sources, ...flags, '-o', 'linked'], {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, TMPDIR: folder, LC_ALL: 'C' },
      });
    if (status !== 0) throw new LinkError(`\`${linker}\` failed: ${error?.message ?? stderr.trim()}`);
    return readFileSync(join(folder, 'linked'));
  } finally {
    removeScratch(folder);
  }
}
