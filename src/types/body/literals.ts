import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import type { Ty } from '../ty';
import type { BodyContext } from './context';

function numberType(fx: BodyContext, family: 'int' | 'float', suffix: string, span: Span, expected?: Ty): Ty {
  if (suffix) return fx.types.primitive(suffix) ?? fx.types.error;
  const hint = expected && fx.inference.shallow(expected);
  return hint?.kind === family ? hint : fx.inference.fresh(span, family);
}

export function checkLiteral(fx: BodyContext, literal: ast.Literal, span: Span, expected?: Ty): Expr {
  const { types } = fx;
  switch (literal.kind) {
    case 'int':
      return { kind: 'integer', value: literal.value, ty: numberType(fx, 'int', literal.suffix, span, expected), span };
    case 'float':
      return { kind: 'float', text: literal.text, ty: numberType(fx, 'float', literal.suffix, span, expected), span };
    case 'bool':
      return { kind: 'integer', value: literal.value ? 1n : 0n, ty: types.bool, span };
    case 'char':
      return { kind: 'integer', value: BigInt(literal.value), ty: types.char, span };
    case 'byte':
      return { kind: 'integer', value: BigInt(literal.value), ty: types.int.u8, span };
    case 'str':
      return { kind: 'string', text: literal.value, ty: types.ref(types.str), span };
    case 'byteStr': {
      const array = types.array(types.int.u8, types.constant(BigInt(literal.bytes.length)));
      return {
        kind: 'bytes',
        bytes: literal.bytes,
        ty: types.ref(fx.dialect.arrayByteStrings ? array : types.slice(types.int.u8)),
        span,
      };
    }
    case 'cStr': {
      const ty = types.ref(types.adt(fx.names.libraryItem('ffi::CStr')));
      return { kind: 'bytes', bytes: [...literal.bytes, 0], ty, span };
    }
  }
}
