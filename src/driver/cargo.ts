// Reads a Cargo package into the crates that it is made of. Only dependencies by path are followed.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { unsupported } from '../diagnostics/diagnostic';
import type { Target } from '../lower/lowered';
import { EDITIONS, type Edition } from '../syntax/dialect';
import { targetCfg } from './cfg';
import { failure } from './files';
import { MANIFEST, platformApplies, readManifest, workspaceAround } from './manifest';
import type { Dependencies, Dependency, DependencyKind, Inherited, Manifest, Profile, TargetEntry } from './manifest';
import type { CrateSource } from './options';

export type TargetKind = 'bin' | 'test' | 'example';
const TARGET_FOLDERS: Readonly<Record<TargetKind, string>> = { bin: 'src/bin', test: 'tests', example: 'examples' };
const DESCRIPTIONS = [
  'authors',
  'description',
  'homepage',
  'license',
  'license-file',
  'readme',
  'repository',
  'rust-version',
];

export interface PackageRequest {
  readonly features: readonly string[] | 'all';
  /** Brings in the dev-dependencies. */
  readonly testing: boolean;
  readonly target: Target;
}

export interface PackageTarget {
  readonly name: string;
  readonly crate: CrateSource;
  readonly entry: TargetEntry;
  /** The features that it requires and that are off. */
  readonly lacks: readonly string[];
}

export class Package {
  readonly name: string;
  private readonly manifest: Manifest;
  /** The dependencies that apply to the target, whether in use or optional. */
  private readonly declared: Readonly<Record<DependencyKind, Dependencies>>;
  private readonly features = new Set<string>();
  /** By the name that it has in the manifest. */
  private readonly dependencies = new Map<string, Package>();
  /** Each `name?/feature` that was asked for, as the dependency may be turned on later. */
  private readonly weakFeatures: [dependency: string, feature: string][] = [];
  private library: CrateSource | 'resolving' | undefined;

  /** `all` has every package of the build by its folder, so that each is one crate with the union of its features. */
  private constructor(
    private readonly folder: string,
    private readonly target: Target,
    private readonly all: Map<string, Package>,
  ) {
    const manifest = (this.manifest = readManifest(folder));
    const name = manifest.package?.name;
    if (typeof name !== 'string') throw failure(`\`${this.path(MANIFEST)}\` names no package`);
    this.name = name;
    if (manifest.lib?.['proc-macro']) throw unsupported(`procedural macros (the crate \`${name}\`)`);
    const { build = existsSync(this.path('build.rs')) } = manifest.package!;
    if (build) throw unsupported(`build scripts (the package \`${name}\` has one)`);
    const tables = Object.entries(manifest.target ?? {})
      .filter(([key]) => platformApplies(key, [target.triple, ...targetCfg(target)]))
      .map(([, table]) => table);
    const declared = (kind: DependencyKind): Dependencies =>
      Object.fromEntries([manifest, ...tables].flatMap((table) => Object.entries(table[kind] ?? {})));
    this.declared = { dependencies: declared('dependencies'), 'dev-dependencies': declared('dev-dependencies') };
    all.set(folder, this);
    this.require('dependencies');
  }

  static open(folder: string, { features, testing, target }: PackageRequest): Package {
    const opened = new Package(folder, target, new Map());
    if (testing) opened.require('dev-dependencies');
    for (const feature of features === 'all' ? opened.allFeatures() : features) opened.enable(feature);
    return opened;
  }

  get defaultProgram(): string | undefined {
    return this.setting('default-run');
  }

  /** Only the root of a workspace has a say in profiles. */
  profile(name: string): Profile {
    return readManifest(workspaceAround(this.folder) ?? this.folder).profile?.[name] ?? {};
  }

  libraryCrate(): CrateSource | undefined {
    if (this.library === 'resolving') throw failure(`the package \`${this.name}\` depends on itself`);
    const { name = this.name, path = 'src/lib.rs' } = this.manifest.lib ?? {};
    if (this.library || !existsSync(this.path(path))) return this.library;
    this.library = 'resolving';
    const dependencies = this.crates(this.declared.dependencies);
    return (this.library = { ...this.crate(name, path), dependencies, quiet: this !== [...this.all.values()][0] });
  }

  /** The library as its own unit tests see it. */
  testedLibrary(): PackageTarget | undefined {
    const library = this.libraryCrate();
    const entry = this.manifest.lib ?? {};
    return library && { name: library.name, crate: { ...library, dependencies: this.crates() }, entry, lacks: [] };
  }

  /** What the package's programs and tests can use. */
  visibleCrates(): Map<string, CrateSource> {
    const library = this.libraryCrate();
    return new Map([...this.crates(), ...(library ? [[library.name, library] as const] : [])]);
  }

  /** In the order of their names. */
  targets(kind: TargetKind): PackageTarget[] {
    const found = this.discover(kind);
    const entries = new Map<string, TargetEntry>();
    if (this.manifest.package![`auto${kind}s`] !== false) for (const [name, path] of found) entries.set(name, { path });
    for (const entry of [this.manifest[kind] ?? []].flat()) {
      const { name = '', path = found.get(name) ?? (kind === 'bin' ? found.get(this.name) : undefined) } = entry;
      if (!name || typeof path !== 'string')
        throw failure(`a \`[[${kind}]]\` in \`${this.path(MANIFEST)}\` needs a \`name\`, and a \`path\` to its file`);
      for (const [other, known] of entries) if (!known.name && join(known.path!) === join(path)) entries.delete(other);
      entries.set(name, { ...entry, path });
    }
    const dependencies = this.visibleCrates();
    return [...entries.keys()].sort().map((name) => {
      const entry = entries.get(name)!;
      const crate = { ...this.crate(name, entry.path!, kind === 'test' ? {} : { BIN_NAME: name }), dependencies };
      return { name, crate, entry, lacks: entry['required-features']?.filter((each) => !this.has(each)) ?? [] };
    });
  }

  /** The paths of the targets that lie where Cargo looks for them, by name. */
  private discover(kind: TargetKind): Map<string, string> {
    const paths = new Map<string, string>();
    if (kind === 'bin' && existsSync(this.path('src/main.rs'))) paths.set(this.name, 'src/main.rs');
    const folder = TARGET_FOLDERS[kind];
    for (const name of existsSync(this.path(folder)) ? readdirSync(this.path(folder)) : []) {
      const path = join(folder, name, name.endsWith('.rs') ? '' : 'main.rs');
      if (!name.startsWith('.') && existsSync(this.path(path))) paths.set(basename(name, '.rs'), path);
    }
    return paths;
  }

  private path(inside: string): string {
    return relative('.', resolve(this.folder, inside));
  }

  private workspace(): { folder: string; shared: Manifest['workspace'] } {
    const folder = workspaceAround(this.folder);
    if (!folder) throw failure(`\`${this.path(MANIFEST)}\` inherits from a workspace, but is in none`);
    return { folder, shared: readManifest(folder).workspace };
  }

  private setting(key: string): string | undefined {
    const own = this.manifest.package![key];
    const value = (own as Inherited | undefined)?.workspace ? this.workspace().shared?.package?.[key] : own;
    return value === undefined ? undefined : [value].flat().join(':');
  }

  private require(kind: DependencyKind): void {
    for (const [name, entry] of Object.entries(this.declared[kind]))
      if (typeof entry === 'string' || !entry.optional) this.dependOn(name, entry);
  }

  private dependOn(name: string, entry: Dependency | string): Package {
    const own: Dependency = typeof entry === 'string' ? {} : entry;
    const workspace = own.workspace ? this.workspace() : undefined;
    const inherited = workspace?.shared?.dependencies?.[name];
    if (workspace && !inherited) throw failure(`\`${this.name}\` inherits \`${name}\`, which its workspace lacks`);
    const shared = typeof inherited === 'object' ? inherited : {};
    const { path, 'default-features': defaults = true } = { ...shared, ...own };
    if (typeof path !== 'string')
      throw unsupported(`crates from a registry or from git (\`${name}\`, which \`${this.name}\` depends on)`);
    const folder = resolve(workspace?.folder ?? this.folder, path);
    const dependency = this.all.get(folder) ?? new Package(folder, this.target, this.all);
    this.dependencies.set(name, dependency);
    const weak = this.weakFeatures.filter(([owner]) => owner === name).map(([, feature]) => feature);
    const features = [...(shared.features ?? []), ...(own.features ?? []), ...weak, ...(defaults ? ['default'] : [])];
    for (const feature of features) dependency.enable(feature);
    return dependency;
  }

  /** An optional dependency is a feature too, unless some feature names it with `dep:`. */
  private allFeatures(): string[] {
    const { features = {}, dependencies, target = {} } = this.manifest;
    const requests = Object.values(features).flat();
    const optional = [dependencies, ...Object.values(target).map((table) => table.dependencies)]
      .flatMap((table) => Object.entries(table ?? {}))
      .filter(([name, entry]) => typeof entry === 'object' && entry.optional && !requests.includes(`dep:${name}`));
    return [...Object.keys(features), ...optional.map(([name]) => name)];
  }

  private has(feature: string): boolean {
    const [name, inner] = feature.split('/');
    return inner === undefined ? this.features.has(name) : (this.dependencies.get(name)?.has(inner) ?? false);
  }

  /** Takes `feature`, `dep:name`, `name/feature` or `name?/feature`. */
  private enable(request: string): void {
    const [, onlyDependency, name, weak, inner] = /^(dep:)?([^?/]*)(\?)?\/?(.*)$/.exec(request)!;
    const isFeature = this.allFeatures().includes(name);
    const implied = this.manifest.features?.[name];
    // It is absent where it is for another target.
    const entry = this.declared.dependencies[name] as Dependency | string | undefined;
    if (inner && name === this.name) return this.enable(inner);
    if (weak) this.weakFeatures.push([name, inner]);
    else if (entry && (onlyDependency || inner || (isFeature && !implied))) this.dependOn(name, entry);
    if (inner) this.dependencies.get(name)?.enable(inner);
    if (onlyDependency || weak || this.features.has(name)) return;
    if (!isFeature && (inner || name === 'default')) return;
    if (!isFeature) throw failure(`the package \`${this.name}\` has no feature \`${request}\``);
    this.features.add(name);
    for (const each of implied ?? []) this.enable(each);
  }

  /** The dependencies that are in use, or those of them that `among` lists. */
  private crates(among?: Dependencies): Map<string, CrateSource> {
    const crates = new Map<string, CrateSource>();
    for (const [name, dependency] of this.dependencies) {
      const crate = !among || name in among ? dependency.libraryCrate() : undefined;
      if (crate) crates.set(name === dependency.name ? crate.name : name.replaceAll('-', '_'), crate);
    }
    return crates;
  }

  private crate(target: string, path: string, extra: Record<string, string> = {}): Omit<CrateSource, 'dependencies'> {
    const edition = (this.setting('edition') ?? '2015') as Edition;
    if (!EDITIONS.includes(edition))
      throw failure(`\`${this.path(MANIFEST)}\` asks for the unknown edition ${edition}`);
    const name = target.replaceAll('-', '_');
    const version = this.setting('version') ?? '0.0.0';
    const [major, minor, patch] = version.split(/[.+-]/);
    const described = DESCRIPTIONS.map((key) => [
      `PKG_${key.toUpperCase().replace('-', '_')}`,
      this.setting(key) ?? '',
    ]);
    const variables = {
      CRATE_NAME: name,
      MANIFEST_DIR: this.folder,
      MANIFEST_PATH: join(this.folder, MANIFEST),
      PKG_NAME: this.name,
      PKG_VERSION: version,
      PKG_VERSION_MAJOR: major,
      PKG_VERSION_MINOR: minor,
      PKG_VERSION_PATCH: patch,
      PKG_VERSION_PRE: /^[^+-]*-([^+]*)/.exec(version)?.[1] ?? '',
      ...extra,
    };
    const env = new Map([...Object.entries(variables), ...described].map(([key, value]) => [`CARGO_${key}`, value]));
    return {
      name,
      path: this.path(path),
      edition,
      cfg: [...this.features].map((feature) => `feature="${feature}"`),
      env,
    };
  }
}
