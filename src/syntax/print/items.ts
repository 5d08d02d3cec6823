// Prints items.
import type * as ast from '../ast';
import { attributeString } from '../attributes';
import { printBlock, printExpr } from './expressions';
import { braced, keyword, optional, printIdent, printMacroCall, type Printer } from './layout';
import { printSinglePattern } from './patterns';
import { printTokens } from './tokens';
import {
  printAbi,
  printDeclaredBounds,
  printGenericParams,
  printPath,
  printReturnType,
  printType,
  printWhereClause,
} from './types';

function printAttribute(out: Printer, attribute: ast.Attribute): string {
  const { name, tokens, value, comment, unsafe } = attribute;
  if (comment) return (attributeString(attribute) ?? '').replace(/^/gm, '///');
  const meta = name + (tokens ? `(${printTokens(tokens)})` : optional(' = ', value, (expr) => printExpr(out, expr)));
  return `#[${unsafe ? `unsafe(${meta})` : meta}]`;
}

/** The attributes and the visibility. A `derive` is left out, since the impls that it gave are printed. */
function printPrelude(out: Printer, { attrs, visibility }: Pick<ast.ItemBase, 'attrs' | 'visibility'>): string {
  const lines = attrs.filter(({ name }) => name !== 'derive').map((attribute) => `${printAttribute(out, attribute)}\n`);
  if (visibility.kind !== 'restricted') return lines.join('') + keyword(visibility.kind === 'public', 'pub');
  const path = printPath(out, visibility.path);
  return `${lines.join('')}pub(${/^(?:crate|self|super)$/.test(path) ? '' : 'in '}${path}) `;
}

function printFields(out: Printer, shape: ast.Shape, fields: readonly ast.FieldDefinition[]): string {
  const printed = fields.map(
    (field) =>
      printPrelude(out, field) + (shape === 'named' ? `${printIdent(field.ident)}: ` : '') + printType(out, field.type),
  );
  if (shape === 'named') return ` ${braced(printed.map((field) => `${field},`))}`;
  return shape === 'tuple' ? `(${printed.join(', ')})` : '';
}

function printVariant(out: Printer, variant: ast.Variant): string {
  const discriminant = optional(' = ', variant.discriminant, ({ expr }) => printExpr(out, expr));
  return `${printPrelude(out, variant)}${printIdent(variant.ident)}${printFields(out, variant.shape, variant.fields)}${discriminant},`;
}

function printParam(out: Printer, { pattern, type }: ast.Param): string {
  const printed = `${printSinglePattern(out, pattern)}: ${printType(out, type)}`;
  return printed.replace(/^((?:mut )?self): Self$/, '$1').replace(/^self: (&(?:'\w+ )?(?:mut )?)Self$/, '$1self');
}

const printSafety = (safety: ast.Safety): string => keyword(safety !== 'default', safety);

const printName = (out: Printer, { ident, generics }: { ident: ast.Ident; generics: ast.Generics }): string =>
  printIdent(ident) + printGenericParams(out, generics.params);

function printFunction(out: Printer, item: ast.FunctionItem): string {
  const qualifiers =
    keyword(item.const, 'const') + keyword(item.async, 'async') + printSafety(item.safety) + printAbi(item.abi);
  const params = item.params.map((param) => printParam(out, param)).concat(item.variadic ? ['...'] : []);
  const signature = `${printName(out, item)}(${params.join(', ')})${printReturnType(out, item.returnType)}`;
  return `${qualifiers}fn ${signature}${printWhereClause(out, item.generics)}${item.body ? ` ${printBlock(out, item.body)}` : ';'}`;
}

function printUseTree(out: Printer, tree: ast.UseTree): string {
  const prefix = printPath(out, tree.prefix);
  if (tree.kind === 'simple') return prefix + optional(' as ', tree.rename, printIdent);
  const last = tree.kind === 'glob' ? '*' : `{${tree.children.map((child) => printUseTree(out, child)).join(', ')}}`;
  return prefix + (tree.prefix.segments.length > 0 ? '::' : '') + last;
}

const printMembers = (out: Printer, items: readonly ast.Item[]): string =>
  braced(items.map((item) => printItem(out, item)));

function printDeclaration(out: Printer, item: ast.Item): string {
  const where = 'generics' in item ? printWhereClause(out, item.generics) : '';
  switch (item.kind) {
    case 'function':
      return printFunction(out, item);
    case 'const':
    case 'static': {
      const words =
        item.kind === 'const' ? 'const ' : `${printSafety(item.safety)}static ${keyword(item.mutable, 'mut')}`;
      const value = optional(' = ', item.value, (expr) => printExpr(out, expr));
      return `${words}${printIdent(item.ident)}: ${printType(out, item.type)}${value};`;
    }
    case 'typeAlias': {
      const definition = optional(' = ', item.type, (type) => printType(out, type));
      return `type ${printName(out, item)}${printDeclaredBounds(out, item.bounds)}${definition}${where};`;
    }
    case 'struct': {
      const fields = printFields(out, item.shape, item.fields);
      return `struct ${printName(out, item)}${item.shape === 'named' ? where + fields : `${fields}${where};`}`;
    }
    case 'union':
      return `union ${printName(out, item)}${where}${printFields(out, 'named', item.fields)}`;
    case 'enum':
      return `enum ${printName(out, item)}${where} ${braced(item.variants.map((variant) => printVariant(out, variant)))}`;
    case 'trait': {
      const header = `trait ${printName(out, item)}${printDeclaredBounds(out, item.supertraits)}${where}`;
      return `${keyword(item.unsafe, 'unsafe')}${keyword(item.auto, 'auto')}${header} ${printMembers(out, item.items)}`;
    }
    case 'impl': {
      const trait = item.trait ? `${item.negative ? '!' : ''}${printPath(out, item.trait)} for ` : '';
      const header = `impl${printGenericParams(out, item.generics.params)} ${trait}${printType(out, item.selfType)}${where}`;
      return `${keyword(item.unsafe, 'unsafe')}${header} ${printMembers(out, item.items)}`;
    }
    case 'module':
      return `mod ${printIdent(item.ident)} ${printMembers(out, item.items)}`;
    case 'use':
      return `use ${printUseTree(out, item.tree)};`;
    case 'externCrate':
      return `extern crate ${printIdent(item.ident)}${optional(' as ', item.rename, printIdent)};`;
    case 'externBlock':
      return keyword(item.unsafe, 'unsafe') + printAbi(item.abi) + printMembers(out, item.items);
    case 'macroRules':
      return `macro_rules! ${printIdent(item.ident)} { ${printTokens(item.tokens)} }`;
    case 'macroCall':
      return printMacroCall(out, item.call) + (item.call.delimiter === '{' ? '' : ';');
  }
}

export const printItem = (out: Printer, item: ast.Item): string =>
  printPrelude(out, item) + printDeclaration(out, item);
