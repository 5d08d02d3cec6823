// Feature gates. Today's editions behave as stable rustc does, so only the alpha dialect can open one.
import type { Diagnostic } from '../diagnostics/diagnostic';
import { isGenerated, type Span } from '../diagnostics/span';
import type { Attribute } from '../syntax/ast';
import { attributeList } from '../syntax/attributes';
import { checkListedFeature, isLanguageFeature } from './alpha/feature-list';
import { inLibrary, type Expander } from './context';

export function enableFeatures(expander: Expander, crateAttrs: readonly Attribute[]): void {
  const { dialect, diagnostics, features } = expander;
  for (const attribute of crateAttrs) {
    if (attribute.name !== 'feature') continue;
    if (!dialect.featureGates)
      diagnostics.error('E0554', attribute.span, '`#![feature]` may not be used in stable Rust');
    else if (!attribute.tokens) diagnostics.error('', attribute.span, 'malformed feature: write `#![feature(name)]`');
    for (const entry of attributeList(attribute)) {
      if (dialect.featureGates) checkListedFeature(diagnostics, entry);
      features.add(entry.name);
    }
  }
}

/** The report for this use of a gated form, unless the gate is open. */
export function checkGate(expander: Expander, feature: string, span: Span, what: string): Diagnostic | undefined {
  if (inLibrary(expander) || isGenerated(span)) return undefined;
  const { featureGates } = expander.dialect;
  if (featureGates && !isLanguageFeature(feature)) {
    return { level: 'error', code: '', span, message: `${what} is not part of the alpha dialect` };
  }
  if (expander.features.has(feature)) return undefined;
  if (!featureGates) {
    const notes = [`it needs the feature \`${feature}\`, which stable Rust does not have`];
    return { level: 'error', code: 'E0658', span, message: `${what} is experimental`, notes };
  }
  const soft = feature === 'int_uint';
  const help = [{ text: `add \`#![feature(${feature})]\` to the crate to ${soft ? 'silence this' : 'enable it'}` }];
  return { level: soft ? 'warning' : 'error', code: '', span, message: soft ? what : `${what} is experimental`, help };
}
