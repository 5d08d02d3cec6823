// Patterns that start with a path: constants, structs and variants.
import type { Pattern, PatternOf } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import type { Ty } from '../ty';
import { plural } from './arguments';
import type { BodyContext } from './context';
import { listNames, similarName } from './errors/members';
import { itemValue, resolveItem, variantOf, type NamedItem } from './paths';
import { checkPattern, failedPattern, matchesType, positionsOf, throughReferences, type BindingMode } from './patterns';
import { instantiateVariant, isNonExhaustive, requireVisible, resolveStructPath, type NamedVariant } from './structs';

function styleOf(fx: BodyContext, { def }: NamedItem): string | undefined {
  const { kind } = fx.names.def(def);
  return kind === 'struct' || kind === 'variant' ? variantOf(fx, def).variant.style : undefined;
}

export function checkPathPattern(
  fx: BodyContext,
  pattern: ast.PatternOf<'path'>,
  matched: Ty,
  mode: BindingMode,
): Pattern {
  const { path, span } = pattern;
  const item = resolveItem(fx, path);
  if (!item) return failedPattern(fx, pattern);
  const { kind, name } = fx.names.def(item.def);
  if (kind === 'const') {
    const value = itemValue(fx, item, span);
    return matchesType(fx, value.ty, matched, span)
      ? { kind: 'value', value, ty: matched, span }
      : failedPattern(fx, pattern);
  }
  if (styleOf(fx, item) !== 'unit') {
    if (kind === 'constParam') fx.error('E0158', span, 'a const parameter cannot be used as a pattern');
    else
      fx.error(
        path.qself?.position ? 'E0532' : 'E0533',
        span,
        `\`${name}\` is not a unit struct, a unit variant or a constant`,
      );
    return failedPattern(fx, pattern);
  }
  const { ty, index } = instantiateVariant(fx, item, path);
  return throughReferences(fx, matched, mode, span, (inner) =>
    matchesType(fx, ty, inner, span)
      ? { kind: 'fields', variant: index, fields: [], ty, span }
      : failedPattern(fx, pattern),
  );
}

function checkFieldPattern(
  fx: BodyContext,
  { variant, ty }: NamedVariant,
  index: number,
  pattern: ast.Pattern,
  mode: BindingMode,
): PatternOf<'fields'>['fields'][number] {
  return {
    index,
    pattern: checkPattern(fx, pattern, fx.instantiate(variant.fields[index].ty, ty.args, pattern.span), mode),
  };
}

export function checkTupleStructPattern(
  fx: BodyContext,
  pattern: ast.PatternOf<'tupleStruct'>,
  matched: Ty,
  mode: BindingMode,
): Pattern {
  const { path, elements, span } = pattern;
  const item = resolveItem(fx, path);
  const style = item && styleOf(fx, item);
  if (item && style !== 'tuple')
    fx.error(
      style === 'named' ? 'E0769' : 'E0164',
      span,
      `\`${fx.names.def(item.def).name}\` is not a tuple struct or a tuple variant`,
    );
  if (!item || style !== 'tuple') return failedPattern(fx, pattern);
  const named = instantiateVariant(fx, item, path);
  const { variant, ty } = named;
  if (!matchesType(fx, ty, matched, span)) return failedPattern(fx, pattern);
  const positions = positionsOf(elements, variant.fields.length);
  if (!positions) {
    const count = elements.filter(({ kind }) => kind !== 'rest').length;
    const message = `this pattern has ${plural(count, 'field')}, but \`${variant.name}\` has ${variant.fields.length}`;
    fx.error('E0023', elements[0]?.span ?? span, message);
    return failedPattern(fx, pattern);
  }
  const fields = positions.map(([index, element]) => checkFieldPattern(fx, named, index, element, mode));
  return { kind: 'fields', variant: named.index, fields, written: named.written, ty, span };
}

export function checkStructPattern(
  fx: BodyContext,
  pattern: ast.PatternOf<'struct'>,
  matched: Ty,
  mode: BindingMode,
): Pattern {
  const { span } = pattern;
  const named = resolveStructPath(fx, pattern.path);
  if (!named || !matchesType(fx, named.ty, matched, span)) return failedPattern(fx, pattern);
  const { variant, ty, kind } = named;
  const names = variant.fields.map(({ name }) => name);
  if (variant.style === 'tuple' && pattern.fields.some(({ ident }) => !/^\d/.test(ident.name))) {
    fx.error('E0769', span, `\`${variant.name}\` has no named fields: match it as \`${variant.name}(..)\``);
    return failedPattern(fx, pattern);
  }

  const fields: PatternOf<'fields'>['fields'] = [];
  let missing = names.filter((name) => !pattern.fields.some(({ ident }) => ident.name === name));
  for (const { ident, pattern: inner } of pattern.fields) {
    const index = names.indexOf(ident.name);
    if (index >= 0 && !fields.some((field) => field.index === index)) {
      requireVisible(fx, named, variant.fields[index], ident.span);
      fields.push(checkFieldPattern(fx, named, index, inner, mode));
      continue;
    }
    const help = similarName(ident, missing);
    if (index >= 0) fx.error('E0025', ident.span, `the field \`${ident.name}\` is matched more than once`);
    else fx.error('E0026', ident.span, `\`${variant.name}\` has no field named \`${ident.name}\``, { help });
    missing = missing.filter((name) => name !== help?.[0].edit?.replacement);
    checkPattern(fx, inner, fx.types.error);
  }

  if (kind === 'union') {
    if (pattern.fields.length !== 1 || pattern.rest)
      fx.error('E0784', span, 'a union pattern names exactly one field, with no `..`');
  } else if (!pattern.rest && isNonExhaustive(fx, variant))
    fx.error('E0638', span, `\`${variant.name}\` is \`#[non_exhaustive]\`, so its pattern needs \`..\``);
  else if (!pattern.rest && missing.length > 0) {
    const isHidden =
      kind === 'struct' &&
      variant.fields.every(({ name, visibility }) => !missing.includes(name) || !fx.canSee(visibility));
    const help = [{ text: 'add `..` to ignore the other fields' }];
    fx.error(isHidden ? '' : 'E0027', span, `this pattern does not mention ${listNames(missing)}`, { help });
  }
  return { kind: 'fields', variant: named.index, fields, written: named.written, ty, span };
}
