// The tier's end of the compiler thread. The machine never returns to the event loop, so replies are polled for.
import type * as WorkerThreads from 'node:worker_threads';
import type { CompilerSetup, Job, Reply, WorkerData } from './protocol';

/** A thread that has not answered by then is taken to be dead. */
const LONGEST_WAIT_MS = 300_000;

export class CompilerThread {
  // Loaded only now, since most runs are too short to need it.
  private readonly threads: typeof WorkerThreads = process.getBuiltinModule('node:worker_threads');
  private readonly replies = new Int32Array(new SharedArrayBuffer(4));
  private readonly port: WorkerThreads.MessagePort;
  private taken = 0;

  constructor(script: string, setup: CompilerSetup) {
    const { port1, port2 } = new this.threads.MessageChannel();
    this.port = port1;
    const workerData: WorkerData = { ...setup, port: port2, replies: this.replies };
    const options = {
      workerData,
      transferList: [port2],
      execArgv: [],
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
      // The default is far more than it runs, and Node dies if a limit on address space does not allow it.
      resourceLimits: { codeRangeSizeMb: 8 },
    };
    new this.threads.Worker(script, options).unref();
  }

  submit(job: Job): void {
    this.port.postMessage(job);
  }

  take(wait: boolean): Reply | undefined {
    if (wait && Atomics.wait(this.replies, 0, this.taken, LONGEST_WAIT_MS) === 'timed-out')
      return { kind: 'stopped', message: 'LLVM did not answer' };
    if (Atomics.load(this.replies, 0) === this.taken) return undefined;
    this.taken++;
    return this.threads.receiveMessageOnPort(this.port)!.message as Reply;
  }

  /** The thread ends once it is idle. */
  close(): void {
    this.port.close();
  }
}
