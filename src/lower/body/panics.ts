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

export function panic(b: Builder, message: string, span: Span): void {
  const { types } = b.cx;
  panicWith(b, 'panicking::panic_str', [ofValues(b.layout(types.ref(types.str)), stringConstant(b.cx, message))], span);
}

export function panicIf(b: Builder, failed: Value, message: string, span: Span): void {
  b.branch(failed, () => panic(b, message, span));
}
