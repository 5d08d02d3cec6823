// Built-in macros that look outside the program: at its configuration, the environment and other files.
import { unsupported } from '../../diagnostics/diagnostic';
import type { Expr } from '../../syntax/ast';
import { parseDelimited } from '../../syntax/parser/common';
import { endOfTree, type Token } from '../../syntax/token';
import { tokenize } from '../../syntax/tokenize';
import { holds } from '../cfg';
import { originOf } from '../context';
import { AlreadyReported, fail, parseArguments, stringArguments, type Builtin, type Invocation } from './invocation';

const BUILD_FOLDER_VARIABLE = /^CARGO_(BIN_EXE_|TARGET_TMPDIR$)/;

/** A relative path starts at the folder of the file that holds the call. */
function readIncluded(invocation: Invocation): { path: string; bytes: Uint8Array } {
  const { expander, call } = invocation;
  const [written] = stringArguments(invocation);
  const including = expander.sources.locate(originOf(expander, call))?.file.name ?? '';
  const path = /^(?:[A-Za-z]:)?[\\/]/.test(written) ? written : including.replace(/[^\\/]*$/, '') + written;
  return { path, bytes: expander.readFile(path) ?? fail(call.span, `couldn't read \`${path}\``) };
}

function readIncludedText(invocation: Invocation): { path: string; text: string } {
  const { path, bytes } = readIncluded(invocation);
  try {
    return { path, text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return fail(invocation.call.span, `\`${path}\` is not UTF-8 text`);
  }
}

function include(invocation: Invocation): readonly Token[] {
  const { sources, dialect, diagnostics } = invocation.expander;
  const { path, text } = readIncludedText(invocation);
  const { tokens, errors } = tokenize(text, sources.add(path, text).start, dialect);
  for (const error of errors) diagnostics.report(error);
  if (errors.length > 0) throw new AlreadyReported();
  return tokens;
}

function optionEnv(invocation: Invocation): Expr {
  const { b, expander } = invocation;
  const value = expander.env(stringArguments(invocation)[0]);
  if (value !== undefined) return b.call('option::Option::Some', b.string(value));
  const lifetime = { name: "'static", context: 0, span: b.span };
  const str = b.type(b.library('primitive::str'));
  return b.value(
    b.library('option::Option::None', [{ kind: 'reference', lifetime, mutable: false, type: str, span: b.span }]),
  );
}

/** The tokens of the first `predicate => body` whose predicate holds. */
function cfgSelect(invocation: Invocation): readonly Token[] {
  const { expander, call } = invocation;
  const bodies = parseArguments(invocation, (p) => {
    const upTo = (kind: Token['kind']): readonly Token[] => {
      const start = p.index;
      while (!p.at(kind) && !p.at('end')) p.seek(endOfTree(p.tokens, p.index));
      return p.tokens.slice(start, p.index);
    };
    const chosen: (readonly Token[])[] = [];
    while (!p.at('end')) {
      const { span } = p.token;
      const applies = p.eat('_') || holds(expander, upTo('=>'), span);
      p.expect('=>');
      const body = p.at('{') ? parseDelimited(p) : upTo(',');
      p.eat(',');
      if (applies) chosen.push(body);
    }
    return chosen;
  });
  return bodies.at(0) ?? fail(call.span, 'none of the predicates in this `cfg_select!` holds');
}

export const ENVIRONMENT_MACROS: Record<string, Builtin> = {
  cfg: ({ b, expander, call }) => b.bool(holds(expander, call.tokens, call.span) ?? false),
  cfg_select: cfgSelect,
  env(invocation) {
    const [name, message = `environment variable \`${name}\` not defined at compile time`] = stringArguments(
      invocation,
      2,
    );
    const { b, expander, call } = invocation;
    const value = expander.env(name);
    if (value === undefined && BUILD_FOLDER_VARIABLE.test(name) && expander.env('CARGO_MANIFEST_DIR') !== undefined)
      throw unsupported(`\`${name}\`, a path inside Cargo's \`target\` folder,`, call.span);
    return b.string(value ?? fail(call.span, message));
  },
  option_env: optionEnv,
  include,
  include_str: (invocation) => invocation.b.string(readIncludedText(invocation).text),
  include_bytes: (invocation) => invocation.b.literal({ kind: 'byteStr', bytes: [...readIncluded(invocation).bytes] }),
};
