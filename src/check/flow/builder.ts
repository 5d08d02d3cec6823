// The state of turning a body into its graph: where control is, and which locals each open scope must drop.
import { lastCharacter, type Span } from '../../diagnostics/span';
import type { LocalId, ScopeId } from '../../hir/hir';
import type { TypeContext } from '../../types/context';
import type { Ty } from '../../types/ty';
import { blameCaptures } from '../regions/closures';
import { regionOf, type BodyRegions, type Category } from '../regions/context';
import { coerce } from '../regions/relate';
import { freshen } from '../regions/terms';
import {
  Graph,
  Local,
  type Action,
  type Loan,
  type LoanKind,
  type LocalKind,
  type Loop,
  type Point,
  type Step,
} from './graph';
import { wholeOf, type Place } from './places';

/** The result of an expression. One that can hold no borrow needs no `holder`. */
export interface Value {
  readonly ty: Ty;
  readonly holder?: Local;
  /** The step that took it from a place. */
  readonly source?: Step;
}

/** Where the branches of an expression put their values. With no type yet, the first value gives it one. */
export interface Destination {
  ty: Ty | undefined;
  holder?: Local;
  readonly category: Category;
  /** The type that the context asks for, if its binders are known. */
  readonly expected?: Ty;
}

export interface Scope {
  readonly locals: Local[];
  readonly holdsTemporaries: boolean;
}

/** The steps from which control goes on. It is empty in code that cannot be reached. */
export type Frontier = readonly Point[];

export interface JumpTarget {
  readonly depth: number;
  readonly destination: Destination;
  readonly head: Point | undefined;
  readonly exits: Point[];
}

export interface CreatedClosure {
  readonly ty: Ty;
  readonly captured: readonly (Place | undefined)[];
}

export class Builder {
  readonly program: TypeContext;
  readonly graph = new Graph();
  readonly variables = new Map<LocalId, Place>();
  readonly targets = new Map<ScopeId, JumpTarget>();
  /** By `let` statement, the scope of its variables. */
  readonly letScopes = new Map<number, Scope>();
  readonly scopes: Scope[] = [];
  readonly closures: CreatedClosure[] = [];
  /** The running closure, behind its reference if it has one. */
  environment: Place | undefined;
  frontier: Frontier = [];
  loop: Loop | undefined;

  constructor(
    readonly regions: BodyRegions,
    readonly result: Destination,
    span: Span,
    /** Whether every drop gets a step, and not only those that could end a borrow. */
    private readonly keepsAllDrops: boolean,
  ) {
    this.program = regions.program;
    this.step('compute', undefined, span);
  }

  get reachable(): boolean {
    return this.frontier.length > 0;
  }

  step(action: Action, place: Place | undefined, span: Span): Step {
    const isEntry = this.graph.steps.length === 0;
    const step = this.graph.add(action, place, span, this.frontier, this.loop);
    if (this.reachable || isEntry) this.frontier = [step.point];
    return step;
  }

  /** Gives up the frontier, as a jump does. */
  leave(): Frontier {
    const { frontier } = this;
    this.frontier = [];
    return frontier;
  }

  join(other: Frontier): void {
    if (other.length > 0) this.frontier = [...new Set([...this.frontier, ...other])];
  }

  local(kind: LocalKind, name: string, ty: Ty, span: Span, mutable: boolean): Local {
    const local = new Local(kind, name, ty, span, mutable, this.loop);
    this.graph.locals.push(local);
    return local;
  }

  consume(step: Step, values: readonly Value[]): Step {
    const uses: Local[] = [];
    for (const { holder } of values) {
      if (!holder) continue;
      uses.push(holder);
      holder.points.push(step.point);
    }
    step.uses = uses;
    return step;
  }

  produce(step: Step, ty: Ty): Value {
    if (this.regions.facts.mentionsRegions(ty)) step.defines = this.local('value', '', ty, step.span, false);
    return { ty, holder: step.defines, source: step };
  }

  /** A result that comes from these operands and no place. */
  compute(operands: readonly Value[], ty: Ty, span: Span): Value {
    if (!operands.some(({ holder }) => holder) && !this.regions.facts.mentionsRegions(ty)) return { ty };
    return this.produce(this.consume(this.step('compute', undefined, span), operands), ty);
  }

  /** Requires that the value fits where a `ty` is wanted. */
  assign(value: Value, ty: Ty, category: Category, span: Span): void {
    if (!this.reachable) return;
    if (value.ty !== ty) coerce(this.regions.because(category, span), value.ty, ty);
    if (category === 'return' || category === 'argument') blameCaptures(this.regions, value.ty, category, span);
  }

  put(destination: Destination, value: Value, span: Span): void {
    if (!this.reachable) return;
    destination.ty ??= freshen(this.regions, value.ty);
    this.assign(value, destination.ty, destination.category, span);
    if (!value.holder) return;
    const step = this.consume(this.step('compute', undefined, span), [value]);
    step.defines = destination.holder ??= this.local('value', '', destination.ty, span, false);
  }

  /** Copies or moves, by the type. */
  read(place: Place, span: Span): Value {
    const isCopy = this.regions.item.queries.isCopy(this.program.types.erase(place.ty));
    return this.produce(this.step(isCopy ? 'copy' : 'move', place, span), place.ty);
  }

  borrow(kind: LoanKind, place: Place, span: Span): Value {
    const { regions, program } = this;
    const step = this.step('borrow', place, span);
    const region = regions.fresh();
    const loan: Loan = { kind, region: regionOf(region), point: step.point, activation: step.point };
    step.loan = loan;
    place.local.borrowed = true;
    if (kind === 'raw' || kind === 'rawMutable') return this.produce(step, program.types.ptr(place.ty, kind !== 'raw'));

    // A reborrow lasts no longer than the references that it goes through. Past one that can be copied, the way
    // that led to it no longer matters, so nothing that happens to the local can end the loan.
    let restricts = place.local.kind !== 'static' && place.local.kind !== 'promoted';
    for (let depth = place.path.length - 1; depth >= 0; depth--) {
      const { kind: projection, base } = place.path[depth];
      if (projection !== 'deref' || base.kind === 'adt') continue;
      if (base.kind === 'ref') regions.because('other', span).outlives(base.args[1], region);
      if (base.kind === 'ref' && base.mutable) continue;
      restricts = false;
      break;
    }
    if (restricts) this.graph.loans.push(loan);
    return this.produce(step, program.types.ref(place.ty, kind !== 'shared' && kind !== 'guard', region));
  }

  initialize(local: Local, value: Value, span: Span): Place {
    const place = wholeOf(local);
    this.consume(this.step('initialize', place, span), [value]);
    return place;
  }

  openScope(holdsTemporaries: boolean): Scope {
    const scope: Scope = { locals: [], holdsTemporaries };
    this.scopes.push(scope);
    return scope;
  }

  temporaryScope(): Scope {
    return this.scopes.findLast(({ holdsTemporaries }) => holdsTemporaries)!;
  }

  /** `span` is the construct that the scope ends with. */
  closeScope(span: Span): void {
    this.dropScopes(this.scopes.length - 1, span);
    this.scopes.pop();
  }

  /** Drops the locals of the scopes from `depth` inwards, which stay open for the other paths. */
  dropScopes(depth: number, span: Span): void {
    if (!this.reachable) return;
    for (let index = this.scopes.length - 1; index >= depth; index--) {
      const { locals } = this.scopes[index];
      for (let position = locals.length - 1; position >= 0; position--) {
        const local = locals[position];
        const mayBeBorrowed = local.borrowed || local.loop !== this.loop;
        if (this.keepsAllDrops || mayBeBorrowed || this.regions.facts.mentionsRegions(local.ty))
          this.step('drop', wholeOf(local), lastCharacter(span));
      }
    }
  }
}
