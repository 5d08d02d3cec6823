// Values that a statement throws away although their type or their function says that they matter.
import type { Expr } from '../../hir/hir';
import { attributeOf, NO_DEF, type DefId } from '../../resolve/defs';
import { isUnit, type Ty } from '../../types/ty';
import type { LintContext } from './context';

interface Unused {
  readonly what: string;
  readonly why?: string;
}

function marked({ names }: LintContext, def: DefId, what: (name: string) => string): Unused | undefined {
  const attribute = def === NO_DEF ? undefined : attributeOf(names.def(def), 'must_use');
  return attribute && { what: what(names.def(def).name), why: attribute.value };
}

function byType(cx: LintContext, ty: Ty): Unused | undefined {
  const { known, signatures } = cx.program;
  switch (ty.kind) {
    case 'adt':
      // No error can be lost where there can be none.
      if (ty.args.length === 2 && isUnit(ty.args[0]) && isEmptyEnum(cx, ty.args[1])) return undefined;
      return ty.def === known.box ? byType(cx, ty.args[0]) : marked(cx, ty.def, (name) => `\`${name}\``);
    case 'dyn':
      return marked(cx, ty.def, (name) => `\`dyn ${name}\``);
    case 'opaque':
      return signatures
        .itemBounds(ty.def)
        .filter(({ clause }) => clause.args[0].kind === 'opaque')
        .map(({ clause }) => marked(cx, clause.def, (name) => `implementer of \`${name}\``))
        .find(Boolean);
    case 'tuple':
      return ty.args.map((field) => byType(cx, field)).find(Boolean);
    case 'closure':
      return { what: 'closure', why: 'closures do nothing unless called' };
    case 'coroutine':
      return { what: 'future', why: 'futures do nothing unless awaited or polled' };
    default:
      return undefined;
  }
}

function isEmptyEnum({ program }: LintContext, ty: Ty): boolean {
  return ty.kind === 'never' || (ty.kind === 'adt' && program.signatures.adt(ty.def).variants.length === 0);
}

function byOperation(cx: LintContext, expr: Expr): Unused | undefined {
  if (expr.kind === 'binary' || expr.kind === 'unary' || expr.kind === 'logical')
    return { what: `result of \`${expr.op}\`` };
  if (expr.kind !== 'call' || expr.callee.ty.kind !== 'fnDef') return undefined;
  if (expr.origin === 'operator') return isUnit(expr.ty) ? undefined : { what: 'result of an operator' };
  return cx.names.def(expr.callee.ty.def).kind === 'fn'
    ? marked(cx, expr.callee.ty.def, (name) => `return value of \`${name}\``)
    : undefined;
}

export function checkDiscarded(cx: LintContext, statement: Expr): void {
  const expr = statement.kind === 'scope' ? statement.body : statement;
  const unused = byType(cx, expr.ty) ?? byOperation(cx, expr);
  if (!unused) return;
  cx.diagnostics.lint('unused_must_use', expr.span, `unused ${unused.what} that must be used`, {
    notes: unused.why ? [unused.why] : [],
    help: [{ text: 'use `let _ = ...` to ignore the value' }],
  });
}
