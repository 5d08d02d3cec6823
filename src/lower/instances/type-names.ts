// Names of instances, and of types with their full paths as `type_name` gives them.
import { LIBRARY_CRATE, NO_DEF, attributeOf, type Def, type DefId } from '../../resolve/defs';
import { dynAutoTraits, dynBindings, dynPrincipal, fnInputs, fnOutput, isUnit, type Ty } from '../../types/ty';
import type { Context } from '../context';

const angled = (parts: readonly string[]): string => (parts.length > 0 ? `<${parts.join(', ')}>` : '');

/** Short, such as `Vec<u8>::push`. */
export function functionName(cx: Context, def: Def, args: readonly Ty[]): string {
  const { names, program, signatures } = cx;
  const parent = names.def(def.parent);
  if (def.kind === 'closure' || def.kind === 'anonConst') {
    return `${functionName(cx, parent, args)}::{${def.kind === 'closure' ? 'closure' : 'constant'}}`;
  }
  if (def.kind !== 'fn' && def.kind !== 'const') return def.name;
  const { params, parentCount } = signatures.generics(def.id);
  const own = args.slice(parentCount, params.length).filter(({ kind }) => kind !== 'region');
  const name = def.name + angled(own.map((arg) => program.show(arg)));
  if (parent.kind === 'trait') return `${program.show(args[0])}::${name}`;
  if (parent.kind !== 'impl') return name;
  return `${program.show(cx.types.instantiate(signatures.implHeader(parent.id).selfType, args))}::${name}`;
}

class TypeNamer {
  constructor(private readonly cx: Context) {}

  private list(types: readonly Ty[]): string {
    return types.map((ty) => this.type(ty)).join(', ');
  }

  private libraryPath(def: Def): string {
    const { names } = this.cx;
    const module = names.rustHome(def.id);
    if (module) return `${module}::${def.name}`;
    let home: string | undefined;
    for (let at = def; !home && at.parent !== NO_DEF; at = names.def(at.parent))
      home = attributeOf(at, 'rsi_home')?.value;
    return names.importPath(def.id).replace(/^\w+/, home ?? 'core');
  }

  /** The item's own arguments, less those at the end that are their parameter's default. */
  private ownArguments(def: DefId, args: readonly Ty[], skipped = 0): string[] {
    const { params, parentCount } = this.cx.signatures.generics(def);
    const isDefault = (index: number): boolean => {
      const fallback = params[index].default;
      return fallback !== undefined && this.cx.program.concreteType(fallback, args) === args[index];
    };
    let end = params.length;
    while (end > parentCount + skipped && isDefault(end - 1)) end--;
    const isFunction = this.cx.names.def(def).kind === 'fn';
    return params.slice(0, end).flatMap(({ kind, constType }, index) => {
      if (index < parentCount + skipped || (kind === 'lifetime' && isFunction)) return [];
      const { value } = args[index];
      if (constType?.kind === 'char') return [`'${String.fromCodePoint(Number(value))}'`];
      return [constType?.kind === 'bool' ? String(value === 1n) : this.type(args[index])];
    });
  }

  private implPath(impl: Def, args: readonly Ty[] | undefined): string {
    const { selfType, trait } = this.cx.signatures.implHeader(impl.id);
    const at = (ty: Ty): Ty => (args ? this.cx.program.concreteType(ty, args) : ty);
    const self = this.type(at(selfType));
    if (trait) return `<${self} as ${this.traitRef(trait.def, trait.args.map(at))}>`;
    return selfType.kind === 'adt' ? self : `${this.path(impl.parent)}::<impl ${self}>`;
  }

  /** `args` are absent for an item around one that does not share its generics. */
  private path(id: DefId, args?: readonly Ty[]): string {
    const def = this.cx.names.def(id);
    if (def.parent === NO_DEF) return def.name;
    if (def.kind === 'impl') return this.implPath(def, args);
    if (def.kind === 'closure') return `${this.path(def.parent, args)}::{{closure}}`;
    if (def.kind === 'anonConst') return `${this.path(def.parent, args)}::{{constant}}`;
    const parent = this.cx.names.def(def.parent);
    const own = args && def.kind !== 'variant' ? angled(this.ownArguments(id, args)) : '';
    if (parent.kind === 'trait' && args) {
      return `<${this.type(args[0])} as ${this.traitRef(parent.id, args)}>::${def.name}${own}`;
    }
    if (parent.kind === 'impl' || def.kind === 'variant') return `${this.path(parent.id, args)}::${def.name}${own}`;
    if (def.crate === LIBRARY_CRATE) return this.libraryPath(def) + own;
    return def.name ? `${this.path(parent.id)}::${def.name}${own}` : this.path(parent.id);
  }

  private traitRef(trait: DefId, args: readonly Ty[], bindings: readonly string[] = []): string {
    return this.path(trait) + angled([...this.ownArguments(trait, args, 1), ...bindings]);
  }

  private returning(output: Ty): string {
    return isUnit(output) ? '' : ` -> ${this.type(output)}`;
  }

  private principal(dyn: Ty, { def, args }: Ty): string {
    const { names } = this.cx;
    const bindings = dynBindings(dyn);
    if (names.def(def).crate === LIBRARY_CRATE && /^Fn(Mut|Once)?$/.test(names.def(def).name)) {
      return `core::ops::function::${names.def(def).name}(${this.list(args[0].args)})${this.returning(bindings[0].args[0])}`;
    }
    const shown = bindings.map((binding) => `${names.def(binding.def).name} = ${this.type(binding.args[0])}`);
    return this.traitRef(def, [dyn, ...args], shown);
  }

  type(ty: Ty): string {
    switch (ty.kind) {
      case 'adt':
      case 'foreign':
      case 'fnDef':
      case 'closure':
      case 'coroutine':
        return this.path(ty.def, ty.args);
      case 'ref':
        return `&${ty.mutable ? 'mut ' : ''}${this.type(ty.args[0])}`;
      case 'ptr':
        return `*${ty.mutable ? 'mut' : 'const'} ${this.type(ty.args[0])}`;
      case 'slice':
        return `[${this.type(ty.args[0])}]`;
      case 'array':
        return `[${this.type(ty.args[0])}; ${this.type(ty.args[1])}]`;
      case 'tuple':
        return `(${this.list(ty.args)}${ty.args.length === 1 ? ',' : ''})`;
      case 'fnPtr': {
        const inputs = this.list(fnInputs(ty)) + (ty.name.endsWith('...') ? ', ...' : '');
        return `${ty.name.replace('...', '')}fn(${inputs})${this.returning(fnOutput(ty))}`;
      }
      case 'dyn': {
        const principal = dynPrincipal(ty);
        const autoTraits = dynAutoTraits(ty).map((def) => this.path(def));
        return `dyn ${[...(principal ? [this.principal(ty, principal)] : []), ...autoTraits.sort()].join(' + ')}`;
      }
      case 'region':
        return "'_";
      case 'param':
        return '_';
      default:
        return this.cx.program.show(ty);
    }
  }
}

export const typeName = (cx: Context, ty: Ty): string => new TypeNamer(cx).type(ty);
