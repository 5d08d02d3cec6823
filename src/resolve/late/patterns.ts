// Names in patterns: which are constants, which bind variables, and whether alternatives agree.
import type * as ast from '../../syntax/ast';
import type { Resolution } from '../../syntax/resolution';
import { describeDef } from '../describe';
import { NO_DEF } from '../defs';
import { lookupLexical } from '../lookup';
import { recordUse } from '../paths';
import { VALUES } from '../scope';
import type { LateContext } from './context';
import { resolveExpr } from './expressions';
import { expandInPlace } from './inline-macros';
import { ROLES } from './path-roles';
import { ERROR, findInRibs, resolveCodePath } from './paths';

type IdentPattern = ast.PatternOf<'ident'>;
type Source = 'let' | 'match' | 'for' | 'parameters';

const sameName = ({ ident: a }: IdentPattern, { ident: b }: IdentPattern): boolean =>
  a.name === b.name && a.context === b.context;

class Binder {
  /** The first binding of each variable. Alternatives share it. */
  readonly variables: IdentPattern[] = [];

  constructor(
    private readonly cx: LateContext,
    private readonly source: Source,
  ) {}

  /** `bound` holds the bindings that are made together with this pattern's, and gains its own. */
  walk(pattern: ast.Pattern | undefined, bound: IdentPattern[]): void {
    const { cx } = this;
    switch (pattern?.kind) {
      case 'ident':
        pattern.resolution = this.namedItem(pattern) ?? this.bind(pattern, bound);
        return this.walk(pattern.subpattern, bound);
      case 'literal':
        return resolveExpr(cx, pattern.expr);
      case 'range':
        resolveExpr(cx, pattern.start);
        return resolveExpr(cx, pattern.end);
      case 'path':
        return resolveCodePath(cx, pattern.path, ROLES.unitPattern);
      case 'struct':
        resolveCodePath(cx, pattern.path, ROLES.struct);
        for (const field of pattern.fields) this.walk(field.pattern, bound);
        return;
      case 'tupleStruct':
      case 'tuple':
      case 'slice':
        if (pattern.kind === 'tupleStruct') resolveCodePath(cx, pattern.path, ROLES.tuplePattern);
        for (const element of pattern.elements) this.walk(element, bound);
        return;
      case 'or':
        return this.walkAlternatives(pattern.alternatives, bound);
      case 'reference':
      case 'box':
      case 'paren':
        return this.walk(pattern.pattern, bound);
      case 'macroCall':
        return expandInPlace(cx, 'pattern', pattern, pattern.call, () => this.walk(pattern, bound));
      case 'wildcard':
      case 'rest':
      case 'error':
      case undefined:
        return;
    }
  }

  /** The constant, unit struct or unit variant that the name means, if it is not a new variable. */
  private namedItem({ ident, byRef, mutable, subpattern }: IdentPattern): Resolution | undefined {
    const { r, site } = this.cx;
    const entry = findInRibs(this.cx, ident, VALUES);
    if (entry && entry.resolution.kind !== 'def') return undefined;
    const binding = entry ? undefined : lookupLexical(r, site.scope, ident.name, VALUES);
    const id = entry?.resolution.kind === 'def' ? entry.resolution.def : binding?.def;
    if (id === undefined) return undefined;
    if (id === NO_DEF) return /^[A-Z]/.test(ident.name) ? ERROR : undefined;
    const def = r.def(id);
    if (def.kind === 'fn') return undefined;
    if (binding) recordUse(r, binding, ident, site.scope, VALUES);
    if (!byRef && !mutable && !subpattern && ROLES.unitPattern.acceptsDef(def)) return { kind: 'def', def: id };
    const what = describeDef(r, id, VALUES);
    const bindings = this.source === 'parameters' ? 'function parameters' : `${this.source} bindings`;
    r.diagnostics.error('E0530', ident.span, `${bindings} cannot shadow ${what}s`, {
      label: `cannot be named the same as a ${what}`,
      secondary: [{ span: binding?.span || def.span, text: `the ${what} \`${ident.name}\` is declared here` }],
      help: [
        ...(def.shape === 'tuple' ? [{ text: `to match it, give its fields: \`${ident.name}(..)\`` }] : []),
        ...(def.kind === 'static'
          ? [{ text: 'a static cannot be a pattern: to match its value, make it a `const`' }]
          : []),
      ],
    });
    // Read as a binding, it would make the later arms unreachable too.
    return def.kind === 'static' && this.source === 'match' && !byRef && !mutable && !subpattern ? ERROR : undefined;
  }

  private bind(pattern: IdentPattern, bound: IdentPattern[]): Resolution {
    const { name, span } = pattern.ident;
    const clash = bound.findIndex((other) => sameName(other, pattern));
    if (clash >= 0) {
      const [code, place] =
        this.source === 'parameters' ? ['E0415', 'this parameter list'] : ['E0416', 'the same pattern'];
      this.cx.r.diagnostics.error(code, span, `identifier \`${name}\` is bound more than once in ${place}`, {
        secondary: [{ span: bound[clash].ident.span, text: 'it is first bound here' }],
      });
    }
    bound.push(pattern);
    const shared = clash < 0 && this.variables.find((other) => sameName(other, pattern));
    if (shared) return shared.resolution!;
    this.variables.push(pattern);
    return { kind: 'local', local: this.cx.frame.counters.locals++ };
  }

  private walkAlternatives(alternatives: readonly ast.Pattern[], bound: IdentPattern[]): void {
    const start = bound.length;
    const lists = alternatives.map((alternative) => {
      this.walk(alternative, bound);
      return bound.splice(start);
    });
    const { diagnostics } = this.cx.r;
    for (const binding of lists.flat()) {
      const { name, span } = binding.ident;
      const first = bound.slice(start).find((other) => sameName(other, binding));
      if (first && (first.byRef !== binding.byRef || first.mutable !== binding.mutable)) {
        diagnostics.error('E0409', span, `variable \`${name}\` is bound in different ways across \`|\` patterns`, {
          secondary: [{ span: first.ident.span, text: 'it is first bound here' }],
        });
      }
      if (first) continue;
      bound.push(binding);
      const lacking = alternatives.filter((_, index) => !lists[index].some((other) => sameName(other, binding)));
      if (lacking.length === 0) continue;
      diagnostics.error('E0408', lacking[0].span, `variable \`${name}\` is not bound in all patterns`, {
        label: `this pattern does not bind \`${name}\``,
        secondary: [{ span, text: 'it is bound here' }],
        help: /^[A-Z]/.test(name) ? [{ text: `if \`${name}\` is a variant or constant, write its whole path` }] : [],
      });
    }
  }
}

/** Resolves the patterns, then brings their variables into scope. */
export function bindPatterns(cx: LateContext, patterns: readonly ast.Pattern[], source: Source): void {
  const binder = new Binder(cx, source);
  const bound: IdentPattern[] = [];
  for (const pattern of patterns) binder.walk(pattern, bound);
  for (const { ident, resolution } of binder.variables)
    cx.ribs.add('value', ident.name, ident.context, resolution!, ident.span, cx.site.scope);
}
