// What name resolution writes into the syntax tree. Definitions and locals are named by number.
export type Resolution =
  | { kind: 'def'; def: number }
  | { kind: 'local'; local: number }
  | { kind: 'primitive'; name: string }
  /** `def` is the impl, trait or ADT that `Self` stands for. */
  | { kind: 'selfType'; def: number }
  | { kind: 'error' };
