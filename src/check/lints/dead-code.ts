// Finds the items, variants and fields that nothing reachable from the crate's entry points uses.
import { isGenerated, type Span } from '../../diagnostics/span';
import { findMain } from '../../resolve';
import { describeDef } from '../../resolve/describe';
import { attributeOf, PUBLIC, type Def, type DefId } from '../../resolve/defs';
import { memberSpace } from '../../resolve/late/members';
import type { Field } from '../../types/signatures';
import { isTrivial } from '../items/repr';
import type { LintContext } from './context';
import type { Uses } from './uses';

const ENTRY_ATTRIBUTES = ['test', 'no_mangle', 'export_name', 'used', 'global_allocator', 'start', 'main', 'lang'];

const nameSpan = ({ names }: LintContext, { id, span }: Def): Span => {
  const item = names.items.get(id);
  return item && 'ident' in item ? item.ident.span : span;
};

class Liveness {
  readonly items = new Set<DefId>();
  readonly fields = new Set<Field>();
  /** Impls of traits and their members, with what must be live before they are. */
  private waiting: { def: DefId; needs: DefId[] }[] = [];

  constructor(
    private readonly cx: LintContext,
    private readonly uses: (def: DefId) => Uses,
    readonly exported: ReadonlySet<DefId>,
  ) {}

  find(main: DefId | undefined): void {
    const { cx } = this;
    if (main !== undefined) this.mark(main);
    for (const id of cx.crate.items) {
      const def = cx.names.def(id);
      if (this.isRoot(def)) this.mark(id);
      if (def.kind === 'impl') this.awaitImpl(def);
    }
    for (let count = -1; count !== this.items.size;) {
      count = this.items.size;
      const ready = this.waiting.filter(({ needs }) => needs.every((need) => this.items.has(need)));
      this.waiting = this.waiting.filter((each) => !ready.includes(each));
      for (const { def } of ready) this.mark(def);
    }
  }

  private isRoot(def: Def): boolean {
    const { names, levels, program } = this.cx;
    const isInTraitImpl = names.def(def.parent).kind === 'impl' && program.signatures.implHeader(def.parent).trait;
    if (def.kind === 'impl' || def.kind === 'module' || isInTraitImpl) return false;
    if (
      def.name.startsWith('_') ||
      this.exported.has(def.id) ||
      def.attributes.some(({ name }) => ENTRY_ATTRIBUTES.includes(name))
    )
      return true;
    return levels.settingAt('dead_code', def.span).level === 'allow';
  }

  private awaitImpl(impl: Def): void {
    const { names, program, crate } = this.cx;
    const { trait, selfType } = program.signatures.implHeader(impl.id);
    // A derived `Clone` or `Debug` touches every field and variant, which says nothing of their use.
    if (
      !trait ||
      (attributeOf(impl, 'automatically_derived') && ['Clone', 'Debug'].includes(names.def(trait.def).name))
    )
      return;
    const local = (ids: (DefId | undefined)[]): DefId[] =>
      ids.filter((id): id is DefId => id !== undefined && names.def(id).crate === crate.id);
    const needs = local([trait.def, selfType.kind === 'adt' ? selfType.def : undefined]);
    this.waiting.push({ def: impl.id, needs });
    for (const def of names.members(impl.id)) {
      const member = names.def(def);
      const declared =
        member.kind === 'associatedType' ? undefined : names.member(trait.def, member.name, memberSpace(member));
      this.waiting.push({ def, needs: [...needs, ...local([declared])] });
    }
  }

  private mark(start: DefId): void {
    const { names, crate } = this.cx;
    const stack = [start];
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      const def = names.def(id);
      if (def.crate !== crate.id || this.items.has(id)) continue;
      this.items.add(id);
      if (['trait', 'impl', 'enum'].includes(names.def(def.parent).kind)) stack.push(def.parent);
      if (def.kind === 'trait')
        stack.push(...names.members(id).filter((member) => names.def(member).kind === 'associatedType'));
      if (!names.items.has(id)) continue;
      const { items, readFields } = this.uses(id);
      for (const field of readFields) this.fields.add(field);
      for (const use of items)
        stack.push(use.matched && names.def(use.def).kind === 'variant' ? names.def(use.def).parent : use.def);
    }
  }
}

interface Dead {
  readonly name: string;
  readonly span: Span;
}

/** One report for the dead parts of one item. */
function report(cx: LintContext, all: readonly Dead[], noun: string, participle: string): void {
  const dead = all.filter(
    ({ name, span }) =>
      !name.startsWith('_') && !isGenerated(span) && cx.levels.settingAt('dead_code', span).level !== 'allow',
  );
  if (dead.length === 0) return;
  const listed = dead.map(({ name }) => `\`${name}\``);
  const subject =
    dead.length === 1
      ? `${noun} ${listed[0]} is`
      : `${noun}s ${listed.slice(0, -1).join(', ')} and ${listed.at(-1)} are`;
  const secondary = dead.slice(1).map(({ span }) => ({ span, text: '' }));
  cx.diagnostics.lint('dead_code', dead[0].span, `${subject} never ${participle}`, { secondary });
}

function reportParts(cx: LintContext, live: Liveness, def: Def): void {
  const { program, names } = cx;
  const { variants, repr, kind } = program.signatures.adt(def.id);
  const isBuilt = (variant: DefId): boolean => kind !== 'enum' || live.items.has(variant) || live.exported.has(def.id);
  report(
    cx,
    variants.filter((variant) => !isBuilt(variant.def)).map((variant) => names.def(variant.def)),
    'variant',
    'constructed',
  );
  if (repr.c || repr.transparent || repr.simd || kind === 'union') return;
  for (const { fields, style } of variants.filter((variant) => isBuilt(variant.def))) {
    const isMarker = ({ ty }: Field): boolean =>
      ty.def === program.known.phantomData || (style === 'tuple' && (ty.kind === 'param' || isTrivial(program, ty)));
    const unread = fields.filter(
      (field) =>
        !live.fields.has(field) && !isMarker(field) && !(live.exported.has(def.id) && field.visibility === PUBLIC),
    );
    report(cx, unread, 'field', 'read');
  }
}

export function checkDeadCode(cx: LintContext, uses: (def: DefId) => Uses, exported: ReadonlySet<DefId>): void {
  const { names, crate, program } = cx;

  const live = new Liveness(cx, uses, exported);
  live.find(findMain(names, crate));
  const dead = (def: Def): Dead => ({ name: def.name, span: nameSpan(cx, def) });
  for (const def of crate.items.map((id) => names.def(id))) {
    const { id, kind } = def;
    if (kind === 'module' || kind === 'macro' || ['trait', 'impl'].includes(names.def(def.parent).kind)) continue;
    if (kind === 'impl' ? !program.signatures.implHeader(id).trait : kind === 'trait' && live.items.has(id)) {
      const members = names.members(id).filter((member) => !live.items.has(member));
      const nouns = new Set(members.map((member) => describeDef(names, member)));
      report(
        cx,
        members.map((member) => dead(names.def(member))),
        nouns.size === 1 ? [...nouns][0] : 'associated item',
        'used',
      );
    } else if (kind !== 'impl' && !live.items.has(id)) {
      report(cx, [dead(def)], describeDef(names, id), kind === 'struct' ? 'constructed' : 'used');
    } else if (kind === 'struct' || kind === 'enum' || kind === 'union') {
      reportParts(cx, live, def);
    }
  }
}
