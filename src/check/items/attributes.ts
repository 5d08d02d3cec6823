// Attributes on items must exist, and stand on the kind of item that they are for.
import { spellingHelp } from '../../resolve/describe';
import type { Def, DefKind } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { attributeList, attributeLists, attributeString } from '../../syntax/attributes';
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
const WORDS = words('automatically_derived cold no_mangle non_exhaustive track_caller');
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
  cx: Pick<ItemContext, 'diagnostics' | 'crate'>,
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

/** The attributes whose arguments mean something to rustc. */
function checkArguments({ diagnostics }: ItemContext, attribute: ast.Attribute): void {
  const { name, span, tokens, value } = attribute;
  const malformed = (code: string, form: string): void =>
    diagnostics.error(code, span, `malformed \`${name}\` attribute`, { help: [{ text: `write ${form}` }] });
  if (name === 'inline' && tokens) {
    const list = attributeList(attribute);
    const form = '`#[inline]`, `#[inline(always)]` or `#[inline(never)]`';
    if (list.length !== 1) malformed('E0805', form);
    else if (!['always', 'never'].includes(list[0].name)) malformed('E0539', form);
  }
  if (WORDS.includes(name) && (tokens || value)) malformed('E0565', `\`#[${name}]\``);
  if (name === 'repr' && !tokens) malformed('E0539', '`#[repr(C)]`, for example');
  if (['export_name', 'link_name', 'path'].includes(name) && attributeString(attribute) === undefined)
    malformed('E0539', `\`#[${name} = "text"]\``);
  if (name === 'export_name' && attributeString(attribute)?.includes('\0'))
    diagnostics.error('E0648', span, '`export_name` may not contain a null character');
  for (const entry of name === 'deprecated' ? attributeList(attribute) : [])
    if (!['since', 'note'].includes(entry.name) || !entry.value)
      malformed(entry.name ? 'E0539' : 'E0565', '`#[deprecated(since = "version", note = "why")]`');
}

export function checkCrateAttributes(cx: ItemContext): void {
  checkAttributeNames(cx, cx.crate.attributes);
  for (const { name, span } of cx.crate.dialect.featureGates ? [] : cx.crate.attributes)
    if (['derive', 'repr', 'test', 'path', 'macro_export', 'inline', 'automatically_derived'].includes(name))
      cx.diagnostics.error('', span, `\`#[${name}]\` cannot be used on a crate`, {
        help: [{ text: 'remove the `!` to put it on the next item' }],
      });
}

export function checkAttributes(cx: ItemContext, def: Def, item: ast.Item): void {
  checkAttributeNames(cx, item.attrs);
  for (const attribute of cx.crate.dialect.featureGates ? [] : item.attrs) {
    const { name, span } = attribute;
    checkArguments(cx, attribute);
    const target = TARGETS.get(name);
    const isOnFreeConstant =
      name === 'inline' && def.kind === 'const' && !['trait', 'impl'].includes(cx.names.def(def.parent).kind);
    if (target && (!target.includes(def.kind) || isOnFreeConstant))
      cx.diagnostics.error('', span, `\`#[${name}]\` cannot be used on this kind of item`);
  }
  const variants = item.kind === 'enum' ? item.variants : [];
  const derivesDefault =
    variants.length > 0 && attributeLists(item.attrs, 'derive').some(({ name }) => name.endsWith('Default'));
  for (const variant of variants) checkAttributeNames(cx, variant.attrs, derivesDefault ? ['default'] : []);
  for (const { fields } of 'fields' in item ? [item] : variants)
    for (const field of fields) checkAttributeNames(cx, field.attrs);
}
