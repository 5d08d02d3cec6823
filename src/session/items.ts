// Finds the members of a type, and words the heads of items, for completion and `:doc`.
import { NO_SPAN } from '../diagnostics/span';
import type { Compilation } from '../driver/compilation';
import { attributeOf, type DefId } from '../resolve/defs';
import { TYPES } from '../resolve/scope';
import { Autoderef } from '../types/body/autoderef';
import type { BodyContext } from '../types/body/context';
import { probeAssociated, probeMethod } from '../types/body/methods/probe';
import { isUnit, typeKey, type Ty } from '../types/ty';
import type { Candidate } from './protocol';
import type { Session } from './session';

export interface Member extends Candidate {
  /** Absent for a field. */
  readonly def?: DefId;
}

export const isHidden = ({ names }: Compilation, def: DefId): boolean =>
  attributeOf(names.def(def), 'doc(hidden)') !== undefined;

/** As it was written, unless a macro wrote it. */
export function headOf(compilation: Compilation, def: DefId): string {
  const { names, sources, signatures, program } = compilation;
  const { kind, name, span } = names.def(def);
  const written = sources
    .snippet(span)
    .replace(/\s*\{[^]*/, '')
    .replace(/\s+/g, ' ')
    .replace(/^pub(\([^)]*\))? /, '');
  if (kind === 'const' || kind === 'static') return `${kind} ${name}: ${program.show(signatures.typeOf(def))}`;
  if (kind === 'module') return `mod ${name}`;
  if (kind === 'macro') return `macro ${name}!`;
  if (written.includes(name) && !written.includes('$')) return written.replace(/\( /, '(').replace(/,? \)/, ')');
  if (kind !== 'fn') return `${kind} ${name}`;
  const { inputs, output, hasSelf } = signatures.fnSignature(def);
  const params = inputs.map((ty, index) => {
    if (!hasSelf || index > 0) return program.show(ty);
    return ty.kind === 'ref' ? `&${ty.mutable ? 'mut ' : ''}self` : 'self';
  });
  return `fn ${name}(${params.join(', ')})${isUnit(output) ? '' : ` -> ${program.show(output)}`}`;
}

/** Every name that the types could have a member of, here. */
function memberNames(session: Session, chain: readonly Ty[]): Set<string> {
  const { names, signatures, program, types } = session.compilation;
  const inScope = session.names.completions([]).flatMap((name) => session.names.lookup([name], TYPES) ?? []);
  const ofObjects = chain.filter(({ kind, def }) => kind === 'dyn' && def >= 0);
  const traits = [
    ...inScope.filter((def) => names.def(def).kind === 'trait'),
    ...ofObjects.flatMap(({ def }) =>
      program.supertraits(types.implements(def, signatures.identityArgs(def))).map((clause) => clause.def),
    ),
  ];
  const keys = chain.flatMap((ty) => (ty.kind === 'array' ? ['array', 'slice'] : typeKey(ty)));
  return new Set([
    ...keys.flatMap((key) => signatures.inherentNames(key)),
    ...traits.flatMap((trait) => names.members(trait).map((member) => names.def(member).name)),
  ]);
}

function probed(
  session: Session,
  chain: readonly Ty[],
  prefix: string,
  probe: (name: string) => DefId | undefined,
): Member[] {
  const { compilation } = session;
  return [...memberNames(session, chain)]
    .filter((name) => name.startsWith(prefix) && !name.startsWith('__'))
    .sort()
    .flatMap((name) => {
      const def = probe(name);
      return def === undefined || isHidden(compilation, def) ? [] : { name, def, detail: headOf(compilation, def) };
    });
}

function fieldsOf(fx: BodyContext, ty: Ty): Member[] {
  if (ty.kind === 'tuple') return ty.args.map((field, index) => ({ name: `${index}`, detail: fx.show(field) }));
  const adt = ty.kind === 'adt' ? fx.signatures.adt(ty.def) : undefined;
  const fields = adt && adt.kind !== 'enum' ? adt.variants[0].fields : [];
  return fields
    .filter(({ visibility }) => fx.canSee(visibility))
    .map((field) => ({ name: field.name, detail: fx.show(fx.types.instantiate(field.ty, ty.args)) }));
}

/** The fields and methods that may follow a value of this type and a dot. */
export function membersOfValue(session: Session, fx: BodyContext, ty: Ty, prefix: string): Member[] {
  const chain = new Autoderef(fx, ty, NO_SPAN).all();
  const { traitScope } = session.names;
  const methods = probed(session, chain, prefix, (name) => {
    const pick = probeMethod(fx, chain, { name, context: 0, span: NO_SPAN }, traitScope);
    return typeof pick === 'object' ? pick.candidate.def : undefined;
  });
  return [...chain.flatMap((each) => fieldsOf(fx, each)).filter(({ name }) => name.startsWith(prefix)), ...methods];
}

/** The functions and constants that may follow the type and `::`. */
export function membersOfType(session: Session, fx: BodyContext, ty: Ty, prefix: string): Member[] {
  const { traitScope } = session.names;
  return probed(session, [ty], prefix, (name) => {
    const pick = probeAssociated(fx, ty, { name, context: 0, span: NO_SPAN }, traitScope);
    return typeof pick === 'object' ? pick.def : undefined;
  });
}
