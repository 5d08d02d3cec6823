// Prints syntax trees as Rust, for `assert!`'s message and for showing what macros expand to.
export { printExpr, printStatements } from './expressions';
