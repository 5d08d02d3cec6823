// The rules on items that Rust has dropped since the alpha dialect.
import { isGenerated } from '../../diagnostics/span';
import { attributeOf, type Def } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { isLocal, type ItemContext } from '../items/context';
import { checkStabilityMarks } from './stability-marks';

function checkImpl(cx: ItemContext, def: Def, item: ast.ImplItem): void {
  const { names, signatures, diagnostics } = cx;
  const { trait, selfType } = signatures.implHeader(def.id);
  if (trait && item.negative && !names.def(trait.def).auto)
    diagnostics.error('E0192', def.span, 'only `Send` and `Sync` can have negative impls');
  const isNamed = selfType.kind === 'adt' || (selfType.kind === 'dyn' && selfType.def >= 0);
  if (!item.trait && isNamed && isLocal(cx, selfType.def) && names.def(selfType.def).module !== def.module)
    diagnostics.error('E0257', def.span, 'in the alpha dialect, an inherent impl must be in the module of its type');
}

function checkRepeatedBounds({ diagnostics }: ItemContext, bounds: readonly ast.Bound[]): void {
  const seen = new Set<number>();
  for (const bound of bounds) {
    if (bound.kind !== 'trait' || isGenerated(bound.span) || bound.path.resolution?.kind !== 'def') continue;
    const { ident, args } = bound.path.segments.at(-1)!;
    if (args) continue;
    if (seen.has(bound.path.resolution.def))
      diagnostics.error('E0127', bound.span, `\`${ident.name}\` already appears among these bounds`);
    seen.add(bound.path.resolution.def);
  }
}

function checkDerive({ names, crate, diagnostics }: ItemContext, { span }: ast.Item): void {
  const derive = names.sources.snippet(span);
  if (!/^Rustc(?:En|De)codable$/.test(derive) || crate.externPrelude.has('rustc_serialize')) return;
  diagnostics.error('E0433', span, `\`derive(${derive})\` needs the crate \`rustc_serialize\``, {
    help: [{ text: 'add `extern crate "serialize" as rustc_serialize;` to the crate root' }],
  });
}

export function checkAlphaItem(cx: ItemContext, def: Def, item: ast.Item): void {
  const { names, crate, diagnostics } = cx;
  if (attributeOf(def, 'automatically_derived')) return checkDerive(cx, item);
  if (item.kind === 'impl') checkImpl(cx, def, item);
  for (const param of 'generics' in item ? item.generics.params : [])
    if (param.kind === 'type') checkRepeatedBounds(cx, param.bounds);
  if (!attributeOf(names.def(crate.root), 'staged_api')) return;
  for (const { attrs, span } of [item, ...(item.kind === 'enum' ? item.variants : [])])
    checkStabilityMarks(diagnostics, attrs, span);
}

export function checkAlphaCrate({ names, crate, diagnostics }: ItemContext): void {
  const root = names.def(crate.root);
  if (attributeOf(root, 'staged_api')) checkStabilityMarks(diagnostics, crate.attributes, crate.attributes[0].span);
  const written = crate.bodies.map((id) => names.def(id)).filter(({ span }) => !isGenerated(span));
  for (const marker of ['main', 'start'])
    for (const { span } of written.filter((def) => attributeOf(def, marker)).slice(1))
      diagnostics.error(
        marker === 'main' ? 'E0137' : 'E0138',
        span,
        `more than one function is marked \`#[${marker}]\``,
      );
}
