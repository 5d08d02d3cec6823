// Conditional compilation: `cfg`, `cfg_attr`, and the removal of `#[test]` functions outside `rsi test`.
import type { Span } from '../diagnostics/span';
import type { Attribute } from '../syntax/ast';
import { metaList, splitAtCommas, type MetaItem } from '../syntax/attributes';
import { parseTokens } from '../syntax/parse';
import { parseMeta } from '../syntax/parser/attributes';
import type { Token } from '../syntax/token';
import type { Expander } from './context';

/** The attributes with each `cfg_attr` resolved, or undefined where the node is configured away. */
export function configure(expander: Expander, written: Attribute[]): Attribute[] | undefined {
  const conditional = written.some(({ name }) => name === 'cfg_attr');
  const attrs = conditional ? written.flatMap((attribute) => applyCfgAttr(expander, attribute)) : written;
  for (const { name, tokens, span } of attrs) {
    if (name === 'cfg' && holds(expander, tokens ?? [], span) === false) return undefined;
    if ((name === 'test' || name === 'bench') && !expander.cfg.has('test')) return undefined;
  }
  return attrs;
}

function applyCfgAttr(expander: Expander, attribute: Attribute): Attribute[] {
  if (attribute.name !== 'cfg_attr') return [attribute];
  const { tokens = [], span, inner } = attribute;
  const [predicate = [], ...entries] = splitAtCommas(tokens);
  if (predicate.length === tokens.length) {
    expander.diagnostics.error('E0539', span, 'malformed `cfg_attr`: write `#[cfg_attr(predicate, attribute)]`');
    return [];
  }
  if (!holds(expander, predicate, span)) return [];
  return entries.flatMap((entry) => {
    const parsed = parseTokens(expander.parser, entry, span, parseMeta);
    return parsed ? applyCfgAttr(expander, { ...parsed, inner }) : [];
  });
}

/** Evaluates the one predicate in `tokens`. Undefined where it is malformed, which is reported. */
export function holds(expander: Expander, tokens: readonly Token[], span: Span): boolean | undefined {
  return onlyPredicate(expander, 'cfg', metaList(tokens), span);
}

function onlyPredicate(expander: Expander, name: string, list: readonly MetaItem[], span: Span): boolean | undefined {
  if (list.length === 1) return evaluate(expander, list[0]);
  const help = list.length > 1 ? [{ text: 'join several with `all(..)` or `any(..)`' }] : [];
  expander.diagnostics.error('E0805', span, `\`${name}\` takes exactly one predicate`, { help });
  return undefined;
}

function evaluate(expander: Expander, { name, value, list, span }: MetaItem): boolean | undefined {
  const malformed = (code: string, message: string): undefined => void expander.diagnostics.error(code, span, message);
  if (name === '' && value?.kind === 'bool') return value.value;
  if (name === '' || name.includes('::')) {
    return malformed('E0539', 'a `cfg` predicate is `name`, `name = "value"`, `all(..)`, `any(..)` or `not(..)`');
  }
  if (value) {
    if (value.kind === 'str') return expander.cfg.has(`${name}="${value.value}"`);
    return malformed('E0539', 'the value in a `cfg` predicate must be a string');
  }
  if (!list) return expander.cfg.has(name);
  if (name === 'not') {
    const result = onlyPredicate(expander, name, list, span);
    return result === undefined ? undefined : !result;
  }
  if (name !== 'all' && name !== 'any') return malformed('E0537', `invalid predicate \`${name}\``);
  const results = list.map((entry) => evaluate(expander, entry));
  return name === 'all' ? !results.includes(false) : results.includes(true);
}
