// Chooses the crates of the Cargo package or workspace here that a command is about.
import type { Command } from 'commander';
import { Package, type PackageTarget } from '../driver/cargo';
import { failure } from '../driver/files';
import { selectPackages, type Profile, type Selection } from '../driver/manifest';
import type { CrateSource } from '../driver/options';
import { optionsOf, type Flags } from './settings';

export interface PackageFlags extends Flags, Selection {
  readonly bin?: string;
  readonly example?: string;
  readonly features?: readonly string[];
  readonly allFeatures?: boolean;
  readonly defaultFeatures: boolean;
  readonly quiet?: boolean;
}

export interface TestSelection extends PackageFlags {
  readonly lib?: boolean;
  readonly bins?: boolean;
  readonly tests?: boolean;
  readonly doc?: boolean;
  readonly test?: readonly string[];
  readonly failFast: boolean;
}

/** A crate, with the flags as its package's profile changes them. */
export interface Unit {
  readonly crate: CrateSource;
  readonly flags: Flags;
}

export interface TestUnit extends Unit {
  /** `main` is for a test with `harness = false`. */
  readonly kind: 'functions' | 'main' | 'documentation';
  /** What a documentation test can use. */
  readonly visible: CrateSource['dependencies'];
}

const append = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
const quoted = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');

export const withPackageFlags = (command: Command): Command =>
  command
    .option('-p, --package <name>', 'a member of the workspace', append)
    .option('--workspace', 'all its members')
    .option('--manifest-path <file>', 'the Cargo.toml to start from')
    .option('--features <list>', "turn on the package's features", (list, earlier: string[] = []) => [
      ...earlier,
      ...list.split(/[\s,]+/).filter(Boolean),
    ])
    .option('--all-features', 'turn on all of them')
    .option('--no-default-features', "leave the package's default features off")
    .option('-q, --quiet', 'say less');

export const withProgramFlags = (command: Command): Command =>
  withPackageFlags(command)
    .option('--bin <name>', "which of the package's programs")
    .option('--example <name>', "one of the package's examples");

export const withTestSelection = (command: Command): Command =>
  withProgramFlags(command)
    .option('--lib', "the library's tests")
    .option('--bins', "the programs' tests")
    .option('--test <name>', 'the tests in one file of tests/', append)
    .option('--tests', 'all but the documentation tests')
    .option('--doc', 'the documentation tests')
    .option('--no-fail-fast', 'go on to the other crates after a test has failed');

function openPackage(folder: string, flags: PackageFlags, testing: boolean): Package {
  const { features = [], allFeatures, defaultFeatures } = flags;
  const wanted = allFeatures ? 'all' : [...features, ...(defaultFeatures ? ['default'] : [])];
  return Package.open(folder, { features: wanted, testing, target: optionsOf(flags).target });
}

function unitOf(owner: Package, crate: CrateSource, flags: Flags, testing = false): Unit {
  const names = flags.release ? ['release'] : testing ? ['dev', 'test'] : ['dev'];
  const profiles = names.map((name) => owner.profile(name));
  const setting = (key: keyof Profile): boolean =>
    profiles.findLast((profile) => key in profile)?.[key] ?? !flags.release;
  return {
    crate: { ...crate, cfg: [...crate.cfg, ...(flags.cfg ?? [])] },
    flags: { ...flags, release: !setting('overflow-checks'), debugAssertions: setting('debug-assertions') },
  };
}

function requireFeatures({ name, lacks }: PackageTarget): void {
  if (lacks.length > 0) throw failure(`\`${name}\` needs \`--features ${lacks.join(',')}\``);
}

export function packageProgram(flags: PackageFlags): Unit {
  const kind = flags.example === undefined ? 'bin' : 'example';
  const packages = selectPackages(flags).map((folder) => openPackage(folder, flags, kind === 'example'));
  const programs = packages.flatMap((owner) => owner.targets(kind).map((target) => ({ owner, target })));
  const defaults = packages.flatMap(({ defaultProgram }) => defaultProgram ?? []);
  const wanted = flags.example ?? flags.bin ?? (defaults.length === 1 ? defaults[0] : undefined);
  const chosen = programs.filter(({ target }) => wanted === undefined || target.name === wanted);
  const noun = kind === 'bin' ? 'program' : 'example';
  if (programs.length === 0) throw failure(`there is no ${noun} to run in ${quoted(packages.map(({ name }) => name))}`);
  if (chosen.length > 1 && wanted !== undefined)
    throw failure(`choose one of ${quoted(chosen.map(({ owner }) => owner.name))} with --package`);
  if (chosen.length !== 1)
    throw failure(`choose one of ${quoted(programs.map(({ target }) => target.name))} with --${kind}`);
  const [{ owner, target }] = chosen;
  requireFeatures(target);
  return unitOf(owner, target.crate, flags);
}

/** Of each package, the programs, which bring the library with them, or else the library alone. */
export const packageCrates = (flags: PackageFlags): (Unit & { library: boolean })[] =>
  selectPackages(flags).flatMap((folder) => {
    const owner = openPackage(folder, flags, false);
    const [programs, library] = [owner.targets('bin').filter(({ lacks }) => lacks.length === 0), owner.libraryCrate()];
    if (programs.length === 0 && !library)
      throw failure(`the package \`${owner.name}\` has neither src/main.rs nor src/lib.rs`);
    const crates = programs.length > 0 ? programs.map(({ crate }) => crate) : [library!];
    return crates.map((crate) => ({ ...unitOf(owner, crate, flags), library: programs.length === 0 }));
  });

function testsOf(owner: Package, flags: TestSelection, filtered: boolean, unmatched: Set<string>): TestUnit[] {
  const { lib, bins, bin, example, test = [], tests, doc } = flags;
  const usual = !(lib || bins || bin || example || test.length > 0 || tests || doc);
  const pick = (targets: PackageTarget[], whole: boolean | undefined, names: readonly unknown[]): PackageTarget[] =>
    targets.filter((target) => {
      if (!names.includes(target.name)) return whole && target.lacks.length === 0 && target.entry.test !== false;
      unmatched.delete(target.name);
      requireFeatures(target);
      return true;
    });
  const library = owner.testedLibrary();
  const visible = owner.visibleCrates();
  const unit = (kind: TestUnit['kind'], crate: CrateSource): TestUnit => ({
    ...unitOf(owner, crate, flags, true),
    kind,
    visible,
  });
  const units = [
    ...pick(library ? [library] : [], usual || tests, lib ? [library?.name] : []),
    ...pick(owner.targets('bin'), usual || tests || bins, [bin]),
    ...pick(owner.targets('test'), usual || tests, test),
    ...pick(owner.targets('example'), false, [example]),
  ].map(({ crate, entry }) => unit(entry.harness === false ? 'main' : 'functions', crate));
  const documented = library && (doc || (usual && !filtered && library.entry.doctest !== false));
  return documented ? [...units, unit('documentation', owner.libraryCrate()!)] : units;
}

/** In Cargo's order. As there, the tests of a package run in its folder: this changes to it before it yields them. */
export function* packageTests(flags: TestSelection, filtered: boolean): Generator<TestUnit> {
  const unmatched = new Set([flags.bin ?? [], flags.example ?? [], flags.test ?? []].flat());
  for (const folder of selectPackages(flags)) {
    process.chdir(folder);
    yield* testsOf(openPackage(folder, flags, true), flags, filtered, unmatched);
  }
  if (unmatched.size > 0) throw failure(`there is no target named ${quoted([...unmatched])} to test`);
}
