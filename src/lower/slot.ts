import type { Layout } from './layout/layout';
import type { Local, Shape } from './lowered';

/** A local, with what lowering knows of it. Its index, offset and `addressTaken` are set when the frame is laid out. */
export class Slot<Contents extends Shape = Layout> implements Local {
  index = -1;
  frameOffset = 0;
  addressTaken = false;
  reference: Local['reference'] = undefined;
  /** It holds the value of one expression for one use, so an inlined callee may take it over. */
  disposable = false;

  constructor(
    readonly shape: Contents,
    /** Whether it may be written after it is initialised. */
    public changes = false,
    public variable: Local['variable'] = undefined,
  ) {}
}
