// Types and clauses as the user would write them.
import type { DefId } from '../resolve/defs';
import type { TypeContext } from './context';
import { dynAutoTraits, dynBindings, dynPrincipal, fnInputs, fnOutput, isUnit, type Ty } from './ty';

const MAX_DEPTH = 24;

export function showType(cx: TypeContext, root: Ty): string {
  const { names, signatures, types, known } = cx;
  const nameOf = (def: DefId): string => names.def(def).name;
  const list = (terms: readonly Ty[]): string => terms.map(show).join(', ');
  const angled = (parts: readonly string[]): string => (parts.length > 0 ? `<${parts.join(', ')}>` : '');
  const returning = (output: Ty | undefined): string => (!output || isUnit(output) ? '' : ` -> ${show(output)}`);
  const isNamed = (region: Ty): boolean => region.name !== "'_";
  const behindPointer = (ty: Ty): string => (/^(dyn|impl) .* \+ /.test(show(ty)) ? `(${show(ty)})` : show(ty));
  let depth = 0;

  /** Leaves out the arguments that are their parameter's default. */
  function written(def: DefId, args: readonly Ty[], from: number): string[] {
    const { params } = signatures.generics(def);
    let end = args.length;
    while (
      end > from &&
      params[end - 1]?.default &&
      types.instantiate(params[end - 1].default!, args) === types.erase(args[end - 1])
    )
      end--;
    return args.slice(from, end).map(show);
  }

  function traitRef(def: DefId, args: readonly Ty[], bindings: readonly (readonly [DefId, Ty])[] = []): string {
    if ([known.Fn, known.FnMut, known.FnOnce].includes(def) && args[1]?.kind === 'tuple')
      return `${nameOf(def)}(${list(args[1].args)})${returning(bindings[0]?.[1])}`;
    return (
      nameOf(def) +
      angled([...written(def, args, 1), ...bindings.map(([item, value]) => `${nameOf(item)} = ${show(value)}`)])
    );
  }

  function object(ty: Ty): string {
    const principal = dynPrincipal(ty);
    const bindings = dynBindings(ty).map(({ def, args }) => [def, args[0]] as const);
    const parts = [
      ...(principal ? [traitRef(principal.def, [types.never, ...principal.args], bindings)] : []),
      ...dynAutoTraits(ty).map(nameOf),
    ];
    return `dyn ${parts.join(' + ')}`;
  }

  function opaque(ty: Ty): string {
    const bounds = signatures.itemBounds(ty.def).map(({ clause }) => types.substitute(clause, ty.args));
    const bindings = bounds.filter(({ kind }) => kind === 'equals').map(({ args }) => [args[0].def, args[1]] as const);
    const traits = bounds.filter(
      ({ kind, def, args }) => kind === 'implements' && def !== known.sized && args[0].def === ty.def,
    );
    const shown = traits.map(({ def, args }, index) => traitRef(def, args, index === 0 ? bindings : []));
    return `impl ${shown.join(' + ') || 'Sized'}`;
  }

  function functionPointer(inputs: readonly Ty[], output: Ty, qualifiers: string): string {
    return `${qualifiers.replace('...', '')}fn(${list(inputs)}${qualifiers.endsWith('...') ? ', ...' : ''})${returning(output)}`;
  }

  function term(ty: Ty): string {
    switch (ty.kind) {
      case 'bool':
      case 'char':
      case 'str':
      case 'int':
      case 'float':
      case 'param':
      case 'region':
        return ty.name;
      case 'never':
        return '!';
      case 'error':
        return '{unknown}';
      case 'infer':
        return { int: '{integer}', float: '{float}' }[ty.name] ?? '_';
      case 'const':
        return String(ty.value);
      case 'unevaluated':
        return nameOf(ty.def) || cx.sources.snippet(names.def(ty.def).span) || '_';
      case 'adt':
      case 'foreign':
        return nameOf(ty.def) + angled(written(ty.def, ty.args, 0));
      case 'ref':
        return `&${isNamed(ty.args[1]) ? `${ty.args[1].name} ` : ''}${ty.mutable ? 'mut ' : ''}${behindPointer(ty.args[0])}`;
      case 'ptr':
        return `*${ty.mutable ? 'mut' : 'const'} ${behindPointer(ty.args[0])}`;
      case 'slice':
        return `[${show(ty.args[0])}]`;
      case 'array':
        return `[${show(ty.args[0])}; ${show(ty.args[1])}]`;
      case 'tuple':
        return `(${list(ty.args)}${ty.args.length === 1 ? ',' : ''})`;
      case 'fnPtr':
        return functionPointer(fnInputs(ty), fnOutput(ty), ty.name);
      case 'fnDef': {
        const { inputs, output } = signatures.fnSignature(ty.def);
        const at = (declared: Ty): Ty => types.instantiate(declared, ty.args);
        return `${functionPointer(inputs.map(at), at(output), '')} {${nameOf(ty.def)}}`;
      }
      case 'closure':
      case 'coroutine': {
        const at = cx.sources.locate(names.def(ty.def).span);
        return `{${ty.kind === 'closure' ? 'closure' : 'async block'}${at ? `@${at.file.name}:${at.line}:${at.column}` : ''}}`;
      }
      case 'dyn':
        return object(ty);
      case 'opaque':
        return opaque(ty);
      case 'projection': {
        const trait = names.def(ty.def).parent;
        const count = signatures.generics(trait).params.length;
        const own = angled(ty.args.slice(count).map(show));
        return `<${show(ty.args[0])} as ${traitRef(trait, ty.args.slice(0, count))}>::${nameOf(ty.def)}${own}`;
      }
      case 'implements':
        return `${show(ty.args[0])}: ${traitRef(ty.def, ty.args)}`;
      case 'equals':
        return `${show(ty.args[0])} == ${show(ty.args[1])}`;
      case 'outlives':
        return `${show(ty.args[0])}: ${show(ty.args[1])}`;
      case 'callableAs':
        return `the closure: ${nameOf(ty.def)}`;
      case 'bound':
        return traitRef(ty.def, [types.never, ...ty.args]);
      case 'binding':
        return `${nameOf(ty.def)} = ${show(ty.args[0])}`;
    }
  }

  let budget = 2000;
  function show(ty: Ty): string {
    if (depth > MAX_DEPTH || budget-- < 0) return '...';
    depth++;
    const text = term(ty);
    depth--;
    return text;
  }

  return show(root);
}
