// The process as a program sees it: arguments, variables, the working folder, clocks and the ways to end.
import { realpathSync } from 'node:fs';
import type { Pointer, Services } from '../../runtime';
import { attempt, ERRNO } from './errno';
import type { System } from './system';

const PAST_THE_LAST = -1;
const NANOS_PER_MILLI = 1_000_000n;

/** The calendar clock in nanoseconds. `Date` counts only milliseconds, so the monotonic clock fills in between. */
function calendarClock(): () => bigint {
  let offset = 0n;
  return () => {
    const monotonic = process.hrtime.bigint();
    const coarse = BigInt(Date.now()) * NANOS_PER_MILLI;
    const ahead = monotonic + offset - coarse;
    if (ahead < 0n || ahead > 2n * NANOS_PER_MILLI) offset = coarse - monotonic;
    return monotonic + offset;
  };
}

export function environmentServices(system: System): Services {
  const { runtime, host } = system;
  const calendar = calendarClock();
  return {
    os_argument: (index: number, out: Pointer, capacity: number) => {
      const argument = host.args[index];
      return argument === undefined ? PAST_THE_LAST : system.give(argument, out, capacity);
    },
    os_variable: (index: number, out: Pointer, capacity: number) => {
      const variable = [...host.env][index];
      return variable === undefined ? PAST_THE_LAST : system.give(variable.join('='), out, capacity);
    },
    os_getenv: (name: Pointer, out: Pointer, capacity: number) => {
      const value = host.env.get(system.name(name).toString());
      return value === undefined ? -ERRNO.ENOENT : system.give(value, out, capacity);
    },
    os_setenv: (name: Pointer, value: Pointer) => {
      const key = system.name(name).toString();
      if (value === 0) host.env.delete(key);
      else host.env.set(key, system.name(value).toString());
      return 0;
    },
    os_getcwd: (out: Pointer, capacity: number) => attempt(() => system.give(process.cwd(), out, capacity)),
    os_chdir: (path: Pointer) => attempt(() => process.chdir(system.name(path).toString())),
    os_executable: (out: Pointer, capacity: number) =>
      attempt(() => system.give(realpathSync.native(host.args[0] ?? ''), out, capacity)),
    os_process_id: (ofParent: number) => (ofParent ? process.ppid : process.pid),
    os_exit: (code: number) => runtime.exit(code),
    os_abort: () => runtime.abort(''),
    report_unsupported: (what: Pointer, length: number) => runtime.unsupported(system.memory.readText(what, length)),
    os_clock: (monotonic: number) => (monotonic ? process.hrtime.bigint() : calendar()),
    os_errno: () => host.koffi()?.errno() ?? 0,
  };
}
