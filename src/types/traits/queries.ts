import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../context';
import { Inference } from '../inference';
import type { TypeQueries } from '../program';
import { HAS_ALIAS, HAS_INFER, HAS_OPAQUE, type Ty } from '../ty';
import type { Environment } from './environment';
import { normalizeClause, normalizeNow } from './project';
import { addPredicates, choose, matchImpl } from './select';
import { Solver } from './solver';

/** Deeper than this, a type contains itself with ever larger arguments, which is reported elsewhere. */
const MAX_FIELD_DEPTH = 256;

export class EnvironmentQueries implements TypeQueries {
  private readonly drops = new Map<Ty, boolean>();
  private readonly frozen = new Map<Ty, boolean>();
  private depth = 0;

  constructor(
    private readonly cx: TypeContext,
    readonly environment: Environment,
  ) {}

  /** A new one for each question, since answering may check another body, which asks its own. */
  solver(): Solver {
    return new Solver(this.cx, new Inference(this.cx.types), this.environment);
  }

  /** A type has gained a destructor. */
  forgetDrops(): void {
    this.drops.clear();
  }

  normalize(ty: Ty): Ty {
    const erased = this.cx.types.erase(ty);
    if (!(erased.flags & (HAS_ALIAS | HAS_OPAQUE))) return erased;
    const normal = normalizeNow(this.solver(), erased);
    return normal.flags & HAS_INFER ? erased : normal;
  }

  holds(clause: Ty): boolean {
    const solver = this.solver();
    const nested: Ty[] = [];
    nested.push(normalizeClause(solver, this.cx.types.erase(clause), nested));
    return solver.solveAll(nested) === 'yes';
  }

  isCopy(ty: Ty): boolean {
    switch (ty.kind) {
      case 'bool':
      case 'char':
      case 'int':
      case 'float':
      case 'never':
      case 'ptr':
      case 'fnDef':
      case 'fnPtr':
        return true;
      case 'ref':
        return !ty.mutable;
      default:
        return this.implements(ty, this.cx.known.copy);
    }
  }

  isSized(ty: Ty): boolean {
    return this.implements(ty, this.cx.known.sized);
  }

  private implements(ty: Ty, trait: DefId): boolean {
    const clause = this.cx.types.implements(trait, [ty]);
    const known = this.environment.verdicts.get(clause) ?? this.cx.emptyEnvironment.verdicts.get(clause);
    return known === 'yes' || this.holds(clause);
  }

  needsDrop(ty: Ty): boolean {
    const { cx } = this;
    switch (ty.kind) {
      case 'dyn':
        return true;
      case 'param':
      case 'projection':
      case 'opaque':
        return !this.isCopy(ty);
      case 'array':
        return ty.args[1].value !== 0n && this.needsDrop(ty.args[0]);
      case 'coroutine':
        return true;
      case 'adt':
        if (ty.def === cx.known.manuallyDrop) return false;
        if (cx.destructor(ty.def) !== undefined) return true;
        if (cx.signatures.adt(ty.def).kind === 'union') return false;
        break;
      default:
    }
    return this.anyPart(this.drops, ty, (part) => this.needsDrop(part));
  }

  isFreeze(ty: Ty): boolean {
    switch (ty.kind) {
      case 'dyn':
      case 'param':
      case 'projection':
      case 'opaque':
      case 'coroutine':
      case 'foreign':
        return false;
      default:
        if (ty.kind === 'adt' && ty.def === this.cx.known.unsafeCell) return false;
        return !this.anyPart(this.frozen, ty, (part) => !this.isFreeze(part));
    }
  }

  private anyPart(cache: Map<Ty, boolean>, ty: Ty, test: (part: Ty) => boolean): boolean {
    let found = cache.get(ty);
    if (found !== undefined || this.depth > MAX_FIELD_DEPTH) return found ?? false;
    cache.set(ty, false);
    this.depth++;
    found = this.inlineParts(ty).some(test);
    this.depth--;
    cache.set(ty, found);
    return found;
  }

  private inlineParts(ty: Ty): readonly Ty[] {
    const at = (declared: { ty: Ty }): Ty => this.normalize(this.cx.types.instantiate(declared.ty, ty.args));
    switch (ty.kind) {
      case 'tuple':
        return ty.args;
      case 'array':
      case 'slice':
        return [ty.args[0]];
      case 'adt':
        return this.cx.signatures.adt(ty.def).variants.flatMap(({ fields }) => fields.map(at));
      case 'closure':
        return this.cx.closure(ty.def).captures.map(at);
      default:
        return [];
    }
  }

  selectImpl(clause: Ty): { impl: DefId; args: readonly Ty[] } | undefined {
    const solver = this.solver();
    const normal = this.normalize(clause);
    const choice = choose(solver, normal);
    if (typeof choice === 'string' || choice.kind !== 'impl') return undefined;
    const nested: Ty[] = [];
    const args = matchImpl(solver, normal, choice.impl, nested);
    if (!args) return undefined;
    if (args.some((arg) => solver.inference.resolve(arg).flags & HAS_INFER)) {
      addPredicates(solver, choice.impl, args, nested, 'equals');
      solver.solveAll(nested);
    }
    return { impl: choice.impl, args: args.map(solver.inference.resolve) };
  }
}
