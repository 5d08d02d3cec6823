// Child processes. Node's own need its event loop, which never turns while a program runs, so these use libc's.
import type { Pointer, Services } from '../../runtime';
import { attempt } from './errno';
import type { System } from './system';

/** More than any libc needs for its opaque spawn structures and signal sets. */
const OPAQUE_BYTES = 1024;
const SPAWN = { setGroup: 2, defaultSignals: 4 } as const;
const WNOHANG = 1;
const STREAMS = [0, 1, 2];

function stringArray(system: System, array: Pointer): (Buffer | null)[] {
  const { memory } = system;
  const strings: Buffer[] = [];
  for (let slot = array; memory.readPointer(slot) !== 0; slot += memory.pointerBytes) {
    strings.push(system.terminated(memory.readPointer(slot)));
  }
  return [...strings, null];
}

function spawnAttributes({ libc }: System, group: number): Buffer {
  const [attributes, signals] = [Buffer.alloc(OPAQUE_BYTES), Buffer.alloc(OPAQUE_BYTES)];
  libc.invoke('posix_spawnattr_init', attributes);
  // Node ignores SIGPIPE, and a child must not inherit that.
  libc.invoke('sigfillset', signals);
  libc.invoke('posix_spawnattr_setsigdefault', attributes, signals);
  libc.invoke('posix_spawnattr_setpgroup', attributes, Math.max(group, 0));
  libc.invoke('posix_spawnattr_setflags', attributes, SPAWN.defaultSignals | (group < 0 ? 0 : SPAWN.setGroup));
  return attributes;
}

function spawnActions(system: System, stdio: Pointer, directory: Pointer): Buffer {
  const { libc, memory } = system;
  const actions = Buffer.alloc(OPAQUE_BYTES);
  libc.invoke('posix_spawn_file_actions_init', actions);
  const source = (stream: number): number => memory.readU32(stdio + 4 * stream);
  // Lowest source first, so that a standard stream is copied before it is replaced.
  for (const stream of STREAMS.toSorted((a, b) => source(a) - source(b))) {
    libc.invoke('posix_spawn_file_actions_adddup2', actions, source(stream), stream);
  }
  if (directory !== 0) libc.invoke('posix_spawn_file_actions_addchdir_np', actions, system.terminated(directory));
  return actions;
}

export function childServices(system: System): Services {
  const { libc, memory } = system;
  return {
    os_spawn: (program: Pointer, argv: Pointer, envp: Pointer, directory: Pointer, stdio: Pointer, group: number) => {
      system.output.flush();
      const pid = new Int32Array(1);
      const actions = spawnActions(system, stdio, directory);
      const lists = [stringArray(system, argv), stringArray(system, envp)];
      const attributes = spawnAttributes(system, group);
      const error = libc.invoke('posix_spawn', pid, system.terminated(program), actions, attributes, ...lists);
      libc.invoke('posix_spawn_file_actions_destroy', actions);
      return error === 0 ? pid[0] : -error;
    },
    os_waitpid: (pid: number, block: number, out: Pointer) =>
      system.keepTrying('for a child process', () => {
        const status = new Int32Array(1);
        const result = libc.call('waitpid', pid, status, WNOHANG);
        memory.writeU32(out, status[0] ?? 0);
        return result === 0 && block ? undefined : result;
      }),
    os_kill: (pid: number, signal: number) => attempt(() => void process.kill(pid, signal)),
  };
}
