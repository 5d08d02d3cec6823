// Reporting a path in code that names nothing, or the wrong kind of thing.
import type { Help } from '../../diagnostics/diagnostic';
import { joinSpans, type Span } from '../../diagnostics/span';
import type { Ident, Path } from '../../syntax/ast';
import type { Resolution } from '../../syntax/resolution';
import { describeDef, pathText, spellingHelp } from '../describe';
import type { DefId } from '../defs';
import { importHelp } from '../importable';
import { describeScope, reportPathFailure } from '../path-errors';
import type { PathFailure } from '../paths';
import { MACROS, TYPES, VALUES, type Binding } from '../scope';
import type { LateContext } from './context';
import { accepts, ROLES, type PathRole } from './path-roles';
import { findInRibs, followPath, resolutionOf } from './paths';

/** What people write who come from other languages. */
const FOREIGN_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    int: 'i32',
    uint: 'u32',
    long: 'i64',
    short: 'i16',
    byte: 'u8',
    float: 'f32',
    double: 'f64',
    boolean: 'bool',
    string: 'String',
    void: '()',
    True: 'true',
    False: 'false',
    this: 'self',
    null: 'None',
    nil: 'None',
  }),
);

const identsOf = (path: Path, count: number): Ident[] => path.segments.slice(0, count).map(({ ident }) => ident);
const replaceWith = (span: Span, replacement: string, text: string): Help[] => [{ text, edit: { span, replacement } }];

/** What the path names in the other namespaces, where the user may have mixed them up. */
function otherMeaning(cx: LateContext, path: Path, count: number, role: PathRole): Resolution | undefined {
  for (const namespace of [role.namespace === TYPES ? VALUES : TYPES, MACROS] as const) {
    const entry = count === 1 && namespace !== MACROS ? findInRibs(cx, path.segments[0].ident, namespace) : undefined;
    if (entry) return entry.resolution;
    const result = followPath(cx, path, count, namespace);
    if (result.kind === 'found' && result.count === count) return resolutionOf(result.binding);
  }
  return undefined;
}

/** For a bare name that is a field or member of `Self`. */
function selfHelp(cx: LateContext, { name, span }: Ident, role: PathRole): Help[] {
  const { container, function: enclosing } = cx.frame;
  if (!container) return [];
  const { r } = cx;
  const selfType =
    container.kind === 'impl' && container.selfType.kind === 'path' ? container.selfType.path.resolution : undefined;
  const adt = selfType?.kind === 'def' ? r.items.get(selfType.def) : undefined;
  if (role.namespace === VALUES && adt?.kind === 'struct' && adt.fields.some(({ ident }) => ident.name === name)) {
    if (enclosing?.hasSelf)
      return replaceWith(span, `self.${name}`, `reach the field through \`self\`: \`self.${name}\``);
    return [{ text: `\`${name}\` is a field, but this function has no \`self\` parameter` }];
  }
  const member = r.member(container.def!, name, role.namespace === VALUES ? 'value' : 'type');
  if (member === undefined) return [];
  const written = r.def(member).hasSelf && enclosing?.hasSelf ? `self.${name}` : `Self::${name}`;
  return replaceWith(span, written, `use the ${describeDef(r, member)}: \`${written}\``);
}

function bareNameHelp(cx: LateContext, ident: Ident, role: PathRole): Help[] {
  const { name, span } = ident;
  const foreign = FOREIGN_NAMES.get(name);
  if (foreign) return replaceWith(span, foreign, `Rust calls it \`${foreign}\``);
  if (role.namespace === VALUES && cx.ribs.findAny('value', name)?.scope.def === cx.site.scope.def)
    return [{ text: `a variable \`${name}\` exists, but a macro's names are kept apart from those around its call` }];
  if (role === ROLES.type && /^[A-Z]\d?$/.test(name))
    return [{ text: `if it is a type parameter, declare it after the item's name: \`<${name}>\`` }];
  return selfHelp(cx, ident, role);
}

function reportKeyword(cx: LateContext, { name, span }: Ident, code: string): void {
  const { function: enclosing } = cx.frame;
  if (name === 'Self')
    return cx.r.diagnostics.error(code, span, 'cannot find type `Self` in this scope', {
      label: '`Self` is only available in impls, traits and type definitions',
    });
  const text = enclosing?.hasSelf
    ? 'a macro sees `self` only when it is passed in'
    : 'this function has no `self` parameter';
  cx.r.diagnostics.error(code, span, 'expected value, found module `self`', {
    label: '`self` is a value only in methods',
    secondary: enclosing ? [{ span: enclosing.ident.span, text }] : [],
  });
}

export function reportUnresolved(
  cx: LateContext,
  path: Path,
  count: number,
  role: PathRole,
  failure: PathFailure,
): void {
  const { r, site } = cx;
  const segments = identsOf(path, count);
  const ident = segments[failure.index];
  if (failure.kind !== 'missing' || failure.index < count - 1) {
    const candidates = failure.index === 0 ? cx.ribs.names('type', cx.frame.genericsStart) : [];
    return reportPathFailure(r, site.scope, segments, failure, [TYPES], { candidates });
  }
  if (count === 1 && ident.name === 'Self' && role.namespace === TYPES) return reportKeyword(cx, ident, 'E0411');
  if (count === 1 && ident.name === 'self') return reportKeyword(cx, ident, 'E0424');
  const other = otherMeaning(cx, path, count, role);
  if (other?.kind === 'error') return;
  if (other) return reportWrongKind(cx, path, count, count, role, other);

  const isLowerCall = role === ROLES.callee && /^[a-z_]/.test(ident.name);
  const place = describeScope(r, failure.within, segments.slice(0, -1));
  const [space, start] =
    role.namespace === VALUES
      ? (['value', cx.frame.localsStart] as const)
      : (['type', cx.frame.genericsStart] as const);
  reportPathFailure(r, site.scope, segments, failure, [role.namespace], {
    code: role.missing,
    message: `cannot find ${isLowerCall ? 'function' : role.expected} \`${ident.name}\` in ${place}`,
    accepts: (binding) => accepts(r, role, resolutionOf(binding)),
    candidates: count === 1 && role !== ROLES.trait ? cx.ribs.names(space, start) : [],
    help: count === 1 ? bareNameHelp(cx, ident, role) : [],
  });
}

function describe(cx: LateContext, resolution: Resolution, role: PathRole): string {
  if (resolution.kind === 'def') return describeDef(cx.r, resolution.def, role.namespace);
  return resolution.kind === 'local'
    ? 'local variable'
    : resolution.kind === 'primitive'
      ? 'builtin type'
      : 'self type';
}

function wrongKindHelp(cx: LateContext, def: DefId, text: string, span: Span, role: PathRole): Help[] {
  const { kind, shape } = cx.r.def(def);
  if (kind === 'macro') return replaceWith(span, `${text}!`, `use \`!\` to invoke the macro: \`${text}!\``);
  if (role.namespace === TYPES) return kind === 'variant' ? [{ text: 'a variant is not a type: name its enum' }] : [];
  if (shape === 'named') return [{ text: `give its fields in braces: \`${text} { .. }\`` }];
  if (shape === 'tuple' && role === ROLES.unitPattern)
    return replaceWith(span, `${text}(..)`, `match its fields: \`${text}(..)\``);
  if (shape === 'tuple') return [{ text: 'its constructor is not visible here, because a field is private' }];
  if (shape === 'unit') return [{ text: `it has no fields: write \`${text}\` alone` }];
  if (kind === 'module' || kind === 'enum')
    return [{ text: `name something inside it with \`::\`, as in \`${text}::name\`` }];
  return [];
}

export function reportWrongKind(
  cx: LateContext,
  path: Path,
  resolved: number,
  count: number,
  role: PathRole,
  found: Resolution,
): void {
  const { r } = cx;
  const segments = identsOf(path, count);
  const last = segments[count - 1];
  const span = joinSpans(segments[0].span, last.span);
  const text = pathText(segments);
  if (text === 'self' && role.namespace === VALUES) return reportKeyword(cx, last, 'E0424');
  if (resolved < count) {
    const code = resolved === count - 1 && found.kind === 'def' && ['trait', 'enum'].includes(r.def(found.def).kind);
    const isMember = code && r.member(found.def, last.name, 'type') !== undefined;
    const message = `cannot find ${role.expected} \`${last.name}\` in \`${pathText(segments.slice(0, -1))}\``;
    return r.diagnostics.error(isMember ? role.wrongKind : role.missing, last.span, message);
  }
  const fitting = (binding: Binding): boolean => accepts(r, role, resolutionOf(binding));
  const help = found.kind === 'def' ? wrongKindHelp(cx, found.def, text, span, role) : [];
  r.diagnostics.error(
    role.wrongKind,
    span,
    `expected ${role.expected}, found ${describe(cx, found, role)} \`${text}\``,
    {
      label: `not a ${role.expected}`,
      help: help.length > 0 ? help : importHelp(r, cx.site.scope, last, [role.namespace], fitting),
    },
  );
}

/** For `<T as Trait>::name`. */
export function reportMissingMember({ r }: LateContext, trait: DefId, ident: Ident, isValue: boolean): void {
  const expected = isValue ? 'method or associated constant' : 'associated type';
  const other = r.member(trait, ident.name, isValue ? 'type' : 'value');
  if (other !== undefined)
    return r.diagnostics.error(
      'E0575',
      ident.span,
      `expected ${expected}, found ${describeDef(r, other)} \`${ident.name}\``,
    );
  r.diagnostics.error(
    'E0576',
    ident.span,
    `cannot find ${expected} \`${ident.name}\` in trait \`${r.def(trait).name}\``,
    {
      help: spellingHelp(
        ident,
        r.members(trait).map((member) => r.def(member).name),
      ),
    },
  );
}
