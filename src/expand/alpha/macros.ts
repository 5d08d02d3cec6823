// The built-in macros that only the alpha dialect has.
import { unsupported } from '../../diagnostics/diagnostic';
import { printTokens } from '../../syntax/print/tokens';
import { parseIdent, pathOf } from '../../syntax/parser/common';
import { fail, hasNextArgument, parseArguments, type Builtin } from '../builtin/invocation';
import { checkGate } from '../features';
import { inlineAssembly } from './asm';

const gated =
  (builtin: Builtin, feature?: string): Builtin =>
  (invocation) => {
    const { expander, macro, call } = invocation;
    const { name } = macro.definition;
    const report = checkGate(expander, feature ?? name, call.span, `\`${name}!\``);
    if (report) expander.diagnostics.report(report);
    return builtin(invocation);
  };

const concatIdents: Builtin = (invocation) => {
  const { span } = invocation.call;
  const name = parseArguments(invocation, (p) => {
    let joined = parseIdent(p).name;
    while (hasNextArgument(p)) joined += parseIdent(p).name;
    return joined;
  });
  // The new name has the macro's own context, so it finds items and never a local.
  return { kind: 'path', path: pathOf({ ...invocation.b.ident(name), span }), span };
};

const logSyntax: Builtin = ({ expander, call }) => {
  expander.diagnostics.lint('', call.span, `log_syntax: ${printTokens(call.tokens)}`);
  return [];
};

const traceMacros: Builtin = ({ expander, call }) => {
  const setting = call.tokens.length === 1 ? call.tokens[0].kind : undefined;
  if (setting !== 'true' && setting !== 'false') fail(call.span, '`trace_macros!` accepts only `true` or `false`');
  expander.tracing = setting === 'true';
  return [];
};

/** A macro for writing compiler plugins. */
const ofCompiler = (feature: string): Builtin =>
  gated(({ expander, macro, call }) => {
    if (expander.features.has(feature)) throw unsupported(`\`${macro.definition.name}!\``, call.span);
    return [];
  }, feature);

const QUOTED = ['tokens', 'expr', 'ty', 'item', 'pat', 'arm', 'stmt', 'method'];

export const ALPHA_MACROS: Record<string, Builtin> = {
  asm: gated(inlineAssembly),
  concat_idents: gated(concatIdents),
  log_syntax: gated(logSyntax),
  trace_macros: gated(traceMacros),
  ...Object.fromEntries(QUOTED.map((form) => [`quote_${form}`, ofCompiler('quote')])),
  register_diagnostic: ofCompiler('rustc_diagnostic_macros'),
  diagnostic_used: ofCompiler('rustc_diagnostic_macros'),
  build_diagnostic_array: ofCompiler('rustc_diagnostic_macros'),
};
