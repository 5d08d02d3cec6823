// Uses of another crate's unstable items, and the features that a crate lists for them.
import { isGenerated, makeSpan, spanEnd, spanStart, type Span } from '../../diagnostics/span';
import { isLanguageFeature } from '../../expand/alpha/feature-list';
import type { Expr } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import { attributeOf, LIBRARY_CRATE, type Def, type DefAttribute, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { attributeList } from '../../syntax/attributes';
import { visitItem, walkItem, type Visitor } from '../../syntax/visit';
import { innerBody } from '../inner-bodies';
import type { LintContext } from '../lints/context';
import { selfAndAncestors, valueOf } from '../lints/deprecation';
import { SharedFeatures } from './shared-features';

const markOf = (def: Def): DefAttribute | undefined =>
  def.attributes.find(({ name }) => name === 'stable' || name === 'unstable' || name === 'experimental');

export class Stability {
  private readonly usedFeatures = new Set<string>();
  private readonly shared: SharedFeatures;
  private readonly formatArguments: DefId;

  constructor(private readonly cx: LintContext) {
    this.shared = new SharedFeatures(cx.names, cx.program.signatures);
    this.formatArguments = cx.names.libraryItem('fmt::Arguments');
  }

  /** Types and patterns are not checked: only expressions, implemented traits and supertraits. */
  checkItem(def: Def, item: ast.Item): void {
    const { names, program } = this.cx;
    const isDerived = attributeOf(def, 'automatically_derived') !== undefined;
    if (item.kind === 'impl' && item.trait && (isDerived || !isGenerated(item.span)))
      this.checkTrait(item.trait, isDerived ? makeSpan(spanStart(item.span), spanEnd(item.span)) : item.trait.span);
    if (item.kind === 'trait')
      for (const bound of item.supertraits) if (bound.kind === 'trait') this.checkTrait(bound.path, bound.span);
    const body = attributeOf(names.def(def.parent), 'automatically_derived') ? undefined : program.body(def.id);
    if (body) this.checkExpr(body.value);
  }

  /** After every item has been seen. */
  checkCrate(): void {
    const { crate, diagnostics } = this.cx;
    this.checkExternCrates();
    for (const attribute of crate.attributes.filter(({ name }) => name === 'feature')) {
      diagnostics.lint('unstable_features', attribute.span, 'unstable feature');
      for (const { name, span } of attributeList(attribute))
        if (name && !isLanguageFeature(name) && !this.usedFeatures.has(name))
          diagnostics.lint('unused_features', span, `unused or unknown feature \`${name}\``);
    }
  }

  private checkExternCrates(): void {
    const { crate, names } = this.cx;
    const visitor: Visitor = {
      item: (item) => {
        if (item.kind !== 'externCrate') return walkItem(visitor, item);
        const { name } = item.ident;
        const root =
          crate.externs.get(name)?.root ?? names.findLibraryItem(`alpha::crates::${name.replaceAll('-', '_')}`);
        if (root !== undefined) this.checkUse(root, item.span);
      },
    };
    for (const item of crate.syntax) visitItem(visitor, item);
  }

  private checkTrait({ resolution }: ast.Path, span: Span): void {
    if (resolution?.kind === 'def') this.checkUse(resolution.def, span);
  }

  private readonly checkExpr = (expr: Expr): void => {
    const { program } = this.cx;
    const { ty, span } = expr;
    // What stands in a formatting macro neither warns nor counts as a use.
    if (expr.kind === 'adt' && ty.def === this.formatArguments) return;
    // The source does not name the method behind an operator or a loop.
    if (expr.kind === 'call' && expr.origin && expr.origin !== 'method') return expr.args.forEach(this.checkExpr);
    if (expr.kind === 'match' && expr.origin === 'for' && expr.arms.length === 1)
      this.useFeature('core', expr.place.span);
    if (expr.kind === 'function') this.checkFunction(ty.def, span);
    if (expr.kind === 'constant' || expr.kind === 'static') this.checkUse(expr.def, span);
    if (expr.kind === 'adt') this.checkUse(program.signatures.adt(ty.def).variants[expr.variant].def, span);
    const inner = innerBody(program, expr);
    if (inner) this.checkExpr(inner.value);
    forEachChild(expr, this.checkExpr);
  };

  private checkFunction(id: DefId, span: Span): void {
    const { names, program, crate, diagnostics } = this.cx;
    const { parent, name } = names.def(id);
    const { Fn, FnMut, FnOnce } = program.known;
    if (
      [Fn, FnMut, FnOnce].includes(parent) &&
      !isGenerated(span) &&
      !crate.expander.features.has('unboxed_closures')
    ) {
      const help = [{ text: 'add `#![feature(unboxed_closures)]` to the crate to enable it' }];
      diagnostics.error('', span, `calling \`${name}\` by name is experimental`, { help });
    }
    this.checkUse(id, span);
  }

  private checkUse(id: DefId, span: Span): void {
    const { names, crate, diagnostics } = this.cx;
    const def = names.def(id);
    const isLibrary = def.crate === LIBRARY_CRATE;
    if (def.crate === crate.id || isGenerated(span)) return;
    if (!isLibrary && !attributeOf(names.def(names.rootOf(def.crate)), 'staged_api')) return;
    // A program's own marks follow the rule that `stable` is not inherited; the library's cover all that they hold.
    const marks = [...selfAndAncestors(names, id)].map(markOf);
    const mark = marks.find((each, depth) => each && (isLibrary || depth === 0 || each.name !== 'stable'));
    if (mark?.name === 'stable') return;
    if (mark) return this.useFeature(valueOf(mark, 'feature') ?? 'unnamed', span, valueOf(mark, 'reason'));
    if (!isLibrary)
      return diagnostics.error(
        '',
        span,
        `use of \`${def.name}\`, which its staged crate marks neither stable nor unstable`,
      );
    const feature = this.shared.of(id);
    if (feature) this.useFeature(feature, span);
  }

  private useFeature(feature: string, span: Span, reason?: string): void {
    const { crate, levels, diagnostics } = this.cx;
    if (isGenerated(span)) return;
    this.usedFeatures.add(feature);
    if (crate.expander.features.has(feature)) return;
    const help = [{ text: `add \`#![feature(${feature})]\` to the crate to silence this` }];
    // This was no lint in alpha, so `deny(warnings)` leaves it a warning; only naming it sets its level.
    const { name, span: setAt, level } = levels.settingAt('unstable', span);
    const isNamed = name !== 'warnings' && (setAt !== undefined || level !== 'warn');
    const message = `use of unstable library feature \`${feature}\`${reason ? `: ${reason}` : ''}`;
    diagnostics.lint(isNamed ? 'unstable' : '', span, message, { help });
  }
}
