// Words the conflicts between loans and accesses: where the borrow began, what broke it, and why it still mattered.
import type { Details, Label } from '../../diagnostics/diagnostic';
import { makeSpan, spanStart, type Span } from '../../diagnostics/span';
import { headSpan, type Access, type Graph, type Local, type Step } from '../flow/graph';
import { describePlace, hasDestructor, placeText } from '../flow/places';
import { blame, type BodyRegions, type Cause } from '../regions/context';
import { describeRegion } from '../regions/names';
import { dropsWhole, usesValue, type Liveness } from './liveness';
import { isExclusive, type Conflict } from './loans';

const STORED = 'the borrow is stored here';

export class LoanReporter {
  /** One error for each borrow that ends too early, and one for each place in the source that breaks some borrow. */
  private readonly reported = new Set<Access | Span>();

  constructor(
    private readonly graph: Graph,
    private readonly cx: BodyRegions,
    private readonly liveness: Liveness,
  ) {}

  report(conflict: Conflict): void {
    const { access, borrow } = conflict;
    const isEnd = !access || access.action === 'drop';
    const key = isEnd
      ? borrow
      : access.action === 'update' && access.place.path.length > 0
        ? access
        : spanStart(access.span);
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (isEnd) this.reportEnd(conflict);
    else this.reportAccess(conflict, access);
  }

  private error(code: string, span: Span, message: string, details: Details): void {
    this.cx.program.diagnostics.error(code, span, message, details);
  }

  private demand({ reached, universal }: Conflict): Cause | undefined {
    if (universal === undefined) return undefined;
    const demands = [...reached.keys()].flatMap((region) =>
      this.cx.isUniversal(region) ? (blame(reached, region) ?? []) : [],
    );
    return demands.find(({ category, inClosure }) => category === 'return' && !inClosure) ?? demands[0];
  }

  /** Why the loan is still needed at the access. */
  private explain(conflict: Conflict): Label[] {
    const { access, reached, universal } = conflict;
    const demand = this.demand(conflict);
    if (demand)
      return [{ span: demand.span, text: `this needs the borrow to last for ${describeRegion(this.cx, universal!)}` }];
    if (!access) return [];

    const holders = new Set<Local>();
    const dropped = new Set<Local>();
    for (const region of reached.keys()) {
      for (const local of this.liveness.holdersOf(region)) {
        if (this.liveness.usePoints(local).includes(access.point)) holders.add(local);
        if (this.liveness.dropPoints(local, region).includes(access.point)) dropped.add(local);
      }
    }
    const found: Label[] = [];
    const look = (step: Step): boolean => {
      if (found.length > 0) return false;
      const local = step.place?.local;
      if ([...holders].some((holder) => usesValue(step, holder))) {
        const when = step.point <= access.point && step !== access ? ', in the next turn of the loop' : '';
        found.push({
          span: step.span,
          text: step.action === 'initialize' ? STORED : `the borrow is used later here${when}`,
        });
      } else if (local && holders.size === 0 && dropped.has(local) && dropsWhole(step, local)) {
        const what = local.name ? `\`${local.name}\`` : 'a temporary';
        found.push({
          span: step.span,
          text: `the borrow may be used here, when ${what} is dropped and its destructor runs`,
        });
      }
      return true;
    };
    look(access);
    this.graph.walkForwards(access.point, Infinity, look);
    return found;
  }

  private reportAccess(conflict: Conflict, access: Access): void {
    const { borrow, loan } = conflict;
    const { program } = this.cx;
    const name = describePlace(program, access.place);
    const span = headSpan(access);
    if (loan.kind === 'guard') {
      const secondary = [{ span: borrow.span, text: 'the patterns have already tested this' }];
      return this.error('E0510', span, `cannot change ${name} in a match guard`, { label: 'changed here', secondary });
    }
    const held = isExclusive(loan) ? 'mutably' : 'immutably';
    const by = borrow.closure ? ', by this closure' : '';
    const origin = borrow === access ? 'in the previous turn of the loop' : `here${by}`;
    const secondary = [
      { span: headSpan(borrow), text: `${describePlace(program, borrow.place)} is borrowed ${held} ${origin}` },
      ...this.explain(conflict),
    ];
    if (access.closure) secondary.push({ span: access.span, text: 'the closure needs it for this use' });
    const fail = (code: string, message: string, label: string, help?: string): void =>
      this.error(code, span, message, { label, secondary, help: help ? [{ text: help }] : [] });

    if (access.action === 'move') {
      const help = 'move it after the last use of the borrow, or move a `.clone()`';
      return fail('E0505', `cannot move out of ${name} because it is borrowed`, 'moved here', help);
    }
    if (access.action === 'write' || access.action === 'replace')
      return fail('E0506', `cannot assign to ${name} because it is borrowed`, 'assigned here');
    const wanted = access.loan;
    if (!wanted) return fail('E0503', `cannot use ${name} because it was mutably borrowed`, 'used here');
    if (wanted.kind === 'unique' && loan.kind === 'unique')
      return fail('E0524', `two closures need sole access to ${name} at the same time`, 'the second is made here');
    if (wanted.kind === 'unique')
      return fail('E0500', `this closure needs sole access to ${name}, which is already borrowed`, 'made here');
    if (loan.kind === 'unique')
      return fail('E0501', `cannot borrow ${name} because a closure has sole access to it`, 'borrowed here');
    if (isExclusive(wanted) && isExclusive(loan)) {
      const isElement = access.place.path.some(({ kind }) => kind === 'index');
      const help = isElement ? 'use `split_at_mut` or `get_disjoint_mut` to change two elements at once' : undefined;
      return fail('E0499', `cannot borrow ${name} as mutable more than once at a time`, 'second mutable borrow', help);
    }
    const [now, before] = isExclusive(wanted) ? ['mutable', 'immutable'] : ['immutable', 'mutable'];
    fail('E0502', `cannot borrow ${name} as ${now} because it is also borrowed as ${before}`, `${now} borrow here`);
  }

  private reportEnd(conflict: Conflict): void {
    const { borrow, access } = conflict;
    const { program } = this.cx;
    const { local, path } = borrow.place;
    const name = placeText(program, borrow.place);
    const why = this.explain(conflict);
    const ending = (text: string): Label[] => [...(access ? [{ span: access.span, text }] : []), ...why];

    const owner = path.find(({ base }) => hasDestructor(program, base));
    if (owner) {
      const secondary = ending(`the destructor of \`${program.show(owner.base)}\` needs sole access here`);
      return this.error('E0713', borrow.span, 'the borrow may still be in use when a destructor runs', { secondary });
    }
    const demand = this.demand(conflict);
    const escape = demand?.inClosure ? undefined : demand?.category;
    const leavesScope = escape === 'return' || escape === 'opaque' || escape === 'argument' || why[0]?.text === STORED;
    if (name && borrow.closure && leavesScope) return this.reportCapture(borrow, name, why);
    if (escape === 'return') {
      const what = name ? `\`${local.name || name}\`, which this function owns` : 'a temporary value';
      return this.error('E0515', demand!.span, `cannot return a value that borrows ${what}`, {
        label: 'what it borrows is dropped when the function returns',
        secondary: borrow.span === demand!.span ? [] : [{ span: borrow.span, text: 'borrowed here' }],
        help: [{ text: 'return an owned value instead' }],
      });
    }
    if (name)
      return this.error('E0597', borrow.span, `\`${name}\` does not live long enough`, {
        label: 'borrowed here',
        secondary: [{ span: local.span, text: 'declared here' }, ...ending('dropped here while still borrowed')],
      });
    this.error('E0716', local.span, 'a temporary value is dropped while it is borrowed', {
      label: 'this makes the temporary',
      secondary: ending('it is dropped here'),
      help: demand ? [] : [{ text: 'give the value a name with `let`, so that it lasts to the end of the block' }],
    });
  }

  private reportCapture(borrow: Access, name: string, why: readonly Label[]): void {
    const head = headSpan(borrow);
    const isBlock = this.cx.program.sources.snippet(head).startsWith('async');
    const at = spanStart(head) + (isBlock ? 'async '.length : 0);
    const what = isBlock ? '`async` block' : 'closure';
    this.error('E0373', head, `this ${what} may outlive \`${name}\`, which it borrows`, {
      label: `it may be run after \`${name}\` is dropped`,
      secondary: [{ span: borrow.span, text: `\`${name}\` is borrowed here` }, ...why],
      help: [{ text: `let it own \`${name}\` with \`move\``, edit: { span: makeSpan(at, at), replacement: 'move ' } }],
    });
  }
}
