import { UNREACHABLE } from '../../src/lower/body/builder';
import type { IntrinsicTable } from '../../src/lower/body/intrinsic';
import { read, scalarOf } from '../../src/lower/body/operands';
import type { Statement } from '../../src/lower/lowered';
import { FALSE, TRUE, store } from '../../src/lower/values';

export const CONTROL_INTRINSICS: IntrinsicTable = {
  unreachable: ({ b }) => b.terminate(UNREACHABLE),
  assume: ({ b, args }) => b.emit({ kind: 'assume', condition: scalarOf(args[0]) }),
  start_unwind({ b }) {
    b.emitUnwinding({ kind: 'unwind' });
    b.reachable = false;
  },
  catch_unwind({ b, args: [body, data], result, span }) {
    const unwound = b.allocate(result, true);
    const resultShape = b.layout(b.cx.types.unit);
    const call: Statement = {
      kind: 'call',
      callee: scalarOf(body),
      args: [data],
      result: undefined,
      resultShape,
      span,
    };
    b.emit(store(unwound, FALSE));
    b.emit({ kind: 'guard', body: [call], cleanup: [store(unwound, TRUE)], catches: true });
    return read(unwound, result);
  },
};
