// What calling a function item comes to, once its type arguments are known.
import { LIBRARY_CRATE, attributeOf, type Def, type DefId } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import { resumeInstance } from '../body/coroutines';
import type { Instance } from './instance';
import { itemInstance, tracksCaller } from './items';
import { cloneInstance } from './shims';
import { methodSlot } from './vtables';

export type Callee = { readonly ty: Ty; readonly tracksCaller: boolean } & (
  | { readonly kind: 'direct'; readonly fn: Instance }
  | { readonly kind: 'constructor'; readonly variant: number }
  | { readonly kind: 'intrinsic'; readonly name: string }
  | { readonly kind: 'service'; readonly name: string; readonly foreign: boolean }
  /** `slot` counts words of the vtable. */
  | { readonly kind: 'virtual'; readonly slot: number }
  /** `call`, `call_mut` or `call_once` of a closure, function item or function pointer. */
  | { readonly kind: 'callOperator'; readonly callable: Ty; readonly byValue: boolean }
);

const direct = (ty: Ty, fn: Instance, tracks = false): Callee => ({ kind: 'direct', ty, tracksCaller: tracks, fn });

export const linkName = (def: Def): string => attributeOf(def, 'link_name')?.value ?? def.name;

function exportedName(def: Def): string | undefined {
  for (const { name, value, words } of def.attributes) {
    if (name === 'export_name') return value;
    const wrapped = name === 'unsafe' ? words?.[0] : undefined;
    if (name === 'no_mangle' || wrapped === 'no_mangle') return def.name;
    if (wrapped?.startsWith('export_name')) return /"(.*)"/.exec(wrapped)?.[1];
  }
  return undefined;
}

/** The program's own definition of an item that an `extern` block declares. */
export function linkedDefinition(cx: Context, declared: Def): DefId | undefined {
  if (declared.crate === LIBRARY_CRATE) return undefined;
  for (const id of cx.options.userItems()) {
    const def = cx.names.def(id);
    if (def.kind === declared.kind && !def.foreignAbi && exportedName(def) === linkName(declared)) return id;
  }
  return undefined;
}

function foreignCallee(cx: Context, ty: Ty, def: Def): Callee {
  if (def.foreignAbi === 'rsi-intrinsic') return { kind: 'intrinsic', ty, tracksCaller: false, name: def.name };
  const linked = linkedDefinition(cx, def);
  if (linked !== undefined) return { ...calleeOf(cx, functionType(cx, linked, [])), ty };
  return { kind: 'service', ty, tracksCaller: false, name: linkName(def), foreign: def.foreignAbi !== 'rsi-runtime' };
}

function builtinCallee(cx: Context, ty: Ty, method: string, [self]: readonly Ty[]): Callee {
  if (method === 'clone') return direct(ty, cloneInstance(cx, self));
  if (method === 'poll') return direct(ty, resumeInstance(cx, self));
  return { kind: 'callOperator', ty, tracksCaller: false, callable: self, byValue: method === 'call_once' };
}

function findCallee(cx: Context, ty: Ty): Callee {
  const { kind, def: id, args } = cx.program.resolve(ty.def, ty.args);
  const def = cx.names.def(id);
  if (kind === 'builtin') return builtinCallee(cx, ty, def.name, args);
  if (kind === 'virtual') return { kind, ty, tracksCaller: tracksCaller(cx, def), slot: methodSlot(cx, def, args) };
  if (def.kind !== 'fn') {
    const variant = def.kind === 'variant' ? cx.names.members(def.parent).indexOf(id) : 0;
    return { kind: 'constructor', ty, tracksCaller: false, variant };
  }
  if (def.foreignAbi !== undefined) return foreignCallee(cx, ty, def);
  return direct(ty, itemInstance(cx, def, args), tracksCaller(cx, def));
}

/** Of a concrete `fnDef` type. */
export function calleeOf(cx: Context, ty: Ty): Callee {
  let callee = cx.callees.get(ty);
  if (!callee) cx.callees.set(ty, (callee = findCallee(cx, ty)));
  return callee;
}

/** `args` leaves out the lifetimes. */
export function functionType(cx: Context, def: DefId, args: readonly Ty[]): Ty {
  let next = 0;
  const { params } = cx.signatures.generics(def);
  return cx.types.make(
    'fnDef',
    def,
    params.map(({ kind }) => (kind === 'lifetime' ? cx.types.erasedRegion : args[next++])),
  );
}

export const libraryFunction = (cx: Context, path: string, args: readonly Ty[] = []): Callee =>
  calleeOf(cx, functionType(cx, cx.names.libraryItem(path), args));

export function traitMethod(cx: Context, trait: string, name: string, args: readonly Ty[]): Callee {
  const method = cx.names.member(cx.names.libraryItem(trait), name, 'value');
  if (method === undefined) throw new Error(`the library has no \`${trait}::${name}\``);
  return calleeOf(cx, functionType(cx, method, args));
}
