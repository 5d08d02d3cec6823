// Macro expansion, driven by name resolution. Every tree returned here is fresh and has `cfg` and `cfg_attr` applied
// at every depth. The macro calls inside it are left for the caller, who expands them at `depth + 1`.
import { unsupported } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-map';
import type * as ast from '../syntax/ast';
import type { CallSite, Expander, FoundMacro } from './context';
import type { MacroDefinition } from './definition';

export { createExpander, type CallSite, type Expander, type ExpanderOptions, type FoundMacro } from './context';
export type { MacroDefinition } from './definition';
export { Hygiene, type HygieneContext } from './hygiene';

/** What a macro call becomes in each position. A failure is reported, and gives an empty list or an `error` node. */
export interface Expansions {
  items: ast.Item[];
  implItems: ast.AssociatedItem[];
  traitItems: ast.AssociatedItem[];
  foreignItems: ast.ForeignItem[];
  expr: ast.Expr;
  pattern: ast.Pattern;
  type: ast.Type;
}

const pending = (...parts: unknown[]): never => {
  throw unsupported(`macro expansion (${parts.length})`);
};

/** Also takes `#![recursion_limit]` and `#![feature]` from it. */
export const parseCrateRoot = (expander: Expander, file: SourceFile): ast.ModuleFile => pending(expander, file);

/** The file of a `mod name;`. Undefined where the file's own `#![cfg]` removes the module. */
export const parseModuleFile = (expander: Expander, file: SourceFile): ast.ModuleFile | undefined =>
  pending(expander, file);

/** One input of the REPL, or the code of `rsi -e`. */
export const parseStatementsFile = (expander: Expander, file: SourceFile): ast.Statement[] => pending(expander, file);

/** `#[rsi_builtin]` gives the kind `builtin`, and with `#[rsi_derive]` the kind `derive`. */
export const compileMacro = (expander: Expander, item: ast.MacroRulesItem): MacroDefinition => pending(expander, item);

export const expandMacro = <Position extends keyof Expansions>(
  expander: Expander,
  position: Position,
  macro: FoundMacro,
  call: ast.MacroCall,
  site: CallSite,
): Expansions[Position] => pending(expander, position, macro, call, site);

/** The statements that replace this one. The last takes over its semicolon. */
export const expandStatementMacro = (
  expander: Expander,
  macro: FoundMacro,
  statement: ast.StatementOf<'macroCall'>,
  site: CallSite,
): ast.Statement[] => pending(expander, macro, statement, site);

/** The paths in the item's `#[derive(..)]` attributes. It reports those on an item that cannot have them. */
export const derivePaths = (expander: Expander, item: ast.Item): ast.Path[] => pending(expander, item);

/** The impls for one of `derivePaths`. They copy parts of the item, so call it before resolving names in the item. */
export const expandDerive = (
  expander: Expander,
  macro: FoundMacro,
  path: ast.Path,
  item: ast.AdtItem,
): ast.ImplItem[] => pending(expander, macro, path, item);
