// Struct literals, and the path that they share with struct patterns.
import type { Span } from '../../diagnostics/span';
import type { Expr, ExprOf } from '../../hir/hir';
import { attributeOf } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Adt, Field, Variant } from '../signatures';
import type { Ty } from '../ty';
import { expectedInputs } from './arguments';
import { asPlace } from './build';
import { coerce } from './coerce';
import type { BodyContext } from './context';
import { listNames, similarName } from './errors/members';
import { checkCoerced, checkExpr } from './expressions';
import { instantiateItem, relativeVariant, variantArgs, variantOf, type NamedItem } from './paths';
import { acceptWritten, ifItNamesLifetimes } from './written-types';

export interface NamedVariant {
  readonly ty: Ty;
  readonly written: Ty | undefined;
  readonly kind: Adt['kind'];
  readonly index: number;
  readonly variant: Variant;
}

export function instantiateVariant(fx: BodyContext, item: NamedItem, { span }: ast.Path): NamedVariant {
  const { adt, index, variant } = variantOf(fx, item.def);
  const ty = fx.types.adt(adt, instantiateItem(fx, item, { span, item: adt }));
  const written = ifItNamesLifetimes(fx.types.adt(adt, item.args));
  return { ty, written, kind: fx.signatures.adt(adt).kind, index, variant };
}

function structItem(fx: BodyContext, path: ast.Path): NamedItem | undefined {
  const { resolution, segments, span } = path;
  if (resolution?.kind === 'error' || (!resolution && !path.qself)) return undefined;
  const definition = resolution?.kind === 'def' ? fx.names.def(resolution.def) : undefined;
  if (definition?.kind === 'variant') return { def: definition.id, args: variantArgs(fx, definition.id, path) };
  if ((path.resolvedCount ?? 0) < segments.length && definition?.kind !== 'trait') {
    const prefix = fx.signatures.lowerPathPrefix(fx, path, segments.length - 1);
    const ty = fx.known(acceptWritten(fx, prefix, span));
    const variant = relativeVariant(fx, prefix, ty, path);
    if (variant || ty.kind === 'error') return variant;
    if (ty.kind === 'adt' && resolution?.kind !== 'selfType' && fx.signatures.adt(ty.def).kind === 'enum') {
      const { ident } = segments[segments.length - 1];
      fx.error('E0599', ident.span, `the enum \`${fx.show(ty)}\` has no variant named \`${ident.name}\``);
      return undefined;
    }
  }
  const written = fx.signatures.lowerPathPrefix(fx, path, segments.length);
  const ty = written.kind === 'adt' ? written : fx.known(acceptWritten(fx, written, span));
  if (ty.kind === 'adt' && fx.signatures.adt(ty.def).kind !== 'enum') return { def: ty.def, args: ty.args };
  fx.errorAbout(ty, 'E0071', span, `\`${fx.show(ty)}\` is not a struct, a variant or a union`);
  return undefined;
}

export function resolveStructPath(fx: BodyContext, path: ast.Path): NamedVariant | undefined {
  const item = structItem(fx, path);
  return item && instantiateVariant(fx, item, path);
}

/** Whether another crate has kept the right to add fields. */
export function isNonExhaustive(fx: BodyContext, variant: Variant): boolean {
  const definition = fx.names.def(variant.def);
  return definition.crate !== fx.crate && attributeOf(definition, 'non_exhaustive') !== undefined;
}

export function requireVisible(fx: BodyContext, { variant, kind }: NamedVariant, field: Field, span: Span): void {
  if (kind === 'enum' || fx.canSee(field.visibility)) return;
  fx.privateFields.push({ span, message: `the field \`${field.name}\` of \`${variant.name}\` is private` });
}

export function checkStruct(fx: BodyContext, expr: ast.ExprOf<'struct'>, expected?: Ty): Expr {
  const { span } = expr;
  const named = resolveStructPath(fx, expr.path);
  if (!named) {
    for (const { value } of expr.fields) checkExpr(fx, value, fx.types.error);
    if (expr.base) checkExpr(fx, expr.base);
    return fx.failed(span);
  }
  const { ty, variant, kind } = named;
  if (isNonExhaustive(fx, variant))
    fx.error('E0639', span, `\`${variant.name}\` is \`#[non_exhaustive]\`, so only its own crate can build it`);
  if (expr.rest) fx.error('E0797', span, 'a value to take the other fields from must follow `..`');
  // As in rustc, what is expected of the whole settles the type's arguments before the fields are looked at.
  const [hint] = expectedInputs(fx, ty, expected, [ty]);
  fx.inference.unify(hint, ty);

  const fields: ExprOf<'adt'>['fields'] = [];
  let misnamed = false;
  for (const { ident, value } of expr.fields) {
    const index = variant.fields.findIndex(({ name }) => name === ident.name);
    if (index >= 0 && !fields.some((field) => field.index === index)) {
      requireVisible(fx, named, variant.fields[index], ident.span);
      fields.push({ index, value: checkCoerced(fx, value, fx.instantiate(variant.fields[index].ty, ty.args, span)) });
      continue;
    }
    misnamed = true;
    const help = similarName(
      ident,
      variant.fields.map(({ name }) => name),
    );
    if (index >= 0) fx.error('E0062', ident.span, `the field \`${ident.name}\` is given more than once`);
    else {
      const message = `\`${variant.name}\` has no field named \`${ident.name}\``;
      fx.error(kind === 'enum' ? 'E0559' : 'E0560', ident.span, message, { help });
    }
    checkExpr(fx, value, fx.types.error);
  }

  const node: ExprOf<'adt'> = { kind: 'adt', variant: named.index, fields, written: named.written, ty, span };
  const missing = variant.fields.filter((_, index) => !fields.some((field) => field.index === index));
  if (kind === 'union' && expr.fields.length !== 1) fx.error('E0784', span, 'a union is built from exactly one field');
  if (expr.base) {
    const base = checkExpr(fx, expr.base, ty);
    if (kind !== 'struct') return fx.error('E0436', base.span, 'only a struct can take its other fields from `..`');
    node.base = asPlace(coerce(fx, base, ty));
    for (const field of missing) requireVisible(fx, named, field, base.span);
  } else if (kind !== 'union' && missing.length > 0 && !misnamed && !expr.rest) {
    const names = listNames(missing.map(({ name }) => name));
    if (kind === 'struct' && missing.some(({ visibility }) => !fx.canSee(visibility)))
      fx.error('', expr.path.span, `\`${variant.name}\` has private fields, so it cannot be built here`);
    else
      fx.error(
        'E0063',
        expr.path.span,
        `missing ${missing.length > 1 ? 'fields' : 'field'} ${names} in \`${variant.name}\``,
      );
  }
  return node;
}
