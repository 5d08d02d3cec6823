// Uses of deprecated items, and in alpha of another crate's unstable ones.
import { isGenerated, type Span } from '../../diagnostics/span';
import { describeDef } from '../../resolve/describe';
import { attributeOf, LIBRARY_CRATE, NO_DEF, type Def, type DefAttribute, type DefId } from '../../resolve/defs';
import { attributeList } from '../../syntax/attributes';
import { isLanguageFeature } from '../../expand/alpha/feature-list';
import type { LintContext } from './context';
import type { Use } from './uses';

const LIBRARY_FEATURES =
  'core alloc collections std_misc hash io path os rand unicode libc old_fmt rustc_private test'.split(' ');

/** The text of `key = "text"` among the attribute's words. */
function valueOf({ words }: DefAttribute, key: string): string | undefined {
  const word = words?.find((each) => each.startsWith(`${key} = `));
  return word
    ?.slice(key.length + 4, -1)
    .replace(/\\\n\s*/g, '')
    .replaceAll('\\"', '"');
}

/** The nearest of these attributes on the item or around it. */
function inherited(
  { names }: LintContext,
  id: DefId,
  among: readonly string[],
): { attribute: DefAttribute; holder: Def } | undefined {
  for (let around = id; around !== NO_DEF; around = names.def(around).parent) {
    const holder = names.def(around);
    const attribute = holder.attributes.find(({ name }) => among.includes(name));
    if (attribute) return { attribute, holder };
  }
  return undefined;
}

function checkDeprecation(cx: LintContext, user: DefId, { def, span }: Use): void {
  const found = inherited(cx, def, ['deprecated']);
  // Inside a deprecated item, its own parts may be used freely.
  if (!found || cx.names.isVisibleFrom(found.holder.id, user)) return;
  const { attribute } = found;
  const why = attribute.value ?? valueOf(attribute, 'note') ?? valueOf(attribute, 'reason');
  const what = `${describeDef(cx.names, def)} \`${cx.names.def(def).name}\``;
  cx.diagnostics.lint('deprecated', span, `use of deprecated ${what}${why ? `: ${why}` : ''}`);
}

function isCallMethod({ program: { known } }: LintContext, { parent, kind }: Def): boolean {
  return kind === 'fn' && [known.Fn, known.FnMut, known.FnOnce].includes(parent);
}

export class Stability {
  private readonly usedFeatures = new Set<string>();

  constructor(private readonly cx: LintContext) {}

  checkUse(user: DefId, use: Use): void {
    const { cx } = this;
    const { crate, kind } = cx.names.def(use.def);
    if (use.span === 0 || kind === 'typeParam' || kind === 'constParam') return;
    if (!isGenerated(use.span)) checkDeprecation(cx, user, use);
    if (cx.crate.dialect.stagedStability && crate !== cx.crate.id) this.checkStage(use.def, use.span);
  }

  private checkStage(id: DefId, span: Span): void {
    const { cx } = this;
    const { names, crate, diagnostics } = cx;
    const def = names.def(id);
    const isLibrary = def.crate === LIBRARY_CRATE;
    if (!isLibrary && !attributeOf(names.def(names.rootOf(def.crate)), 'staged_api')) return;
    if (
      isCallMethod(cx, def) &&
      !isGenerated(span) &&
      names.sources.snippet(span).endsWith(def.name) &&
      !crate.expander.features.has('unboxed_closures')
    ) {
      const help = [{ text: 'add `#![feature(unboxed_closures)]` to the crate to enable it' }];
      diagnostics.error('', span, `calling \`${def.name}\` by name is experimental`, { help });
    }
    const found = inherited(cx, id, ['stable', 'unstable', 'experimental']);
    if (!isLibrary && (!found || (found.attribute.name === 'stable' && found.holder !== def && def.kind !== 'variant')))
      return diagnostics.error(
        '',
        span,
        `use of \`${def.name}\`, which its staged crate marks neither stable nor unstable`,
      );
    if (!found || found.attribute.name === 'stable') return;
    const feature = valueOf(found.attribute, 'feature') ?? 'unnamed';
    this.usedFeatures.add(feature);
    if (crate.expander.features.has(feature)) return;
    const help = [{ text: `add \`#![feature(${feature})]\` to the crate to silence this` }];
    diagnostics.lint('', span, `use of unstable library feature \`${feature}\``, { help });
  }

  /** After every use has been seen. */
  checkListedFeatures(): void {
    const { crate, diagnostics } = this.cx;
    for (const attribute of crate.dialect.stagedStability ? crate.attributes : []) {
      if (attribute.name !== 'feature') continue;
      diagnostics.lint('unstable_features', attribute.span, 'unstable feature');
      for (const { name, span } of attributeList(attribute))
        if (name && !isLanguageFeature(name) && !LIBRARY_FEATURES.includes(name) && !this.usedFeatures.has(name))
          diagnostics.lint('unused_features', span, `unused or unknown feature \`${name}\``);
    }
  }
}
