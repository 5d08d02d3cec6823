// Prints syntax trees as Rust, for `assert!`'s message and for showing what macros expand to.
export { printExpr, printStatements } from './expressions';
export { printItems } from './items';
export type { Printer } from './layout';
export { printPattern } from './patterns';
export { printType } from './types';
