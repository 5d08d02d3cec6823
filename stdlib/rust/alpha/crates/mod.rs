//! What `extern crate` can name in the alpha dialect.

#[unstable(feature = "libc")]
pub mod libc;
#[unstable(feature = "rustc_private")]
pub mod log;
#[unstable(feature = "rustc_private")]
pub mod serialize;

pub use crate::alpha as std;
pub use crate::alpha::rand;

/// The part of `std` that needs no allocator.
#[unstable(feature = "core")]
pub mod core {
    pub use crate::alpha::sync::atomic;
    pub use crate::alpha::*;
}

/// Boxes, reference counts and the heap.
#[unstable(feature = "alloc")]
pub mod alloc {
    pub use crate::alpha::pointers::arc;
    pub use crate::alpha::rt::heap;
    pub use crate::alpha::{boxed, rc};
}

/// The collections, with vectors and strings.
#[unstable(feature = "collections")]
pub mod collections {
    pub use crate::alpha::collections::*;
    pub use crate::alpha::{slice, str, string, vec};
    pub use crate::string::String;
    pub use crate::vec::Vec;
}
