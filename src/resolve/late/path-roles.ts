// What a path must name, by where it stands.
import type { Resolution } from '../../syntax/resolution';
import type { Def, Names } from '../defs';
import { TYPES, VALUES, type Namespace } from '../scope';

export interface PathRole {
  readonly namespace: Namespace;
  readonly expected: string;
  /** The codes for a name that is not found, and for one of the wrong kind. */
  readonly missing: string;
  readonly wrongKind: string;
  readonly acceptsDef: (def: Def) => boolean;
  /** The other resolutions that it accepts. */
  readonly others: readonly Resolution['kind'][];
  /** Whether its last segments may be left to type checking. */
  readonly allowsRelative: boolean;
}

const kinds =
  (...accepted: Def['kind'][]) =>
  (def: Def): boolean =>
    accepted.includes(def.kind);

const value: PathRole = {
  namespace: VALUES,
  expected: 'value',
  missing: 'E0425',
  wrongKind: 'E0423',
  acceptsDef: (def) =>
    kinds('fn', 'const', 'static', 'constParam')(def) || def.shape === 'tuple' || def.shape === 'unit',
  others: ['local', 'selfType'],
  allowsRelative: true,
};
const type: PathRole = {
  namespace: TYPES,
  expected: 'type',
  missing: 'E0425',
  wrongKind: 'E0573',
  acceptsDef: kinds('struct', 'enum', 'union', 'trait', 'typeAlias', 'typeParam', 'foreignType'),
  others: ['primitive', 'selfType'],
  allowsRelative: true,
};
const pattern = { ...value, missing: 'E0531', wrongKind: 'E0532', others: ['selfType'] } as const;

export const ROLES = {
  value,
  callee: { ...value, expected: 'function, tuple struct or tuple variant' },
  type,
  trait: {
    ...type,
    expected: 'trait',
    missing: 'E0405',
    wrongKind: 'E0404',
    acceptsDef: kinds('trait'),
    others: [],
    allowsRelative: false,
  },
  struct: {
    ...type,
    expected: 'struct, variant or union type',
    missing: 'E0422',
    wrongKind: 'E0574',
    acceptsDef: kinds('struct', 'union', 'variant', 'typeAlias'),
    others: ['selfType'],
  },
  unitPattern: {
    ...pattern,
    expected: 'unit struct, unit variant or constant',
    acceptsDef: (def) => def.shape === 'unit' || kinds('const', 'constParam')(def),
  },
  tuplePattern: { ...pattern, expected: 'tuple struct or tuple variant', acceptsDef: (def) => def.shape === 'tuple' },
  captured: {
    ...type,
    expected: 'type or const parameter',
    missing: 'E0800',
    wrongKind: 'E0800',
    acceptsDef: kinds('typeParam'),
    others: ['selfType'],
  },
} as const satisfies Record<string, PathRole>;

export function accepts(names: Names, role: PathRole, resolution: Resolution): boolean {
  if (resolution.kind === 'def') return role.acceptsDef(names.def(resolution.def));
  return resolution.kind === 'error' || role.others.includes(resolution.kind);
}
