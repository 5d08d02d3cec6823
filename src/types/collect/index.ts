// What items declare, turned from syntax into types on first use.
export { createSignatures, type Collector, type CollectorParts } from './collector';
