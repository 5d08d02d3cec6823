// Inlining and simplification. They take out the layers of small generic functions that idiomatic Rust is made of,
// which the walker would otherwise run one by one and LLVM would have to compile away.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { Context } from '../context';
import { draftOf, type Draft, type Instance } from '../instances/instance';
import type { Layout } from '../layout/layout';
import type { Part, Statement } from '../lowered';
import type { Slot } from '../slot';
import { anyWithin, mapBodies, someBody, type Body } from '../tree';
import { isHint } from './hints';
import { Inliner, endsInPanic, type InlineCandidate, type ParameterUse } from './inline';
import { Propagation } from './propagate';
import { Pruning } from './prune';
import { Tidying } from './tidy';
import { Usage, sameKind } from './usage';

const MAX_ROUNDS = 6;
const MAX_INLINING_DEPTH = 24;
/** A body is seldom simplified to less than this many times smaller, so a larger one is not tried. */
const MAX_SHRINKAGE = 4;

/** Whether it only stores to its result or through pointers, as the many accessors and constructors do. */
const isPlain = ({ statements, result }: Draft): boolean =>
  statements.every(
    (each) => isHint(each) || (each.kind === 'store' && (each.place.kind === 'deref' || each.place.local === result)),
  );

function simplify(cx: Context, draft: Draft): Draft {
  if (isPlain(draft)) return draft;
  let { statements, labelCount } = draft;
  const count = (): Usage => new Usage(cx.target, draft, statements);
  for (let round = 1; ; round++) {
    const usage = count();
    const pruning = new Pruning(usage);
    const tidying = new Tidying(usage, () => labelCount++);
    statements = tidying.list(pruning.list(statements));
    // Only a freed local or a threaded jump gives propagation anything new, and only those outdate the counts.
    const opened = pruning.changed || tidying.changed;
    if (round === MAX_ROUNDS || (round > 1 && !opened)) break;
    const propagation = new Propagation(cx, opened ? count() : usage);
    statements = propagation.list(statements);
    if (!propagation.changed && !opened) break;
  }
  return { ...draft, statements, labelCount };
}

const isLoop = ({ kind }: Statement): boolean => kind === 'loop';
const hasLoop = ({ statements }: Draft): boolean => statements.some((statement) => anyWithin(statement, isLoop));

function sizeOf(body: Body): number {
  let size = 0;
  const add = (inner: Body): boolean => {
    size += endsInPanic(inner) ? 1 : sizeOf(inner);
    return false;
  };
  for (const statement of body) {
    if (statement.kind === 'call') size += 2 + statement.args.length;
    else if (statement.kind !== 'assume' && statement.kind !== 'block' && statement.kind !== 'break') size++;
    someBody(statement, add);
  }
  return size;
}

function parameterUse(usage: Usage, param: Slot): ParameterUse {
  const { escapes, writes, blocks, cells } = usage.of(param);
  if (escapes || writes > 0) return 'changed';
  const isPart = ({ offset, scalar }: Part): boolean =>
    param.shape.parts?.some((part) => part.offset === offset && sameKind(part.scalar, scalar)) ?? false;
  return blocks.length === 0 && cells.every(isPart) ? 'scalars' : 'read';
}

function withCalleesInlined(cx: Context, draft: Draft, onlyInLoops: boolean): Draft {
  const candidateOf = (fn: Instance, limit: number): InlineCandidate | undefined => {
    try {
      if (fn.stored || fn.optimized || fn.optimizing) return fn.stored ?? fn.optimized;
      const built = draftOf(cx, fn);
      const isHopeless =
        sizeOf(built.statements) > limit * MAX_SHRINKAGE ||
        (fn.recipe.selfContained && fn.inlining === 'small' && hasLoop(built));
      return isHopeless ? undefined : optimize(cx, fn);
    } catch (error) {
      // It is reported if the call is ever made.
      if (error instanceof FatalDiagnostic) return undefined;
      throw error;
    }
  };
  return simplify(cx, new Inliner(cx, onlyInLoops, candidateOf).run(draft));
}

/** Gives nothing for a function that is being optimised already: it is recursive. */
function optimize(cx: Context, fn: Instance): InlineCandidate<Layout> | undefined {
  if (fn.optimized || fn.optimizing || cx.inliningDepth >= MAX_INLINING_DEPTH) return fn.optimized;
  fn.optimizing = true;
  cx.inliningDepth++;
  try {
    const draft = withCalleesInlined(cx, draftOf(cx, fn), false);
    const usage = new Usage(cx.target, draft, draft.statements);
    const uses = draft.params.map((param) => parameterUse(usage, param));
    return (fn.optimized = { draft, size: sizeOf(draft.statements), hasLoop: hasLoop(draft), uses });
  } finally {
    fn.optimizing = false;
    cx.inliningDepth--;
  }
}

const withoutHints = (body: Body): Body =>
  body.filter((statement) => !isHint(statement)).map((statement) => mapBodies(statement, withoutHints));

const finished = (draft: Draft): Draft => ({ ...draft, statements: withoutHints(draft.statements) });

export function optimizedDraft(cx: Context, fn: Instance): Draft | undefined {
  const candidate = optimize(cx, fn);
  return candidate && finished(candidate.draft);
}

/**
 * Code outside loops runs once for each call, so it is not worth any work until the calls are many. Nor are the
 * library's own loops, unless they run a caller's iterator or closure.
 */
export function quickDraft(cx: Context, fn: Instance): Draft {
  const draft = draftOf(cx, fn);
  return (fn.user || !fn.internal) && hasLoop(draft) ? finished(withCalleesInlined(cx, draft, true)) : draft;
}
