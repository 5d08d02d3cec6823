// Passes the calls of `repl.rs` on to the session that runs the input.
import type { Host, Pointer, ServiceFactory } from '../runtime';

export interface InputListener {
  /** Where the next input will come from. */
  readonly inputDescriptor: number;
  failed(): void;
  showText(text: string): void;
  showFields(value: Pointer, typeId: number): void;
}

export interface SessionHost extends Host {
  readonly listener: InputListener;
}

export const replServices: ServiceFactory = ({ host, memory, block, unsupported }) => {
  const listener = (): InputListener =>
    (host as Partial<SessionHost>).listener ?? unsupported('`std::repl` in a program');
  return {
    repl_idle: () =>
      block({
        reason: () => 'for the next input',
        descriptor: { fd: listener().inputDescriptor, direction: 'read' },
        resume: () => undefined,
      }),
    repl_failed: () => listener().failed(),
    repl_show_text: (text: Pointer, length: number) => listener().showText(memory.readText(text, length)),
    repl_show_fields: (value: Pointer, typeId: number) => listener().showFields(value, typeId),
  };
};
