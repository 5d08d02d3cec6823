// Modules, imports, macro expansion's driver, and the meaning of every name.
export { addCrate, findMain, type CrateOptions } from './crate';
export { documentationOf } from './library';
export { createResolver, type Resolver } from './resolver';
export type { Crate } from './scope';
export { NameSession, type ResolvedInput } from './session';
