// Gives lowering a program whose functions tell a recorder what they do. The marks are ordinary calls in the typed HIR,
// so they follow Rust's own rules for scopes and unwinding, and no later stage knows of them.
import { isGenerated } from '../diagnostics/span';
import type { Body, Expr } from '../hir/hir';
import { LIBRARY_CRATE, type Def, type DefId } from '../resolve/defs';
import type { Program } from '../types/program';
import { withoutReturns } from './map-children';
import { BodyMarker } from './mark-body';
import type { Notes } from './notes';
import { preceded, Probes, statementOf } from './probes';

type LibraryHook = (probes: Probes, value: Expr, params: readonly Expr[]) => Expr;

/** No label of the program's is so large. */
const HOOK_LABEL = 2 ** 24;

const allocated: LibraryHook = (probes, value, [size]) =>
  probes.call('allocated', value.span, [value, size], [], value.ty);

const LIBRARY_HOOKS: Readonly<Record<string, LibraryHook>> = {
  'alloc::heap::allocate': allocated,
  'alloc::heap::allocate_zeroed': allocated,
  'alloc::heap::resize': (probes, value, [block, oldSize, size]) =>
    probes.call('resized', value.span, [value, block, oldSize, size], [], value.ty),
  'alloc::heap::free': (probes, value, [block, size]) =>
    preceded([statementOf(probes.call('freed', value.span, [block, size]))], value),
  'panicking::unwind': (probes, value) => preceded([statementOf(probes.call('panicked', value.span, []))], value),
};

/** The library's modules whose code is worth following. The rest is the machinery under them. */
const FOLLOWED_MODULES = new Set([
  'array',
  'boxed',
  'cell',
  'collections',
  'iter',
  'option',
  'rc',
  'result',
  'slice',
  'str',
  'string',
  'vec',
]);

/** Sends every way out of the body through the hook, `return` included. */
function hooked(body: Body, hook: (value: Expr, params: readonly Expr[]) => Expr): Body {
  const params = body.params.flatMap(({ pattern }): Expr[] =>
    pattern.kind === 'binding' ? [{ kind: 'local', local: pattern.local, ty: pattern.ty, span: pattern.span }] : [],
  );
  return { ...body, value: hook(withoutReturns(body.value, HOOK_LABEL), params) };
}

/** `wanted` gives nothing while no recording is being made. */
export function instrument(
  program: Program,
  notes: Notes,
  wanted: () => { readonly library: boolean } | undefined,
): Program {
  const { names } = program;
  const probes = new Probes(program);
  let hooks: Map<DefId, LibraryHook> | undefined;

  function topModule(def: Def): string {
    const parent = names.def(def.parent);
    return parent.parent < 0 ? def.name : topModule(parent);
  }

  function isFollowed(def: Def): boolean {
    if ((def.kind !== 'fn' && def.kind !== 'closure') || isGenerated(def.span)) return false;
    return def.crate !== LIBRARY_CRATE || (wanted()?.library === true && FOLLOWED_MODULES.has(topModule(def)));
  }

  function marked(id: DefId, body: Body): Body {
    hooks ??= new Map(Object.entries(LIBRARY_HOOKS).map(([path, hook]) => [names.libraryItem(path), hook]));
    const hook = hooks.get(id);
    const def = names.def(id);
    if (hook) return hooked(body, (value, params) => hook(probes, value, params));
    return isFollowed(def) ? new BodyMarker(program, notes, probes, def).mark(body) : body;
  }

  function body(id: DefId): Body | undefined {
    const original = program.body(id);
    return original && !original.hasErrors && wanted() ? marked(id, original) : original;
  }

  return Object.create(program, { body: { value: body } }) as Program;
}
