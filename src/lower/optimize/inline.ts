// Copies a draft with locals and labels of its own, putting the bodies of small callees in place of their calls.
// It runs on drafts as they were built, where a call's result is always fresh memory that the callee can use as its own.
import type { Span } from '../../diagnostics/span';
import { isStable } from '../body/builder';
import { isDisposable } from '../body/operands';
import type { Context } from '../context';
import type { Draft, Instance } from '../instances/instance';
import type { Argument, Local, Place, Shape, Statement, Value } from '../lowered';
import { Slot } from '../slot';
import { mapBodies, type Body } from '../tree';
import { convert, localPlace, shifted, store, type StatementOf, type ValueOf } from '../values';
import { appendCopy } from './copies';
import { rewriteOwn, type Rewriter } from './rewrite';

/** Sizes count statements. */
const SIZE_LIMITS = { small: 40, encouraged: 120 };
const LOOP_BONUS = 1.5;
/** Past this much growth, only what is no larger than a call is inlined. */
const GROWTH_BUDGET = 1500;
const CALL_SIZE = 4;
const SMALL_LOOP_SIZE = 24;
/** How much one callee may add outside loops: drops, above all, are repeated on every way out of a function. */
const REPEAT_BUDGET = 60;

/** `scalars`: the parameter is only read, and only by its parts. */
export type ParameterUse = 'scalars' | 'read' | 'changed';

export interface InlineCandidate<Contents extends Shape = Shape> {
  readonly draft: Draft<Contents>;
  readonly size: number;
  readonly hasLoop: boolean;
  readonly uses: readonly ParameterUse[];
}

/** `cold` code runs at most once, on the way to a panic or out of one. */
type Heat = 'cold' | 'plain' | 'loop';

/** Where the locals and labels of one copied body go. */
class Frame implements Rewriter {
  readonly places = new Map<Local, Place>();
  /** By offset, the parts of parameters that need no memory. */
  readonly values = new Map<Local, Map<number, Value>>();

  constructor(
    readonly firstLabel: number,
    /** If given, the span of every call in the body, so that a library function is seen at the line that used it. */
    readonly span?: Span,
  ) {}

  slot(original: Local): Slot {
    const { shape, changes, variable, disposable } = original as Slot;
    const slot = new Slot(shape, changes, variable);
    slot.disposable = disposable;
    this.places.set(original, localPlace(slot));
    return slot;
  }

  local({ local, offset }: Extract<Place, { kind: 'local' }>): Place {
    return shifted(this.places.get(local) ?? localPlace(this.slot(local)), offset);
  }

  load({ place, scalar }: ValueOf<'load'>): Value | undefined {
    const value = place.kind === 'local' ? this.values.get(place.local)?.get(place.offset) : undefined;
    return value && convert(scalar, value);
  }
}

export class Inliner {
  labelCount = 0;
  private growth = 0;
  private readonly growthBy = new Map<Instance, number>();

  constructor(
    private readonly cx: Context,
    private readonly onlyInLoops: boolean,
    private readonly candidateOf: (fn: Instance, limit: number) => InlineCandidate | undefined,
  ) {}

  run(draft: Draft): Draft {
    const frame = new Frame(0);
    this.labelCount = draft.labelCount;
    const result = frame.slot(draft.result);
    const params = draft.params.map((param) => frame.slot(param));
    const statements = this.copy(draft.statements, frame, 'plain');
    return { result, params, statements, labelCount: this.labelCount, span: draft.span };
  }

  private pass(arg: Argument, param: Local, use: ParameterUse, frame: Frame, output: Statement[]): void {
    if (arg.kind === 'bytes') {
      const unchanging = use !== 'changed' && arg.place.kind === 'local' && !(arg.place.local as Slot).changes;
      if (unchanging || isDisposable(arg.place)) return void frame.places.set(param, arg.place);
      return appendCopy(this.cx, output, {
        kind: 'copy',
        place: localPlace(frame.slot(param)),
        source: arg.place,
        shape: arg.shape,
      });
    }
    const values = new Map<number, Value>();
    frame.values.set(param, values);
    param.shape.parts?.forEach(({ offset }, index) => {
      const value = arg.values[index];
      if (use === 'scalars' && isStable(value)) values.set(offset, value);
      else output.push(store(frame.local({ kind: 'local', local: param, offset }), value));
    });
  }

  private inline(call: StatementOf<'call'>, heat: Heat, output: Statement[]): boolean {
    if (call.callee.kind !== 'function' || heat === 'cold' || (this.onlyInLoops && heat !== 'loop')) return false;
    const fn = call.callee.fn as Instance;
    const { inlining } = fn;
    if (inlining === 'never') return false;
    const limit = this.growth > GROWTH_BUDGET ? CALL_SIZE : SIZE_LIMITS[inlining] * (heat === 'loop' ? LOOP_BONUS : 1);
    const candidate = this.candidateOf(fn, SIZE_LIMITS[inlining]);
    // Outside a loop, a call costs little next to a loop of the callee's own.
    if (!candidate || (candidate.hasLoop && heat !== 'loop' && candidate.size > SMALL_LOOP_SIZE)) return false;
    const { size } = candidate;
    const added = heat === 'loop' || size <= CALL_SIZE ? 0 : (this.growthBy.get(fn) ?? 0);
    if (size > limit || added > REPEAT_BUDGET) return false;
    const { draft, uses } = candidate;
    // A function pointer may have been transmuted to another signature.
    const fits =
      call.args.length === draft.params.length &&
      call.args.every(({ shape }, index) => sameParts(shape, draft.params[index].shape));
    if (!fits) return false;
    this.growthBy.set(fn, (this.growthBy.get(fn) ?? 0) + size);

    this.growth += size;
    const frame = new Frame(this.labelCount, fn.user ? undefined : call.span);
    this.labelCount += draft.labelCount;
    if (call.result) frame.places.set(draft.result, call.result);
    call.args.forEach((arg, index) => this.pass(arg, draft.params[index], uses[index], frame, output));
    this.copy(draft.statements, frame, 'cold', output);
    return true;
  }

  private copy(body: Body, frame: Frame, heat: Heat, output: Statement[] = []): Statement[] {
    for (const original of body) {
      const statement = rewriteOwn(original, frame);
      switch (statement.kind) {
        case 'store':
          output.push(statement);
          break;
        case 'copy':
          appendCopy(this.cx, output, statement);
          break;
        case 'call':
        case 'service':
          if (statement.kind === 'call' && this.inline(statement, heat, output)) break;
          output.push(frame.span ? { ...statement, span: frame.span } : statement);
          break;
        case 'break':
        case 'continue':
          output.push({ kind: statement.kind, label: statement.label + frame.firstLabel });
          break;
        case 'block':
        case 'loop': {
          const inner = this.copy(statement.body, frame, statement.kind === 'loop' && heat !== 'cold' ? 'loop' : heat);
          output.push({ ...statement, label: statement.label + frame.firstLabel, body: inner });
          break;
        }
        default: {
          const isCold = (inner: Body): boolean =>
            (statement.kind === 'guard' && inner === statement.cleanup) ||
            (statement.kind !== 'guard' && endsInPanic(inner));
          output.push(mapBodies(statement, (inner) => this.copy(inner, frame, isCold(inner) ? 'cold' : heat)));
        }
      }
    }
    return output;
  }
}

const sameParts = (a: Shape, b: Shape): boolean =>
  a === b ||
  (a.size === b.size &&
    a.parts?.length === b.parts?.length &&
    (a.parts ?? []).every(({ scalar }, index) => scalar === b.parts?.[index].scalar));

/** Whether the body goes straight to a call that never returns. */
export const endsInPanic = (body: Body): boolean =>
  body[body.length - 1]?.kind === 'unreachable' &&
  body.every(
    ({ kind }) => kind === 'store' || kind === 'call' || kind === 'copy' || kind === 'assume' || kind === 'unreachable',
  );
