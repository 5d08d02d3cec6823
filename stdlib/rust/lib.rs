//! The Rust surface of rsi's standard library: `core`, `alloc` and `std` in one crate.

#[macro_use]
mod macros;
#[macro_use]
mod forwarding;
#[macro_use]
mod sys;

#[rsi_home = "alloc"]
pub mod alloc;
pub mod any;
pub mod array;
pub mod ascii;
#[rsi_home = "std"]
pub mod backtrace;
#[rsi_home = "alloc"]
pub mod borrow;
#[rsi_home = "alloc"]
pub mod boxed;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
#[rsi_home = "alloc"]
#[macro_use]
pub mod collections;
pub mod convert;
pub mod default;
#[doc(hidden)]
pub mod derived;
#[rsi_home = "std"]
pub mod env;
pub mod error;
pub mod f32;
pub mod f64;
#[rsi_home = "std"]
#[macro_use]
pub mod ffi;
pub mod fmt;
#[rsi_home = "std"]
pub mod fs;
pub mod future;
pub mod hash;
pub mod hint;
#[doc(hidden)]
pub mod intrinsics;
#[rsi_home = "std"]
pub mod io;
pub mod iter;
mod lowered_ahead;
pub mod marker;
pub mod mem;
#[rsi_home = "std"]
pub mod net;
pub mod num;
mod observe;
pub mod ops;
pub mod option;
#[rsi_home = "std"]
pub mod os;
pub mod panic;
#[doc(hidden)]
pub mod panicking;
#[rsi_home = "std"]
pub mod path;
pub mod pin;
pub mod prelude;
pub mod primitive;
#[rsi_home = "std"]
pub mod process;
pub mod ptr;
pub mod range;
#[rsi_home = "alloc"]
pub mod rc;
mod repl;
pub mod result;
#[doc(hidden)]
pub mod rt;
pub mod slice;
pub mod str;
#[rsi_home = "alloc"]
pub mod string;
#[rsi_home = "std"]
pub mod sync;
pub mod task;
#[doc(hidden)]
pub mod testing;
#[rsi_home = "std"]
pub mod thread;
pub mod time;
mod tuple;
#[rsi_home = "alloc"]
pub mod vec;

pub use num::legacy::{i128, i16, i32, i64, i8, isize, u128, u16, u32, u64, u8, usize};

#[cfg(alpha)]
pub mod alpha;
