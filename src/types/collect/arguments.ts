// The generic arguments on one segment of a path.
import { describeDef } from '../../resolve/describe';
import { LIBRARY_CRATE, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { GenericParam } from '../signatures';
import type { Ty } from '../ty';
import type { Collector } from './collector';
import { lowerConstant } from './constants';
import { elidedLifetimes, lowerLifetime } from './lifetimes';
import { placeholder, type TypeScope } from './scope';
import { lowerType } from './types';

export interface ArgumentRules {
  /** In an expression, a segment with no type arguments has them all inferred. */
  readonly inferOmitted: boolean;
  /** In a bound, whose caller reads the `Name = Type` constraints. */
  readonly allowsConstraints?: boolean;
}

const CALL_TRAITS = /^(Async)?Fn(Mut|Once)?$/;

export function isCallTrait({ names }: Collector, def: DefId): boolean {
  const { kind, name, crate } = names.def(def);
  return kind === 'trait' && crate === LIBRARY_CRATE && CALL_TRAITS.test(name);
}

function refuseConstraints({ c }: TypeScope, args: ast.GenericArgs): void {
  if (args.kind === 'angle' && args.constraints.length > 0)
    c.diagnostics.error('E0229', args.constraints[0].span, 'associated item constraints are not allowed here');
}

function refuseParentheses({ c }: TypeScope, args: ast.GenericArgs): void {
  c.diagnostics.error('E0214', args.span, 'arguments in parentheses may only be used with an `Fn` trait', {
    help: [{ text: 'use angle brackets' }],
  });
}

export function refuseArguments(scope: TypeScope, segments: readonly ast.PathSegment[]): void {
  for (const { args, ident } of segments) {
    if (!args) continue;
    if (args.kind === 'parenthesized') refuseParentheses(scope, args);
    const first = args.kind === 'angle' ? args.args[0] : args.inputs[0];
    if (first) scope.c.diagnostics.error('E0109', first.span, `generic arguments are not allowed on \`${ident.name}\``);
    refuseConstraints(scope, args);
  }
}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function reportCount(
  { c }: TypeScope,
  def: DefId,
  { ident }: ast.PathSegment,
  noun: string,
  expected: string,
  given: number,
): void {
  const what = describeDef(c.names, def);
  const supplied = `${plural(given, noun)} ${given === 1 ? 'was' : 'were'} supplied`;
  const message =
    given === 0 ? `missing generics for ${what} \`${ident.name}\`` : `this ${what} takes ${expected}, but ${supplied}`;
  c.diagnostics.error('E0107', ident.span, message, {
    label: `expected ${expected}`,
    secondary: [{ span: c.names.def(def).span, text: `the ${what} is defined here` }],
  });
}

function writtenArguments(
  scope: TypeScope,
  def: DefId,
  segment: ast.PathSegment,
  rules: ArgumentRules,
): readonly ast.GenericArg[] {
  const { args } = segment;
  if (!args) return [];
  if (args.kind === 'parenthesized') {
    if (scope.c.names.def(def).kind === 'trait') refuseConstraintSugar(scope, args);
    else refuseParentheses(scope, args);
    return args.inputs.map((type) => ({ kind: 'type', type, span: type.span }));
  }
  if (!rules.allowsConstraints) refuseConstraints(scope, args);
  const firstType = args.args.findIndex(({ kind }) => kind !== 'lifetime');
  const stray = firstType < 0 ? undefined : args.args.slice(firstType).find(({ kind }) => kind === 'lifetime');
  const lifetimes = scope.c.generics(def).params.filter(({ kind }) => kind === 'lifetime');
  if (stray && args.args.filter(({ kind }) => kind === 'lifetime').length <= lifetimes.length)
    scope.c.diagnostics.error('E0747', args.args[firstType].span, 'lifetime arguments must come before all others');
  return args.args;
}

function refuseConstraintSugar({ c }: TypeScope, { span }: ast.GenericArgs): void {
  c.diagnostics.error('E0229', span, 'arguments in parentheses fix the `Output` type, which is not allowed here');
}

/** One for each of the item's own lifetime parameters that can be written. */
function lifetimeArguments(
  scope: TypeScope,
  def: DefId,
  own: readonly GenericParam[],
  segment: ast.PathSegment,
  written: readonly ast.GenericArg[],
): Ty[] {
  const { c } = scope;
  const given = written.flatMap((arg) => (arg.kind === 'lifetime' ? [lowerLifetime(scope, arg.lifetime)] : []));
  const count = own.filter(({ kind, late }) => kind === 'lifetime' && !late).length;
  if (given.length === count) return given;
  const isAssociated = c.names.def(def).kind === 'associatedType';
  if (given.length === 0 && !isAssociated) return [...elidedLifetimes(scope, segment, segment.ident.span, count)];
  if (!own.some(({ late }) => late)) {
    reportCount(scope, def, segment, 'lifetime argument', plural(count, 'lifetime argument'), given.length);
  } else if (!c.names.methodSegments.has(segment)) {
    const message = 'lifetime arguments cannot be given to a function that chooses lifetimes at each call';
    c.diagnostics.error('E0794', written[0].span, message);
  }
  return given;
}

const isInferred = (type: ast.Type): boolean =>
  type.kind === 'infer' || (type.kind === 'paren' && isInferred(type.type));

function lowerArgument(scope: TypeScope, param: GenericParam, arg: ast.GenericArg, earlier: readonly Ty[]): Ty {
  const { types, diagnostics } = scope.c;
  if (arg.kind === 'type' && param.kind === 'type')
    return lowerType(scope, arg.type, param.objectRegion && types.substitute(param.objectRegion, earlier));
  if (arg.kind === 'const' && param.kind === 'const')
    return lowerConstant(scope, arg.value, param.constType ?? types.error);
  if (arg.kind === 'type' && isInferred(arg.type)) return placeholder(scope, arg.span);
  const [given, expected] = param.kind === 'type' ? ['constant', 'type'] : ['type', 'constant'];
  diagnostics.error('E0747', arg.span, `${given} provided when a ${expected} was expected`);
  return types.error;
}

/** All the arguments of `def`, starting with `parentArgs`. */
export function lowerArguments(
  scope: TypeScope,
  def: DefId,
  parentArgs: readonly Ty[],
  segment: ast.PathSegment,
  rules: ArgumentRules,
): Ty[] {
  const { c } = scope;
  const { types } = c;
  const { params } = c.generics(def);
  const args = parentArgs.slice();
  if (params.length === args.length && !segment.args) return args;
  const own = params.slice(args.length);
  const written = writtenArguments(scope, def, segment, rules);
  const lifetimes = lifetimeArguments(scope, def, own, segment, written);
  const given = written.filter(({ kind }) => kind !== 'lifetime');
  const explicit = own.filter(({ kind, implicit }) => kind !== 'lifetime' && !implicit);
  const required = explicit.filter((param) => !param.default).length;
  const infers = rules.inferOmitted && given.length === 0;
  if (given.length > explicit.length || (given.length < required && !infers)) {
    const limit = required === explicit.length ? '' : given.length < required ? 'at least ' : 'at most ';
    const expected = limit + plural(given.length < required ? required : explicit.length, 'generic argument');
    reportCount(scope, def, segment, 'generic argument', expected, given.length);
  }
  for (const param of own) {
    const arg = param.kind === 'lifetime' || param.implicit ? undefined : given.shift();
    if (param.kind === 'lifetime') args.push((param.late ? undefined : lifetimes.shift()) ?? types.erasedRegion);
    else if (arg) args.push(lowerArgument(scope, param, arg, args));
    else if (infers || param.implicit) args.push(placeholder(scope, segment.ident.span));
    else args.push(param.default ? types.substitute(param.default, args) : types.error);
  }
  return args;
}
