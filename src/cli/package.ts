// Chooses the crates of the Cargo package here that a command is about.
import type { Command } from 'commander';
import { Package } from '../driver/cargo';
import { failure } from '../driver/files';
import type { CrateSource } from '../driver/options';
import type { Flags } from './flags';

export interface PackageFlags extends Flags {
  readonly bin?: string;
  readonly example?: string;
  readonly features?: readonly string[];
  readonly defaultFeatures: boolean;
}

export const withPackageFlags = (command: Command): Command =>
  command
    .option('--features <list>', "turn on the package's features", (list, earlier: string[] = []) => [
      ...earlier,
      ...list.split(/[\s,]+/).filter(Boolean),
    ])
    .option('--no-default-features', "leave the package's default features off");

export const withProgramFlags = (command: Command): Command =>
  withPackageFlags(command)
    .option('--bin <name>', "which of the package's programs")
    .option('--example <name>', "one of the package's examples");

const findPackage = ({ features = [], defaultFeatures }: PackageFlags, testing: boolean): Package =>
  Package.find([...features, ...(defaultFeatures ? ['default'] : [])], testing);

const withCfg = (crate: CrateSource, { cfg = [] }: Flags): CrateSource => ({ ...crate, cfg: [...crate.cfg, ...cfg] });

export function packageProgram(flags: PackageFlags): CrateSource {
  const kind = flags.example === undefined ? 'bin' : 'example';
  const found = findPackage(flags, kind === 'example');
  const programs = found.targets(kind);
  const names = [...programs.keys()];
  const chosen = programs.get(
    flags.example ?? flags.bin ?? found.defaultProgram ?? (names.length === 1 ? names[0] : ''),
  );
  if (chosen) return withCfg(chosen, flags);
  if (names.length === 0)
    throw failure(`the package \`${found.name}\` has no ${kind === 'bin' ? 'program' : 'example'} to run`);
  throw failure(`choose one of ${names.map((name) => `\`${name}\``).join(', ')} with --${kind}`);
}

/** The programs, which bring the library with them, or else the library alone. */
export function packageCrates(flags: PackageFlags): { crates: CrateSource[]; library: boolean } {
  const found = findPackage(flags, false);
  const [programs, library] = [[...found.targets('bin').values()], found.libraryCrate()];
  if (programs.length === 0 && !library)
    throw failure(`the package \`${found.name}\` has neither src/main.rs nor src/lib.rs`);
  return {
    crates: (programs.length > 0 ? programs : [library!]).map((crate) => withCfg(crate, flags)),
    library: programs.length === 0,
  };
}

/** In Cargo's order. */
export function packageTests(flags: PackageFlags): CrateSource[] {
  const found = findPackage(flags, true);
  const crates = [found.testedLibrary() ?? [], ...found.targets('bin').values(), ...found.targets('test').values()];
  return crates.flat().map((crate) => withCfg(crate, flags));
}
