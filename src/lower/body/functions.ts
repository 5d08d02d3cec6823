// Whole bodies: their settings, parameters and result.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { Body } from '../../hir/hir';
import { LIBRARY_CRATE, attributeOf, type Def } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import { fieldsOf } from '../drop/glue';
import { own, scoped } from '../drop/scopes';
import type { Place } from '../lowered';
import type { Slot } from '../slot';
import { load, localPlace } from '../values';
import { bindPattern, declareVariables, describeVariable, isPlainBinding } from './bindings';
import type { Builder } from './builder';
import { lowerInto } from './expressions';
import { read, valuesOf } from './operands';
import { pointeeOf } from './places';

/** The errors themselves were reported when the body was checked. */
export class BodyHasErrors extends FatalDiagnostic {
  constructor({ name, span }: Def) {
    const message = `${name ? `\`${name}\`` : 'this code'} cannot be evaluated, because of earlier errors`;
    super({ level: 'error', code: '', span, message });
  }
}

export function bodyOf(cx: Context, def: Def): Body {
  const body = cx.program.body(def.id);
  if (!body || body.hasErrors) throw new BodyHasErrors(def);
  return body;
}

/** On the function or its impl. A closure has those of the function around it. */
function hasAttribute(cx: Context, def: Def, name: string): boolean {
  if (attributeOf(def, name)) return true;
  const parent = cx.names.def(def.parent);
  return (def.kind === 'closure' || parent.kind === 'impl') && hasAttribute(cx, parent, name);
}

export function enterBody(b: Builder, def: Def, args: readonly Ty[]): Body {
  const { cx } = b;
  b.typeArgs = args;
  b.span = def.span;
  b.inLibrary = def.crate === LIBRARY_CRATE;
  if (b.inLibrary) {
    const programChecks = cx.options.overflowChecks && !cx.programDialect.wrappingArithmetic;
    b.checksOverflow = programChecks && hasAttribute(cx, def, 'rsi_inherit_overflow_checks');
    b.preempts = !hasAttribute(cx, def, 'rsi_no_preempt');
  } else b.checksOverflow = cx.options.overflowChecks && !cx.names.dialect(def.crate).wrappingArithmetic;
  return bodyOf(cx, def);
}

function bindParameters(b: Builder, body: Body, slots: readonly Slot[]): void {
  // All are owned from the start, and each is dropped after the variables that its pattern binds.
  const subjects = body.params.map(({ pattern }, index) => {
    const slot = slots[index];
    const subject = own(b, localPlace(slot), slot.shape);
    slot.changes = slot.shape.hasCell || !isPlainBinding(pattern) || pattern.mutable;
    if (isPlainBinding(pattern)) {
      slot.variable = describeVariable(b, pattern);
      b.variables.set(pattern.local, subject);
    } else declareVariables(b, pattern, b.depth);
    return subject;
  });
  body.params.forEach(({ pattern }, index) => {
    if (!isPlainBinding(pattern)) bindPattern(b, pattern, subjects[index]);
  });
}

/** `begin` declares what the body owns from its start. */
export function lowerBody(b: Builder, body: Body, destination: Place, begin: () => void): void {
  b.block((exit) => {
    b.returns = { exit, destination };
    scoped(b, true, () => {
      begin();
      lowerInto(b, body.value, destination);
    });
  });
}

export function buildFunction(b: Builder, def: Def, args: readonly Ty[]): void {
  const body = enterBody(b, def, args);
  const location = b.params.at(body.params.length);
  if (location) b.callerLocation = load('ptr', localPlace(location));
  lowerBody(b, body, localPlace(b.result), () => bindParameters(b, body, b.params));
}

export function buildClosure(b: Builder, def: Def, closure: Ty): void {
  const body = enterBody(b, def, closure.args);
  const [self, ...params] = b.params;
  const place = localPlace(self);
  lowerBody(b, body, localPlace(b.result), () => {
    const byValue = self.shape.ty === closure;
    self.changes = byValue;
    const subject = byValue
      ? own(b, place, self.shape)
      : pointeeOf(b.cx, self.shape, valuesOf(read(place, self.shape)));
    b.captures = fieldsOf(b.cx, subject, 0);
    bindParameters(b, body, params);
  });
}

export function buildConstant(b: Builder, def: Def, args: readonly Ty[]): void {
  const body = enterBody(b, def, args);
  b.inConstant = true;
  b.checksOverflow = !b.inLibrary && !b.cx.names.dialect(def.crate).wrappingArithmetic;
  lowerBody(b, body, localPlace(b.result), () => undefined);
}
