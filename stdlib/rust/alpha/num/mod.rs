//! Numbers. Their methods come from the traits here, which must be in scope.

#[unstable(feature = "core")]
mod convert;
#[unstable(feature = "std_misc")]
mod float;
mod integer;
pub(super) mod modules;
#[unstable(feature = "std_misc")]
pub mod strconv;

pub use self::convert::*;
pub use self::float::Float;
pub use self::integer::{Int, SignedInt, UnsignedInt};
pub use crate::num::FpCategory;
