// Macro expansion, driven by name resolution. Every tree returned here is fresh and has `cfg` and `cfg_attr` applied
// at every depth. The macro calls inside it are left for the caller, who expands them at `depth + 1`.
export { originOf, type CallSite, type Expander, type FoundMacro } from './context';
export type { MacroDefinition } from './definition';
export { derivePaths, expandDerive } from './derive';
export { createExpander, parseCrateRoot, parseModuleFile, parseStatementsFile } from './files';
export { Hygiene } from './hygiene';
export { expandMacro, expandStatementMacro, type Expansions } from './invoke';
export { compileMacro } from './rules/compile';
export { collectTests, type TestCase } from './tests';
