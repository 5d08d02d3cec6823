// The groups of lints, and the levels that are not `warn` by default.
import type { Dialect } from '../../syntax/dialect';

export type LintLevel = 'allow' | 'warn' | 'deny' | 'forbid';

const words = (text: string): string[] => text.trim().split(/\s+/);

const NAMING = words('non_snake_case non_camel_case_types non_upper_case_globals');

const GROUPS: ReadonlyMap<string, readonly string[]> = new Map([
  [
    'unused',
    words(`
      dead_code path_statements unreachable_code unreachable_patterns unused_assignments unused_imports unused_labels
      unused_macros unused_must_use unused_mut unused_parens unused_unsafe unused_variables`),
  ],
  ['nonstandard_style', NAMING],
  ['bad_style', NAMING],
  ['rust_2018_idioms', ['bare_trait_objects']],
  ['future_incompatible', ['invalid_type_param_default', 'semicolon_in_expressions_from_macros']],
  ['unknown_features', ['unused_features']],
  ['experimental', ['unstable']],
]);

const ALLOWED = words('unsafe_code unstable_features');
const DENIED = words(`
  arithmetic_overflow bindings_with_variant_name invalid_type_param_default overflowing_literals unconditional_panic`);

/** The lints that rustc reports under an error code. */
export const ERROR_CODES: ReadonlyMap<string, string> = new Map([['bindings_with_variant_name', 'E0170']]);

export function defaultLevel(lint: string, { deniedLints }: Dialect): LintLevel {
  if (ALLOWED.includes(lint)) return 'allow';
  return lint === 'unused_features' || (deniedLints && DENIED.includes(lint)) ? 'deny' : 'warn';
}

export const covers = (name: string, lint: string): boolean =>
  name === lint || GROUPS.get(name)?.includes(lint) === true;
