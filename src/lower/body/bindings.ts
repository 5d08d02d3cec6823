// The variables of patterns.
import type { LocalId, Pattern, PatternOf } from '../../hir/hir';
import { forEachBinding, subpatterns } from '../../hir/visit';
import { declare, markOwned, take } from '../drop/scopes';
import type { Local, Place } from '../lowered';
import type { Builder } from './builder';
import { initialise, ofValues, type Operand } from './operands';
import { forEachPart, patternCondition } from './patterns';
import { located, pointerTo, type Located } from './places';

type Binding = PatternOf<'binding'>;

export function variableOf(b: Builder, local: LocalId): Located {
  const variable = b.variables.get(local);
  if (!variable) throw new Error('a variable was used before it was declared');
  return variable;
}

export const isPlainBinding = (pattern: Pattern): pattern is Binding & { mode: 'value'; sub: undefined } =>
  pattern.kind === 'binding' && pattern.mode === 'value' && !pattern.sub;

const hasBindings = (pattern: Pattern): boolean => pattern.kind === 'binding' || subpatterns(pattern).some(hasBindings);

export const describeVariable = (b: Builder, { name, variableType, span }: Binding): Local['variable'] =>
  name && !b.inLibrary ? { name, ty: b.type(variableType), span } : undefined;

export const allocateVariable = (b: Builder, binding: Binding): Place =>
  b.allocate(b.layout(binding.variableType), binding.mutable, describeVariable(b, binding));

/** Gives each variable its memory, and its turn in the drop order of the scope at `depth`. */
export function declareVariables(b: Builder, pattern: Pattern, depth: number): void {
  const seen = new Set<number>();
  forEachBinding(pattern, (binding) => {
    if (seen.has(binding.local)) return;
    seen.add(binding.local);
    b.variables.set(binding.local, declare(b, allocateVariable(b, binding), b.layout(binding.variableType), depth));
  });
}

const referenceTo = (b: Builder, binding: Binding, subject: Located): Operand =>
  ofValues(b.layout(binding.variableType), pointerTo(subject));

function bindFirstMatching(b: Builder, [first, ...others]: readonly Pattern[], subject: Located): void {
  if (others.length === 0) return bindPattern(b, first, subject);
  b.branch(
    patternCondition(b, first, subject),
    () => bindPattern(b, first, subject),
    () => bindFirstMatching(b, others, subject),
  );
}

/** Initialises the declared variables of a pattern that is known to match. */
export function bindPattern(b: Builder, pattern: Pattern, subject: Located): void {
  if (!b.reachable) return;
  if (pattern.kind === 'or')
    return hasBindings(pattern) ? bindFirstMatching(b, pattern.alternatives, subject) : undefined;
  if (pattern.kind !== 'binding') return forEachPart(b, pattern, subject, (part, place) => bindPattern(b, part, place));
  if (pattern.sub) bindPattern(b, pattern.sub, subject);
  const variable = variableOf(b, pattern.local);
  initialise(b, variable.place, pattern.mode === 'value' ? take(b, subject) : referenceTo(b, pattern, subject));
  markOwned(b, variable);
}

/** A guard sees the matched value where it lies: nothing is moved until the guard has passed. */
export function bindForGuard(b: Builder, pattern: Pattern, subject: Located): void {
  if (pattern.kind !== 'binding')
    return forEachPart(b, pattern, subject, (part, place) => bindForGuard(b, part, place));
  if (pattern.sub) bindForGuard(b, pattern.sub, subject);
  if (pattern.mode === 'value') b.variables.set(pattern.local, located(subject.place, subject.layout));
  else initialise(b, variableOf(b, pattern.local).place, referenceTo(b, pattern, subject));
}
