// Inference variables and unification. Lifetimes are erased here, so subtyping is equality.
import { NO_SPAN, type Span } from '../diagnostics/span';
import type { DefId } from '../resolve/defs';
import { HAS_ERROR, HAS_INFER, type Ty, type Types } from './ty';

export type Family = '' | 'int' | 'float';

/** An `impl Trait` of the function being checked, and the variable for the type behind it. */
export interface DefinedOpaque {
  readonly opaque: Ty;
  readonly hidden: Ty;
}

export class Inference {
  /** The variables bound so far, in order. */
  readonly trail: number[] = [];
  readonly variables: Ty[] = [];
  readonly origins: Span[] = [];
  definedOpaques = new Map<DefId, DefinedOpaque>();
  private readonly values: (Ty | undefined)[] = [];

  constructor(readonly types: Types) {}

  fresh(origin: Span = NO_SPAN, family: Family = ''): Ty {
    const variable = this.types.variable(this.values.length, family);
    this.values.push(undefined);
    this.variables.push(variable);
    this.origins.push(origin);
    return variable;
  }

  /** Follows bound variables at the top of the term. */
  shallow(ty: Ty): Ty {
    while (ty.kind === 'infer') {
      const value = this.values[ty.index];
      if (value === undefined) break;
      ty = value;
    }
    return ty;
  }

  readonly resolve = (ty: Ty): Ty => {
    if (!(ty.flags & HAS_INFER)) return ty;
    ty = this.shallow(ty);
    return ty.flags & HAS_INFER ? this.types.mapArgs(ty, this.resolve) : ty;
  };

  /** Runs `work` and undoes its bindings. Its variables must not escape. */
  probe<T>(work: () => T): T {
    const bound = this.trail.length;
    const count = this.values.length;
    const result = work();
    this.rollBack(bound, count);
    return result;
  }

  /** Runs `work` with the function's own `impl Trait` as opaque as it is to others. */
  keepingOpaque<T>(work: () => T): T {
    const { definedOpaques } = this;
    if (definedOpaques.size === 0) return work();
    this.definedOpaques = new Map();
    const result = work();
    this.definedOpaques = definedOpaques;
    return result;
  }

  /** Keeps the bindings only if `work` gives something. */
  attempt<T>(work: () => T | undefined | false): T | undefined {
    const bound = this.trail.length;
    const count = this.values.length;
    const result = work();
    if (result) return result;
    this.rollBack(bound, count);
    return undefined;
  }

  private rollBack(bound: number, count: number): void {
    while (this.trail.length > bound) this.values[this.trail.pop()!] = undefined;
    while (this.values.length > count) {
      this.values.pop();
      this.variables.pop();
      this.origins.pop();
    }
  }

  /** Makes the two equal, or changes nothing. */
  unify(a: Ty, b: Ty): boolean {
    if (a === b) return true;
    const bound = this.trail.length;
    if (this.equate(a, b)) return true;
    this.rollBack(bound, this.values.length);
    return false;
  }

  canUnify(a: Ty, b: Ty): boolean {
    const bound = this.trail.length;
    const result = this.equate(a, b);
    this.rollBack(bound, this.values.length);
    return result;
  }

  private equate(a: Ty, b: Ty): boolean {
    a = this.shallow(a);
    b = this.shallow(b);
    if (a === b) return true;
    if (this.definedOpaques.size > 0 && (a.kind !== b.kind || a.def !== b.def)) {
      const revealed = this.equateHidden(a, b) ?? this.equateHidden(b, a);
      if (revealed !== undefined) return revealed;
    }
    if (a.kind === 'infer') return this.bind(a, b);
    if (b.kind === 'infer') return this.bind(b, a);
    if (a.kind === 'error' || b.kind === 'error') {
      this.poison(a);
      this.poison(b);
      return true;
    }
    if (a.kind !== b.kind) return false;
    if (a.kind === 'region') return true;
    if (a.def !== b.def || a.name !== b.name || a.mutable !== b.mutable) return false;
    if (a.index !== b.index || a.value !== b.value || a.args.length !== b.args.length) return false;
    for (let i = 0; i < a.args.length; i++) if (!this.equate(a.args[i], b.args[i])) return false;
    return true;
  }

  /** A recursive call returns the opaque type, which its own function may see through. */
  private equateHidden(opaque: Ty, other: Ty): boolean | undefined {
    const defined = opaque.kind === 'opaque' ? this.definedOpaques.get(opaque.def) : undefined;
    if (!defined) return undefined;
    if (other.kind === 'infer' && !other.name && other !== this.shallow(defined.hidden)) return undefined;
    return this.equate(opaque, defined.opaque) && this.equate(defined.hidden, other);
  }

  private bind(variable: Ty, value: Ty): boolean {
    if (value.kind === 'infer') {
      if (variable.name && value.name && variable.name !== value.name) return false;
      // Keep the more specific variable, or else the older, so that chains stay short.
      const swap = variable.name === value.name ? variable.index < value.index : variable.name !== '';
      return swap ? this.assign(value, variable) : this.assign(variable, value);
    }
    if (variable.name && value.kind !== variable.name && value.kind !== 'error') return false;
    return !this.occurs(variable, value) && this.assign(variable, value);
  }

  private assign(variable: Ty, value: Ty): true {
    this.values[variable.index] = value;
    this.trail.push(variable.index);
    return true;
  }

  private occurs(variable: Ty, ty: Ty): boolean {
    if (!(ty.flags & HAS_INFER)) return false;
    ty = this.shallow(ty);
    if (ty === variable) return true;
    for (let i = 0; i < ty.args.length; i++) if (this.occurs(variable, ty.args[i])) return true;
    return false;
  }

  /** Binds what is unknown in the term to the error type, so that nothing more is said about it. */
  poison(ty: Ty): void {
    for (const variable of this.unboundIn(ty)) this.assign(variable, this.types.error);
  }

  hasError(ty: Ty): boolean {
    return (this.resolve(ty).flags & HAS_ERROR) !== 0;
  }

  unboundIn(ty: Ty, found: Ty[] = []): Ty[] {
    if (!(ty.flags & HAS_INFER)) return found;
    ty = this.shallow(ty);
    if (ty.kind !== 'infer') for (let i = 0; i < ty.args.length; i++) this.unboundIn(ty.args[i], found);
    else if (!found.includes(ty)) found.push(ty);
    return found;
  }

  /** A resolved term with its variables renumbered from 0: the same question always looks the same. */
  canonical(ty: Ty): Ty {
    if (!(ty.flags & HAS_INFER)) return ty;
    const seen: Ty[] = [];
    const renumber = (term: Ty): Ty => {
      if (!(term.flags & HAS_INFER)) return term;
      if (term.kind !== 'infer') return this.types.mapArgs(term, renumber);
      const index = seen.indexOf(term);
      return this.types.variable(index < 0 ? seen.push(term) - 1 : index, term.name as Family);
    };
    return renumber(ty);
  }
}

/** A variable that could still be any type. */
export const isUnknown = (ty: Ty): boolean => ty.kind === 'infer' && ty.name === '';
export const isIntegral = (ty: Ty): boolean => ty.kind === 'int' || (ty.kind === 'infer' && ty.name === 'int');
export const isFloating = (ty: Ty): boolean => ty.kind === 'float' || (ty.kind === 'infer' && ty.name === 'float');
export const isNumeric = (ty: Ty): boolean => isIntegral(ty) || isFloating(ty);
