// Generic walks over lowered statements and values.
import type { Label, Place, Scalar, Shape, Statement, Value } from './lowered';
import { FALSE, compare, either, integer, type StatementOf } from './values';

export type Body = readonly Statement[];

/** Calls `test` on each list of statements directly inside the statement, until it returns true. */
export function someBody(statement: Statement, test: (body: Body) => boolean): boolean {
  switch (statement.kind) {
    case 'if':
      return test(statement.then) || test(statement.otherwise);
    case 'switch':
      return statement.cases.some(({ body }) => test(body)) || test(statement.otherwise);
    case 'block':
    case 'loop':
      return test(statement.body);
    case 'guard':
      return test(statement.body) || test(statement.cleanup);
    case 'checked':
      return test(statement.overflow);
    default:
      return false;
  }
}

export function mapBodies(statement: Statement, change: (body: Body) => Body): Statement {
  switch (statement.kind) {
    case 'if':
      return {
        kind: 'if',
        condition: statement.condition,
        then: change(statement.then),
        otherwise: change(statement.otherwise),
      };
    case 'switch': {
      const cases = statement.cases.map(({ values, body }) => ({ values, body: change(body) }));
      return { kind: 'switch', value: statement.value, cases, otherwise: change(statement.otherwise) };
    }
    case 'block':
    case 'loop':
      return { ...statement, body: change(statement.body) };
    case 'guard':
      return {
        kind: 'guard',
        body: change(statement.body),
        cleanup: change(statement.cleanup),
        catches: statement.catches,
      };
    case 'checked':
      return { ...statement, overflow: change(statement.overflow) };
    default:
      return statement;
  }
}

export function switchAsBranches({ value, cases, otherwise }: StatementOf<'switch'>): Body {
  return cases.reduceRight((rest: Body, { values, body }): Body => {
    const condition = values.reduce((any, key) => either(compare('eq', value, integer(value.scalar, key)), any), FALSE);
    return [{ kind: 'if', condition, then: body, otherwise: rest }];
  }, otherwise);
}

/** Whether the statement, or any inside it, passes the test. */
export function anyWithin(statement: Statement, test: (statement: Statement) => boolean): boolean {
  const inBody = (body: Body): boolean => {
    for (let i = 0; i < body.length; i++) if (test(body[i]) || someBody(body[i], inBody)) return true;
    return false;
  };
  return test(statement) || someBody(statement, inBody);
}

const startsUnwinding = (statement: Statement): boolean =>
  statement.kind === 'call'
    ? statement.callee.kind !== 'function' || !statement.callee.fn.neverUnwinds
    : statement.kind === 'unwind';
export const mayUnwind = (statement: Statement): boolean => anyWithin(statement, startsUnwinding);

export const breaksTo = (statement: Statement, label: Label): boolean =>
  anyWithin(statement, (inner) => inner.kind === 'break' && inner.label === label);

/** False only if control certainly never gets past the end. */
export function completes(body: Body): boolean {
  const last = body[body.length - 1];
  switch (last?.kind) {
    case 'break':
    case 'continue':
    case 'return':
    case 'unwind':
    case 'unreachable':
      return false;
    case 'if':
    case 'switch':
      return someBody(last, completes);
    case 'guard':
      return last.catches || completes(last.body);
    default:
      return true;
  }
}

/** `opaque` is a use that must stay as it is. */
export type Access = 'read' | 'write' | 'opaque' | 'address';
/** `extent` is what is read or written. */
export type PlaceVisitor = (place: Place, access: Access, extent?: Scalar | Shape) => void;

function visitPlace(place: Place, access: Access, visit: PlaceVisitor, extent?: Scalar | Shape): void {
  if (place.kind === 'deref') visitValuePlaces(place.pointer, visit);
  visit(place, access, extent);
}

export function visitValuePlaces(value: Value, visit: PlaceVisitor): void {
  switch (value.kind) {
    case 'load':
      return visitPlace(value.place, value.volatile ? 'opaque' : 'read', visit, value.scalar);
    case 'address':
      return visitPlace(value.place, 'address', visit);
    case 'arithmetic':
    case 'compare':
    case 'overflows':
      visitValuePlaces(value.left, visit);
      return visitValuePlaces(value.right, visit);
    case 'offset':
      visitValuePlaces(value.pointer, visit);
      return visitValuePlaces(value.index, visit);
    case 'unary':
    case 'convert':
    case 'bitcast':
      return visitValuePlaces(value.operand, visit);
    case 'select':
      visitValuePlaces(value.condition, visit);
      visitValuePlaces(value.then, visit);
      return visitValuePlaces(value.otherwise, visit);
    case 'math':
      for (const operand of value.operands) visitValuePlaces(operand, visit);
      return;
    case 'compareBytes':
      visitPlace({ kind: 'deref', pointer: value.left, offset: 0 }, 'read', visit);
      visitPlace({ kind: 'deref', pointer: value.right, offset: 0 }, 'read', visit);
      return visitValuePlaces(value.count, visit);
    default:
      return;
  }
}

/** The places that the statement itself mentions, not those of statements inside it. */
export function visitOwnPlaces(statement: Statement, visit: PlaceVisitor): void {
  switch (statement.kind) {
    case 'store':
      visitValuePlaces(statement.value, visit);
      return visitPlace(statement.place, statement.volatile ? 'opaque' : 'write', visit, statement.value.scalar);
    case 'copy':
      visitPlace(statement.source, 'read', visit, statement.shape);
      return visitPlace(statement.place, 'write', visit, statement.shape);
    case 'copyBytes':
    case 'fillBytes':
      visitValuePlaces(statement.target, visit);
      visitValuePlaces(statement.kind === 'copyBytes' ? statement.source : statement.byte, visit);
      return visitValuePlaces(statement.count, visit);
    case 'checked':
      visitValuePlaces(statement.left, visit);
      visitValuePlaces(statement.right, visit);
      return visitPlace(statement.place, 'write', visit, statement.left.scalar);
    case 'call':
      visitValuePlaces(statement.callee, visit);
      for (const arg of statement.args) {
        if (arg.kind === 'bytes') visitPlace(arg.place, 'read', visit, arg.shape);
        else for (const value of arg.values) visitValuePlaces(value, visit);
      }
      return statement.result && visitPlace(statement.result, 'write', visit, statement.resultShape);
    case 'service':
      for (const arg of statement.args) visitValuePlaces(arg, visit);
      return statement.result && visitPlace(statement.result.place, 'write', visit, statement.result.scalar);
    case 'if':
    case 'assume':
      return visitValuePlaces(statement.condition, visit);
    case 'switch':
      return visitValuePlaces(statement.value, visit);
    case 'opaque':
      return visitPlace(statement.place, 'opaque', visit);
    default:
      return;
  }
}

/** Every statement, at any depth. */
export function visitStatements(statements: Body, visit: (statement: Statement) => void): void {
  const visitBody = (body: Body): boolean => {
    for (let i = 0; i < body.length; i++) {
      visit(body[i]);
      someBody(body[i], visitBody);
    }
    return false;
  };
  visitBody(statements);
}
