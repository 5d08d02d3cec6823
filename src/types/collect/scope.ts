// Where a written type stands, which decides what its elided lifetimes and its `_` mean.
import type { Span } from '../../diagnostics/span';
import type { DefId } from '../../resolve/defs';
import type { BodyTypeScope } from '../signatures';
import type { Ty } from '../ty';
import type { Collector } from './collector';

export type Elision =
  /** Each is an implicit parameter of the item. */
  | { readonly kind: 'params' }
  /** Each is a fresh lifetime of the function pointer or `Fn(..)` around it. */
  | { readonly kind: 'bound' }
  | { readonly kind: 'given'; readonly region: Ty }
  /** `inputs` are the parameters that have lifetimes, where a returned type could not choose between them. */
  | { readonly kind: 'missing'; readonly inputs?: readonly Span[] }
  /** As in a bound, where no rule could ever fill it in. */
  | { readonly kind: 'forbidden' };

export interface TypeScope {
  readonly c: Collector;
  readonly owner: DefId;
  readonly elision: Elision;
  /** Present in a body. */
  readonly body?: BodyTypeScope;
  /** Gains each lifetime that is written or elided here. */
  readonly seen?: Ty[];
}

export const MISSING: Elision = { kind: 'missing' };
export const FORBIDDEN: Elision = { kind: 'forbidden' };
export const PARAMS: Elision = { kind: 'params' };

export const itemScope = (c: Collector, owner: DefId, elision: Elision = FORBIDDEN): TypeScope => ({
  c,
  owner,
  elision,
});

export const bodyScope = (c: Collector, body: BodyTypeScope): TypeScope => ({
  c,
  owner: body.owner,
  elision: { kind: 'given', region: c.types.erasedRegion },
  body,
});

/** What `_` stands for. */
export function placeholder({ c, body }: TypeScope, span: Span): Ty {
  if (body) return body.infer(span);
  c.diagnostics.error('E0121', span, 'the placeholder `_` is not allowed in the signature of an item', {
    label: 'not allowed here',
    help: [{ text: 'write the type out: only types inside function bodies are inferred' }],
  });
  return c.types.error;
}
