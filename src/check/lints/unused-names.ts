// Imports and macros that nothing uses.
import { isGenerated } from '../../diagnostics/span';
import { pathText } from '../../resolve/describe';
import { PUBLIC } from '../../resolve/defs';
import type { Import } from '../../resolve/scope';
import type { Item } from '../../syntax/ast';
import { append } from '../lists';
import type { LintContext } from './context';

function written({ tree, kind }: Import): string {
  const path = pathText(tree.prefix.segments.map(({ ident }) => ident));
  return kind === 'glob' ? `${path ? `${path}::` : ''}*` : path;
}

export function checkUnusedImports({ crate, diagnostics }: LintContext): void {
  const unused = new Map<Item, Import[]>();
  for (const each of crate.imports)
    if (!each.used && each.visibility !== PUBLIC && !isGenerated(each.tree.span)) append(unused, each.item, each);
  for (const [first, ...others] of unused.values()) {
    const list = [first, ...others].map((each) => `\`${written(each)}\``).join(', ');
    const secondary = others.map(({ tree }) => ({ span: tree.span, text: '' }));
    diagnostics.lint('unused_imports', first.tree.span, `unused import${others.length > 0 ? 's' : ''}: ${list}`, {
      secondary,
    });
  }
}

export function checkUnusedMacros({ crate, names, diagnostics }: LintContext): void {
  for (const id of crate.items) {
    const { kind, name, span, visibility } = names.def(id);
    if (kind === 'macro' && visibility !== PUBLIC && !name.startsWith('_') && !names.usedMacros.has(id))
      diagnostics.lint('unused_macros', span, `unused macro definition: \`${name}\``);
  }
}
