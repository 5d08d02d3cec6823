// Matches a macro call against one rule. All ways through the repetitions advance together, a token at a time, and
// there is no backtracking: where a fragment may start, it must be the only way on.
import { SyntaxFault } from '../../syntax/parser/faults';
import type { Parser } from '../../syntax/parse';
import { isClosing, type Token } from '../../syntax/token';
import type { MacroRule, MatcherStep } from '../definition';
import { capture, mayStart, type Input } from './fragments';

/** What a variable matched: a list for each repetition around it. */
export type Binding = Token | Binding[];

/** One thing that a way through the matcher did. Ways share their past, so the events form a list, newest first. */
interface Event {
  readonly previous: Event | undefined;
  readonly step: Extract<MatcherStep, { kind: 'enter' | 'variable' }>;
  /** What a variable matched, and then in the rounds that were taken at one go. */
  readonly first?: Token;
  readonly rest?: readonly Token[];
}

interface Way {
  position: number;
  events: Event | undefined;
}

const sameToken = (a: Token, b: Token): boolean =>
  a.kind === b.kind && a.text === b.text && a.kind !== 'fragment' && a.raw === b.raw;

/** Whether the repetition at `position` is a `$($rest:tt)*` that takes all up to the closing delimiter. */
function takesRest(steps: readonly MatcherStep[], position: number): boolean {
  const [enter, body] = [steps[position], steps[position + 1]];
  if (enter.kind !== 'enter' || enter.operator === '?' || enter.exit !== position + 3) return false;
  const after = steps[enter.exit];
  const last = after.kind === 'end' || (after.kind === 'token' && isClosing(after.token.kind));
  return last && body.kind === 'variable' && body.fragment === 'tt';
}

const atGroupEnd = ({ tokens, index }: Input): boolean => index >= tokens.length || isClosing(tokens[index].kind);

/** The bindings, or undefined with `input.index` at the token that did not match. */
export function matchRule(p: Parser, { matcher: steps, variables }: MacroRule, input: Input): Binding[] | undefined {
  let ways: Way[] = [{ position: 0, events: undefined }];
  for (;;) {
    const token = input.tokens.at(input.index);
    const advanced: Way[] = [];
    const waiting: Way[] = [];
    for (let way = ways.pop(); way; way = ways.pop()) {
      const { position, events } = way;
      const step = steps[position];
      if (step.kind === 'enter') {
        const entered = { previous: events, step };
        if (step.operator !== '+') ways.push({ position: step.exit, events: entered });
        ways.push({ position: position + 1, events: entered });
      } else if (step.kind === 'leave') {
        ways.push({ position: position + (step.separated ? 2 : 1), events });
        if (step.operator !== '?') ways.push({ position: step.separated ? position + 1 : step.start, events });
      } else if (step.kind === 'end' || !token) {
        if (step.kind === 'end' && !token) waiting.push(way);
      } else if (step.kind === 'variable') {
        if (mayStart(step.fragment, token)) waiting.push(way);
      } else if (sameToken(step.token, token)) {
        way.position = step.kind === 'separator' ? step.start : position + 1;
        advanced.push(way);
      }
    }
    if (waiting.length === 0) {
      if (advanced.length === 0) return undefined;
      input.index++;
      ways = advanced;
      continue;
    }
    if (waiting.length > 1 || advanced.length > 0) {
      const message = 'local ambiguity when calling the macro: there is more than one way to go on from here';
      throw new SyntaxFault({ level: 'error', code: '', span: token?.span ?? input.endSpan, message }, false);
    }
    const [way] = waiting;
    const step = steps[way.position];
    if (step.kind !== 'variable') return bindingsOf(way.events, variables);
    const first = capture(p, input, step.fragment);
    const rest: Token[] = [];
    if (way.position > 0 && takesRest(steps, way.position - 1)) {
      while (!atGroupEnd(input)) rest.push(capture(p, input, 'tt'));
    }
    way.events = { previous: way.events, step, first, rest };
    way.position++;
    ways = waiting;
  }
}

function bindingsOf(newest: Event | undefined, variables: MacroRule['variables']): Binding[] {
  const bindings: Binding[] = [];
  const add = (variable: number, depth: number, binding: Binding): void => {
    if (depth === 0) {
      bindings[variable] = binding;
      return;
    }
    let list = bindings[variable] as Binding[];
    for (let level = 1; level < depth; level++) list = list[list.length - 1] as Binding[];
    list.push(binding);
  };
  const events: Event[] = [];
  for (let event = newest; event; event = event.previous) events.push(event);
  for (const { step, first, rest = [] } of events.reverse()) {
    if (step.kind === 'enter') {
      for (let variable = step.firstVariable; variable < step.endVariable; variable++) add(variable, step.depth, []);
    } else if (first) {
      const { depth } = variables[step.variable];
      add(step.variable, depth, first);
      for (const token of rest) add(step.variable, depth, token);
    }
  }
  return bindings;
}
