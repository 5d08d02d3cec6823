//! The `std` of the alpha dialect. It shares today's types and traits where they are the same, and declares the rest.

#[macro_use]
mod macros;
mod derives;

pub mod ascii;
#[doc(hidden)]
pub mod asm;
#[unstable(feature = "core")]
pub mod borrow;
pub mod char;
pub mod collections;
#[doc(hidden)]
pub mod crates;
#[unstable(feature = "core")]
pub mod error;
#[unstable(feature = "std_misc")]
pub mod ffi;
#[unstable(feature = "core")]
pub mod finally;
pub mod fmt;
mod graphemes;
#[unstable(feature = "hash")]
pub mod hash;
#[unstable(feature = "core")]
pub mod intrinsics;
pub mod iter;
pub mod marker;
mod memory;
#[unstable(feature = "core")]
mod nonzero;
pub mod num;
#[unstable(feature = "io")]
pub mod old_io;
pub mod ops;
#[unstable(feature = "os")]
pub mod os;
#[unstable(feature = "path")]
pub mod path;
mod pointers;
pub mod prelude;
#[unstable(feature = "rand")]
pub mod rand;
#[unstable(feature = "std_misc")]
pub mod rt;
mod sequences;
#[unstable(feature = "core")]
pub mod simd;
pub mod slice;
pub mod str;
pub mod sync;
pub mod thread;
#[unstable(feature = "std_misc")]
pub mod thunk;
#[unstable(feature = "std_misc")]
pub mod time;
mod values;

pub use self::memory::{mem, ptr, raw};
pub use self::num::modules::*;
pub use self::pointers::{boxed, cell, rc};
pub use self::sequences::{string, vec};
pub use self::values::{cmp, option, result};
pub use crate::{any, clone, default};

pub use crate::{__assert_eq as assert_eq, __debug_assert_eq as debug_assert_eq, __println as println, __try as r#try};
pub use crate::{__write as write, __writeln as writeln};
pub use crate::{asm, concat_idents, log_syntax, scoped_thread_local, select, trace_macros};
pub use crate::{assert, cfg, column, concat, debug_assert, file, format, format_args, include, include_bytes};
pub use crate::{
    include_str, line, module_path, option_env, print, stringify, thread_local, unimplemented, unreachable,
};
pub use crate::{__register_diagnostic, __diagnostic_used, __build_diagnostic_array};
pub use crate::{quote_tokens, quote_expr, quote_ty, quote_item, quote_pat, quote_arm, quote_stmt, quote_method};
pub use crate::{Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd};
pub use crate::{Decodable, Encodable, FromPrimitive, Rand, RustcDecodable, RustcEncodable, Show};
// These three share their names with modules, which must not come along.
pub use crate::{__env as env, __panic as panic, __vec as vec};

/// Values of which each thread has its own.
pub mod thread_local {
    pub use crate::thread::LocalKey as Key;
}

/// The former name of `old_io`.
#[deprecated = "renamed to `std::old_io`"]
#[unstable(feature = "io")]
pub mod io {
    pub use super::old_io::*;
}
