// Starts a crate's expansion, and parses its files with `cfg` applied.
import type { SourceFile } from '../diagnostics/source-map';
import { makeSpan } from '../diagnostics/span';
import type { Attribute, ModuleFile, Statement } from '../syntax/ast';
import { attributeString, findAttribute } from '../syntax/attributes';
import { createParser, parseFile } from '../syntax/parse';
import { parseInnerAttributes } from '../syntax/parser/attributes';
import { parseItems } from '../syntax/parser/items';
import { parseStatements } from '../syntax/parser/statements';
import { checkAttributes, completeItem, externalAllocator } from './alpha/items';
import { configure } from './cfg';
import type { Expander, ExpanderOptions } from './context';
import { checkGate, enableFeatures } from './features';

const DEFAULT_RECURSION_LIMIT = 128;
const TOKEN_BUDGET = 20_000_000;

export function createExpander(options: ExpanderOptions): Expander {
  const expander: Expander = {
    ...options,
    features: new Set(),
    recursionLimit: DEFAULT_RECURSION_LIMIT,
    tokenBudget: TOKEN_BUDGET,
    tracing: false,
    parser: createParser({
      dialect: options.dialect,
      diagnostics: options.diagnostics,
      configure: (attrs) => configure(expander, attrs),
      gate: (feature, span, what) => checkGate(expander, feature, span, what),
      completeItem: options.dialect.alphaSyntax ? (item) => completeItem(expander, item) : undefined,
    }),
  };
  return expander;
}

function takeCrateAttributes(expander: Expander, attrs: Attribute[]): void {
  enableFeatures(expander, attrs);
  if (expander.dialect.alphaSyntax) checkAttributes(expander, attrs);
  expander.crateName ??= attributeString(findAttribute(attrs, 'crate_name'));
  const attribute = findAttribute(attrs, 'recursion_limit');
  if (!attribute) return;
  const limit = attributeString(attribute) ?? '';
  if (/^\d+$/.test(limit)) expander.recursionLimit = Number(limit);
  else expander.diagnostics.error('', attribute.span, 'the limit is a number in quotes: `#![recursion_limit = "256"]`');
}

const emptyModule = ({ start, length }: SourceFile): ModuleFile => ({
  attrs: [],
  items: [],
  span: makeSpan(start, start + length),
});

function parseModule(expander: Expander, file: SourceFile, isRoot: boolean): ModuleFile | undefined {
  const module = emptyModule(file);
  const kept = parseFile(expander.parser, file, (p) => {
    const attrs = configure(expander, parseInnerAttributes(p));
    if (!attrs) {
      p.seek(p.tokens.length);
      return false;
    }
    if (isRoot) takeCrateAttributes(expander, attrs);
    module.attrs = attrs;
    module.items = parseItems(p, 'module');
    if (isRoot && p.dialect.alphaLibrary) module.items.push(...externalAllocator(expander, module.span));
    return true;
  });
  return kept === false ? undefined : module;
}

/** Also takes `#![recursion_limit]` and `#![feature]` from it. */
export const parseCrateRoot = (expander: Expander, file: SourceFile): ModuleFile =>
  parseModule(expander, file, true) ?? emptyModule(file);

/** The file of a `mod name;`. Undefined where the file's own `#![cfg]` removes the module. */
export const parseModuleFile = (expander: Expander, file: SourceFile): ModuleFile | undefined =>
  parseModule(expander, file, false);

/** One input of the REPL, or the code of `rsi -e`. */
export function parseStatementsFile(expander: Expander, file: SourceFile): Statement[] {
  expander.tokenBudget = TOKEN_BUDGET;
  const statements = parseFile(expander.parser, file, (p) => {
    takeCrateAttributes(expander, configure(expander, parseInnerAttributes(p)) ?? []);
    return parseStatements(p);
  });
  return statements ?? [];
}
