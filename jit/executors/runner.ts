// Enters and resumes compiled code on behalf of the machine's threads.
import type { Machine } from '../../interpreter/machine';
import { Mailbox, Request, type NativeEntry, type NativeThread } from '../../interpreter/native-tier';
import type { Code } from '../compiler/protocol';
import { Command, Control, GUARD_BYTES } from '../runtime/commands';
import type { Executor } from './executor';

export class Runner {
  /** Counted only if `timed`. */
  nativeMilliseconds = 0;
  private readonly view: DataView;
  private readonly little: boolean;
  private readonly guarded = new Set<number>();

  constructor(
    private readonly machine: Machine,
    readonly executor: Executor,
    private readonly timed: boolean,
  ) {
    this.view = machine.view;
    this.little = machine.target.littleEndian;
    this.command(Command.start);
  }

  install(unit: Code): void {
    this.executor.nameUnit(unit);
    this.command(Command.install);
  }

  enter(thread: NativeThread, entry: NativeEntry, frame: number): void {
    if (thread.nativeState === 0) thread.nativeState = this.prepareStack(thread);
    this.write(Control.entry, entry);
    this.write(Control.frame, frame);
    this.switchTo(thread, Command.enter);
  }

  resume(thread: NativeThread, unwinding: boolean): void {
    this.write(Control.unwinding, unwinding ? 1 : 0);
    this.switchTo(thread, Command.resume);
  }

  private prepareStack(thread: NativeThread): number {
    const { start, end } = thread.nativeStack();
    if (!this.guarded.has(start)) {
      this.guarded.add(start);
      this.write(Control.stack, start);
      this.command(Command.protect);
    }
    return end;
  }

  private switchTo(thread: NativeThread, command: number): void {
    const started = this.timed ? performance.now() : 0;
    this.write(Control.stack, thread.nativeState);
    this.command(command);
    if (this.timed) this.nativeMilliseconds += performance.now() - started;
    thread.nativeState = this.view.getUint32(Control.stack, this.little);
    if (this.view.getUint32(Mailbox.request, this.little) === Request.memoryFault) this.recogniseOverflow(thread);
  }

  private recogniseOverflow(thread: NativeThread): void {
    const pastStart = this.machine.memory.readPointer(Control.faultAddress) - thread.nativeStack().start;
    if (pastStart >= 0 && pastStart < GUARD_BYTES) this.write(Mailbox.request, Request.stackOverflow);
  }

  private command(command: number): void {
    this.write(Control.command, command);
    this.executor.run();
  }

  private write(offset: number, value: number): void {
    this.view.setUint32(offset, value, this.little);
  }
}
