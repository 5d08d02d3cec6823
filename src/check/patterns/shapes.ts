// Patterns as the exhaustiveness check sees them: a constructor with a pattern for each field. This file knows which
// constructors a type has, and how to write a value that no pattern covers.
import type { Span } from '../../diagnostics/span';
import type { Expr, Pattern, PatternOf } from '../../hir/hir';
import { attributeOf, type DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';
import { isSigned, type Ty } from '../../types/ty';

export type Constructor =
  /** Also the one constructor of a struct, tuple or pointer. */
  | { readonly kind: 'variant'; readonly index: number }
  /** Inclusive. */
  | { readonly kind: 'range'; readonly low: bigint; readonly high: bigint }
  /** With `open`, any number of elements stand between the two parts. */
  | { readonly kind: 'slice'; readonly prefix: number; readonly suffix: number; readonly open: boolean }
  /** One of too many values to list, such as a string. */
  | { readonly kind: 'literal'; readonly key: unknown }
  /** Whatever the patterns cannot name. */
  | { readonly kind: 'unlisted' };

export type Shape =
  | { readonly kind: 'wild' }
  | { readonly kind: 'or'; readonly alternatives: readonly { readonly shape: Shape; readonly span: Span }[] }
  | { readonly kind: 'built'; readonly by: Constructor; readonly fields: readonly Shape[] };

export const WILD: Shape = { kind: 'wild' };
const ONLY: Constructor = { kind: 'variant', index: 0 };

/** A position in the matched value. It is `trusted` unless behind a pointer, where even an empty type needs an arm. */
export interface Column {
  readonly ty: Ty;
  readonly trusted: boolean;
}

const built = (by: Constructor, fields: readonly Shape[] = []): Shape => ({ kind: 'built', by, fields });
const MAX_FIELD_DEPTH = 16;

export class Shapes {
  constructor(
    private readonly program: TypeContext,
    private readonly owner: DefId,
  ) {}

  /** The least and greatest value of an integer, `bool` or `char`. */
  limits(ty: Ty): [bigint, bigint] {
    if (ty.kind !== 'int') return [0n, ty.kind === 'bool' ? 1n : 0x10ffffn];
    const bits = BigInt(Number(ty.name.slice(1)) || this.program.pointerBits);
    return isSigned(ty) ? [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] : [0n, (1n << bits) - 1n];
  }

  /** `usize` and `isize` have no fixed ends, so only an open range covers them. */
  private extent(ty: Ty): [bigint, bigint] {
    const [low, high] = this.limits(ty);
    return ty.name.endsWith('size') ? [isSigned(ty) ? low - 1n : low, high + 1n] : [low, high];
  }

  integerOf(expr: Expr | undefined, ty: Ty): bigint | undefined {
    if (expr?.kind !== 'integer' || ty.kind === 'ptr') return undefined;
    const [low, high] = this.limits(ty);
    const size = high - low + 1n;
    return ((((expr.value - low) % size) + size) % size) + low;
  }

  private ofRange({ low, high, inclusive, ty }: PatternOf<'range'>): Shape {
    if (ty.kind === 'float') return built({ kind: 'literal', key: Symbol() });
    const [least, greatest] = this.extent(ty);
    const end = this.integerOf(high, ty);
    const last = end === undefined ? greatest : inclusive ? end : end - 1n;
    return built({ kind: 'range', low: this.integerOf(low, ty) ?? least, high: last });
  }

  private ofValue({ value, ty }: PatternOf<'value'>): Shape {
    const integer = this.integerOf(value, ty);
    if (integer !== undefined) return built({ kind: 'range', low: integer, high: integer });
    if (value.kind === 'string') return built(ONLY, [built({ kind: 'literal', key: value.text })]);
    return built({ kind: 'literal', key: value.kind === 'float' ? Number(value.text) : Symbol() });
  }

  /** The pattern's constants must have been expanded. */
  readonly of = (pattern: Pattern): Shape => {
    switch (pattern.kind) {
      case 'wild':
        return WILD;
      case 'binding':
        return pattern.sub ? this.of(pattern.sub) : WILD;
      case 'deref':
        return built(ONLY, [this.of(pattern.inner)]);
      case 'or':
        return {
          kind: 'or',
          alternatives: pattern.alternatives.map((sub) => ({ shape: this.of(sub), span: sub.span })),
        };
      case 'value':
        return this.ofValue(pattern);
      case 'range':
        return this.ofRange(pattern);
      case 'slice': {
        const { prefix, suffix, rest } = pattern;
        const by = { kind: 'slice', prefix: prefix.length, suffix: suffix.length, open: rest !== undefined } as const;
        return built(by, [...prefix, ...suffix].map(this.of));
      }
      case 'fields': {
        const fields: Shape[] = [];
        for (const { index, pattern: sub } of pattern.fields) fields[index] = this.of(sub);
        return built({ kind: 'variant', index: pattern.variant }, fields);
      }
    }
  };

  private isPointer(ty: Ty): boolean {
    return ty.kind === 'ref' || (ty.kind === 'adt' && ty.def === this.program.known.box);
  }

  fieldsOf({ ty, trusted }: Column, by: Constructor): Column[] {
    if (by.kind === 'slice') return new Array<Column>(by.prefix + by.suffix).fill({ ty: ty.args[0], trusted });
    if (by.kind !== 'variant') return [];
    if (this.isPointer(ty)) return [{ ty: ty.args[0], trusted: false }];
    if (ty.kind === 'tuple') return ty.args.map((field) => ({ ty: field, trusted }));
    const { signatures, types, names } = this.program;
    const { kind, variants } = signatures.adt(ty.def);
    return variants[by.index].fields.map((field) => ({
      ty: this.program.within(this.owner).normalize(types.instantiate(field.ty, ty.args)),
      trusted: trusted && kind !== 'union' && names.isVisibleFrom(field.visibility, names.def(this.owner).module),
    }));
  }

  /** Whether a later version of another crate may add variants. */
  private mayGrow(ty: Ty): boolean {
    const { names } = this.program;
    const def = names.def(ty.def);
    return def.kind === 'enum' && def.crate !== names.def(this.owner).crate && !!attributeOf(def, 'non_exhaustive');
  }

  /** Every constructor of the type; slices and ranges are yet to be split. */
  constructorsOf(ty: Ty): Constructor[] {
    if (ty.kind === 'tuple' || this.isPointer(ty)) return [ONLY];
    switch (ty.kind) {
      case 'never':
        return [];
      case 'char':
        return [
          { kind: 'range', low: 0n, high: 0xd7ffn },
          { kind: 'range', low: 0xe000n, high: 0x10ffffn },
        ];
      case 'bool':
      case 'int': {
        const [low, high] = this.extent(ty);
        return [{ kind: 'range', low, high }];
      }
      case 'array':
      case 'slice':
        return [{ kind: 'slice', prefix: 0, suffix: 0, open: true }];
      case 'adt': {
        const variants = this.program.signatures
          .adt(ty.def)
          .variants.map((_, index): Constructor => ({ kind: 'variant', index }));
        return this.mayGrow(ty) ? [...variants, { kind: 'unlisted' }] : variants;
      }
      default:
        return [{ kind: 'unlisted' }];
    }
  }

  /** Whether no value can be built this way, because a field's type visibly has none. */
  isImpossible(column: Column, by: Constructor, depth = 0): boolean {
    if (!column.trusted || depth > MAX_FIELD_DEPTH) return false;
    const { ty } = column;
    const isEmpty = (field: Column): boolean =>
      field.trusted && this.constructorsOf(field.ty).every((inner) => this.isImpossible(field, inner, depth + 1));
    if (ty.kind === 'array' && typeof ty.args[1].value === 'bigint' && ty.args[1].value > 0n)
      return isEmpty({ ty: ty.args[0], trusted: true });
    return this.fieldsOf(column, by).some(isEmpty);
  }

  private showInteger(value: bigint, ty: Ty): string {
    if (ty.kind === 'bool') return String(value === 1n);
    if (ty.kind === 'char') {
      const character = String.fromCodePoint(Number(value));
      return /[ -&(-[\]-~]/.test(character) ? `'${character}'` : `'\\u{${value.toString(16)}}'`;
    }
    const [low, high] = this.limits(ty);
    if (value >= high) return `${ty.name}::MAX`;
    return value <= low && low < 0n ? `${ty.name}::MIN` : `${value}_${ty.name}`;
  }

  private showRange(low: bigint, high: bigint, ty: Ty): string {
    const [least, greatest] = this.limits(ty);
    const [from, to] = [this.showInteger(low, ty), this.showInteger(high, ty)];
    if (high > greatest) return `${from}..`;
    if (low < least) return `..${high < least ? '' : '='}${to}`;
    return low === high ? from : `${from}..=${to}`;
  }

  private showVariant(ty: Ty, index: number, fields: readonly string[]): string {
    if (this.isPointer(ty)) return ty.kind === 'ref' ? `&${ty.mutable ? 'mut ' : ''}${fields[0]}` : '_';
    if (ty.kind === 'tuple') return `(${fields.join(', ')}${fields.length === 1 ? ',' : ''})`;
    const { kind, variants } = this.program.signatures.adt(ty.def);
    const { name, style, fields: declared } = variants[index];
    const owner = this.program.names.def(ty.def).name;
    const path = kind === 'enum' && owner !== 'Option' && owner !== 'Result' ? `${owner}::${name}` : name;
    if (style !== 'named') return style === 'unit' ? path : `${path}(${fields.join(', ')})`;
    const named = fields.flatMap((field, at) => (field === '_' ? [] : [`${declared[at].name}: ${field}`]));
    return `${path} { ${[...named, ...(named.length < fields.length ? ['..'] : [])].join(', ')} }`;
  }

  /** The pattern with this constructor and these fields. */
  show(ty: Ty, by: Constructor, fields: readonly string[]): string {
    if (by.kind === 'variant') return this.showVariant(ty, by.index, fields);
    if (by.kind === 'range') return this.showRange(by.low, by.high, ty);
    if (by.kind !== 'slice') return '_';
    return `[${[...fields.slice(0, by.prefix), ...(by.open ? ['..'] : []), ...fields.slice(by.prefix)].join(', ')}]`;
  }
}
