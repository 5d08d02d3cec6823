// The derives that only the alpha dialect has, or that differ there.
import type { AssociatedItem, Expr } from '../../syntax/ast';
import { hasherParameter, hashMethod } from '../derive/comparison';
import { byVariant, type Derive, type Subject } from '../derive/subject';
import { deriveDebug } from '../derive/values';
import { libraryItemMacro } from './library-call';

/** `enum "Name" [Name::Variant] "Variant" index fields { field "field" index binding .. } ..`, or the like for a struct. */
function describe({ item, variants }: Subject): string {
  const described = variants.map(({ ident, fields }, index) => {
    const path = item.kind === 'enum' ? `${item.ident.name}::${ident.name}` : ident.name;
    const entries = fields.map(
      ({ ident: { name } }, at) => `${name} "${name.replace(/^\d/, '_field$&')}" ${at} __field_${at}`,
    );
    return `[${path}] "${ident.name}" ${index} ${fields.length} { ${entries.join(' ')} }`;
  });
  return `${item.kind} "${item.ident.name}" ${described.join(' ')}`;
}

const throughLibrary = (trait: string, macro: string): Derive => ({
  trait,
  methods: (subject) => [libraryItemMacro(subject.b, macro, describe(subject))],
});

function deriveFromPrimitive(subject: Subject): AssociatedItem[] {
  const { expander, b, item, variants } = subject;
  if (item.kind === 'enum' && variants.every(({ fields }) => fields.length === 0)) {
    return [libraryItemMacro(b, '__derive_from_primitive', describe(subject))];
  }
  expander.diagnostics.error(
    '',
    b.span,
    '`FromPrimitive` can be derived only for an enum whose variants have no fields',
  );
  return [];
}

const hash: Derive = {
  trait: 'alpha::hash::Hash',
  parameter: (subject) => hasherParameter(subject, ['alpha::hash::Writer', 'alpha::hash::Hasher']),
  methods(subject) {
    const { b, item, variants } = subject;
    const index: Expr | undefined =
      item.kind === 'enum' && variants.length > 0
        ? byVariant(subject, ['self'], (_, variant) => b.int(variants.indexOf(variant), 'usize'))
        : undefined;
    return [hashMethod(subject, 'alpha::hash::Hash::hash', index, [])];
  },
};

const encodable = throughLibrary('alpha::crates::serialize::Encodable', '__derive_encodable');
const decodable = throughLibrary('alpha::crates::serialize::Decodable', '__derive_decodable');

export const ALPHA_DERIVES: Readonly<Record<string, Derive | undefined>> = {
  Hash: hash,
  Show: { trait: 'fmt::Debug', methods: deriveDebug, successor: 'Debug' },
  Rand: throughLibrary('alpha::rand::Rand', '__derive_rand'),
  FromPrimitive: { trait: 'alpha::num::FromPrimitive', methods: deriveFromPrimitive },
  RustcEncodable: encodable,
  RustcDecodable: decodable,
  Encodable: { ...encodable, successor: 'RustcEncodable' },
  Decodable: { ...decodable, successor: 'RustcDecodable' },
};
