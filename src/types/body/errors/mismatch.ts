// E0308, with help for the usual slips.
import type { Help, Label } from '../../../diagnostics/diagnostic';
import { isGenerated, lastCharacter, type Span } from '../../../diagnostics/span';
import type { Expr, ExprOf } from '../../../hir/hir';
import type { DefId } from '../../../resolve/defs';
import { isNumeric, isUnknown } from '../../inference';
import { signatureOf } from '../../traits/builtin';
import { fnOutput, isUnit, type Ty } from '../../ty';
import type { BodyContext } from '../context';

/** Where the expectation came from. */
export interface MismatchReason {
  readonly declaredAt?: Span;
  readonly returnTypeAt?: Span;
  readonly parameterOf?: DefId;
  readonly assignedTo?: Expr;
  readonly branchesOf?: string;
  readonly isCondition?: boolean;
  readonly note?: string;
}

function rewrite(fx: BodyContext, { span }: Expr, text: string, change: (source: string) => string): Help {
  const source = isGenerated(span) ? '' : fx.cx.sources.snippet(span);
  return source && !source.includes('\n') ? { text, edit: { span, replacement: change(source) } } : { text };
}

function suggest(fx: BodyContext, expr: Expr, found: Ty, wanted: Ty, reason: MismatchReason): Help | undefined {
  const { inference, types, names } = fx;
  const fits = (a: Ty, b: Ty): boolean => !isUnknown(a) && inference.canUnify(a, b);
  const is = (ty: Ty, path: string): boolean => ty.kind === 'adt' && ty.def === names.libraryItem(path);
  const operand = (source: string): string => (expr.kind === 'binary' || expr.kind === 'cast' ? `(${source})` : source);
  const change = (text: string, edit: (source: string) => string): Help => rewrite(fx, expr, text, edit);
  const isText = (ty: Ty): boolean => ty.kind === 'ref' && ty.args[0].kind === 'str';

  if (reason.isCondition && expr.kind === 'assign')
    return change('to compare, write `==`', (source) => source.replace('=', '=='));
  if (wanted.kind === 'ref') {
    const [pointee] = wanted.args;
    const derefsToIt =
      pointee.kind === 'str' ? is(found, 'string::String') : pointee.kind === 'slice' && is(found, 'vec::Vec');
    const prefix = wanted.mutable ? '&mut ' : '&';
    if (fits(found, pointee) || derefsToIt) return change('borrow it', (source) => prefix + operand(source));
    if (expr.kind === 'borrow' && wanted.mutable && !found.mutable)
      return change('borrow it mutably', (source) => source.replace(/^&/, '&mut '));
  }
  if (found.kind === 'ref' && fits(found.args[0], wanted)) {
    if (expr.kind === 'borrow') return change('remove the borrow', (source) => source.replace(/^&(mut )?/, ''));
    if (fx.solver.implementsTrait(wanted, fx.cx.known.copy) === 'yes')
      return change('dereference it', (source) => `*${source}`);
    if (fx.solver.implementsTrait(wanted, fx.cx.known.clone) === 'yes')
      return change('clone it', (source) => `${source}.clone()`);
  }
  if (isText(found) && is(wanted, 'string::String'))
    return change('make a `String` of it', (source) => `${source}.to_string()`);
  if (wanted.kind === 'char' && expr.kind === 'string' && [...expr.text].length === 1)
    return change('a `char` has single quotes', (source) => `'${source.slice(1, -1)}'`);
  if (wanted.kind === 'float' && expr.kind === 'integer')
    return change('write a float literal', () => `${expr.value}.0`);
  if (isNumeric(found) && (wanted.kind === 'int' || wanted.kind === 'float'))
    return change(
      'numbers are never converted implicitly: cast it',
      (source) => `${operand(source)} as ${wanted.name}`,
    );
  for (const [path, variant] of [
    ['option::Option', 'Some'],
    ['result::Result', 'Ok'],
    ['boxed::Box', 'Box::new'],
  ]) {
    if (is(wanted, path) && fits(found, wanted.args[0]) && !isUnit(found))
      return change(`wrap it in \`${variant}\``, (source) => `${variant}(${source})`);
    if (is(found, path) && fits(found.args[0], wanted) && variant !== 'Box::new')
      return {
        text: `take the value out of the \`${names.def(found.def).name}\`, with \`match\`, \`?\` or \`expect\``,
      };
  }
  if (found.kind === 'fnDef' && fits(fnOutput(signatureOf(fx.solver, found)!), wanted))
    return { text: 'call the function' };
  if (wanted === types.unit && 'returnTypeAt' in reason && !reason.returnTypeAt)
    return { text: `end the statement with \`;\`, or declare the return type: \`-> ${fx.show(found)}\`` };
  return undefined;
}

function explain(fx: BodyContext, wanted: Ty, reason: MismatchReason): Label[] {
  const callee = reason.parameterOf === undefined ? undefined : fx.names.def(reason.parameterOf);
  const variable = reason.assignedTo?.kind === 'local' ? fx.locals.get(reason.assignedTo.local) : undefined;
  if (reason.declaredAt) return [{ span: reason.declaredAt, text: 'expected because of this' }];
  if (reason.returnTypeAt) return [{ span: reason.returnTypeAt, text: 'expected because of this return type' }];
  if (variable) return [{ span: variable.span, text: `\`${variable.name}\` has the type \`${fx.show(wanted)}\`` }];
  return callee?.crate === fx.crate ? [{ span: callee.span, text: 'the parameter is declared here' }] : [];
}

/** The innermost expression that gives a block its value. */
function valueOf(expr: Expr): Expr {
  return expr.kind === 'block' && expr.tail ? valueOf(expr.tail) : expr;
}

function report(fx: BodyContext, expr: Expr, expected: Ty, reason: MismatchReason, advice?: Help): Expr {
  const [found, wanted] = [expr.ty, expected].map(fx.inference.resolve);
  const isCyclic = isUnknown(found) || isUnknown(wanted);
  const label = isCyclic
    ? 'this type would have to contain itself'
    : `expected \`${fx.show(wanted)}\`, found \`${fx.show(found)}\``;
  const help = advice ?? suggest(fx, expr, found, wanted, reason);
  const message = reason.branchesOf ? `${reason.branchesOf} have different types` : 'mismatched types';
  const notes = reason.note ? [reason.note] : [];
  if (found.kind === 'closure' && wanted.kind === 'closure')
    notes.push('no two closures have the same type, even if they look alike');
  if (wanted.kind === 'fnPtr' && fx.capturingClosures.has(found.def))
    notes.push('only a closure that captures nothing can become a function pointer');
  if (wanted.kind === 'param')
    notes.push(`the caller chooses \`${wanted.name}\`, so it could be any type that meets its bounds`);
  const details = { label, secondary: explain(fx, wanted, reason), notes, help: help && [help] };
  return fx.errorAbout(
    fx.types.tuple([found, wanted]),
    isCyclic && found.kind === 'closure' ? 'E0644' : 'E0308',
    expr.span,
    message,
    details,
  );
}

function straySemicolon(fx: BodyContext, block: ExprOf<'block'>, wanted: Ty): Help | undefined {
  const last = block.statements.at(-1);
  if (last?.kind !== 'expr' || isUnit(last.expr.ty) || !fx.inference.canUnify(last.expr.ty, wanted)) return undefined;
  const span = lastCharacter(last.span);
  const edit = fx.cx.sources.snippet(span) === ';' ? { span, replacement: '' } : undefined;
  return { text: 'remove the last semicolon, to make that value the result', edit };
}

export function reportMismatch(fx: BodyContext, expr: Expr, wanted: Ty, reason: MismatchReason = {}): Expr {
  const value = valueOf(expr);
  if (value.kind !== 'block') return report(fx, value, wanted, reason);
  const span = reason.branchesOf ? (value.statements.at(-1)?.span ?? value.span) : value.span;
  return report(fx, { ...value, span }, wanted, reason, straySemicolon(fx, value, wanted));
}

/** A function that gives no value is blamed at its return type. */
export function reportMissingTail(fx: BodyContext, block: ExprOf<'block'>, wanted: Ty): Expr {
  const declared = fx.frame.bodySpan === block.span ? fx.frame.returns?.reasonFor(wanted)?.returnTypeAt : undefined;
  const note = declared ? 'the body ends with no value, so it gives `()`' : undefined;
  return report(fx, { ...block, span: declared ?? block.span }, wanted, { note }, straySemicolon(fx, block, wanted));
}
