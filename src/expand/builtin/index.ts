// The macros that the compiler expands itself. The library declares each with `#[rsi_builtin]`, under its name
// or with `__` before it.
import { unsupported } from '../../diagnostics/diagnostic';
import type { Expr } from '../../syntax/ast';
import type { Token } from '../../syntax/token';
import { ALPHA_MACROS } from '../alpha/macros';
import { Builder } from '../builder';
import { ENVIRONMENT_MACROS } from './environment';
import { FORMAT_MACROS } from './format-args';
import { AlreadyReported, type Builtin, type BuiltinCall } from './invocation';
import { PANIC_MACROS } from './panic';
import { SOURCE_MACROS } from './source';

const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...FORMAT_MACROS, ...PANIC_MACROS, ...SOURCE_MACROS, ...ENVIRONMENT_MACROS, ...ALPHA_MACROS }),
);

export function expandBuiltin(builtinCall: BuiltinCall): Expr | readonly Token[] {
  const { expander, macro, call } = builtinCall;
  const builtin = BUILTINS.get(macro.definition.name.replace(/^__/, ''));
  if (!builtin) throw unsupported(`\`${macro.definition.name}!\``, call.span);
  try {
    return builtin({ ...builtinCall, b: Builder.for(expander, macro, call.span) });
  } catch (fault) {
    if (fault instanceof AlreadyReported) return { kind: 'error', span: call.span };
    throw fault;
  }
}
