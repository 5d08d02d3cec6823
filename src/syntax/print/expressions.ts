// Prints expressions and statements. Macros join trees without parentheses, so these are added by precedence.
import type { Arm, Block, Expr, ExprOf, Label, Statement } from '../ast';
import { isBlockLike, OPERATOR_PRECEDENCE, Precedence } from '../precedence';
import { printItem } from './items';
import {
  braced,
  keyword,
  optional,
  printIdent,
  printLiteral,
  printMacroCall,
  printTuple,
  type Printer,
} from './layout';
import { printPattern, printSinglePattern } from './patterns';
import { printBinder, printPath, printReturnType, printSegment, printType } from './types';

const CLOSURE_KINDS = { Fn: '&:', FnMut: '&mut:', FnOnce: ':' };

function precedenceOf(expr: Expr): number {
  switch (expr.kind) {
    case 'closure':
    case 'return':
    case 'break':
      return Precedence.Lowest;
    case 'assign':
    case 'compoundAssign':
      return Precedence.Assign;
    case 'range':
      return Precedence.Range;
    case 'binary':
      return OPERATOR_PRECEDENCE.get(expr.operator) as number;
    case 'cast':
      return Precedence.Cast;
    case 'unary':
    case 'borrow':
    case 'box':
    case 'let':
      return Precedence.Prefix;
    default:
      return Precedence.Postfix;
  }
}

/** In parentheses if it binds more loosely than `floor`. */
const operand = (out: Printer, expr: Expr, floor: number): string =>
  precedenceOf(expr) < floor ? `(${printExpr(out, expr)})` : printExpr(out, expr);

/** Before the brace of an `if`, `while`, `for` or `match`. */
const head = (out: Printer, expr: Expr): string =>
  expr.kind === 'struct' ? `(${printExpr(out, expr)})` : printExpr(out, expr);

const printList = (out: Printer, exprs: readonly Expr[]): string[] => exprs.map((expr) => printExpr(out, expr));
const printValue = (out: Printer, prefix: string, expr?: Expr): string =>
  optional(prefix, expr, (e) => printExpr(out, e));
const labelled = (label: Label | undefined): string => (label ? `${label.name}: ` : '');

export function printBlock(out: Printer, { statements, unsafe }: Block): string {
  const lines = statements.map((statement) => printStatement(out, statement));
  return keyword(unsafe, 'unsafe') + braced(lines);
}

export const printStatements = (out: Printer, statements: readonly Statement[]): string =>
  statements.map((statement) => printStatement(out, statement)).join('\n');

function printStatement(out: Printer, statement: Statement): string {
  switch (statement.kind) {
    case 'let': {
      const type = optional(': ', statement.type, (declared) => printType(out, declared));
      const otherwise = optional(' else ', statement.else, (block) => printBlock(out, block));
      return `let ${printSinglePattern(out, statement.pattern)}${type}${printValue(out, ' = ', statement.init)}${otherwise};`;
    }
    case 'item':
      return printItem(out, statement.item);
    case 'expr':
      return printExpr(out, statement.expr) + (statement.semicolon ? ';' : '');
    case 'macroCall':
      return printMacroCall(out, statement.call) + (statement.semicolon ? ';' : '');
    case 'empty':
      return ';';
  }
}

const printArm = (out: Printer, { pattern, guard, body }: Arm): string =>
  `${printPattern(out, pattern)}${printValue(out, ' if ', guard)} => ${printExpr(out, body)}${isBlockLike(body) ? '' : ','}`;

function printClosure(out: Printer, closure: ExprOf<'closure'>): string {
  const { binder, async, move, declaredKind, returnType, body } = closure;
  const params = closure.params.map(
    ({ pattern, type }) =>
      printSinglePattern(out, pattern) + optional(': ', type, (declared) => printType(out, declared)),
  );
  const kind = declaredKind ? CLOSURE_KINDS[declaredKind] + (params.length > 0 ? ' ' : '') : '';
  const qualifiers = printBinder(out, binder) + keyword(async, 'async') + keyword(move, 'move');
  return `${qualifiers}|${kind}${params.join(', ')}|${printReturnType(out, returnType)} ${printExpr(out, body)}`;
}

function printStruct(out: Printer, { path, fields, base, rest }: ExprOf<'struct'>): string {
  const entries = fields.map(
    (field) => (field.shorthand ? '' : `${printIdent(field.ident)}: `) + printExpr(out, field.value),
  );
  if (base || rest) entries.push(`..${printValue(out, '', base)}`);
  return `${printPath(out, path, true)} ${entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'}`;
}

function printBinary(out: Printer, expr: ExprOf<'binary'>): string {
  const precedence = precedenceOf(expr);
  // After a cast, `<` would open generic arguments.
  const ambiguous = expr.left.kind === 'cast' && expr.operator[0] === '<' && expr.operator !== '<=';
  const leftFloor = ambiguous ? Precedence.Prefix : precedence + (precedence === Precedence.Compare ? 1 : 0);
  return `${operand(out, expr.left, leftFloor)} ${expr.operator} ${operand(out, expr.right, precedence + 1)}`;
}

export function printExpr(out: Printer, expr: Expr): string {
  const base = (inner: Expr): string => operand(out, inner, Precedence.Postfix);
  const prefixed = (prefix: string, inner: Expr): string => prefix + operand(out, inner, Precedence.Prefix);
  switch (expr.kind) {
    case 'literal':
      return printLiteral(out, expr.literal, expr.span);
    case 'path':
      return printPath(out, expr.path, true);
    case 'paren':
      return `(${printExpr(out, expr.expr)})`;
    case 'tuple':
      return printTuple(printList(out, expr.elements));
    case 'array':
      return `[${printList(out, expr.elements).join(', ')}]`;
    case 'repeat':
      return `[${printExpr(out, expr.element)}; ${printExpr(out, expr.length.expr)}]`;
    case 'struct':
      return printStruct(out, expr);
    case 'unary':
      return prefixed(expr.operator, expr.operand);
    case 'borrow':
      return prefixed(
        expr.raw ? `&raw ${expr.mutable ? 'mut' : 'const'} ` : `&${keyword(expr.mutable, 'mut')}`,
        expr.operand,
      );
    case 'box':
      return prefixed('box ', expr.expr);
    case 'binary':
      return printBinary(out, expr);
    case 'assign':
    case 'compoundAssign': {
      const operator = expr.kind === 'assign' ? '=' : `${expr.operator}=`;
      return `${operand(out, expr.left, Precedence.Range)} ${operator} ${printExpr(out, expr.right)}`;
    }
    case 'cast':
      return `${operand(out, expr.expr, Precedence.Cast)} as ${printType(out, expr.type)}`;
    case 'range':
      return [expr.start, expr.end]
        .map((end) => (end ? operand(out, end, Precedence.Or) : ''))
        .join(expr.inclusive ? '..=' : '..');
    case 'call': {
      const callee = expr.callee.kind === 'field' ? `(${printExpr(out, expr.callee)})` : base(expr.callee);
      return `${callee}(${printList(out, expr.args).join(', ')})`;
    }
    case 'methodCall':
      return `${base(expr.receiver)}.${printSegment(out, expr.method, true)}(${printList(out, expr.args).join(', ')})`;
    case 'field':
      return `${base(expr.base)}.${printIdent(expr.field)}`;
    case 'index':
      return `${base(expr.base)}[${printExpr(out, expr.index)}]`;
    case 'try':
      return `${base(expr.expr)}?`;
    case 'await':
      return `${base(expr.expr)}.await`;
    case 'block':
      return labelled(expr.label) + printBlock(out, expr.block);
    case 'asyncBlock':
      return `async ${keyword(expr.move, 'move')}${printBlock(out, expr.block)}`;
    case 'constBlock':
      return `const ${printExpr(out, expr.value.expr)}`;
    case 'if':
      return `if ${head(out, expr.condition)} ${printBlock(out, expr.then)}${printValue(out, ' else ', expr.else)}`;
    case 'let':
      return `let ${printPattern(out, expr.pattern)} = ${operand(out, expr.init, Precedence.Compare)}`;
    case 'match':
      return `match ${head(out, expr.scrutinee)} ${braced(expr.arms.map((arm) => printArm(out, arm)))}`;
    case 'loop':
      return `${labelled(expr.label)}loop ${printBlock(out, expr.body)}`;
    case 'while':
      return `${labelled(expr.label)}while ${head(out, expr.condition)} ${printBlock(out, expr.body)}`;
    case 'for':
      return `${labelled(expr.label)}for ${printPattern(out, expr.pattern)} in ${head(out, expr.iterable)} ${printBlock(out, expr.body)}`;
    case 'break':
      return `break${optional(' ', expr.label, printIdent)}${printValue(out, ' ', expr.value)}`;
    case 'continue':
      return `continue${optional(' ', expr.label, printIdent)}`;
    case 'return':
      return `return${printValue(out, ' ', expr.value)}`;
    case 'closure':
      return printClosure(out, expr);
    case 'offsetOf':
      return `offset_of!(${printType(out, expr.type)}, ${expr.fields.map(printIdent).join('.')})`;
    case 'macroCall':
      return printMacroCall(out, expr.call);
    case 'underscore':
    case 'error':
      return '_';
  }
}
