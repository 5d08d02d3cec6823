// The expansions of the functions that `stdlib/rust/intrinsics.rs` declares.
import type { IntrinsicTable } from '../../src/lower/body/intrinsic';
import { ATOMIC_INTRINSICS } from './atomics';
import { CONTROL_INTRINSICS } from './control';
import { NUMBER_INTRINSICS } from './numbers';
import { POINTER_INTRINSICS } from './pointers';
import { VALUE_INTRINSICS } from './values';

export const INTRINSICS: IntrinsicTable = {
  ...VALUE_INTRINSICS,
  ...POINTER_INTRINSICS,
  ...NUMBER_INTRINSICS,
  ...ATOMIC_INTRINSICS,
  ...CONTROL_INTRINSICS,
};
