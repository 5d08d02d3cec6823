// Reads a Cargo package into the crates that it is made of. Only dependencies by path are followed.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { unsupported } from '../diagnostics/diagnostic';
import { EDITIONS, type Edition } from '../syntax/dialect';
import { failure } from './files';
import {
  findUpwards,
  MANIFEST,
  readManifest,
  type Dependencies,
  type Dependency,
  type Inherited,
  type Manifest,
} from './manifest';
import type { CrateSource } from './options';

export type TargetKind = 'bin' | 'test' | 'example';
const TARGET_FOLDERS: Readonly<Record<TargetKind, string>> = { bin: 'src/bin', test: 'tests', example: 'examples' };

export class Package {
  readonly name: string;
  private readonly manifest: Manifest;
  private readonly features = new Set<string>();
  /** By the name that it has in the manifest. */
  private readonly dependencies = new Map<string, Package>();
  private library: CrateSource | 'resolving' | undefined;

  /** `all` has every package of the build by its folder, so that each is one crate with the union of its features. */
  private constructor(
    private readonly folder: string,
    private readonly all: Map<string, Package>,
  ) {
    this.manifest = readManifest(folder);
    const name = this.manifest.package?.name;
    if (typeof name !== 'string')
      throw failure(`\`${this.path(MANIFEST)}\` names no package: in a workspace, run this in the folder of a member`);
    this.name = name;
    if (this.manifest.lib?.['proc-macro']) throw unsupported(`procedural macros (the crate \`${name}\`)`);
    const { build = existsSync(this.path('build.rs')) } = this.manifest.package!;
    if (build) throw unsupported(`build scripts (the package \`${name}\` has one)`);
    all.set(folder, this);
    this.require(this.manifest.dependencies);
  }

  /** The package in or around the current folder. `testing` brings in its dev-dependencies. */
  static find(features: readonly string[], testing: boolean): Package {
    const folder = findUpwards(resolve('.'), () => true);
    if (!folder) throw failure(`there is no \`${MANIFEST}\` in this folder or above it: to use one file, name it`);
    const found = new Package(folder, new Map());
    if (testing) found.require(found.manifest['dev-dependencies']);
    for (const feature of features) found.enable(feature);
    return found;
  }

  get defaultProgram(): string | undefined {
    return this.setting('default-run');
  }

  libraryCrate(): CrateSource | undefined {
    if (this.library === 'resolving') throw failure(`the package \`${this.name}\` depends on itself`);
    const { name = this.name, path = 'src/lib.rs' } = this.manifest.lib ?? {};
    if (this.library || !existsSync(this.path(path))) return this.library;
    this.library = 'resolving';
    const dependencies = this.crates(this.manifest.dependencies ?? {});
    return (this.library = { ...this.crate(name, path), dependencies, quiet: this !== [...this.all.values()][0] });
  }

  /** The library as its own unit tests see it. */
  testedLibrary(): CrateSource | undefined {
    const library = this.libraryCrate();
    return library && { ...library, dependencies: this.crates() };
  }

  /** By name. */
  targets(kind: TargetKind): Map<string, CrateSource> {
    const paths = new Map<string, string>();
    if (kind === 'bin' && existsSync(this.path('src/main.rs'))) paths.set(this.name, 'src/main.rs');
    const folder = TARGET_FOLDERS[kind];
    for (const name of existsSync(this.path(folder)) ? readdirSync(this.path(folder)).sort() : []) {
      const path = join(folder, name, name.endsWith('.rs') ? '' : 'main.rs');
      if (existsSync(this.path(path))) paths.set(basename(name, '.rs'), path);
    }
    for (const { name, path } of [this.manifest[kind] ?? []].flat()) {
      if (typeof name !== 'string' || typeof path !== 'string') continue;
      for (const [found, known] of paths) if (join(known) === join(path)) paths.delete(found);
      paths.set(name, path);
    }
    const library = this.libraryCrate();
    const dependencies = new Map([...this.crates(), ...(library ? [[library.name, library] as const] : [])]);
    return new Map([...paths].map(([name, path]) => [name, { ...this.crate(name, path), dependencies }]));
  }

  private path(inside: string): string {
    return relative('.', resolve(this.folder, inside));
  }

  private workspace(): { folder: string; shared: Manifest['workspace'] } {
    const folder = findUpwards(this.folder, (each) => readManifest(each).workspace !== undefined);
    if (!folder) throw failure(`\`${this.path(MANIFEST)}\` inherits from a workspace, but is in none`);
    return { folder, shared: readManifest(folder).workspace };
  }

  private setting(key: string): string | undefined {
    const own = this.manifest.package![key];
    const value = (own as Inherited | undefined)?.workspace ? this.workspace().shared?.package?.[key] : own;
    return value === undefined ? undefined : [value].flat().join(':');
  }

  private require(dependencies: Dependencies = {}): void {
    for (const [name, entry] of Object.entries(dependencies))
      if (typeof entry === 'string' || !entry.optional) this.dependOn(name, entry);
  }

  private dependOn(name: string, entry: Dependency | string): Package {
    const own: Dependency = typeof entry === 'string' ? {} : entry;
    const workspace = own.workspace ? this.workspace() : undefined;
    const shared = workspace?.shared?.dependencies?.[name];
    const {
      path,
      features = [],
      'default-features': defaults = true,
    } = { ...(typeof shared === 'object' ? shared : {}), ...own };
    if (typeof path !== 'string')
      throw unsupported(`crates from a registry or from git (\`${name}\`, which \`${this.name}\` depends on)`);
    const folder = resolve(workspace?.folder ?? this.folder, path);
    const dependency = this.all.get(folder) ?? new Package(folder, this.all);
    this.dependencies.set(name, dependency);
    for (const feature of [...features, ...(defaults ? ['default'] : [])]) dependency.enable(feature);
    return dependency;
  }

  /** Takes `feature`, `dep:name`, `name/feature` or `name?/feature`. */
  private enable(request: string): void {
    const [, onlyDependency, name, weak, inner] = /^(dep:)?([^?/]*)(\?)?\/?(.*)$/.exec(request)!;
    const implied = onlyDependency || inner ? undefined : this.manifest.features?.[name];
    const entry = this.manifest.dependencies?.[name];
    if (!implied && entry) {
      const dependency = weak ? this.dependencies.get(name) : this.dependOn(name, entry);
      if (inner) dependency?.enable(inner);
    } else if (!implied && name !== 'default')
      throw failure(`the package \`${this.name}\` has no feature \`${request}\``);
    if (onlyDependency || inner || this.features.has(name) || !(implied ?? entry)) return;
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

  private crate(target: string, path: string): Omit<CrateSource, 'dependencies'> {
    const edition = (this.setting('edition') ?? '2015') as Edition;
    if (!EDITIONS.includes(edition))
      throw failure(`\`${this.path(MANIFEST)}\` asks for the unknown edition ${edition}`);
    const name = target.replaceAll('-', '_');
    const version = this.setting('version') ?? '0.0.0';
    const [major, minor, patch] = version.split(/[.+-]/);
    const described = ['authors', 'description', 'homepage', 'license', 'repository'].map((key) => [
      `PKG_${key.toUpperCase()}`,
      this.setting(key) ?? '',
    ]);
    const variables = {
      CRATE_NAME: name,
      MANIFEST_DIR: this.folder,
      PKG_NAME: this.name,
      PKG_VERSION: version,
      PKG_VERSION_MAJOR: major,
      PKG_VERSION_MINOR: minor,
      PKG_VERSION_PATCH: patch,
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
