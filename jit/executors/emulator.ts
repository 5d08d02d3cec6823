// Runs compiled PowerPC code in a process under qemu. A byte over a socket passes the turn each way.
import { closeSync, readSync, writeSync } from 'node:fs';
import type { Machine } from '../../interpreter/machine';
import type { Koffi } from '../../stdlib/runtime';
import type { Code } from '../compiler/protocol';
import { memoryFilePath } from '../memory-file';
import { Control } from '../runtime/commands';
import type { Emulator } from '../tools';
import type { Executor } from './executor';

const UNIX_DOMAIN = 1;
const STREAM_CLOSED_ON_EXEC = 0x80001;

/** Tells whether the turn came back. */
function passTurn(socket: number, doorbell: Uint8Array): boolean {
  try {
    writeSync(socket, doorbell);
    return readSync(socket, doorbell, 0, 1, null) === 1;
  } catch {
    return false;
  }
}

export function createEmulatorExecutor(
  koffi: Koffi,
  machine: Machine,
  emulator: Emulator,
  runtime: Code,
  memoryFile: number,
): Executor {
  const libc = koffi.load(null);
  const sockets = new Int32Array(2);
  libc.func('int socketpair(int, int, int, void *)')(UNIX_DOMAIN, STREAM_CLOSED_ON_EXEC, 0, sockets);
  const [ours, theirs] = sockets;
  // In a process group of its own, it is spared the terminal's Ctrl-C.
  const child = process
    .getBuiltinModule('node:child_process')
    .spawn(emulator.path, ['-L', emulator.root, memoryFilePath(runtime)], {
      stdio: ['ignore', 'ignore', 'inherit', memoryFile, theirs],
      detached: true,
    });
  child.unref();
  closeSync(theirs);
  const doorbell = new Uint8Array(1);
  return {
    run() {
      if (!passTurn(ours, doorbell)) throw new Error(`the emulator ${emulator.path} has ended`);
    },
    nameUnit: (unit) => machine.bytes.set(Buffer.from(`${memoryFilePath(unit)}\0`), Control.unit),
    dispose() {
      closeSync(ours);
      child.kill('SIGKILL');
      libc.func('int waitpid(int, void *, int)')(child.pid, null, 0);
    },
  };
}
