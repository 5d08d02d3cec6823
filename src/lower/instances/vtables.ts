// A vtable holds the drop glue, size and alignment, then the methods of the trait and its supertraits, then a
// pointer to the vtable of each supertrait, for upcasting.
import { NO_DEF, type Def, type DefId } from '../../resolve/defs';
import { dynPrincipal, type Ty } from '../../types/ty';
import { VTABLE_ALIGN, VTABLE_DROP, VTABLE_SIZE, vtableEntry } from '../body/places';
import { allocateStatic, writeScalar } from '../constants/memory';
import type { Context } from '../context';
import { dropGlue } from '../drop/glue';
import { layoutOf } from '../layout/layout-of';
import type { Value } from '../lowered';
import { functionPointer, globalPointer, integer } from '../values';
import { vtableMethod } from './shims';

interface Section {
  /** In terms of the principal trait's parameters. */
  readonly clause: Ty;
  readonly methods: readonly DefId[];
  readonly firstSlot: number;
}

export interface VtablePlan {
  /** The trait's own comes first. */
  readonly sections: readonly Section[];
  /** The vtable for section `i`, from 1, is at `upcastBase + i`. */
  readonly upcastBase: number;
}

function planOf(cx: Context, trait: DefId): VtablePlan {
  const known = cx.vtablePlans.get(trait);
  if (known) return known;
  const { types, program, names } = cx;
  const own = trait === NO_DEF ? undefined : types.erase(types.implements(trait, cx.signatures.identityArgs(trait)));
  let slot = VTABLE_ALIGN + 1;
  const sections: Section[] = [];
  for (const clause of own ? program.supertraits(own) : []) {
    if (clause !== own && names.def(clause.def).auto) continue;
    const methods = names.members(clause.def).filter((id) => names.def(id).kind === 'fn' && program.isDispatchable(id));
    sections.push({ clause, methods, firstSlot: slot });
    slot += methods.length;
  }
  const plan = { sections, upcastBase: slot - 1 };
  cx.vtablePlans.set(trait, plan);
  return plan;
}

const principalArgs = (dyn: Ty, self: Ty): Ty[] => [self, ...(dynPrincipal(dyn)?.args ?? [])];

/** `args` are the trait's, with the `dyn` first. */
function sectionIndex(cx: Context, trait: DefId, args: readonly Ty[]): number {
  const [dyn] = args;
  const { sections } = planOf(cx, dyn.def);
  const candidates = sections.filter(({ clause }) => clause.def === trait);
  const matches = ({ clause }: Section): boolean =>
    clause.args.every((arg, index) => cx.program.concreteType(arg, principalArgs(dyn, dyn)) === args[index]);
  const section = candidates.length === 1 ? candidates[0] : candidates.find(matches);
  if (!section) throw new Error(`\`${cx.program.show(dyn)}\` has no vtable for \`${cx.names.def(trait).name}\``);
  return sections.indexOf(section);
}

export function methodSlot(cx: Context, method: Def, args: readonly Ty[]): number {
  const section = planOf(cx, args[0].def).sections[sectionIndex(cx, method.parent, args)];
  return section.firstSlot + section.methods.indexOf(method.id);
}

function vtableFor(cx: Context, trait: DefId, args: readonly Ty[]): Value {
  const { types, target, usize } = cx;
  const { sections, upcastBase } = planOf(cx, trait);
  const bytes = (upcastBase + Math.max(1, sections.length)) * target.pointerBytes;
  const key = types.implements(trait, args);
  const known = cx.vtables.get(key);
  if (known !== undefined) return globalPointer(known, bytes);

  const layout = layoutOf(cx, args[0]);
  const words: Value[] = [];
  words[VTABLE_DROP] = functionPointer(dropGlue(cx, layout));
  words[VTABLE_SIZE] = integer(usize, layout.size);
  words[VTABLE_ALIGN] = integer(usize, layout.align);
  sections.forEach(({ clause, methods, firstSlot }, index) => {
    const traitArgs = clause.args.map((arg) => cx.program.concreteType(arg, args));
    methods.forEach((method, position) => {
      const all = cx.signatures.generics(method).params.map((_, at) => traitArgs[at] ?? types.erasedRegion);
      words[firstSlot + position] = functionPointer(vtableMethod(cx, types.make('fnDef', method, all)));
    });
    if (index > 0) words[upcastBase + index] = vtableFor(cx, clause.def, traitArgs);
  });
  const offset = allocateStatic(cx, bytes, target.pointerBytes, 'words');
  words.forEach((word, index) => writeScalar(cx, offset + index * target.pointerBytes, word));
  cx.vtables.set(key, offset);
  return globalPointer(offset, bytes);
}

export const vtableOf = (cx: Context, ty: Ty, dyn: Ty): Value => vtableFor(cx, dyn.def, principalArgs(dyn, ty));

export function upcast(cx: Context, vtable: Value, from: Ty, to: Ty): Value {
  if (to.def === NO_DEF || to.def === from.def) return vtable;
  const index = sectionIndex(cx, to.def, principalArgs(to, from));
  return vtableEntry(cx, vtable, planOf(cx, from.def).upcastBase + index, 'ptr');
}
