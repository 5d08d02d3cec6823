// Only certain tokens may follow a fragment in a matcher, so that macros keep their meaning as the grammar grows.
import { isClosing, isWord, type FragmentKind } from '../../syntax/token';
import type { Expander } from '../context';
import type { MacroVariable, MatcherStep } from '../definition';

type Follower = Extract<MatcherStep, { kind: 'token' | 'separator' | 'variable' }>;

const AFTER_EXPRESSION = ['=>', ',', ';'];
const AFTER_PATTERN = ['=>', ',', '=', 'if', 'in'];
const AFTER_TYPE = ['{', '[', '=>', ',', '>', '>>', '=', ':', ';', '|', 'as', 'where'];
const AFTER_VISIBILITY = [',', '(', '[', '!', '*', '&', '&&', '?', '<', '<<', '::', 'lifetime'];

const ALLOWED: Partial<Record<FragmentKind, readonly string[]>> = {
  expr: AFTER_EXPRESSION,
  expr_2021: AFTER_EXPRESSION,
  stmt: AFTER_EXPRESSION,
  pat: AFTER_PATTERN,
  pat_param: [...AFTER_PATTERN, '|'],
  ty: AFTER_TYPE,
  path: AFTER_TYPE,
  vis: AFTER_VISIBILITY,
};

/** As rustc does, this does not count a repetition's own start as following its end. */
function followersOf(steps: readonly MatcherStep[], index: number): Follower[] {
  const found: Follower[] = [];
  const pending = new Set([index + 1]);
  for (const position of pending) {
    const step = steps[position];
    if (step.kind === 'enter') {
      pending.add(position + 1);
      if (step.operator !== '+') pending.add(step.exit);
    } else if (step.kind === 'leave') {
      pending.add(position + 1);
      if (step.separated) pending.add(position + 2);
    } else if (step.kind !== 'end') {
      found.push(step);
    }
  }
  return found;
}

function mayFollow(fragment: FragmentKind, allowed: readonly string[], follower: Follower): boolean {
  if (follower.kind === 'variable') {
    if (fragment === 'vis') return ['ident', 'ty', 'path'].includes(follower.fragment);
    return allowed.includes('{') && follower.fragment === 'block';
  }
  const { token } = follower;
  if (fragment === 'vis' && isWord(token)) return token.text !== 'priv' || token.raw === true;
  return isClosing(token.kind) || allowed.includes(token.kind);
}

export function checkFollowers(
  { diagnostics, dialect }: Expander,
  steps: readonly MatcherStep[],
  variables: readonly MacroVariable[],
): void {
  const show = (step: Follower): string =>
    step.kind === 'variable'
      ? `$${variables[step.variable].name}:${step.fragment.replace(/_.*/, '')}`
      : step.token.text;
  for (const [index, step] of steps.entries()) {
    if (step.kind !== 'variable') continue;
    const { fragment } = step;
    const allowed = ALLOWED[fragment]?.filter(
      (kind) => kind !== ';' || ALLOWED[fragment] !== AFTER_TYPE || dialect.semicolonFollowsType,
    );
    if (!allowed) continue;
    for (const follower of followersOf(steps, index)) {
      if (mayFollow(fragment, allowed, follower)) continue;
      const span = follower.kind === 'variable' ? follower.span : follower.token.span;
      const message = `\`${show(step)}\` is followed by \`${show(follower)}\`, which is not allowed for this fragment`;
      const notes = [`allowed there are ${allowed.map((kind) => `\`${kind}\``).join(', ')}`];
      diagnostics.error('', span, message, { notes });
    }
  }
}
