// The lints that need only the resolved syntax of one item: naming, needless parentheses, labels and `unsafe`.
import type { Span } from '../../diagnostics/span';
import { describeDef } from '../../resolve/describe';
import { attributeOf, type Def } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { attributeLists } from '../../syntax/attributes';
import {
  tailOf,
  walkBlock,
  walkExpr,
  walkGenericParam,
  walkItem,
  walkPattern,
  walkStatement,
  type Visitor,
} from '../../syntax/visit';
import { checkAttributeNames } from '../items/attributes';
import type { LintContext } from './context';
import { checkCase } from './naming';

function checkItemName(cx: LintContext, def: Def, item: ast.Item): void {
  const { names } = cx;
  const parent = names.items.get(def.parent);
  const isGivenElsewhere =
    (parent?.kind === 'impl' && parent.trait !== undefined) ||
    def.foreignAbi !== undefined ||
    attributeOf(def, 'no_mangle');
  if (!('ident' in item) || isGivenElsewhere || def.kind === 'macro') return;
  if (attributeLists(item.attrs, 'repr').some(({ name }) => name === 'C')) return;
  const style =
    def.kind === 'fn' || def.kind === 'module'
      ? 'snake'
      : def.kind === 'const' || def.kind === 'static'
        ? 'upper'
        : 'camel';
  checkCase(cx, style, describeDef(names, def.id), item.ident);
  const variants = item.kind === 'enum' ? item.variants : [];
  for (const { ident } of variants) checkCase(cx, 'camel', 'variant', ident);
  for (const { fields } of 'fields' in item ? [item] : variants)
    for (const { ident } of fields) checkCase(cx, 'snake', 'field', ident);
}

/** Whether the expression would parse differently before a block, or in a `let .. else`, without its parentheses. */
function needsParentheses(root: ast.Expr): boolean {
  let found = false;
  const visitor: Visitor = {
    expr(expr) {
      found ||= ['struct', 'range', 'closure', 'break', 'return', 'let', 'block', 'if', 'match', 'loop'].includes(
        expr.kind,
      );
      walkExpr(visitor, expr);
    },
  };
  visitor.expr!(root);
  return found;
}

function checkParentheses({ diagnostics, names }: LintContext, expr: ast.Expr | undefined, place: string): void {
  if (expr?.kind !== 'paren' || expr.attrs?.length || needsParentheses(expr.expr)) return;
  // A macro's argument may need them even where the macro's body would not.
  if (names.sources.snippet(expr.span).includes('$')) return;
  diagnostics.lint('unused_parens', expr.span, `unnecessary parentheses around ${place}`, {
    help: [{ text: 'remove them' }],
  });
}

function checkExpression(cx: LintContext, expr: ast.Expr): void {
  if (expr.kind === 'if' || expr.kind === 'while')
    checkParentheses(cx, expr.condition, `the \`${expr.kind}\` condition`);
  else if (expr.kind === 'match') checkParentheses(cx, expr.scrutinee, 'the `match` scrutinee');
  else if (expr.kind === 'for') checkParentheses(cx, expr.iterable, 'the `for` iterator');
  else if (expr.kind === 'return') checkParentheses(cx, expr.value, 'the `return` value');
  else if (expr.kind === 'assign' || expr.kind === 'compoundAssign')
    checkParentheses(cx, expr.right, 'the assigned value');
  const condition = expr.kind === 'while' && expr.condition.kind === 'literal' ? expr.condition : undefined;
  if (
    condition?.literal.kind === 'bool' &&
    condition.literal.value &&
    cx.names.sources.snippet(expr.span).includes('while true')
  )
    cx.diagnostics.lint('while_true', expr.span, 'denote infinite loops with `loop { ... }`');
}

/** A visitor for the code of one body, and what to call once it has seen all of it. */
function bodyLinter(cx: LintContext): { visitor: Visitor; finish: () => void } {
  const { diagnostics } = cx;
  const labels = new Map<number | undefined, ast.Label>();
  const named = new Set<string>();
  const unsafeCode = (span: Span): void => diagnostics.lint('unsafe_code', span, 'use of `unsafe`');
  const visitor: Visitor = {
    item: () => undefined,
    genericParam(param) {
      const styles = { type: 'camel', const: 'upper', lifetime: 'snake' } as const;
      checkCase(cx, styles[param.kind], `${param.kind} parameter`, param.ident);
      walkGenericParam(visitor, param);
    },
    pattern(pattern) {
      if (pattern.kind === 'ident' && pattern.resolution?.kind === 'local')
        checkCase(cx, 'snake', 'variable', pattern.ident);
      // A shorthand field has the name that its struct chose.
      if (pattern.kind === 'struct')
        pattern.fields.forEach((field) => field.shorthand || visitor.pattern!(field.pattern));
      else walkPattern(visitor, pattern);
    },
    block(block) {
      if (block.unsafe) unsafeCode(block.span);
      checkParentheses(cx, tailOf(block), "the block's value");
      walkBlock(visitor, block);
    },
    statement(statement) {
      if (statement.kind === 'let') checkAttributeNames(cx, statement.attrs);
      if (statement.kind === 'let' && !statement.else) checkParentheses(cx, statement.init, 'the assigned value');
      if (statement.kind === 'expr' && statement.semicolon && statement.expr.kind === 'path')
        diagnostics.lint('path_statements', statement.span, 'this statement only names a value', {
          help: [{ text: 'call it if it is a function; to drop a value, pass it to `drop`' }],
        });
      walkStatement(visitor, statement);
    },
    expr(expr) {
      if ((expr.kind === 'break' || expr.kind === 'continue') && expr.label)
        named.add(`${expr.target} ${expr.label.name}`);
      else if ('label' in expr && expr.label && 'scope' in expr) labels.set(expr.scope, expr.label);
      if (expr.attrs) checkAttributeNames(cx, expr.attrs);
      checkExpression(cx, expr);
      walkExpr(visitor, expr);
    },
  };
  const finish = (): void => {
    for (const [scope, { name, span }] of labels)
      if (!named.has(`${scope} ${name}`) && !name.startsWith("'_"))
        diagnostics.lint('unused_labels', span, 'unused label');
  };
  return { visitor, finish };
}

export function checkSyntax(cx: LintContext, def: Def, item: ast.Item): void {
  checkItemName(cx, def, item);
  if (
    item.kind === 'function' ? item.safety === 'unsafe' : (item.kind === 'impl' || item.kind === 'trait') && item.unsafe
  )
    cx.diagnostics.lint('unsafe_code', def.span, 'declaration of an `unsafe` item');
  if (def.foreignAbi !== undefined) return;
  const { visitor, finish } = bodyLinter(cx);
  walkItem(visitor, item);
  finish();
}
