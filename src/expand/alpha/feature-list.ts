// The language features of the alpha dialect, and what listing each in `#![feature]` does.
import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { MetaItem } from '../../syntax/attributes';

const NAMES = {
  gated: `
    box_syntax advanced_slice_patterns non_ascii_idents optin_builtin_traits intrinsics unboxed_closures simd_ffi
    visible_private_types link_llvm_intrinsics start main simd unsafe_destructor thread_local linkage link_args
    lang_items plugin plugin_registrar macro_reexport on_unimplemented staged_api asm log_syntax trace_macros
    concat_idents quote rustc_diagnostic_macros int_uint slicing_syntax`,
  deprecated: 'old_orphan_check old_impl_check',
  accepted: `
    globs macro_rules struct_variant default_type_params tuple_indexing associated_types if_let while_let
    issue_5723_bootstrap test_accepted_feature`,
  removed: 'managed_boxes phase struct_inherit quad_precision_float import_shadowing opt_out_copy test_removed_feature',
};

const statusOf = (feature: string): string | undefined =>
  Object.entries(NAMES).find(([, names]) => names.trim().split(/\s+/).includes(feature))?.[0];

/** Any other name is a library's feature, which only the stability check can judge. */
export const isLanguageFeature = (feature: string): boolean => statusOf(feature) !== undefined;

export function checkListedFeature(diagnostics: Diagnostics, { name, value, list, span }: MetaItem): void {
  if (!name || value || list) return diagnostics.error('', span, 'malformed feature: expected just one word');
  const status = statusOf(name);
  if (status === 'removed') diagnostics.error('', span, `the feature \`${name}\` has been removed`);
  if (status === 'accepted')
    diagnostics.lint('', span, `the feature \`${name}\` is part of Rust now, and needs no listing`);
  if (status === 'deprecated') diagnostics.lint('', span, `the feature \`${name}\` is deprecated, and will be removed`);
}
