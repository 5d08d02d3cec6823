// `#[derive]`. The impls are built directly as syntax, and kept small, since most programs have several.
import { unsupported } from '../../diagnostics/diagnostic';
import type * as ast from '../../syntax/ast';
import { splitAtCommas } from '../../syntax/attributes';
import { parseTokens, type Parser } from '../../syntax/parse';
import { inFragment, isFragment } from '../../syntax/parser/common';
import { parsePath } from '../../syntax/parser/paths';
import { ALPHA_DERIVES } from '../alpha/derives';
import { Builder } from '../builder';
import type { Expander, FoundMacro } from '../context';
import { deriveEq, deriveHash, deriveOrd, derivePartialEq, derivePartialOrd } from './comparison';
import { implGenerics, implSelfType } from './header';
import { subjectOf, type Derive, type Subject } from './subject';
import { deriveClone, deriveDebug, deriveDefault } from './values';

const DERIVES: Readonly<Record<string, Derive | undefined>> = {
  Clone: { trait: 'clone::Clone', methods: deriveClone, onUnions: true },
  Copy: { trait: 'marker::Copy', methods: () => [], onUnions: true },
  Debug: { trait: 'fmt::Debug', methods: deriveDebug },
  Default: { trait: 'default::Default', methods: deriveDefault },
  Eq: { trait: 'cmp::Eq', methods: deriveEq, onUnions: true },
  Hash: { trait: 'hash::Hash', methods: deriveHash },
  Ord: { trait: 'cmp::Ord', methods: deriveOrd },
  PartialEq: { trait: 'cmp::PartialEq', methods: derivePartialEq },
  PartialOrd: { trait: 'cmp::PartialOrd', methods: derivePartialOrd },
};

function parseDerivePath(p: Parser): ast.Path {
  if (isFragment(p.token, 'meta')) return inFragment(p, p.next(), parseDerivePath);
  if (p.at('literal')) p.fail(p.token.span, 'malformed `derive`: expected a trait, found a literal', {}, 'E0777');
  return parsePath(p, 'module');
}

/** The paths in the item's `#[derive(..)]` attributes. It reports those on an item that cannot have them. */
export function derivePaths({ diagnostics, dialect, parser }: Expander, item: ast.Item): ast.Path[] {
  return item.attrs.flatMap(({ name, tokens, span }) => {
    if (name !== 'derive') return [];
    if (item.kind !== 'struct' && item.kind !== 'enum' && item.kind !== 'union') {
      diagnostics.error('E0774', span, '`derive` may only be applied to structs, enums and unions');
      return [];
    }
    if (!tokens) {
      const level = dialect.alphaSyntax ? 'warning' : 'error';
      diagnostics.report({ level, code: '', span, message: 'malformed `derive`: write `#[derive(Trait, ..)]`' });
    }
    return splitAtCommas(tokens ?? []).flatMap((part) => parseTokens(parser, part, span, parseDerivePath) ?? []);
  });
}

/** The impls for one of `derivePaths`. They copy parts of the item, so call it before resolving names in the item. */
export function expandDerive(expander: Expander, macro: FoundMacro, path: ast.Path, item: ast.AdtItem): ast.ImplItem[] {
  const { kind, name } = macro.definition;
  if (kind !== 'derive') {
    if (kind !== 'broken')
      expander.diagnostics.error('', path.span, `cannot find derive macro \`${name}\` in this scope`);
    return [];
  }
  const derive = (expander.dialect.alphaSyntax ? ALPHA_DERIVES[name] : undefined) ?? DERIVES[name];
  if (!derive) throw unsupported(`\`#[derive(${name})]\``, path.span);
  if (item.kind === 'union' && !derive.onUnions) {
    expander.diagnostics.error('', path.span, 'this trait cannot be derived for unions');
    return [];
  }
  if (derive.successor) {
    expander.diagnostics.lint('', path.span, `\`derive(${name})\` is deprecated: use \`derive(${derive.successor})\``);
  }
  return [buildImpl(subjectOf(expander, Builder.for(expander, macro, path.span), item), name, derive)];
}

function buildImpl(subject: Subject, name: string, derive: Derive): ast.ImplItem {
  const { b, item } = subject;
  const { span } = b;
  const parameter = derive.parameter?.(subject);
  const trait = (): ast.Path => b.library(derive.trait, parameter ? [b.type(b.path(parameter.ident.name))] : []);
  const needsCopy = subject.packed || (item.kind === 'union' && name === 'Clone');
  // The default of an enum is a unit variant, which asks nothing of the parameters.
  const needsTrait = name !== 'Default' || item.kind !== 'enum';
  const required = (): ast.Path[] => [
    ...(needsTrait ? [trait()] : []),
    ...(needsCopy ? [b.library('marker::Copy')] : []),
  ];
  const generics = implGenerics(subject, () => required().map((path) => b.bound(path)));
  if (parameter) generics.params.push(parameter);
  return {
    kind: 'impl',
    generics,
    unsafe: false,
    negative: false,
    trait: trait(),
    selfType: implSelfType(subject),
    items: derive.methods(subject),
    attrs: [{ name: 'automatically_derived', inner: false, span }],
    visibility: { kind: 'private', span },
    span,
  };
}
