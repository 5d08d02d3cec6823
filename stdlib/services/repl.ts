// Passes the calls of `repl.rs` on to the session that runs the input.
import type { Host, Pointer, ServiceFactory } from '../runtime';

export interface InputListener {
  failed(): void;
  beginValue(reference: Pointer, typeId: number): void;
  /** The next part that the program must format: a function, and its argument. */
  nextPart(): { readonly format: Pointer; readonly part: Pointer } | undefined;
  writePart(text: string): void;
}

export interface SessionHost extends Host {
  readonly listener: InputListener;
}

export const replServices: ServiceFactory = ({ host, memory, unsupported }) => {
  const listener = (): InputListener =>
    (host as Partial<SessionHost>).listener ?? unsupported('`std::repl` in a program');
  return {
    repl_failed: () => listener().failed(),
    repl_begin_value: (reference: Pointer, typeId: number) => listener().beginValue(reference, typeId),
    repl_next_part(argument: Pointer) {
      const next = listener().nextPart();
      if (next) memory.writePointer(argument, next.part);
      return next?.format ?? 0;
    },
    repl_write_part: (text: Pointer, length: number) => listener().writePart(memory.readText(text, length)),
  };
};
