// What the alpha dialect's attributes on an item mean: some are gated, some are gone, and some add items beside it.
import { makeSpan, spanStart, type Span } from '../../diagnostics/span';
import type { Attribute, ForeignItem, ImplItem, Item, StaticItem } from '../../syntax/ast';
import { attributeList, attributeString, findAttribute, hasAttribute } from '../../syntax/attributes';
import type { Token } from '../../syntax/token';
import { Builder } from '../builder';
import type { Expander } from '../context';
import { completeCallImpl } from './call-impls';
import { adaptIterationImpl } from './iteration-impls';
import { libraryItemMacro } from './library-call';

/** The feature that each attribute needs. */
const GATES: ReadonlyMap<string, string> = new Map([
  ...`start main simd unsafe_destructor thread_local linkage link_args plugin plugin_registrar macro_reexport staged_api`
    .split(' ')
    .map((name) => [name, name] as const),
  ['lang', 'lang_items'],
  ['rustc_on_unimplemented', 'on_unimplemented'],
  ['old_orphan_check', 'old_orphan_check'],
  ['old_impl_check', 'old_impl_check'],
]);

const REMOVED: ReadonlyMap<string, string> = new Map([
  ['deriving', 'derive'],
  ['phase', 'macro_use'],
]);

const ADAPTED_TRAITS = /^(?:Fn|FnMut|FnOnce|IntoIterator|FromIterator|Extend)$/;

/** Reports go through the parser, so that they are dropped with an enclosing item that `cfg` removes. */
export function checkAttributes({ parser, features }: Expander, attrs: readonly Attribute[], item?: Item): void {
  for (const attribute of attrs) {
    const { name, span } = attribute;
    const [feature, successor] = [GATES.get(name), REMOVED.get(name)];
    if (feature) parser.gate(feature, item?.span ?? span, `the \`#[${name}]\` attribute`);
    if (name === 'link_name' && attributeString(attribute)?.startsWith('llvm.'))
      parser.gate('link_llvm_intrinsics', span, 'linking to an LLVM intrinsic');
    if (successor) parser.defer('', span, `\`#[${name}]\` was removed from Rust: use \`#[${successor}]\``);
    if ((name === 'plugin' || name === 'plugin_registrar') && features.has(name)) {
      parser.deferred.push({ level: 'unsupported', code: '', span, message: 'rsi does not support compiler plugins' });
    }
    if (attribute.value && attributeString(attribute) === undefined)
      parser.defer('', span, 'in the alpha dialect, the value of an attribute must be a string');
    if (name !== 'macro_use' && name !== 'macro_reexport') continue;
    const malformed = attributeList(attribute).find((entry) => !entry.name || entry.value || entry.list);
    if (malformed) parser.defer('', malformed.span, `\`#[${name}]\` takes only the names of macros`);
    if (attribute.tokens && item?.kind === 'module')
      parser.defer('', span, `\`#[${name}]\` on a module takes no names`);
  }
}

function staticAssertion(b: Builder, { value, type }: StaticItem): Item[] {
  if (!value) return [];
  const { span } = b;
  const failure = b.call('panicking::panic_str', b.string('static assertion failed'));
  const condition = b.unary('!', structuredClone(value));
  return [
    {
      kind: 'const',
      ident: b.ident('_'),
      type: { kind: 'tuple', elements: [], span: type.span },
      value: { kind: 'if', condition, then: b.block([failure]), span },
      attrs: [],
      visibility: { kind: 'private', span },
      span,
    },
  ];
}

function simdOperators(expander: Expander, b: Builder, item: Item): Item[] {
  if (item.kind !== 'struct') return [];
  const { parser } = expander;
  const generic = item.generics.params.length > 0;
  if (generic || item.fields.length === 0) {
    parser.defer(generic ? '' : 'E0075', item.span, `a SIMD vector cannot be ${generic ? 'generic' : 'empty'}`);
    return [];
  }
  const lanes = item.fields.map(({ ident }) => ident.name).join(' ');
  const lane = item.fields[0].type;
  const integer = lane.kind === 'path' && /^[iu]/.test(lane.path.segments[0].ident.name);
  return [libraryItemMacro(b, '__simd_operators', `${integer ? 'integer' : 'float'} ${item.ident.name} ${lanes}`)];
}

const withSizedName = (token: Token): Token =>
  token.text === 'int' || token.text === 'uint' ? { ...token, text: `${token.text[0]}size` } : token;

/** A declared intrinsic is the library's function of that name. */
function importIntrinsic(b: Builder, item: ForeignItem): Item[] {
  if (item.kind !== 'function') return [];
  const { ident, visibility, span } = item;
  const prefix = b.at(ident.span).library(`alpha::intrinsics::${ident.name}`);
  return [{ kind: 'use', tree: { kind: 'simple', prefix, rename: ident, span }, attrs: [], visibility, span: b.span }];
}

/** Names are not resolved yet, so this goes by whether the same file declares a trait of the name. */
function implementsOwnTrait({ parser: { tokens } }: Expander, { trait }: ImplItem): boolean {
  const name = trait?.segments.at(-1)?.ident.name ?? '';
  if (!ADAPTED_TRAITS.test(name)) return false;
  return tokens.some(({ kind }, index) => kind === 'trait' && tokens[index + 1]?.text === name);
}

/** The item, and those that it implies. */
export function completeItem(expander: Expander, item: Item): Item[] {
  const { attrs } = item;
  if (attrs.length === 0 && item.kind !== 'impl' && item.kind !== 'externBlock') return [item];
  checkAttributes(expander, attrs, item);
  if (item.kind === 'externBlock') for (const foreign of item.items) checkAttributes(expander, foreign.attrs);
  const escape = findAttribute(attrs, 'macro_escape');
  if (escape) {
    expander.diagnostics.lint('', escape.span, '`#[macro_escape]` is a deprecated synonym for `#[macro_use]`');
    escape.name = 'macro_use';
  }
  const b = Builder.unhygienic(expander, item.span);
  for (const attribute of attrs) if (attribute.name === 'repr') attribute.tokens = attribute.tokens?.map(withSizedName);
  if (item.kind === 'externBlock' && item.abi === 'rust-intrinsic')
    return item.items.flatMap((each) => importIntrinsic(b, each));
  if (item.kind === 'impl' && !implementsOwnTrait(expander, item)) {
    adaptIterationImpl(b, item);
    return completeCallImpl(b, item);
  }
  if (hasAttribute(attrs, 'simd')) return [item, ...simdOperators(expander, b, item)];
  if (item.kind === 'static' && hasAttribute(attrs, 'static_assert')) return [item, ...staticAssertion(b, item)];
  if (item.kind === 'function' && hasAttribute(attrs, 'start'))
    return [item, libraryItemMacro(b, '__start', item.ident.name)];
  return [item];
}

/** With `--cfg external_funcs` or `external_crate`, the heap is the program's own. */
export function externalAllocator(expander: Expander, file: Span): Item[] {
  const { cfg } = expander;
  const source = ['external_funcs', 'external_crate'].find((name) => cfg.has(name) || cfg.has(`feature="${name}"`));
  const start = makeSpan(spanStart(file), spanStart(file));
  return source ? [libraryItemMacro(Builder.unhygienic(expander, start), '__external_allocator', source)] : [];
}
