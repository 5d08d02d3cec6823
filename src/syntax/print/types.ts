// Prints paths, types and generics.
import type * as ast from '../ast';
import { printExpr } from './expressions';
import { keyword, optional, printIdent, printMacroCall, printTuple, type Printer } from './layout';

const printTypes = (out: Printer, types: readonly ast.Type[]): string[] => types.map((type) => printType(out, type));

export const printReturnType = (out: Printer, type: ast.Type | undefined): string =>
  optional(' -> ', type, (returned) => printType(out, returned));

export const printAbi = (abi: string | undefined): string => (abi === undefined ? '' : `extern "${abi}" `);

function printArgs(out: Printer, args: ast.GenericArgs | undefined): string {
  if (!args) return '';
  if (args.kind === 'parenthesized')
    return `(${printTypes(out, args.inputs).join(', ')})${printReturnType(out, args.output)}`;
  const values = args.args.map((arg) => {
    if (arg.kind === 'lifetime') return arg.lifetime.name;
    return arg.kind === 'type' ? printType(out, arg.type) : printExpr(out, arg.value.expr);
  });
  const constraints = args.constraints.map((constraint) => {
    const name = printIdent(constraint.ident) + printArgs(out, constraint.args);
    if (constraint.kind === 'equality') return `${name} = ${printType(out, constraint.type)}`;
    return `${name}: ${printBounds(out, constraint.bounds)}`;
  });
  return `<${[...values, ...constraints].join(', ')}>`;
}

/** In an expression or a pattern, generic arguments need the `turbofish`. */
export const printSegment = (out: Printer, { ident, args }: ast.PathSegment, turbofish: boolean): string =>
  printIdent(ident) + (args && turbofish ? '::' : '') + printArgs(out, args);

export function printPath(out: Printer, { segments, global, qself }: ast.Path, turbofish = false): string {
  const position = qself?.position ?? 0;
  const printed = segments.map((segment, index) => printSegment(out, segment, turbofish && index >= position));
  const root = global ? '::' : '';
  if (!qself) return root + printed.join('::');
  const trait = position > 0 ? ` as ${root}${printed.slice(0, position).join('::')}` : '';
  return [`<${printType(out, qself.type)}${trait}>`, ...printed.slice(position)].join('::');
}

export const printBinder = (out: Printer, params: readonly ast.GenericParam[]): string =>
  params.length > 0 ? `for${printGenericParams(out, params)} ` : '';

function printBounds(out: Printer, bounds: readonly ast.Bound[]): string {
  const printed = bounds.map((bound) => {
    if (bound.kind === 'lifetime') return bound.lifetime.name;
    if (bound.kind === 'trait')
      return printBinder(out, bound.binder) + (bound.maybe ? '?' : '') + printPath(out, bound.path);
    return `use<${[...bound.lifetimes.map(({ name }) => name), ...bound.params.map((path) => printPath(out, path))].join(', ')}>`;
  });
  return printed.join(' + ');
}

/** With its colon, or nothing where there are no bounds. */
export const printDeclaredBounds = (out: Printer, bounds: readonly ast.Bound[]): string =>
  bounds.length > 0 ? `: ${printBounds(out, bounds)}` : '';

const printOutlives = (name: string, bounds: readonly ast.Lifetime[]): string =>
  bounds.length > 0 ? `${name}: ${bounds.map((bound) => bound.name).join(' + ')}` : name;

export function printGenericParams(out: Printer, params: readonly ast.GenericParam[]): string {
  const printed = params.map((param) => {
    const name = printIdent(param.ident);
    if (param.kind === 'lifetime') return printOutlives(name, param.bounds);
    if (param.kind === 'type') {
      return (
        name + printDeclaredBounds(out, param.bounds) + optional(' = ', param.default, (type) => printType(out, type))
      );
    }
    return `const ${name}: ${printType(out, param.type)}${optional(' = ', param.default, ({ expr }) => printExpr(out, expr))}`;
  });
  return printed.length > 0 ? `<${printed.join(', ')}>` : '';
}

export function printWhereClause(out: Printer, { where }: ast.Generics): string {
  const predicates = where.map((predicate) =>
    predicate.kind === 'lifetime'
      ? printOutlives(predicate.lifetime.name, predicate.bounds)
      : `${printBinder(out, predicate.binder)}${printType(out, predicate.type)}: ${printBounds(out, predicate.bounds)}`,
  );
  return predicates.length > 0 ? ` where ${predicates.join(', ')}` : '';
}

function printPointee(out: Printer, type: ast.Type): string {
  const sum = (type.kind === 'traitObject' || type.kind === 'implTrait') && type.bounds.length > 1;
  return sum ? `(${printType(out, type)})` : printType(out, type);
}

export function printType(out: Printer, type: ast.Type): string {
  switch (type.kind) {
    case 'path':
      return printPath(out, type.path);
    case 'reference':
      return `&${type.lifetime ? `${type.lifetime.name} ` : ''}${keyword(type.mutable, 'mut')}${printPointee(out, type.type)}`;
    case 'pointer':
      return `*${type.mutable ? 'mut' : 'const'} ${printPointee(out, type.type)}`;
    case 'slice':
      return `[${printType(out, type.element)}]`;
    case 'array':
      return `[${printType(out, type.element)}; ${printExpr(out, type.length.expr)}]`;
    case 'tuple':
      return printTuple(printTypes(out, type.elements));
    case 'paren':
      return `(${printType(out, type.type)})`;
    case 'fnPointer': {
      const params = type.params.map((param) => printType(out, param.type)).concat(type.variadic ? ['...'] : []);
      const qualifiers = printBinder(out, type.binder) + keyword(type.unsafe, 'unsafe') + printAbi(type.abi);
      return `${qualifiers}fn(${params.join(', ')})${printReturnType(out, type.returnType)}`;
    }
    case 'traitObject':
      return keyword(type.dyn, 'dyn') + printBounds(out, type.bounds);
    case 'implTrait':
      return `impl ${printBounds(out, type.bounds)}`;
    case 'never':
      return '!';
    case 'macroCall':
      return printMacroCall(out, type.call);
    case 'infer':
    case 'error':
      return '_';
  }
}
