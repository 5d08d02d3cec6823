// The state of checking one body, with its closures.
import type { Details } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { Body, Expr, ExprOf, LocalId, Place, ScopeId } from '../../hir/hir';
import { LIBRARY_CRATE, type DefId, type Names, type Visibility } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Dialect } from '../../syntax/dialect';
import type { TypeContext } from '../context';
import { Inference, isUnknown } from '../inference';
import type { BodyTypeScope, Signatures } from '../signatures';
import { Obligations, type Cause } from '../traits/obligations';
import { normalize } from '../traits/project';
import { addPredicates } from '../traits/select';
import { Solver } from '../traits/solver';
import { HAS_ALIAS, HAS_INFER, type Ty, type Types } from '../ty';
import type { Branches } from './branches';
import { reportUnknownType } from './errors/ambiguity';
import { reportUnmet } from './errors/unmet';

export interface Local {
  readonly name: string;
  readonly ty: Ty;
  readonly mutable: boolean;
  readonly span: Span;
  /** How many closures lie around its declaration. */
  readonly depth: number;
}

/** The function, closure, coroutine or constant whose code is being checked. */
export interface Frame {
  readonly kind: 'function' | 'closure' | 'coroutine' | 'constant';
  readonly def: DefId;
  readonly depth: number;
  readonly outer?: Frame;
  /** For a `move` closure: its kind, as a term. */
  readonly ownerKind?: Ty;
  /** Absent in a constant. */
  readonly returns?: Branches;
  readonly bodySpan?: Span;
}

/** A loop or labelled block. */
export interface Breakable {
  /** Absent where `break` takes no value. */
  readonly values?: Branches;
  broken: boolean;
}

/** A closure, coroutine or inline constant, which becomes a body of its own once types are known. */
export interface InnerBody {
  readonly frame: Frame;
  readonly params: Body['params'];
  value: Expr;
  readonly returnType: Ty;
  /** Absent for a constant. */
  readonly closure?: {
    readonly node: ExprOf<'closure'>;
    readonly open: Ty;
    readonly move: boolean;
    /** It is the coroutine of an `async` function or closure, and owns that one's parameters. */
    readonly takesParameters: boolean;
  };
}

/** A call of a closure whose kind is not known until its captures are. */
export interface DeferredCall {
  readonly call: ExprOf<'call'>;
  readonly callee: Place;
}

export class BodyContext implements BodyTypeScope {
  readonly types: Types;
  readonly names: Names;
  readonly signatures: Signatures;
  readonly dialect: Dialect;
  readonly module: DefId;
  readonly crate: number;
  readonly inference: Inference;
  readonly solver: Solver;
  readonly obligations: Obligations;

  readonly locals = new Map<LocalId, Local>();
  readonly breakables = new Map<ScopeId, Breakable>();
  frame: Frame;
  /** Whether the code checked so far never ends normally, and whether the user was told. */
  diverges: 'no' | 'yes' | 'warned' = 'no';

  /** The expressions whose borrowed temporaries outlive their statement, with the `let` that extends them. */
  readonly extending = new Map<ast.Expr, number>();
  /** The places that are assigned to or borrowed mutably, where alpha's `IndexMut` decides the type. */
  readonly changedPlaces = new Set<ast.Expr>();
  readonly parameterCoroutines = new Set<ast.Expr>();
  /** Variables that a `!` was coerced to. */
  readonly divergingVariables: Ty[] = [];
  /** Checks that wait until numbers have fallen back to their default types. */
  readonly deferred: (() => void)[] = [];
  /** Operator calls whose operands may still turn out primitive. */
  readonly operatorCalls = new Map<Expr, () => Expr>();
  readonly deferredCalls = new Map<DefId, DeferredCall[]>();
  /** The closures that name a variable from outside, and so cannot become function pointers. */
  readonly capturingClosures = new Set<DefId>();
  /** Each after those inside it. */
  readonly innerBodies: InnerBody[] = [];
  /** As in rustc, these are reported only if the types are right. */
  readonly privateFields: { span: Span; message: string }[] = [];
  /** The places and types for which an unmet bound was reported. */
  readonly reportedBounds = new Set<string>();

  private readonly errorsBefore: number;
  private sawError = false;
  private lastId = 0;

  constructor(
    readonly cx: TypeContext,
    readonly owner: DefId,
  ) {
    ({ types: this.types, names: this.names, signatures: this.signatures } = cx);
    ({ module: this.module, crate: this.crate } = cx.names.def(owner));
    this.dialect = cx.names.dialect(this.crate);
    this.inference = new Inference(cx.types);
    this.solver = new Solver(cx, this.inference, cx.environment(owner));
    this.obligations = new Obligations(this.solver, (obligation) => reportUnmet(this, obligation));
    this.frame = { kind: 'constant', def: owner, depth: 0 };
    this.errorsBefore = cx.diagnostics.errorCount;
  }

  get inLibrary(): boolean {
    return this.crate === LIBRARY_CRATE;
  }

  get hasErrors(): boolean {
    return this.sawError || this.cx.diagnostics.errorCount > this.errorsBefore;
  }

  infer(span: Span): Ty {
    return this.inference.fresh(span);
  }

  /** For a local, label or `let` statement of the compiler's own. */
  freshId(): number {
    return --this.lastId;
  }

  /** The owner's generics as its body sees them. */
  get identityArgs(): Ty[] {
    return this.signatures.identityArgs(this.owner).map((arg) => this.types.erase(arg));
  }

  /** The type's outermost constructor, as far as it can be known now. */
  known(ty: Ty): Ty {
    if (!(ty.flags & HAS_INFER)) return ty;
    this.obligations.solve();
    return this.inference.shallow(ty);
  }

  /** Like `known`, where checking cannot go on without it. */
  mustKnow(ty: Ty, span: Span): Ty {
    const known = this.known(ty);
    if (!isUnknown(known)) return known;
    reportUnknownType(this, known, span);
    return this.types.error;
  }

  normalize(ty: Ty, cause: Cause): Ty {
    if (!(ty.flags & HAS_ALIAS)) return ty;
    const nested: Ty[] = [];
    this.solver.span = cause.span;
    const normal = normalize(this.solver, ty, nested);
    this.requireAll(nested, cause);
    return normal;
  }

  /** A declared type at these arguments. */
  instantiate(declared: Ty, args: readonly Ty[], span: Span): Ty {
    const ty = this.types.instantiate(declared, args);
    return ty.flags & HAS_ALIAS ? this.normalize(ty, { span }) : ty;
  }

  requireAll(clauses: readonly Ty[], cause: Cause): void {
    for (const clause of clauses) this.obligations.add(clause, cause);
  }

  requireTrait(ty: Ty, trait: DefId, cause: Cause): void {
    this.obligations.add(this.types.implements(trait, [ty]), cause);
  }

  requirePredicates(def: DefId, args: readonly Ty[], cause: Cause): void {
    const clauses: Ty[] = [];
    this.solver.span = cause.span;
    addPredicates(this.solver, def, args, clauses);
    this.requireAll(clauses, cause);
  }

  canSee(visibility: Visibility): boolean {
    return this.names.isVisibleFrom(visibility, this.module);
  }

  show(ty: Ty): string {
    return this.cx.show(this.inference.resolve(ty));
  }

  /** Stands for an expression whose fault has been reported. */
  failed(span: Span): Expr {
    this.sawError = true;
    return { kind: 'error', ty: this.types.error, span };
  }

  error(code: string, span: Span, message: string, details?: Details): Expr {
    this.cx.diagnostics.error(code, span, message, details);
    return this.failed(span);
  }

  /** Says nothing if the type comes from an earlier error. */
  errorAbout(ty: Ty, code: string, span: Span, message: string, details?: Details): Expr {
    return this.inference.hasError(ty) ? this.failed(span) : this.error(code, span, message, details);
  }
}
