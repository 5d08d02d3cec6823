// Finishes a body's drops once all its moves are known: opens up partly moved values, keeps the drop flags that
// are read, and wraps what may unwind in as few guards as possible.
import { NO_STATEMENTS, type Builder } from '../body/builder';
import { derefOf, elementLayout, located, type Located } from '../body/places';
import { arrayLength } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import type { Place, Statement } from '../lowered';
import { mapBodies, someBody } from '../tree';
import { FALSE, boolean, load, shifted, store } from '../values';
import {
  alignedDropStep,
  destructorCall,
  dropStep,
  fieldsOf,
  inSequence,
  isPacked,
  perVariant,
  type DropStep,
} from './glue';
import { commonLive, isWholly, statusOf, type Live, type MovePath } from './ownership';
import { PLACEHOLDER, isBox } from './scopes';

/** Stands for a statement that cannot unwind, where `undefined` is one that can but owns nothing. */
const QUIET = null;
type Shared = Live | undefined | typeof QUIET;

class Elaboration {
  readonly flags: Place[] = [];
  private readonly cleanups = new Map<Live, readonly Statement[]>();
  private readonly shared = new Map<Statement, Shared>();

  constructor(private readonly b: Builder) {}

  /** `part` is the path's own place, or a field of it. */
  private dropPart(path: MovePath, part: Located): DropStep {
    const { b } = this;
    for (let at = part === path.subject ? path.parent : path; at; at = at.parent) {
      if (isPacked(b.cx, at.subject.layout)) return alignedDropStep(b, part);
      if (isBox(b, at.subject.layout)) break;
    }
    return dropStep(b.cx, part);
  }

  private whenOwned(path: MovePath, live: Live, step: DropStep): DropStep {
    const status = statusOf(live, path);
    if (status === 'owned') return step;
    return (unwinding) => {
      const then = status === 'gone' ? NO_STATEMENTS : step(unwinding);
      if (then.length === 0) return then;
      if (!path.flag) this.flags.push((path.flag = this.b.allocate(layoutOf(this.b.cx, this.b.cx.types.bool), true)));
      return [{ kind: 'if', condition: load('u8', path.flag), then, otherwise: NO_STATEMENTS }];
    };
  }

  /** The elements that have paths of their own, and the stretches between. rustc drops a partly moved array last first. */
  private arraySteps(path: MovePath, children: Map<number, MovePath>, live: Live): DropStep[] {
    const { cx } = this.b;
    const { place, layout } = path.subject;
    const element = elementLayout(layout);
    const steps: DropStep[] = [];
    let start = 0;
    const addStretch = (end: number): void => {
      if (end === start) return;
      const stretch = layoutOf(cx, cx.types.array(element.ty, cx.types.constant(BigInt(end - start))));
      steps.push(this.whenOwned(path, live, dropStep(cx, located(shifted(place, start * element.size), stretch))));
    };
    for (const [index, child] of [...children].sort(([a], [b]) => a - b)) {
      addStretch(index);
      steps.push(this.step(child, live));
      start = index + 1;
    }
    addStretch(Number(arrayLength(layout.ty)));
    return isWholly(live, path, statusOf(live, path)) ? steps : steps.reverse();
  }

  step(path: MovePath, live: Live): DropStep {
    const { cx } = this.b;
    const { subject, children } = path;
    if (!children || isWholly(live, path, 'owned')) return this.whenOwned(path, live, this.dropPart(path, subject));
    const { layout } = subject;
    const all =
      (steps: readonly DropStep[]): DropStep =>
      (unwinding) =>
        inSequence(steps, unwinding);
    const partStep = (part: Located, otherwise: DropStep): DropStep => {
      const child = children.get(part.key);
      return child ? this.step(child, live) : otherwise;
    };
    if (layout.element) return all(this.arraySteps(path, children, live));
    if (isBox(this.b, layout)) {
      const contents = derefOf(cx, subject);
      const free: DropStep = (unwinding) => [destructorCall(cx, subject, unwinding)];
      return this.whenOwned(path, live, all([partStep(contents, dropStep(cx, contents)), free]));
    }
    // The parts of a value with a destructor are assigned but never moved.
    if (layout.ty.kind === 'adt' && cx.program.destructor(layout.ty.def) !== undefined) {
      return this.whenOwned(path, live, this.dropPart(path, subject));
    }
    if (layout.variants.length === 1) {
      return all(
        fieldsOf(cx, subject, 0).map((field) =>
          partStep(field, this.whenOwned(path, live, this.dropPart(path, field))),
        ),
      );
    }
    return this.whenOwned(path, live, (unwinding) =>
      perVariant(subject, (variant) =>
        inSequence(
          fieldsOf(cx, subject, variant).map((field) => partStep(field, this.dropPart(path, field))),
          unwinding,
        ),
      ),
    );
  }

  prepareCleanups(live: Live | undefined): void {
    for (; live && !this.cleanups.has(live); live = live.next)
      this.cleanups.set(live, this.step(live.root, live)(true));
  }

  /** What is owned at every point in the statement that may unwind. */
  private sharedBy(statement: Statement): Shared {
    if (statement.kind === 'store' || statement.kind === 'copy') return QUIET;
    const isPlaceholder = statement.kind === 'block' && statement.label === PLACEHOLDER;
    if (isPlaceholder && statement.body.length === 0) return QUIET;
    const own = this.b.owned.ownedAt.get(statement);
    if (own || statement.kind === 'call' || statement.kind === 'unwind') return own;
    if (statement.kind === 'guard') return statement.catches ? QUIET : undefined;
    if (this.shared.has(statement)) return this.shared.get(statement);
    let result: Shared = QUIET;
    someBody(statement, (body) => {
      for (const inner of body) {
        const live = this.sharedBy(inner);
        if (live !== QUIET) result = result === QUIET ? live : commonLive(result, live);
      }
      return false;
    });
    this.shared.set(statement, result);
    return result;
  }

  /** `covered` is what the guards around these statements already drop; `QUIET` if they need none. */
  guard(statements: readonly Statement[], covered: Shared, output: Statement[] = []): Statement[] {
    for (let i = 0; i < statements.length; i++) {
      const statement = statements[i];
      let live = covered === QUIET ? QUIET : this.sharedBy(statement);
      if (live === QUIET || live === covered) {
        const inner = live === QUIET || this.b.owned.ownedAt.has(statement) ? QUIET : covered;
        if (statement.kind === 'block' && statement.label === PLACEHOLDER) this.guard(statement.body, QUIET, output);
        else output.push(mapBodies(statement, (body) => this.guard(body, inner)));
        continue;
      }
      let last = i;
      for (let j = i + 1, previous = live; j < statements.length; j++) {
        const next = this.sharedBy(statements[j]);
        if (next === QUIET) continue;
        // Neighbours differ little, so this is much quicker than comparing each with the first.
        const common = commonLive(previous, next);
        if (common === covered || !common) break;
        if (live && common.length < live.length) live = common;
        previous = next;
        last = j;
      }
      const cleanup: Statement[] = [];
      for (let at = live; at && at !== covered; at = at.next) cleanup.push(...(this.cleanups.get(at) ?? NO_STATEMENTS));
      output.push({ kind: 'guard', body: this.guard(statements.slice(i, last + 1), live), cleanup, catches: false });
      i = last;
    }
    return output;
  }
}

function setFlags(path: MovePath, owned: boolean, body: Statement[]): void {
  if (path.flag) body.push(store(path.flag, boolean(owned)));
  if (path.children) for (const child of path.children.values()) setFlags(child, owned, body);
}

/** Replaces the builder's statements by their final form. */
export function elaborateDrops(b: Builder): void {
  const { owned } = b;
  if (owned.rootCount === 0) return;
  const elaboration = new Elaboration(b);
  for (const { body, path, live } of owned.drops) body.push(...elaboration.step(path, live)(false));
  for (const live of owned.ownedAt.values()) elaboration.prepareCleanups(live);
  if (elaboration.flags.length > 0) for (const mark of owned.marks) setFlags(mark.path, mark.owned, mark.body);
  const cleared = elaboration.flags.map((flag) => store(flag, FALSE));
  b.statements = elaboration.guard(b.statements, undefined, cleared);
  owned.rootCount = 0;
}
