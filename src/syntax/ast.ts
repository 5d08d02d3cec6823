// The syntax tree: plain data, tagged by `kind`. Name resolution fills in the optional slots marked "Resolved"
// and replaces each `macroCall` node by its expansion, so later stages meet none.
export type * from './ast/common';
export type * from './ast/expressions';
export type * from './ast/items';
export type * from './ast/patterns';
export type * from './ast/types';
