// Finds and reads `Cargo.toml` files, and the workspaces that they form.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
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

export interface TargetEntry {
  readonly name?: string;
  readonly path?: string;
  readonly test?: boolean;
  readonly doctest?: boolean;
  readonly harness?: boolean;
  readonly 'proc-macro'?: boolean;
  readonly 'required-features'?: readonly string[];
}

export type Dependencies = Readonly<Record<string, Dependency | string>>;
export type DependencyKind = 'dependencies' | 'dev-dependencies';
type DependencyTables = Readonly<Partial<Record<DependencyKind, Dependencies>>>;

export interface Profile {
  readonly 'overflow-checks'?: boolean;
  readonly 'debug-assertions'?: boolean;
}

export interface Manifest extends DependencyTables {
  readonly package?: Readonly<Record<string, unknown>>;
  readonly workspace?: Pick<Manifest, 'package' | 'dependencies'> &
    Readonly<Partial<Record<'members' | 'default-members' | 'exclude', readonly string[]>>>;
  readonly lib?: TargetEntry;
  readonly bin?: readonly TargetEntry[];
  readonly test?: readonly TargetEntry[];
  readonly example?: readonly TargetEntry[];
  readonly features?: Readonly<Record<string, readonly string[]>>;
  /** By a target's triple or a `cfg(..)`. */
  readonly target?: Readonly<Record<string, DependencyTables>>;
  readonly profile?: Readonly<Record<string, Profile | undefined>>;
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

function findUpwards(start: string, test: (folder: string) => boolean): string | undefined {
  if (existsSync(join(start, MANIFEST)) && test(start)) return start;
  return dirname(start) === start ? undefined : findUpwards(dirname(start), test);
}

export const workspaceAround = (folder: string): string | undefined =>
  findUpwards(folder, (each) => readManifest(each).workspace !== undefined);

/** The packages that a path matches, in which `*` and `?` are wildcards. */
function expandMembers(root: string, pattern: string): string[] {
  let folders = [root];
  for (const step of pattern.split('/')) {
    const escaped = step.replace(/[.+^${}()|[\]\\]/g, '\\$&');
    const wildcard = new RegExp(`^${escaped.replaceAll('*', '.*').replaceAll('?', '.')}$`);
    const matches = (folder: string): string[] =>
      readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && wildcard.test(entry.name))
        .map(({ name }) => name);
    folders = folders
      .filter((folder) => existsSync(folder))
      .flatMap((folder) => (/[*?]/.test(step) ? matches(folder) : [step]).map((name) => resolve(folder, name)));
  }
  return /[*?]/.test(pattern) ? folders.filter((folder) => existsSync(join(folder, MANIFEST))) : folders;
}

/** In the order of their names. */
function membersOf(root: string): string[] {
  const { workspace, package: own, dependencies } = readManifest(root);
  const [listed, excluded] = [workspace?.members, workspace?.exclude].map((patterns = []) =>
    patterns.flatMap((pattern) => expandMembers(root, pattern)),
  );
  const used = Object.values(workspace ? (dependencies ?? {}) : {})
    .flatMap((entry) => (typeof entry === 'object' && entry.path ? resolve(root, entry.path) : []))
    .filter((folder) => !relative(root, folder).startsWith('..'));
  const members = [...new Set([...(own ? [root] : []), ...listed, ...used])];
  return members.filter((folder) => !excluded.includes(folder)).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
}

const nameOf = (folder: string): string => String(readManifest(folder).package?.name);

export interface Selection {
  readonly manifestPath?: string;
  readonly package?: readonly string[];
  readonly workspace?: boolean;
}

/** The folders of the packages that a command is about. */
export function selectPackages({ manifestPath, package: names, workspace: whole }: Selection): string[] {
  const here = manifestPath ? dirname(resolve(manifestPath)) : findUpwards(resolve('.'), () => true);
  if (!here) throw failure(`there is no \`${MANIFEST}\` in this folder or above it: to use one file, name it`);
  if (whole || names) {
    const members = membersOf(workspaceAround(here) ?? here);
    const unknown = names?.find((name) => !members.some((folder) => nameOf(folder) === name));
    if (unknown !== undefined)
      throw failure(`there is no package \`${unknown}\` here, only \`${members.map(nameOf).join('`, `')}\``);
    return members.filter((folder) => whole || names!.includes(nameOf(folder)));
  }
  const manifest = readManifest(here);
  const defaults = manifest.workspace?.['default-members']?.flatMap((pattern) => expandMembers(here, pattern));
  const chosen = defaults ?? (manifest.package ? [here] : membersOf(here));
  if (chosen.length === 0) throw failure(`\`${relative('.', join(here, MANIFEST))}\` names no package`);
  return chosen;
}

/** Whether a key of the table `[target]` applies. `options` has the target's triple and its `cfg` options. */
export function platformApplies(key: string, options: readonly string[]): boolean {
  const tokens = key.replace(/\s*=\s*/g, '=').match(/[(),]|[^\s(),"]+(?:"[^"]*")?/g) ?? [];
  const evaluate = (): boolean => {
    const name = tokens.shift() ?? '';
    if (tokens[0] !== '(') return name === 'true' || options.includes(name);
    const parts: boolean[] = [];
    while (tokens.length > 0 && tokens.shift() !== ')') if (tokens.at(0) !== ')') parts.push(evaluate());
    return name === 'not' ? !parts[0] : name === 'any' ? parts.includes(true) : !parts.includes(false);
  };
  return evaluate();
}
