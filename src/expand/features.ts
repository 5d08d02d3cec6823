// Feature gates. Today's editions behave as stable rustc does, so only the alpha dialect can open one.
import type { Diagnostic } from '../diagnostics/diagnostic';
import { isGenerated, type Span } from '../diagnostics/span';
import type { Attribute } from '../syntax/ast';
import { attributeList } from '../syntax/attributes';
import { inLibrary, type Expander } from './context';

export function enableFeatures(expander: Expander, crateAttrs: readonly Attribute[]): void {
  for (const attribute of crateAttrs) {
    if (attribute.name !== 'feature') continue;
    if (!expander.dialect.featureGates) {
      expander.diagnostics.error('E0554', attribute.span, '`#![feature]` may not be used in stable Rust');
    }
    for (const { name } of attributeList(attribute)) expander.features.add(name);
  }
}

/** The error for this use of a gated form, unless the gate is open. */
export function checkGate(expander: Expander, feature: string, span: Span, what: string): Diagnostic | undefined {
  if (inLibrary(expander) || isGenerated(span) || expander.features.has(feature)) return undefined;
  const notes = [`it needs the feature \`${feature}\`, which stable Rust does not have`];
  return { level: 'error', code: 'E0658', span, message: `${what} is experimental`, notes };
}
