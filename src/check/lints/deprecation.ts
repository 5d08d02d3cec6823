// Uses of deprecated items.
import { isGenerated } from '../../diagnostics/span';
import { describeDef } from '../../resolve/describe';
import { attributeOf, NO_DEF, type Def, type DefAttribute, type DefId, type Names } from '../../resolve/defs';
import type { LintContext } from './context';
import type { Use } from './uses';

/** The text of `key = "text"` among the attribute's words. */
export function valueOf({ words }: DefAttribute, key: string): string | undefined {
  const word = words?.find((each) => each.startsWith(`${key} = `));
  return word
    ?.slice(key.length + 4, -1)
    .replace(/\\\n\s*/g, '')
    .replaceAll('\\"', '"');
}

/** The item, then each one around it. */
export function* selfAndAncestors(names: Names, id: DefId): Generator<Def> {
  for (let around = id; around !== NO_DEF; around = names.def(around).parent) yield names.def(around);
}

export function checkDeprecation({ names, diagnostics }: LintContext, user: DefId, { def, span }: Use): void {
  const { kind, name } = names.def(def);
  if (span === 0 || isGenerated(span) || kind === 'typeParam' || kind === 'constParam') return;
  for (const holder of selfAndAncestors(names, def)) {
    const attribute = attributeOf(holder, 'deprecated');
    if (!attribute) continue;
    // Inside a deprecated item, its own parts may be used freely.
    if (names.isVisibleFrom(holder.id, user)) return;
    const why = attribute.value ?? valueOf(attribute, 'note') ?? valueOf(attribute, 'reason');
    const what = `${describeDef(names, def)} \`${name}\``;
    return diagnostics.lint('deprecated', span, `use of deprecated ${what}${why ? `: ${why}` : ''}`);
  }
}
