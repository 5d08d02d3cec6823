// Decides which locals of a walked frame may move to registers when native code takes over a running loop.
// A local stays in the frame if a pointer to it, made by the walker, could still be used.
import type { FunctionRef, Local, Place, Statement, Value } from '../../src/lower/lowered';
import type { Analysed, Bodies, Captures } from './bodies';
import type { Extent, LocalUse } from './facts';
import { isDoomed, isDropGlue, nestedLists, type StatementOf } from './tree';

/** A set of tracked pointers, one bit each. */
type Origins = number;

const MAX_ORIGINS = 31;
const MAX_CALL_DEPTH = 6;
const ALL_ESCAPE: Captures = { escaping: -1, returned: -1 };

/** Follows pointers through locals, whatever the order of statements. One that reaches memory has escaped. */
class PointerFlow {
  escaped: Origins = 0;
  /** Both by `Local.index`. */
  readonly held: Origins[] = [];
  readonly addresses: Origins[] = [];
  private changed = false;

  constructor(
    private readonly bodies: Bodies,
    private readonly depth: number,
  ) {}

  /** Looks no further than the end of `last`. */
  run(statements: readonly Statement[], last?: Statement): void {
    do {
      this.changed = false;
      this.list(statements, last);
    } while (this.changed);
  }

  put(place: Place, origins: Origins): void {
    if (place.kind === 'deref' || place.local.addressTaken) this.escaped |= origins;
    else if (origins & ~this.held[place.local.index]) {
      this.held[place.local.index] |= origins;
      this.changed = true;
    }
  }

  private contents(place: Place): Origins {
    return place.kind === 'local' ? this.held[place.local.index] | 0 : 0;
  }

  private origins(value: Value): Origins {
    switch (value.kind) {
      case 'load':
        return this.contents(value.place);
      case 'address':
        return value.place.kind === 'local'
          ? this.addresses[value.place.local.index] | 0
          : this.origins(value.place.pointer);
      case 'offset':
        return this.origins(value.pointer);
      case 'unary':
      case 'convert':
      case 'bitcast':
        return this.origins(value.operand);
      case 'arithmetic':
        return this.origins(value.left) | this.origins(value.right);
      case 'select':
        return this.origins(value.then) | this.origins(value.otherwise);
      default:
        return 0;
    }
  }

  private call({ callee, args, result }: StatementOf<'call'>): void {
    args.forEach((arg, index) => {
      const origins =
        arg.kind === 'bytes'
          ? this.contents(arg.place)
          : arg.values.reduce((all, value) => all | this.origins(value), 0);
      if (!(origins & ~this.escaped)) return;
      const known = callee.kind === 'function' && index < MAX_ORIGINS;
      const { escaping, returned } = known ? capturesOf(this.bodies, callee.fn, this.depth + 1) : ALL_ESCAPE;
      if (escaping & (1 << index)) this.escaped |= origins;
      if (result && returned & (1 << index)) this.put(result, origins);
    });
  }

  /** Tells whether `last` was reached. Code that panics never comes back to the loop, so it is left out. */
  private list(statements: readonly Statement[], last: Statement | undefined): boolean {
    for (const statement of statements) {
      switch (statement.kind) {
        case 'store':
          this.put(statement.place, this.origins(statement.value));
          break;
        case 'copy':
          this.put(statement.place, this.contents(statement.source));
          break;
        case 'checked':
          this.put(statement.place, this.origins(statement.left) | this.origins(statement.right));
          break;
        case 'call':
          this.call(statement);
          break;
        case 'service':
          for (const arg of statement.args) this.escaped |= this.origins(arg);
          break;
        case 'guard':
          if (this.list(statement.body, last)) return true;
          break;
        default:
          for (const inner of nestedLists(statement)) if (!isDoomed(inner) && this.list(inner, last)) return true;
      }
      if (statement === last) return true;
    }
    return false;
  }
}

export function capturesOf(bodies: Bodies, fn: FunctionRef, depth = 0): Captures {
  if (isDropGlue(fn)) return { escaping: 0, returned: 0 };
  const analysed = depth > MAX_CALL_DEPTH ? undefined : bodies.get(fn);
  if (!analysed) return ALL_ESCAPE;
  if (analysed.captures) return analysed.captures;
  analysed.captures = ALL_ESCAPE;
  const { params, statements, result } = analysed.body;
  const flow = new PointerFlow(bodies, depth);
  params.slice(0, MAX_ORIGINS).forEach((local, index) => flow.put({ kind: 'local', local, offset: 0 }, 1 << index));
  flow.run(statements);
  return (analysed.captures = { escaping: flow.escaped, returned: flow.held[result.index] | 0 });
}

/** A unique reference qualifies unless the walker may have left a pointer that it derived from it. */
function isUnaliased(
  bodies: Bodies,
  { body, facts }: Analysed,
  param: Local,
  loop: Statement,
  live: ReadonlySet<Local>,
): boolean {
  const access = param.reference?.access ?? 'shared';
  if (access === 'shared' || !facts.uses[param.index]!.slots?.every(({ single }) => single)) return false;
  if (access === 'frozen') return true;
  const flow = new PointerFlow(bodies, 0);
  flow.held[param.index] = 1;
  flow.run(body.statements, loop);
  return !flow.escaped && [...live].every((local) => local === param || !flow.held[local.index]);
}

/** Whether the local's value may matter at the head of the loop, or of one within it. */
export const isLiveAt = ({ first, last, startsWritten }: LocalUse, { start, end }: Extent): boolean =>
  last > start && (first < start || (!startsWritten && first <= end));

export interface LoopEntryPlan {
  /** Locals whose value at the loop's head may matter. */
  readonly live: ReadonlySet<Local>;
  /** Those that native code must use where they are. */
  readonly pinned: ReadonlySet<Local>;
  /** The reference parameters that promise as much from here on as they did at the call. */
  readonly unaliased: readonly Local[];
}

/** `path` leads to the loop. */
export function planLoopEntry(bodies: Bodies, { body, facts }: Analysed, path: readonly Statement[]): LoopEntryPlan {
  const loops = path.filter((statement) => statement.kind === 'loop');
  const ranges = loops.map(({ label }) => facts.loops.get(label)!);
  const isLive = (use: LocalUse): boolean => ranges.some((range) => isLiveAt(use, range));
  const live = new Set(body.locals.filter(({ index }) => facts.uses[index] && isLive(facts.uses[index])));

  const addressed = [...live].filter((local) => local.addressTaken);
  const flow = new PointerFlow(bodies, 0);
  addressed.slice(0, MAX_ORIGINS).forEach((local, index) => (flow.addresses[local.index] = 1 << index));
  if (addressed.length > 0) flow.run(body.statements, loops[0]);
  let reachable = flow.escaped;
  for (const { index } of live) reachable |= flow.held[index];
  const pinned = new Set(addressed.filter((_, index) => index >= MAX_ORIGINS || reachable & (1 << index)));
  if (!facts.uses[body.result.index]?.slots) pinned.add(body.result);
  const unaliased = body.params.filter(
    (param) => live.has(param) && isUnaliased(bodies, { body, facts }, param, loops[0], live),
  );
  return { live, pinned, unaliased };
}
