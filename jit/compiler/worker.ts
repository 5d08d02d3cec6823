// The compiler thread. It loads LLVM and compiles while the walker goes on.
import { workerData } from 'node:worker_threads';
import { loadKoffi } from '../koffi';
import { loadLlvm, type Llvm } from '../llvm/library';
import { architectureOf, POWERPC } from '../runtime/architectures';
import { createHostBackend } from './host';
import { createPowerpcBackend } from './powerpc';
import type { Job, Reply, WorkerData } from './protocol';

/** Some passes recurse deeply in a long function. */
const LLVM_STACK_BYTES = 8 * 2 ** 20;

const setup = workerData as WorkerData;

function reply(message: Reply): void {
  setup.port.postMessage(message);
  Atomics.add(setup.replies, 0, 1);
  Atomics.notify(setup.replies, 0);
}

/** LLVM ends the process when its handler of fatal errors returns, so this one never does. */
function surviveFatalErrors(llvm: Llvm): void {
  const { koffi } = llvm;
  const park = (message: string): void => {
    reply({ kind: 'stopped', message: `LLVM failed: ${message}` });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  llvm.call(
    'void LLVMInstallFatalErrorHandler(void *)',
    koffi.register(park, koffi.pointer(koffi.proto('void', ['const char *']))),
  );
}

try {
  loadKoffi()?.config({ sync_stack_size: LLVM_STACK_BYTES, async_stack_size: LLVM_STACK_BYTES });
  const llvm = loadLlvm();
  surviveFatalErrors(llvm);
  const backend = (architectureOf(setup.target) === POWERPC ? createPowerpcBackend : createHostBackend)(llvm, setup);

  reply({ kind: 'compiled', code: backend.runtime() });
  setup.port.on('message', (job: Job) => {
    const { number } = job;
    backend.unit(job).then(
      (code) => reply({ kind: 'compiled', number, code }),
      (error: Error) => reply({ kind: 'refused', number, message: error.message }),
    );
  });
} catch (error) {
  reply({ kind: 'stopped', message: (error as Error).message });
}
