// What items declare, turned from syntax into types on first use.
export { createSignatures, type Collector } from './collector';
