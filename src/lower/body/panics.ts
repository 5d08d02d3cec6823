// What a failed check does.
import type { Span } from '../../diagnostics/span';
import { stringConstant } from '../constants/memory';
import { libraryFunction } from '../instances/callees';
import type { Value } from '../lowered';
import type { Builder } from './builder';
import { emitCall } from './calls';
import { ofValues, type Operand } from './operands';

export function panicWith(b: Builder, path: string, args: readonly Operand[], span: Span): void {
  emitCall(b, libraryFunction(b.cx, path), args, b.layout(b.cx.types.never), span);
}

const text = (b: Builder, message: string): Operand =>
  ofValues(b.layout(b.cx.types.ref(b.cx.types.str)), stringConstant(b.cx, message));

export function panic(b: Builder, message: string, span: Span): void {
  panicWith(b, 'panicking::panic_str', [text(b, message)], span);
}

/** As in a debug build, this aborts rather than unwinds. */
export function faultAtNull(b: Builder, span: Span): void {
  const at = b.cx.program.sources.locate(span);
  const message = `error: invalid memory access: null pointer dereference occurred${at ? ` at ${at.file.name}:${at.line}:${at.column}` : ''}\n`;
  panicWith(b, 'panicking::abort_with', [text(b, message)], span);
}

export function panicIf(b: Builder, failed: Value, message: string, span: Span): void {
  b.branch(failed, () => panic(b, message, span));
}
