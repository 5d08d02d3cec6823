// `Cargo.toml`: finding it, and the parts of it that rsi reads.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parse } from 'smol-toml';
import { failure, readText } from './files';

export const MANIFEST = 'Cargo.toml';

export type Inherited = { readonly workspace?: boolean };

export interface Dependency extends Inherited {
  readonly path?: string;
  readonly optional?: boolean;
  readonly features?: readonly string[];
  readonly 'default-features'?: boolean;
}

interface TargetEntry {
  readonly name?: string;
  readonly path?: string;
  readonly 'proc-macro'?: boolean;
}

export type Dependencies = Readonly<Record<string, Dependency | string>>;

export interface Manifest {
  readonly package?: Readonly<Record<string, unknown>>;
  readonly workspace?: Pick<Manifest, 'package' | 'dependencies'>;
  readonly lib?: TargetEntry;
  readonly bin?: readonly TargetEntry[];
  readonly test?: readonly TargetEntry[];
  readonly example?: readonly TargetEntry[];
  readonly features?: Readonly<Record<string, readonly string[]>>;
  readonly dependencies?: Dependencies;
  readonly 'dev-dependencies'?: Dependencies;
}

export function readManifest(folder: string): Manifest {
  const path = relative('.', join(folder, MANIFEST));
  const text = readText(path);
  try {
    return parse(text);
  } catch (error) {
    throw failure(`couldn't read \`${path}\`: ${(error as Error).message}`);
  }
}

export function findUpwards(start: string, test: (folder: string) => boolean): string | undefined {
  if (existsSync(join(start, MANIFEST)) && test(start)) return start;
  return dirname(start) === start ? undefined : findUpwards(dirname(start), test);
}
