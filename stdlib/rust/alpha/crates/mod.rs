//! What `extern crate` can name in the alpha dialect.

#[unstable(feature = "libc")]
pub mod libc;
#[unstable(feature = "rustc_private")]
pub mod log;
#[unstable(feature = "rustc_private")]
pub mod serialize;

pub use self::serialize as rustc_serialize;
pub use crate::alpha as std;
pub use crate::alpha::rand;

/// The part of `std` that needs no allocator.
#[unstable(feature = "core")]
pub mod core {
    pub use crate::alpha::sync::atomic;
    pub use crate::alpha::*;

    /// Values that are never zero.
    pub mod nonzero {
        pub use crate::alpha::nonzero::{NonZero, Zeroable};
    }

    /// Numbers, and the errors of parsing them.
    pub mod num {
        pub use crate::alpha::num::*;
        pub use crate::num::{ParseFloatError, ParseIntError};
    }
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

/// Characters and strings by Unicode's tables.
#[unstable(feature = "unicode")]
pub mod unicode {
    pub use crate::alpha::{char, str};
}
