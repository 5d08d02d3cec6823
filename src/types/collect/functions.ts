// The signatures of functions and constructors.
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { visitType, walkType, type Visitor } from '../../syntax/visit';
import type { FnSignature } from '../signatures';
import type { Ty } from '../ty';
import type { Collector } from './collector';
import { lowerInputs } from './lifetimes';
import { futureOf } from './opaques';
import { itemScope, PARAMS, type Elision } from './scope';
import { lowerType } from './types';

const PLAIN = { hasSelf: false, unsafe: false, const: false, async: false, variadic: false, abi: 'Rust' };

function constructorSignature(c: Collector, def: DefId): FnSignature {
  const { kind, parent } = c.names.def(def);
  const adt = kind === 'variant' ? parent : def;
  const { fields } = c.adt(adt).variants.find((variant) => variant.def === def)!;
  return { ...PLAIN, const: true, inputs: fields.map(({ ty }) => ty), output: c.typeOf(adt) };
}

/** The lifetimes of the references in a receiver's type that lead to `Self`, or to the type that the impl names. */
function receiverRegions(c: Collector, receiver: ast.Type, impl: ast.Item | undefined): Set<Ty> {
  const named = impl?.kind === 'impl' && impl.selfType.kind === 'path' ? impl.selfType.path.resolution : undefined;
  const isSelf = ({ resolution, resolvedCount, segments }: ast.Path): boolean => {
    if (resolvedCount !== segments.length) return false;
    const isSameType = resolution?.kind === 'def' && named?.kind === 'def' && resolution.def === named.def;
    return resolution?.kind === 'selfType' || (isSameType && c.names.def(named.def).kind !== 'typeAlias');
  };
  const regions = new Set<Ty>();
  const around: Ty[] = [];
  const visitor: Visitor = {
    type(type) {
      if (type.kind === 'path' && isSelf(type.path)) for (const region of around) regions.add(region);
      if (type.kind === 'reference') around.push(c.written.get(type)?.args[1] ?? c.types.erasedRegion);
      walkType(visitor, type);
      if (type.kind === 'reference') around.pop();
    },
    anonConst: () => undefined,
  };
  visitType(visitor, receiver);
  return regions;
}

/** A borrowed receiver decides the output's elided lifetimes; any other receiver has no say. */
function lowerParams(c: Collector, def: DefId, item: ast.FunctionItem): { inputs: Ty[]; output: Elision } {
  const scope = itemScope(c, def, PARAMS);
  const written = item.params.map(({ type }) => type);
  const owner = c.names.def(c.names.def(def).parent);
  if (!item.hasSelf || (owner.kind !== 'trait' && owner.kind !== 'impl')) return lowerInputs(scope, written);
  const receiver = lowerType(scope, written[0]);
  const { inputs, output } = lowerInputs(scope, written.slice(1));
  const regions = receiverRegions(c, written[0], c.names.items.get(owner.id));
  const borrowed: Elision =
    regions.size > 1 ? { kind: 'missing', inputs: [written[0].span] } : { kind: 'given', region: [...regions][0] };
  return { inputs: [receiver, ...inputs], output: regions.size === 0 ? output : borrowed };
}

export function collectSignature(c: Collector, def: DefId): FnSignature {
  const { kind, foreignAbi } = c.names.def(def);
  if (kind !== 'fn') return constructorSignature(c, def);
  const item = c.names.items.get(def);
  // The REPL's session is a function with no source.
  if (item?.kind !== 'function') return { ...PLAIN, inputs: [], output: c.types.unit };
  c.generics(def);
  const { inputs, output: elision } = lowerParams(c, def, item);
  const { returnType } = item;
  const returned = returnType ? lowerType(itemScope(c, def, elision), returnType) : c.types.unit;
  return {
    inputs,
    output: item.async ? futureOf(c, def, returned, returnType?.span ?? item.signatureSpan) : returned,
    hasSelf: item.hasSelf,
    unsafe: foreignAbi === undefined ? item.safety === 'unsafe' : item.safety !== 'safe',
    const: item.const,
    async: item.async,
    variadic: item.variadic,
    abi: foreignAbi ?? item.abi ?? 'Rust',
  };
}
