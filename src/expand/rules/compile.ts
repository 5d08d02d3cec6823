// Compiles a `macro_rules!` definition: each rule to the steps of a matcher and the parts of a template.
import { joinSpans, type Span } from '../../diagnostics/span';
import type { MacroRulesItem } from '../../syntax/ast';
import { hasAttribute } from '../../syntax/attributes';
import { describeToken, SyntaxFault } from '../../syntax/parser/faults';
import {
  endOfTree,
  FRAGMENT_KINDS,
  isClosing,
  isOpening,
  isWord,
  makeToken,
  type FragmentKind,
  type Token,
} from '../../syntax/token';
import { dialectAt, inLibrary, type Expander } from '../context';
import type {
  MacroDefinition,
  MacroRule,
  MacroVariable,
  MatcherStep,
  RepeatOperator,
  TemplatePart,
} from '../definition';
import { checkFollowers } from './follow';

interface RuleBuilder {
  readonly expander: Expander;
  readonly steps: MatcherStep[];
  readonly variables: MacroVariable[];
}

interface Repetition {
  readonly body: readonly Token[];
  readonly separator?: Token;
  readonly operator: RepeatOperator;
  readonly span: Span;
  /** The index just past the operator. */
  readonly end: number;
}

const LATER_FRAGMENTS: ReadonlySet<string> = new Set(['expr_2021', 'lifetime', 'literal', 'pat_param', 'vis']);

function fail(span: Span, message: string): never {
  throw new SyntaxFault({ level: 'error', code: '', span, message }, false);
}

/** `#[rsi_builtin]` gives the kind `builtin`, and with `#[rsi_derive]` the kind `derive`. */
export function compileMacro(expander: Expander, item: MacroRulesItem): MacroDefinition {
  const { ident, attrs, span } = item;
  const { crate, dialect } = expander;
  const definition: MacroDefinition = {
    name: ident.name,
    kind: 'rules',
    crate,
    edition: dialect.edition,
    rules: [],
    span,
  };
  if (inLibrary(expander) && hasAttribute(attrs, 'rsi_builtin')) {
    return { ...definition, kind: hasAttribute(attrs, 'rsi_derive') ? 'derive' : 'builtin' };
  }
  try {
    return { ...definition, rules: compileRules(expander, item) };
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    expander.diagnostics.report(fault.diagnostic);
    return { ...definition, kind: 'broken' };
  }
}

function compileRules(expander: Expander, { tokens, span }: MacroRulesItem): MacroRule[] {
  let index = 0;
  const expected = (what: string): never => {
    const token = tokens[index] ?? makeToken('end', '', tokens[index - 1].span);
    return fail(token.span, `expected ${what}, found ${describeToken(token)}`);
  };
  const group = (what: string): Token[] => {
    if (index >= tokens.length || !isOpening(tokens[index].kind)) expected(`${what} in delimiters`);
    const start = index;
    index = endOfTree(tokens, start);
    return tokens.slice(start + 1, index - 1);
  };
  if (tokens.length === 0) fail(span, 'a macro needs at least one rule');
  const rules: MacroRule[] = [];
  while (index < tokens.length) {
    const rule: RuleBuilder = { expander, steps: [], variables: [] };
    addSteps(rule, group("a macro's matcher"), 0);
    rule.steps.push({ kind: 'end' });
    if (!inLibrary(expander)) checkFollowers(expander, rule.steps, rule.variables);
    if (tokens[index]?.kind !== '=>') expected('`=>`');
    index++;
    const template = compileTemplate(rule, group("a macro's body"));
    rules.push({ matcher: rule.steps, variables: rule.variables, template });
    if (index < tokens.length && tokens[index].kind !== ';') expected('`;` between rules');
    index++;
  }
  return rules;
}

/** `$( .. ) separator operator`, with its `$` at `start`. */
function readRepetition(expander: Expander, tokens: readonly Token[], start: number): Repetition {
  const close = endOfTree(tokens, start + 1);
  const body = tokens.slice(start + 2, close - 1);
  const span = joinSpans(tokens[start].span, tokens[close - 1].span);
  const operatorAt = (index: number): RepeatOperator | undefined => {
    const kind = tokens[index]?.kind;
    const optional = kind === '?' && dialectAt(expander, tokens[start].context).modernSyntax;
    return kind === '*' || kind === '+' || optional ? (kind as RepeatOperator) : undefined;
  };
  const unseparated = operatorAt(close);
  if (unseparated) return { body, operator: unseparated, span, end: close + 1 };
  const separator = tokens.at(close);
  const operator = operatorAt(close + 1);
  if (!separator || !operator || isOpening(separator.kind) || isClosing(separator.kind)) {
    return fail(separator?.span ?? span, 'expected one of `*`, `+` or `?` after a repetition');
  }
  if (operator === '?') fail(separator.span, 'the `?` macro repetition operator does not take a separator');
  return { body, separator: { ...separator, joint: false }, operator, span, end: close + 2 };
}

const dollarCrate = ({ crate }: Expander, dollar: Token, name: Token): Token => ({
  ...makeToken('ident', '$crate', joinSpans(dollar.span, name.span), name.context),
  crate,
});

/** The token after a `$` that starts a variable or a repetition. A `$` before a closing delimiter is itself. */
function afterDollar(tokens: readonly Token[], index: number): Token | undefined {
  const next = tokens[index].kind === '$' ? tokens.at(index + 1) : undefined;
  if (!next || isClosing(next.kind)) return undefined;
  if (next.kind !== '(' && !isWord(next))
    fail(next.span, `expected a name or \`(\` after \`$\`, found \`${next.text}\``);
  return next;
}

/** Returns whether the tokens can match nothing. */
function addSteps(rule: RuleBuilder, tokens: readonly Token[], depth: number): boolean {
  let canBeEmpty = true;
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index];
    const next = afterDollar(tokens, index);
    if (next?.kind === '(') {
      const repetition = readRepetition(rule.expander, tokens, index);
      addRepetition(rule, repetition, depth);
      canBeEmpty &&= repetition.operator !== '+';
      index = repetition.end;
    } else if (next && next.kind !== 'crate') {
      const fragment = addVariable(rule, tokens.slice(index, index + 4), depth);
      canBeEmpty &&= fragment === 'vis';
      index += 4;
    } else {
      index += next ? 2 : 1;
      if (token.kind === 'outerDoc' || token.kind === 'innerDoc') continue;
      rule.steps.push({ kind: 'token', token: next ? dollarCrate(rule.expander, token, next) : token });
      canBeEmpty = false;
    }
  }
  return canBeEmpty;
}

function addRepetition(rule: RuleBuilder, { body, separator, operator, span }: Repetition, depth: number): void {
  const { steps, variables } = rule;
  const firstVariable = variables.length;
  const enter: MatcherStep = { kind: 'enter', operator, exit: 0, depth, firstVariable, endVariable: 0 };
  const start = steps.push(enter);
  if (addSteps(rule, body, depth + 1) && !separator) fail(span, 'repetition matches empty token tree');
  steps.push({ kind: 'leave', operator, start, separated: separator !== undefined });
  if (separator) steps.push({ kind: 'separator', token: separator, start });
  enter.exit = steps.length;
  enter.endVariable = variables.length;
}

function addVariable(rule: RuleBuilder, [dollar, name, colon, specifier]: Token[], depth: number): FragmentKind {
  if (colon?.kind !== ':' || !specifier || !isWord(specifier)) {
    fail(joinSpans(dollar.span, name.span), `missing fragment specifier: write \`$${name.text}:expr\` or the like`);
  }
  const span = joinSpans(dollar.span, specifier.span);
  const dialect = dialectAt(rule.expander, specifier.context);
  const kinds = FRAGMENT_KINDS.filter((kind) => dialect.modernSyntax || !LATER_FRAGMENTS.has(kind));
  let fragment = kinds.find((kind) => kind === specifier.text);
  if (!fragment) fail(span, `invalid fragment specifier \`${specifier.text}\`: the valid ones are ${kinds.join(', ')}`);
  if (fragment === 'pat' && !dialect.patFragmentMatchesOr) fragment = 'pat_param';
  if (fragment === 'expr' && !dialect.exprFragmentMatchesConst && !inLibrary(rule.expander)) fragment = 'expr_2021';
  if (findVariable(rule, name) >= 0) fail(span, `duplicate matcher binding \`$${name.text}\``);
  const variable = rule.variables.push({ name: name.text, context: name.context, depth }) - 1;
  rule.steps.push({ kind: 'variable', variable, fragment, span });
  return fragment;
}

const findVariable = ({ variables }: RuleBuilder, { text, context }: Token): number =>
  variables.findIndex((variable) => variable.name === text && variable.context === context);

const variablesIn = (parts: readonly TemplatePart[]): number[] =>
  parts.flatMap((part) => (part.kind === 'tokens' ? [] : part.kind === 'variable' ? part.variable : part.variables));

function compileTemplate(rule: RuleBuilder, tokens: readonly Token[]): TemplatePart[] {
  const parts: TemplatePart[] = [];
  const addToken = (written: Token): void => {
    // `stringify!` keeps the spacing of a macro's body only at delimiters.
    const token = written.joint && !isOpening(written.kind) ? { ...written, joint: false } : written;
    const last = parts.at(-1);
    if (last?.kind === 'tokens') last.tokens.push(token);
    else parts.push({ kind: 'tokens', tokens: [token] });
  };
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index];
    const next = afterDollar(tokens, index);
    if (next?.kind === '(') {
      const { body, end, ...repetition } = readRepetition(rule.expander, tokens, index);
      const inner = compileTemplate(rule, body);
      parts.push({ kind: 'repeat', parts: inner, variables: [...new Set(variablesIn(inner))], ...repetition });
      index = end;
      continue;
    }
    const variable = next ? findVariable(rule, next) : -1;
    if (next && variable >= 0) parts.push({ kind: 'variable', variable, span: joinSpans(token.span, next.span) });
    else if (next?.kind === 'crate') addToken(dollarCrate(rule.expander, token, next));
    // An unknown variable stays as written, since it may belong to a macro that this one defines.
    else for (const kept of next ? [token, next] : [token]) addToken(kept);
    index += next ? 2 : 1;
  }
  return parts;
}
