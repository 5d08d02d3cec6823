// The type that an item has or stands for, and the headers of impls.
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { ImplHeader } from '../signatures';
import type { Ty } from '../ty';
import { lowerTraitReference } from './bounds';
import type { Collector } from './collector';
import { FORBIDDEN, itemScope, MISSING, PARAMS } from './scope';
import { lowerType } from './types';

export function collectType(c: Collector, id: DefId): Ty {
  const { types, names } = c;
  const { kind, parent, foreignAbi } = names.def(id);
  const item = names.items.get(id);
  if (kind === 'anonConst' || kind === 'constParam') {
    // Its type is recorded when the place where it stands is lowered.
    if (names.items.has(parent)) c.collectItem(parent);
    return c.typeRows.get(id) ?? types.error;
  }
  switch (item?.kind) {
    case 'const':
    case 'static':
      return lowerType(
        itemScope(c, id, foreignAbi ? MISSING : { kind: 'given', region: types.staticRegion }),
        item.type,
      );
    case 'typeAlias':
      if (kind === 'foreignType') return types.make('foreign', id);
      return item.type
        ? lowerType(itemScope(c, id, kind === 'typeAlias' ? MISSING : FORBIDDEN), item.type)
        : types.error;
    case 'struct':
    case 'enum':
    case 'union':
      return types.adt(id, c.identityArgs(id));
    case 'impl':
      c.generics(id);
      return lowerType(itemScope(c, id, PARAMS), item.selfType);
    default:
      return types.error;
  }
}

export function collectImplHeader(c: Collector, impl: DefId): ImplHeader {
  const { trait: path, negative } = c.names.items.get(impl) as ast.ImplItem;
  const selfType = c.typeOf(impl);
  if (!path) return { selfType };
  const { args } = path.segments[path.segments.length - 1];
  const constraint = args?.kind === 'angle' ? args.constraints[0] : args;
  if (constraint)
    c.diagnostics.error(
      'E0229',
      constraint.span,
      'associated item constraints are not allowed in the header of an impl',
    );
  const trait = lowerTraitReference(itemScope(c, impl, PARAMS), selfType, path)?.clause;
  return { selfType, trait, negative: negative || undefined };
}
