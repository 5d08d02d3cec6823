// The statements that have run, kept for checking moves and borrows. An input is checked together with only those
// that can bear on it, so the check does not slow down as the session grows.
import type { Statement } from '../hir/hir';
import type { TypeContext } from '../types/context';
import type { Ty } from '../types/ty';
import type { Access } from './accesses';
import type { Nodes } from './nodes';
import { canHoldBorrow, type Variable } from './variables';

interface Entry {
  readonly time: number;
  readonly statement: Statement;
  readonly accesses: readonly Access[];
  readonly declared: readonly Variable[];
  /** Whether a borrow made here may be kept in a variable. */
  readonly retains: boolean;
}

interface Life {
  readonly birth: Entry;
  /** Every entry that uses it. Of those that do the very same, the latest stands for all. */
  readonly uses: Set<Entry>;
  /** When the earliest move happened that no assignment is known to have made good. */
  movedAt: number;
  /** The variables that may hold a borrow of it. */
  readonly borrowers: Set<Variable>;
}

/** Nothing can be stored through a shared reference to data that holds no borrows. */
const isPlainReference = (ty: Ty): boolean =>
  ty.kind === 'ref' && (!canHoldBorrow(ty.args[0]) || isPlainReference(ty.args[0]));

const changesOwnership = ({ kind }: Access): boolean => kind === 'move' || kind === 'assign';

/** The statement is just `x = ...`, so whatever became of `x` before no longer matters. */
const assignsWhole = (statement: Statement, { kind, path, site }: Access): boolean =>
  kind === 'assign' && path === '' && statement.kind === 'expr' && site === statement.expr;

function keepers(accesses: readonly Access[], declared: readonly Variable[]): Variable[] {
  const used = accesses.filter(
    ({ kind, variable }) => !isPlainReference(variable.ty) || kind === 'assign' || kind === 'change',
  );
  return [...declared, ...used.map(({ variable }) => variable)].filter(({ ty }) => canHoldBorrow(ty));
}

export class Timeline {
  private readonly lives = new Map<Variable, Life>();
  private readonly latestOfItsKind = new Map<string, Entry>();
  private time = 0;

  constructor(
    private readonly program: TypeContext,
    private readonly nodes: Nodes,
  ) {}

  record(statement: Statement, accesses: readonly Access[], declared: readonly Variable[]): void {
    const holders = keepers(accesses, declared);
    const entry = { time: this.time++, statement, accesses, declared, retains: holders.length > 0 };
    for (const variable of declared) {
      const movedAt = statement.kind === 'let' && !statement.init ? entry.time : Infinity;
      this.lives.set(variable, { birth: entry, uses: new Set(), movedAt, borrowers: new Set() });
    }
    const repeated = this.repeatedBy(entry);
    for (const access of accesses) {
      const { variable, kind } = access;
      const life = this.life(variable);
      if (repeated) life.uses.delete(repeated);
      life.uses.add(entry);
      if (kind === 'move') life.movedAt = Math.min(life.movedAt, entry.time);
      if (assignsWhole(statement, access)) life.movedAt = Infinity;
      if (kind === 'borrow' || kind === 'change' || canHoldBorrow(variable.ty))
        for (const holder of holders) if (holder !== variable) life.borrowers.add(holder);
    }
  }

  /** The variables that may hold a borrow of this one. */
  borrowersOf(variable: Variable): Variable[] {
    return [...this.life(variable).borrowers];
  }

  wasMoved(variable: Variable): boolean {
    const isMove = (access: Access): boolean => access.variable === variable && access.kind === 'move';
    return [...this.life(variable).uses].some(({ accesses }) => accesses.some(isMove));
  }

  /** Whether the checks take all or part of it to be moved, or never set. */
  mayBeMoved(variable: Variable): boolean {
    return this.life(variable).movedAt < Infinity;
  }

  /** The statements that must come before one with these accesses, for the checks to judge it as in the whole session. */
  before(accesses: readonly Access[], typeOf: (variable: Variable) => Ty): Statement[] {
    const entries = new Set<Entry>();
    /** For each variable met, from when on its moves are included, and from when on all its uses. */
    const followed = new Map<Variable, { moves: number; uses: number }>();
    const follow = (variable: Variable, moves: number, uses: number): void => {
      const life = this.life(variable);
      if (canHoldBorrow(variable.ty)) moves = uses = life.birth.time;
      const done = followed.get(variable);
      if (done && done.moves <= moves && done.uses <= uses) return;
      followed.set(variable, {
        moves: Math.min(moves, done?.moves ?? moves),
        uses: Math.min(uses, done?.uses ?? uses),
      });
      if (moves <= life.birth.time) entries.add(life.birth);
      if (Math.min(moves, uses) < Infinity) {
        for (const entry of life.uses) {
          const moving = entry.accesses.some((access) => access.variable === variable && changesOwnership(access));
          if (entry.time >= uses || (moving && entry.time >= moves)) entries.add(entry);
        }
      }
      // A destructor at the end of the session uses what its value borrows.
      for (const holder of life.borrowers)
        if (this.program.concrete.needsDrop(this.concrete(holder))) follow(holder, 0, 0);
    };

    for (const { variable } of accesses) follow(variable, this.life(variable).movedAt, Infinity);
    for (const { time, statement, accesses: earlier, declared, retains } of entries) {
      for (const { variable, kind } of earlier) {
        const lends = retains && (kind === 'borrow' || kind === 'change');
        const moves = kind === 'move' ? time : kind === 'assign' && !variable.mutable ? 0 : Infinity;
        follow(variable, Math.min(moves, lends ? time : Infinity), lends ? time : Infinity);
      }
      for (const variable of declared)
        follow(variable, statement.kind === 'let' && !statement.init ? time : Infinity, Infinity);
    }

    const timed = [...entries].map(({ time, statement }) => ({ time, statement }));
    for (const variable of followed.keys()) {
      const { birth } = this.life(variable);
      const ty = typeOf(variable);
      if (!entries.has(birth))
        timed.push({ time: birth.time, statement: this.nodes.declare({ ...variable, ty }, this.nodes.unknown(ty)) });
    }
    return timed.sort((a, b) => a.time - b.time).map(({ statement }) => statement);
  }

  private concrete({ ty }: Variable): Ty {
    return this.program.concreteType(ty, []);
  }

  private life(variable: Variable): Life {
    return this.lives.get(variable)!;
  }

  /** The earlier entry that this one makes redundant: whatever conflicts with that one conflicts with this. */
  private repeatedBy(entry: Entry): Entry | undefined {
    const { accesses, declared } = entry;
    if (accesses.length === 0 || declared.some(({ ty }) => canHoldBorrow(ty))) return undefined;
    // `x = f(x)` leaves `x` as it found it: set.
    const renewed = accesses.find((access) => assignsWhole(entry.statement, access))?.variable;
    const isRenewal = accesses.some(({ kind, variable }) => kind === 'move' && variable === renewed);
    const lasts = ({ kind, variable }: Access): boolean =>
      (kind === 'move' || (kind === 'assign' && variable.flags.size > 0)) && !(isRenewal && variable === renewed);
    if (accesses.some(lasts)) return undefined;
    const key = accesses.map(({ variable, kind, place }) => `${variable.local} ${kind} ${routeOf(place)}`).join();
    const earlier = this.latestOfItsKind.get(key);
    this.latestOfItsKind.set(key, entry);
    return earlier;
  }
}

const routeOf = (place: Access['place']): string =>
  place.kind === 'field'
    ? `${routeOf(place.base)}${place.index}.`
    : place.kind === 'deref'
      ? `${routeOf(place.base)}*.`
      : '';
