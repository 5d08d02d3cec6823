// The examples in a library's documentation, each run as a program of its own, as rustdoc does.
import type * as Marked from 'marked';
import { renderDiagnostic } from '../diagnostics/render';
import type { SourceMap } from '../diagnostics/source-map';
import type { Crate } from '../resolve';
import type { Attribute, Item } from '../syntax/ast';
import { attributeString } from '../syntax/attributes';
import { EDITIONS } from '../syntax/dialect';
import { Compilation } from './compilation';
import { Job } from './job';
import { Exit, type CrateSource } from './options';
import { checkOnly, runProgram } from './run';
import { runCases, type Case, type TestOptions } from './tests';

// Setting up its patterns would add a twentieth to the start of every other command.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const loadMarked = (): typeof Marked => require('marked') as typeof Marked;

interface Example {
  /** The path of the item that it documents. */
  readonly item: string;
  readonly file: string;
  /** Of the opening fence. */
  readonly line: number;
  readonly code: string;
  readonly tags: readonly string[];
}

const RUST_TAG = /^(rust|ignore(-.*)?|should_panic|no_run|compile_fail|standalone_crate|edition\d+|E\d{4})$/;
const CRATE_LEVEL = /^\s*(#!\[|(#\[macro_use\]\s*)?extern crate |#\[macro_use\]\s*$|$)/;

function examplesIn(sources: SourceMap, item: string, attrs: readonly Attribute[]): Example[] {
  const lines = attrs.flatMap((attribute) => {
    const text = attribute.name === 'doc' ? attributeString(attribute) : undefined;
    const at = text === undefined ? undefined : sources.locate(attribute.span);
    return at
      ? text!.split('\n').map((each, index) => ({ text: each, file: at.file.name, line: at.line + index }))
      : [];
  });
  const indent = Math.min(...lines.map(({ text }) => text.search(/\S/)).filter((column) => column >= 0));
  const examples: Example[] = [];
  let next = 0;
  void loadMarked().walkTokens(loadMarked().lexer(lines.map(({ text }) => text.slice(indent)).join('\n')), (token) => {
    if (token.type !== 'code') return;
    const { raw, text: code, lang = '' } = token as Marked.Tokens.Code;
    const own = raw.trim().split('\n');
    const start = lines.findIndex(({ text }, index) => index >= next && text.trim().endsWith(own[0].trim()));
    next = start + own.length;
    const tags = lang.split(/[\s,]+/).filter(Boolean);
    const isRust = tags.includes('rust') || tags.every((tag) => RUST_TAG.test(tag));
    if (isRust) examples.push({ ...lines[Math.max(start, 0)], item, code, tags });
  });
  return examples;
}

function examplesOf(sources: SourceMap, crate: Crate): Example[] {
  const visit = (items: readonly Item[], outer: readonly string[]): Example[] =>
    items.flatMap((item) => {
      const name = item.kind === 'impl' ? sources.snippet(item.selfType.span) : 'ident' in item ? item.ident.name : '';
      const path = name ? [...outer, name] : outer;
      const parts = item.kind === 'enum' ? item.variants : item.kind === 'struct' ? item.fields : [];
      return [
        ...examplesIn(sources, path.join('::'), item.attrs),
        ...parts.flatMap(({ ident, attrs }) => examplesIn(sources, [...path, ident.name].join('::'), attrs)),
        ...('items' in item ? visit(item.items, path) : []),
      ];
    });
  return [...examplesIn(sources, '', crate.attributes), ...visit(crate.syntax, [])];
}

/** Its lines keep their numbers in the library's file, so that errors and panics point there. */
function programOf({ code, line }: Example, library: CrateSource): string {
  const lines = code.split('\n').map((text) => text.replace(/^(\s*)#(?: |$|(?=#))/, '$1'));
  const count = lines.findIndex((text) => !CRATE_LEVEL.test(text));
  const [head, body] = [lines.slice(0, count), lines.slice(count)].map((part) => part.join('\n'));
  const link = /\bextern crate\b/.test(code) ? '' : `#[macro_use] extern crate ${library.name};`;
  const start = `#![allow(unused)]${'\n'.repeat(line)}${count === 0 ? '' : `${head}\n`}${link} `;
  if (/^\s*(pub )?fn main\s*\(/m.test(body)) return start + body;
  return /\(\(\)\)\s*$/.test(body) && /\bOk\b[^\n]*\s*$/.test(body)
    ? `${start}fn main() { fn example() -> Result<(), impl ::std::fmt::Debug> { ${body}\n} example().unwrap() }`
    : `${start}fn main() { ${body}\n}`;
}

function runExample(outer: Job, example: Example, visible: CrateSource['dependencies'], output: Buffer[]): number {
  const { root: library, compilation: shared } = outer;
  const { tags, file } = example;
  const compilation = new Compilation(
    { ...shared.options, stats: false, lints: [['warnings', 'allow']] },
    { ...shared.host, write: (_, bytes) => void output.push(Buffer.from(bytes)) },
  );
  const root: CrateSource = {
    ...library,
    name: 'rust_out',
    path: file,
    contents: Buffer.from(programOf(example, library)),
    edition: EDITIONS.find((edition) => tags.includes(`edition${edition}`)) ?? library.edition,
    dependencies: visible,
  };
  const job = new Job(compilation, root, (diagnostics, sources) =>
    output.push(...diagnostics.map((each) => Buffer.from(renderDiagnostic(sources, each)))),
  );
  const runs = !tags.includes('no_run') && !tags.includes('compile_fail');
  try {
    const exitCode = job.attempt(runs ? runProgram : (each) => checkOnly(each, false));
    return exitCode === Exit.refused && job.accepted ? Exit.panicked : exitCode;
  } finally {
    compilation.stop();
    compilation.release();
  }
}

function caseOf(job: Job, example: Example, visible: CrateSource['dependencies']): Case {
  const { item, file, line, tags } = example;
  const [mustFail, mustPanic] = [tags.includes('compile_fail'), tags.includes('should_panic')];
  return {
    name: `${file} - ${item && `${item} `}(line ${line})`,
    suffix: mustFail ? ' - compile fail' : tags.includes('no_run') ? ' - compile' : '',
    ignore: tags.includes('ignore') ? {} : undefined,
    run(output) {
      const exitCode = runExample(job, example, visible, output);
      if (exitCode === Exit.unsupported) return { stoppedWith: exitCode };
      if (exitCode === Exit.success && (mustFail || mustPanic))
        output.push(Buffer.from(`note: the example did not ${mustFail ? 'fail to compile' : 'panic'} as expected`));
      if (mustFail) return exitCode === Exit.refused;
      return mustPanic ? exitCode !== Exit.success && exitCode !== Exit.refused : exitCode === Exit.success;
    },
  };
}

/** A library with no examples gets no report. `announce` is called before that of any other. */
export function runDocTests(
  job: Job,
  visible: CrateSource['dependencies'],
  options: TestOptions,
  announce: () => void,
): number {
  const examples = job.check((crate) => examplesOf(job.compilation.sources, crate));
  if (examples.length === 0) return Exit.success;
  announce();
  const cases = examples.map((example) => caseOf(job, example, visible));
  return runCases(
    job,
    cases.sort((a, b) => (a.name < b.name ? -1 : 1)),
    options,
  );
}
