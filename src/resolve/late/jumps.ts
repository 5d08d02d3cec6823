// Labels, and the loop or block that each `break` and `continue` leaves.
import type { Span } from '../../diagnostics/span';
import type * as ast from '../../syntax/ast';
import { spellingHelp } from '../describe';
import type { JumpTarget, LateContext } from './context';

type Jump = ast.ExprOf<'break' | 'continue'>;

export function withJumpTarget(
  cx: LateContext,
  expr: ast.ExprOf<'block' | 'loop' | 'while' | 'for'>,
  work: () => void,
): void {
  const { jumps: outer } = cx;
  const { label, kind, span } = expr;
  const position = cx.ribs.mark();
  const scope = (expr.scope = cx.frame.counters.scopes++);
  if (label)
    cx.ribs.add('label', label.name, label.context, { kind: 'local', local: scope }, label.span, cx.site.scope);
  cx.jumps = { kind, scope, span, outer, position };
  work();
  cx.jumps = outer;
  cx.ribs.leave(position);
}

export function withBarrier(
  cx: LateContext,
  kind: 'condition' | 'closure' | 'async block',
  span: Span,
  work: () => void,
): void {
  const { jumps: outer } = cx;
  cx.jumps = { kind, scope: -1, span, outer, position: cx.ribs.mark() };
  work();
  cx.jumps = outer;
}

const isBody = ({ kind }: JumpTarget): boolean => kind === 'closure' || kind === 'async block';

function labelledTarget(cx: LateContext, label: ast.Label): JumpTarget | undefined {
  const { name, span, context } = label;
  const entry = cx.ribs.find('label', name, context);
  if (!entry) {
    const help = spellingHelp(label, cx.ribs.names('label', cx.frame.localsStart));
    cx.r.diagnostics.error('E0426', span, `use of undeclared label \`${name}\``, { label: 'undeclared label', help });
    return undefined;
  }
  for (let target = cx.jumps; target && !isBody(target); target = target.outer)
    if (target.position === entry.position && target.kind !== 'condition') return target;
  cx.r.diagnostics.error('E0767', span, `use of unreachable label \`${name}\``, {
    secondary: [{ span: entry.span, text: 'the label is declared here' }],
    notes: ['labels do not reach into functions, closures, async blocks or constants'],
  });
  return undefined;
}

/** Reports a jump that has no loop around it in its own function or closure. */
function checkInsideLoop(cx: LateContext, { kind, span }: Jump): boolean {
  const { jumps } = cx;
  if (jumps && !isBody(jumps)) return true;
  if (!jumps) {
    const places = kind === 'break' ? 'a loop or labelled block' : 'a loop';
    cx.r.diagnostics.error('E0268', span, `\`${kind}\` outside of ${places}`, { label: `cannot \`${kind}\` here` });
  } else {
    const secondary = [{ span: jumps.span, text: `the enclosing ${jumps.kind}` }];
    cx.r.diagnostics.error(
      'E0267',
      span,
      `\`${kind}\` cannot leave ${jumps.kind === 'closure' ? 'a' : 'an'} ${jumps.kind}`,
      { secondary },
    );
  }
  return false;
}

export function resolveJump(cx: LateContext, jump: Jump): void {
  const { kind, span, label } = jump;
  const target = label ? labelledTarget(cx, label) : cx.jumps;
  if (!checkInsideLoop(cx, jump) || !target) return;
  const fail = (code: string, message: string, text: string): void =>
    cx.r.diagnostics.error(code, span, message, { help: [{ text }] });
  if (target.kind === 'condition')
    return fail(
      'E0590',
      `\`${kind}\` with no label in the condition of a \`while\` loop`,
      'name the loop that you mean',
    );
  if (target.kind === 'block' && !label)
    return fail('E0695', `\`${kind}\` with no label inside a labelled block`, 'name the block or loop that you mean');
  if (target.kind === 'block' && kind === 'continue')
    return fail('E0696', '`continue` names a labelled block', 'only a loop can be continued');
  if (jump.kind === 'break' && jump.value && (target.kind === 'while' || target.kind === 'for'))
    return fail(
      'E0571',
      `\`break\` with a value from a \`${target.kind}\` loop`,
      'only `loop` and labelled blocks have a value',
    );
  jump.target = target.scope;
}
