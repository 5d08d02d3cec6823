// Types that the user wrote in a body.
import type { Span } from '../../diagnostics/span';
import { NO_DEF } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { HAS_REGION, type Ty } from '../ty';
import type { BodyContext } from './context';

export interface WrittenType {
  readonly ty: Ty;
  /** With its lifetimes, if it names any. */
  readonly written: Ty | undefined;
}

export const ifItNamesLifetimes = (ty: Ty): Ty | undefined => (ty.flags & HAS_REGION ? ty : undefined);

export function checkType(fx: BodyContext, type: ast.Type): WrittenType {
  const written = fx.signatures.lowerType(fx, type);
  return { ty: acceptWritten(fx, written, type.span), written: ifItNamesLifetimes(written) };
}

/** Gives the term as inference sees it, and requires that it be well formed. */
export function acceptWritten(fx: BodyContext, written: Ty, span: Span): Ty {
  const ty = fx.normalize(fx.types.erase(written), { span });
  requireWellFormed(fx, ty, span);
  if (written.kind === 'projection') fx.requirePredicates(written.def, fx.types.erase(written).args, { span });
  return ty;
}

function requireWellFormed(fx: BodyContext, ty: Ty, span: Span): void {
  const requireSized = (part: Ty): void => fx.requireTrait(part, fx.cx.known.sized, { span });
  if (ty.kind === 'adt' && ty.args.length > 0) fx.requirePredicates(ty.def, ty.args, { span, item: ty.def });
  else if (ty.kind === 'array' || ty.kind === 'slice') requireSized(ty.args[0]);
  else if (ty.kind === 'tuple') ty.args.slice(0, -1).forEach(requireSized);
  else if (ty.kind === 'dyn' && ty.def !== NO_DEF) {
    const obstacle = fx.cx.dynIncompatibility(ty.def);
    const message = `the trait \`${fx.names.def(ty.def).name}\` cannot be used as a \`dyn\``;
    if (obstacle) fx.error('E0038', span, message, { label: `because ${obstacle}` });
  }
  for (const part of ty.args) if (part.args.length > 0) requireWellFormed(fx, part, span);
}
