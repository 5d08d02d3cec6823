// The names of a trait's members must differ, and those of its impls must be the trait's.
import type * as ast from '../../syntax/ast';
import { describeDef, spellingHelp } from '../describe';
import type { Def, DefId } from '../defs';
import type { Resolver } from '../resolver';
import { TYPES, VALUES } from '../scope';
import { reportRedefinition } from '../settle-imports';

const CODES: Partial<Record<Def['kind'], { absent: string; otherKind: string }>> = {
  fn: { absent: 'E0407', otherKind: 'E0324' },
  const: { absent: 'E0438', otherKind: 'E0323' },
  associatedType: { absent: 'E0437', otherKind: 'E0325' },
};

export const memberSpace = ({ kind }: Def): 'type' | 'value' => (kind === 'associatedType' ? 'type' : 'value');

function checkAgainstTrait(r: Resolver, member: Def, trait: DefId): void {
  const { name, kind, id } = member;
  const { span, ident } = r.items.get(id) as ast.FunctionItem | ast.ConstItem | ast.TypeAliasItem;
  const declared =
    r.member(trait, name, memberSpace(member)) ?? r.member(trait, name, kind === 'associatedType' ? 'value' : 'type');
  if (declared !== undefined && r.def(declared).kind === kind) return;
  const what = `${describeDef(r, id)} \`${name}\``;
  const traitName = r.def(trait).name;
  if (declared !== undefined) {
    const secondary = [{ span: r.def(declared).span, text: `the trait declares this ${describeDef(r, declared)}` }];
    return r.diagnostics.error(CODES[kind]!.otherKind, span, `${what} does not match its trait \`${traitName}\``, {
      secondary,
    });
  }
  r.diagnostics.error(CODES[kind]!.absent, span, `${what} is not a member of trait \`${traitName}\``, {
    help: spellingHelp(
      ident,
      r.members(trait).map((each) => r.def(each).name),
    ),
  });
}

export function checkMemberNames(r: Resolver, container: ast.TraitItem | ast.ImplItem, trait: DefId | undefined): void {
  if (container.kind === 'impl' && trait === undefined) return;
  for (const id of r.members(container.def!)) {
    const member = r.def(id);
    const { name, span } = member;
    const first = r.def(r.member(container.def!, name, memberSpace(member))!);
    if (trait !== undefined) checkAgainstTrait(r, member, trait);
    if (first === member) continue;
    const namespace = memberSpace(member) === 'type' ? TYPES : VALUES;
    const secondary = [{ span: first.span, text: 'it is first defined here' }];
    if (trait === undefined) reportRedefinition(r, 'E0428', name, namespace, first.span, span);
    else r.diagnostics.error('E0201', span, `duplicate definitions with name \`${name}\``, { secondary });
  }
}
