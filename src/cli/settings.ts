// The flags that several commands share, once parsed, and the driver's options that they come to.
import { crateNameOf, TARGETS, type CrateSource, type JitMode, type Options } from '../driver/options';
import { DEFAULT_EDITION, type Edition } from '../syntax/dialect';

export interface Flags {
  readonly edition?: Edition;
  readonly cfg?: readonly string[];
  readonly extern?: readonly (readonly [name: string, path: string])[];
  readonly target?: string;
  readonly release?: boolean;
  /** From a Cargo profile: no flag sets it. */
  readonly debugAssertions?: boolean;
  readonly codegen?: { readonly linker?: string };
  readonly lints?: Options['lints'];
  readonly channel?: Options['channel'];
  readonly errorFormat?: 'human' | 'json';
  readonly color?: 'auto' | 'always' | 'never';
  readonly jit?: JitMode;
  readonly stats?: boolean;
  readonly seed?: number;
  readonly timeout?: number;
  readonly maxMemory?: number;
}

export const optionsOf = (flags: Flags): Options => ({
  target: TARGETS.get(flags.target ?? 'host')!,
  release: flags.release ?? false,
  debugAssertions: flags.debugAssertions,
  lints: flags.lints ?? [],
  channel: flags.channel ?? 'nightly',
  jit: flags.jit ?? 'auto',
  stats: flags.stats ?? false,
  linker: flags.codegen?.linker,
  seed: flags.seed,
  timeoutSeconds: flags.timeout,
  maxMemory: flags.maxMemory,
});

/** Each `--extern` crate can use those that come before it. */
export function crateOf(path: string, flags: Flags): CrateSource {
  const { edition = DEFAULT_EDITION, cfg = [], extern = [] } = flags;
  const dependencies = new Map<string, CrateSource>();
  // Alpha's choice of allocator is made once, by the program.
  const shared = cfg.filter((option) => !/^(?:feature=")?external_(?:funcs|crate)"?$/.test(option));
  for (const [name, file] of extern)
    dependencies.set(name, {
      name,
      path: file,
      edition,
      cfg: shared,
      dependencies: new Map(dependencies),
      quiet: true,
    });
  return { name: crateNameOf(path), path, edition, mayBeAlpha: !flags.edition, cfg, dependencies };
}
