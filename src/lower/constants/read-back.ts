// Gives the type checker the values of constants.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import type { DefId } from '../../resolve/defs';
import type { ConstValue } from '../../types/program';
import type { Ty } from '../../types/ty';
import { BodyHasErrors } from '../body/functions';
import type { Context } from '../context';
import { arrayLength, soleVariant, type Layout } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import type { Scalar } from '../lowered';
import { storedConstant, storedStatic } from './evaluate';
import { readFloat, readInteger } from './memory';

const OPAQUE: ConstValue = { kind: 'opaque' };

/** The fields are read when asked for: most constants are evaluated only to see that they can be. */
function aggregate(variant: number, readFields: () => ConstValue[]): ConstValue {
  let fields: ConstValue[] | undefined;
  return {
    kind: 'aggregate',
    variant,
    get fields() {
      return (fields ??= readFields());
    },
  };
}

function variantAt(cx: Context, offset: number, layout: Layout): number {
  const { tag } = layout;
  if (!tag) return soleVariant(layout);
  const tagged = tag.values.indexOf(readInteger(cx, offset + tag.offset, tag.scalar));
  return tagged >= 0 ? tagged : (tag.untagged ?? 0);
}

function readElements(cx: Context, offset: number, element: Layout, length: number): ConstValue {
  return aggregate(0, () =>
    Array.from({ length }, (_, index) => readValue(cx, offset + index * element.size, element)),
  );
}

function readPointee(cx: Context, offset: number, pointee: Layout): ConstValue {
  const { memory, target } = cx;
  const start = Number(readInteger(cx, offset, 'ptr') - memory.base);
  const { element } = pointee;
  if (pointee.metadata === 'none') return start >= 0 || pointee.size === 0 ? readValue(cx, start, pointee) : OPAQUE;
  if (!element) return OPAQUE;
  const length = Number(readInteger(cx, offset + target.pointerBytes, cx.usize));
  if (pointee.ty.kind !== 'str') return readElements(cx, start, element, length);
  return { kind: 'string', text: Buffer.from(memory.bytes.subarray(start, start + length)).toString() };
}

function readValue(cx: Context, offset: number, layout: Layout): ConstValue {
  const { ty, parts, element, variants } = layout;
  if (ty.kind === 'ref') return readPointee(cx, offset, layoutOf(cx, ty.args[0]));
  if (ty.kind === 'float') return { kind: 'float', value: readFloat(cx, offset, ty.name as Scalar) };
  if (element) return readElements(cx, offset, element, Number(arrayLength(ty)));
  if (variants.length === 0) {
    return parts?.length === 1 ? { kind: 'integer', value: readInteger(cx, offset, parts[0].scalar) } : OPAQUE;
  }
  if (ty.kind !== 'tuple' && (ty.kind !== 'adt' || cx.signatures.adt(ty.def).kind === 'union')) return OPAQUE;
  const variant = variantAt(cx, offset, layout);
  return aggregate(variant, () =>
    variants[variant].fields.map((field) => readValue(cx, offset + field.offset, field.layout)),
  );
}

export function evaluateForChecker(cx: Context, id: DefId, args: readonly Ty[]): ConstValue | undefined {
  const def = cx.names.def(id);
  try {
    const { offset, layout } = def.kind === 'static' ? storedStatic(cx, id) : storedConstant(cx, id, args);
    return readValue(cx, offset, layout);
  } catch (error) {
    if (!(error instanceof FatalDiagnostic)) throw error;
    if (error instanceof BodyHasErrors) return undefined;
    cx.program.diagnostics.report({ ...error.diagnostic, span: error.diagnostic.span || def.span });
    return undefined;
  }
}
