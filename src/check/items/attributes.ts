// Attributes on items must exist, and stand on the kind of item that they are for.
import { spellingHelp } from '../../resolve/describe';
import type { Def, DefKind } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { ItemContext } from './context';

const words = (text: string): string[] => text.trim().split(/\s+/);

const STABLE = words(`
  allow automatically_derived cfg cfg_attr cold collapse_debuginfo crate_name crate_type debugger_visualizer deny
  deprecated derive doc expect export_name feature forbid global_allocator ignore inline instruction_set link link_name
  link_ordinal link_section macro_escape macro_export macro_use must_use naked no_builtins no_implicit_prelude no_link
  no_main no_mangle no_std non_exhaustive panic_handler path proc_macro proc_macro_attribute proc_macro_derive
  recursion_limit reexport_test_harness_main repr should_panic target_feature test bench track_caller type_length_limit used warn
  windows_subsystem`);
const UNSTABLE = words(
  'lang fundamental marker may_dangle thread_local linkage no_core optimize coverage stable unstable',
);
const TOOLS = ['rustfmt', 'clippy', 'diagnostic', 'miri', 'rust_analyzer'];
/** They change what the program means in ways that rsi does not follow. */
const UNSUPPORTED = ['naked', 'panic_handler', 'proc_macro', 'proc_macro_attribute', 'proc_macro_derive'];

const TARGETS: ReadonlyMap<string, readonly DefKind[]> = new Map([
  ['inline', ['fn', 'macro', 'const']],
  ['non_exhaustive', ['struct', 'enum', 'macro']],
  ['track_caller', ['fn', 'macro']],
  ['target_feature', ['fn', 'macro']],
  ['used', ['static']],
  ['global_allocator', ['static']],
]);

export function checkAttributeNames(
  cx: ItemContext,
  attrs: readonly ast.Attribute[],
  helpers: readonly string[] = [],
): void {
  const { diagnostics, crate } = cx;
  // Alpha only warns of an attribute that nothing reads.
  if (crate.dialect.featureGates) return;
  for (const { name, span } of attrs) {
    const [first, ...rest] = name.split('::');
    if (UNSUPPORTED.includes(name)) diagnostics.unsupported(span, `\`#[${name}]\``);
    if (
      STABLE.includes(name) ||
      helpers.includes(name) ||
      name.startsWith('rsi_') ||
      (rest.length > 0 && TOOLS.includes(first))
    )
      continue;
    if (rest.length > 0) diagnostics.error('E0433', span, `cannot find \`${first}\` in this scope`);
    else if (UNSTABLE.includes(name) || name.startsWith('rustc_'))
      diagnostics.error('E0658', span, `\`#[${name}]\` is experimental`);
    else
      diagnostics.error('', span, `cannot find attribute \`${name}\` in this scope`, {
        help: spellingHelp({ name, span }, STABLE).map(({ text }) => ({ text })),
      });
  }
}

export function checkAttributes(cx: ItemContext, def: Def, item: ast.Item): void {
  checkAttributeNames(cx, item.attrs);
  for (const { name, span } of cx.crate.dialect.featureGates ? [] : item.attrs) {
    const target = TARGETS.get(name);
    const isOnFreeConstant =
      name === 'inline' && def.kind === 'const' && !['trait', 'impl'].includes(cx.names.def(def.parent).kind);
    if (target && (!target.includes(def.kind) || isOnFreeConstant))
      cx.diagnostics.error('', span, `\`#[${name}]\` cannot be used on this kind of item`);
  }
  const variants = item.kind === 'enum' ? item.variants : [];
  for (const variant of variants) checkAttributeNames(cx, variant.attrs, ['default']);
  for (const { fields } of 'fields' in item ? [item] : variants)
    for (const field of fields) checkAttributeNames(cx, field.attrs);
}
