// An item's generic parameters: its parent's, those that it declares, and the implicit ones.
import type { Span } from '../../diagnostics/span';
import type { Def, DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import {
  visitBounds,
  visitPath,
  visitType,
  walkGenericArgs,
  walkGenerics,
  walkType,
  type Visitor,
} from '../../syntax/visit';
import type { GenericParam, Generics } from '../signatures';
import type { Ty } from '../ty';
import { writtenBounds } from './associated';
import type { Collector, ElidedPlace } from './collector';
import { lowerConstant } from './constants';
import { itemScope, MISSING } from './scope';
import { lowerType } from './types';

type Draft = { -readonly [Key in keyof GenericParam]: GenericParam[Key] };

const NO_GENERICS: Generics = { params: [], parentCount: 0 };
const INHERITING: readonly Def['kind'][] = ['variant', 'opaque', 'closure', 'anonConst', 'constParam'];

/** Whether it has the generics and predicates of the item around it. */
export const inheritsGenerics = ({ kind }: Def): boolean => INHERITING.includes(kind);

export function memberOwner(c: Collector, { parent, kind }: Def): DefId | undefined {
  const isMember = kind === 'fn' || kind === 'const' || kind === 'associatedType';
  return isMember && ['trait', 'impl'].includes(c.names.def(parent).kind) ? parent : undefined;
}

class Builder {
  constructor(
    private readonly c: Collector,
    readonly params: Draft[],
  ) {}

  add(kind: GenericParam['kind'], name: string, span: Span, def?: DefId, implicit?: boolean): Draft {
    const { types, paramTerms } = this.c;
    const index = this.params.length;
    const term = kind === 'lifetime' ? types.region('param', index, name) : types.param(index, name);
    if (def !== undefined) paramTerms.set(def, term);
    this.params.push({ kind, name, term, span, implicit });
    return this.params[index];
  }

  /** Adds a parameter for each `impl Trait` and each elided lifetime that the visitor meets. */
  implicitFinder(late: boolean, hiddenPlace?: string): Visitor {
    const { c } = this;
    let inBounds = false;
    const elide = (place: ElidedPlace, span: Span, count: number): void => {
      const added = Array.from({ length: count }, () => this.add('lifetime', "'_", span, undefined, true));
      for (const param of added) param.late = late;
      c.elidedParams.set(
        place,
        added.map(({ term }) => term),
      );
      if (inBounds && !hiddenPlace)
        c.diagnostics.error('E0658', span, 'a lifetime inside an `impl Trait` parameter must be named');
    };
    const visitor: Visitor = {
      anonConst: () => undefined,
      lifetime: (lifetime) => lifetime.name === "'_" && elide(lifetime, lifetime.span, 1),
      type: (type) => {
        if (type.kind === 'reference' && !type.lifetime) elide(type, type.span, 1);
        if (type.kind === 'fnPointer') return;
        if (type.kind !== 'implTrait' || type.def === undefined) return walkType(visitor, type);
        this.add('type', c.names.def(type.def).name, type.span, type.def, true);
        const outer = inBounds;
        inBounds = true;
        visitBounds(visitor, type.bounds);
        inBounds = outer;
      },
      path: (path) => {
        visitType(visitor, path.qself?.type);
        const hidden = hiddenLifetimes(c, path);
        if (hidden && hiddenPlace) {
          const help = [{ text: "write the lifetime out, as `<'_>` if it needs no name" }];
          c.diagnostics.error('E0726', path.span, `a lifetime cannot be left out of a path in ${hiddenPlace}`, {
            help,
          });
        }
        if (hidden) elide(path.segments[path.resolvedCount! - 1], path.span, hidden);
        for (const { args } of path.segments) if (args?.kind === 'angle') walkGenericArgs(visitor, args);
      },
    };
    return visitor;
  }
}

/** How many lifetimes the path's type or trait takes, if the path gives none. */
function hiddenLifetimes(c: Collector, { resolution, resolvedCount, segments }: ast.Path): number {
  if (
    resolution?.kind !== 'def' ||
    !['struct', 'enum', 'union', 'trait', 'typeAlias'].includes(c.names.def(resolution.def).kind)
  )
    return 0;
  const { args } = segments[resolvedCount! - 1];
  if (args?.kind === 'angle' && args.args.some(({ kind }) => kind === 'lifetime')) return 0;
  return c.generics(resolution.def).params.filter(({ kind }) => kind === 'lifetime').length;
}

function lifetimesIn(walk: (visitor: Visitor) => void): Set<DefId | undefined> {
  const found = new Set<DefId | undefined>();
  walk({ lifetime: ({ def }) => void found.add(def) });
  return found;
}

const determines = (ty: Ty, param: Ty): boolean =>
  ty === param || (ty.kind !== 'projection' && ty.args.some((arg) => determines(arg, param)));

/** Leaves out the lifetimes that the type does not determine: those in a projection, even one behind an alias. */
function visitDetermined(c: Collector, { lifetime }: Visitor, root: ast.Type): void {
  const visitor: Visitor = {
    lifetime,
    type(type) {
      if (type.kind === 'implTrait') return;
      if (type.kind !== 'path') return walkType(visitor, type);
      const { resolution, resolvedCount, segments } = type.path;
      const { args } = segments[segments.length - 1];
      if (resolvedCount! < segments.length || type.path.qself) return;
      if (resolution?.kind !== 'def' || c.names.def(resolution.def).kind !== 'typeAlias' || args?.kind !== 'angle')
        return walkType(visitor, type);
      const params = c.identityArgs(resolution.def).slice(hiddenLifetimes(c, type.path));
      const kept = args.args.filter((_, index) => determines(c.typeOf(resolution.def), params[index]));
      walkGenericArgs(visitor, { ...args, args: kept });
    },
  };
  visitType(visitor, root);
}

function lateLifetimes(c: Collector, { generics, params, returnType }: ast.FunctionItem): Set<DefId | undefined> {
  const declared = generics.params.filter((param) => param.kind === 'lifetime' && param.bounds.length === 0);
  if (declared.length === 0) return new Set();
  const bounded = lifetimesIn((visitor) => {
    walkGenerics(visitor, generics);
    const outside: Visitor = { type: (type) => walkType(type.kind === 'implTrait' ? visitor : outside, type) };
    for (const { type } of params) visitType(outside, type);
  });
  const inputs = lifetimesIn((visitor) => params.forEach(({ type }) => visitDetermined(c, visitor, type)));
  const output = lifetimesIn((visitor) => visitType(visitor, returnType));
  return new Set(
    declared.map(({ def }) => def).filter((def) => !bounded.has(def) && (inputs.has(def) || !output.has(def))),
  );
}

function objectRegionOf(c: Collector, generics: ast.Generics, param: DefId): Ty | undefined {
  const regions = writtenBounds(generics, param).flatMap((bound) => {
    if (bound.kind !== 'lifetime') return [];
    return bound.lifetime.def === undefined ? [c.types.staticRegion] : (c.paramTerms.get(bound.lifetime.def) ?? []);
  });
  return regions[0];
}

/** Defaults may name the item itself, so they are lowered once its row is in place. */
function complete(c: Collector, owner: DefId, generics: ast.Generics, drafts: readonly Draft[]): void {
  const scope = itemScope(c, owner, MISSING);
  generics.params.forEach((param, index) => {
    const draft = drafts[index];
    if (param.kind === 'const') {
      draft.constType = c.typeRows.set(param.def!, lowerType(scope, param.type));
      draft.default = param.default && lowerConstant(scope, param.default, draft.constType);
    } else if (param.kind === 'type') {
      draft.objectRegion = objectRegionOf(c, generics, param.def!);
      draft.default = param.default && lowerType(scope, param.default);
    }
  });
}

export function collectGenerics(c: Collector, id: DefId): Generics {
  const def = c.names.def(id);
  if (inheritsGenerics(def)) return c.generics(def.parent);
  const owner = memberOwner(c, def);
  const inherited = owner === undefined ? NO_GENERICS.params : c.generics(owner).params;
  const item = c.names.items.get(id);
  const builder = new Builder(c, [...inherited]);
  const generics: Generics = { params: builder.params, parentCount: inherited.length };
  if (!item || !('generics' in item)) return c.genericsRows.set(id, generics);

  if (item.kind === 'trait') builder.add('type', 'Self', item.ident.span, undefined, true);
  const late = item.kind === 'function' ? lateLifetimes(c, item) : undefined;
  const drafts = item.generics.params.map(({ kind, ident, def: param }) => {
    const draft = builder.add(kind, ident.name, ident.span, param);
    if (late?.has(param)) draft.late = true;
    return draft;
  });
  if (item.kind === 'function') {
    const finder = builder.implicitFinder(true, item.async ? 'an `async fn`' : undefined);
    for (const { type } of item.params) visitType(finder, type);
  } else if (item.kind === 'impl') {
    const isLenient = !c.names.dialect(def.crate).modernSyntax;
    const finder = builder.implicitFinder(false, isLenient ? undefined : 'the header of an impl');
    visitPath(finder, item.trait);
    visitType(finder, item.selfType);
  }
  c.genericsRows.set(id, generics);
  complete(c, id, item.generics, drafts);
  return generics;
}
