// What a path names as a value: a variable, function, constant, static or constructor.
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Variant } from '../signatures';
import type { Cause } from '../traits/obligations';
import type { Ty } from '../ty';
import { functionItem } from './build';
import type { BodyContext } from './context';
import { reportMissingMember } from './errors/members';
import { parentArgsOf, probeAssociated } from './methods/probe';
import { refiningMethod } from './refinement';
import { acceptWritten, ifItNamesLifetimes } from './written-types';

/** `args` are as written: with lifetimes, and not normalised. */
export interface NamedItem {
  readonly def: DefId;
  readonly args: readonly Ty[];
}

export function segmentArgs(fx: BodyContext, def: DefId, parentArgs: readonly Ty[], segment: ast.PathSegment): Ty[] {
  if (!segment.args) return fx.solver.freshArgs(def, segment.ident.span, parentArgs);
  return fx.signatures.lowerSegmentArgs(fx, def, parentArgs, segment);
}

function refuseArguments(fx: BodyContext, segments: readonly ast.PathSegment[]): void {
  for (const { args, ident } of segments)
    if (args?.kind === 'parenthesized' || args?.args.length)
      fx.error('E0109', args.span, `\`${ident.name}\` takes no generic arguments here`);
}

/** The arguments may stand on the enum or on the variant. */
export function variantArgs(fx: BodyContext, variant: DefId, { segments }: ast.Path): Ty[] {
  const last = segments.length - 1;
  const position = last > 0 && segments[last - 1].args ? last - 1 : last;
  refuseArguments(
    fx,
    segments.filter((_, index) => index !== position),
  );
  return segmentArgs(fx, fx.names.def(variant).parent, [], segments[position]);
}

export function variantOf(fx: BodyContext, def: DefId): { adt: DefId; index: number; variant: Variant } {
  const { kind, parent } = fx.names.def(def);
  const adt = kind === 'variant' ? parent : def;
  const { variants } = fx.signatures.adt(adt);
  const index = variants.findIndex((variant) => variant.def === def);
  return { adt, index, variant: variants[index] };
}

/** The variant that `Alias::Name` or `Self::Name` stands for, given the type before the name. */
export function relativeVariant(fx: BodyContext, written: Ty, ty: Ty, path: ast.Path): NamedItem | undefined {
  const segment = path.segments[path.segments.length - 1];
  const adt = ty.kind === 'adt' ? fx.signatures.adt(ty.def) : undefined;
  const variant = adt?.kind === 'enum' ? adt.variants.find(({ name }) => name === segment.ident.name) : undefined;
  if (!variant) return undefined;
  refuseArguments(fx, [segment]);
  return { def: variant.def, args: (written.kind === 'adt' ? written : ty).args };
}

function traitMember(fx: BodyContext, trait: DefId, member: DefId, path: ast.Path): NamedItem {
  const { segments, qself, span } = path;
  const self = qself ? fx.signatures.lowerType(fx, qself.type) : fx.infer(span);
  const traitSegment = segments[segments.length - 2] ?? { ident: segments[0].ident };
  const traitArgs = traitSegment.args
    ? fx.signatures.lowerSegmentArgs(fx, trait, [self], traitSegment)
    : fx.solver.freshArgs(trait, span, [self]);
  return { def: member, args: segmentArgs(fx, member, traitArgs, segments[segments.length - 1]) };
}

function associatedItem(fx: BodyContext, path: ast.Path): NamedItem | undefined {
  const { segments, resolution, span } = path;
  const segment = segments[segments.length - 1];
  const { name } = segment.ident;
  const isOnTrait =
    resolution?.kind === 'def' &&
    path.resolvedCount === segments.length - 1 &&
    fx.names.def(resolution.def).kind === 'trait';
  if (isOnTrait) {
    const member = fx.names.member(resolution.def, name, 'value');
    if (member !== undefined) return traitMember(fx, resolution.def, member, path);
    if (path.qself) {
      fx.error('E0576', segment.ident.span, `the trait \`${fx.names.def(resolution.def).name}\` has no \`${name}\``);
      return undefined;
    }
  }
  const written = fx.signatures.lowerPathPrefix(fx, path, segments.length - 1);
  const ty = fx.known(acceptWritten(fx, written, span));
  if (ty.kind === 'error') return undefined;
  const variant = relativeVariant(fx, written, ty, path);
  if (variant) return variant;
  const found = probeAssociated(fx, ty, segment.ident, path.traitScope);
  if (!found) reportMissingMember(fx, [ty], segment.ident, 'path');
  if (!found || found === 'reported') return undefined;
  return { def: found.def, args: segmentArgs(fx, found.def, parentArgsOf(fx, found, ty, span, written), segment) };
}

function selfConstructor(fx: BodyContext, path: ast.Path): NamedItem | undefined {
  const written = fx.signatures.lowerPathPrefix(fx, path, 1);
  const ty = written.kind === 'adt' ? written : acceptWritten(fx, written, path.span);
  const adt = ty.kind === 'adt' ? fx.signatures.adt(ty.def) : undefined;
  if (adt?.kind !== 'struct' || adt.variants[0].style === 'named') {
    fx.errorAbout(ty, '', path.span, '`Self` is a value only for a tuple struct or a unit struct');
    return undefined;
  }
  if (!adt.variants[0].fields.every(({ visibility }) => fx.canSee(visibility)))
    fx.error('E0603', path.span, `the constructor of \`${fx.show(ty)}\` is private`);
  return { def: ty.def, args: ty.args };
}

/** Undefined once an error has been reported. */
export function resolveItem(fx: BodyContext, path: ast.Path): NamedItem | undefined {
  const { resolution, segments } = path;
  if (resolution?.kind === 'error' || (!resolution && !path.qself)) return undefined;
  if ((path.resolvedCount ?? 0) < segments.length) return associatedItem(fx, path);
  if (resolution?.kind === 'selfType') return selfConstructor(fx, path);
  if (resolution?.kind !== 'def') return undefined;
  const { id, kind, parent } = fx.names.def(resolution.def);
  if (kind === 'variant') return { def: id, args: variantArgs(fx, id, path) };
  if (kind === 'constParam') return { def: id, args: [] };
  if (fx.names.def(parent).kind === 'trait') return traitMember(fx, parent, id, path);
  if (segments.length > 1) refuseArguments(fx, segments.slice(0, -1));
  return { def: id, args: segmentArgs(fx, id, [], segments[segments.length - 1]) };
}

/** The item's arguments as inference sees them. Its bounds become obligations. */
export function instantiateItem(fx: BodyContext, { def, args }: NamedItem, cause: Cause): Ty[] {
  const accepted = args.map((arg) => (arg.kind === 'infer' ? arg : acceptWritten(fx, arg, cause.span)));
  fx.requirePredicates(def, accepted, cause);
  return accepted;
}

/** A function item, with the lifetimes that the user gave it. */
export function functionValue(fx: BodyContext, item: NamedItem, cause: Cause): Expr {
  const { parent } = fx.names.def(item.def);
  if (parent === fx.cx.known.drop && !fx.inLibrary) {
    const help = [{ text: 'to drop a value early, pass it to the function `drop`' }];
    fx.error('E0040', cause.span, 'a destructor cannot be called by hand', { help });
  }
  const args = instantiateItem(fx, item, cause);
  const refined = refiningMethod(fx, item.def, args, cause);
  if (refined) return functionItem(fx, refined.def, refined.args, cause.span);
  const value = functionItem(fx, item.def, args, cause.span);
  value.written = ifItNamesLifetimes(fx.types.make('fnDef', item.def, item.args));
  return value;
}

function constructorValue(fx: BodyContext, item: NamedItem, cause: Cause): Expr {
  const { span } = cause;
  const { adt, index, variant } = variantOf(fx, item.def);
  if (variant.style === 'tuple') return functionValue(fx, item, cause);
  if (variant.style === 'named')
    return fx.error('E0533', span, `\`${variant.name}\` has named fields, so it is not a value by itself`);
  const ty = fx.types.adt(adt, instantiateItem(fx, item, cause));
  const written = ifItNamesLifetimes(fx.types.adt(adt, item.args));
  return { kind: 'adt', variant: index, fields: [], written, ty, span };
}

export function itemValue(fx: BodyContext, item: NamedItem, span: Span, callArguments?: Expr[]): Expr {
  const { def } = item;
  const { kind, name } = fx.names.def(def);
  const cause: Cause = { span, item: def, callArguments };
  switch (kind) {
    case 'fn':
      return functionValue(fx, item, cause);
    case 'struct':
    case 'variant':
      return constructorValue(fx, item, cause);
    case 'const': {
      const args = instantiateItem(fx, item, cause);
      const written = ifItNamesLifetimes(fx.types.tuple(item.args));
      return { kind: 'constant', def, args, written, ty: fx.instantiate(fx.signatures.typeOf(def), args, span), span };
    }
    case 'static':
      return { kind: 'static', def, ty: fx.instantiate(fx.signatures.typeOf(def), [], span), span };
    case 'constParam': {
      const param = fx.signatures.generics(fx.owner).params.findLast((candidate) => candidate.name === name);
      if (!param) return fx.failed(span);
      return { kind: 'constParam', param: param.term, ty: fx.instantiate(fx.signatures.typeOf(def), [], span), span };
    }
    default:
      return fx.error('E0423', span, `\`${name}\` is not a value`);
  }
}

/** `callArguments` will hold the arguments if the path is called, so that an unmet bound can point at one. */
export function checkPath(fx: BodyContext, path: ast.Path, span: Span, callArguments?: Expr[]): Expr {
  if (path.resolution?.kind === 'local') {
    const { local } = path.resolution;
    if (path.segments[0]?.args) refuseArguments(fx, path.segments);
    const variable = fx.locals.get(local);
    if (!variable) return fx.failed(span);
    for (let frame = fx.frame; frame.outer && frame.depth > variable.depth; frame = frame.outer)
      fx.capturingClosures.add(frame.def);
    return { kind: 'local', local, ty: variable.ty, span };
  }
  const item = resolveItem(fx, path);
  return item ? itemValue(fx, item, span, callArguments) : fx.failed(span);
}
