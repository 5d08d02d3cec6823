// What can be asked of the driver. The command line and the public API both come down to these.
import type { JitMode } from '../../jit/tier';
import type { MachineOptions } from '../../interpreter/machine';
import type { LintLevel } from '../check/lints';
import type { Target } from '../lower/lowered';
import { HOST_TARGET, POWERPC_TARGET } from '../lower/targets';
import type { Edition } from '../syntax/dialect';
import type { Program } from '../types/program';

export const Exit = {
  success: 0,
  refused: 1,
  usage: 2,
  unsupported: 3,
  fault: 70,
  panicked: 101,
  stopped: 134,
} as const;

export const TARGETS: ReadonlyMap<string, Target> = new Map([
  ['host', HOST_TARGET],
  [HOST_TARGET.triple, HOST_TARGET],
  ['powerpc', POWERPC_TARGET],
  [POWERPC_TARGET.triple, POWERPC_TARGET],
]);

export { JIT_MODES, type JitMode } from '../../jit/tier';

export interface CrateSource {
  /** As `module_path!` gives it. */
  readonly name: string;
  /** The root file, as diagnostics name it. Modules are found beside it. */
  readonly path: string;
  /** The root's contents, if they are not to be read from `path`. */
  readonly contents?: Uint8Array;
  readonly edition: Edition;
  /** Set where nobody chose the edition, so that the program may turn out to be alpha. */
  readonly mayBeAlpha?: boolean;
  /** Each as `name` or `name="value"`. */
  readonly cfg: readonly string[];
  /** By the name that this crate uses. */
  readonly dependencies: ReadonlyMap<string, CrateSource>;
  /** What `env!` sees besides the environment. */
  readonly env?: ReadonlyMap<string, string>;
  /** Whether its warnings are left out, as for a dependency. */
  readonly quiet?: boolean;
}

/** Lets a recorder watch a run. */
export interface Observer extends Pick<MachineOptions, 'services' | 'stopping'> {
  /** Gives the program that is lowered in place of the checked one. */
  instrument(program: Program): Program;
}

export interface Options {
  readonly target: Target;
  /** Turns off overflow checks and debug assertions. */
  readonly release: boolean;
  /** Overrides `release` for debug assertions alone, as a Cargo profile may. */
  readonly debugAssertions?: boolean;
  /** Later ones win. */
  readonly lints: readonly (readonly [name: string, level: LintLevel])[];
  /** The library's variant for the alpha dialect, which all the crates of a program then share. */
  readonly alphaLibrary?: boolean;
  readonly channel: 'nightly' | 'beta';
  readonly jit: JitMode;
  readonly stats: boolean;
  readonly linker?: string;
  readonly seed?: number;
  readonly timeoutSeconds?: number;
  readonly maxMemory?: number;
  /** As in `MachineOptions`. */
  readonly interrupt?: Int32Array;
  readonly restartable?: boolean;
  /** Gives memory that was reserved ahead, to the first machine that asks. */
  readonly takeSpace?: (target: Target) => MachineOptions['space'];
  readonly observer?: Observer;
}

export const DEFAULT_OPTIONS: Options = {
  target: HOST_TARGET,
  release: false,
  lints: [],
  channel: 'nightly',
  jit: 'auto',
  stats: false,
};

/** The name that rustc gives the crate in a file. */
export const crateNameOf = (path: string): string =>
  path
    .replace(/^.*[/\\]/, '')
    .replace(/\.[^.]*$/, '')
    .replace(/\W/gu, (character) => (character > '\x7f' && /[\p{L}\p{N}]/u.test(character) ? character : '_')) ||
  'main';
