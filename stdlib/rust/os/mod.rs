//! What only some operating systems have. To a program under rsi, the system is Linux.

pub mod fd;
pub mod linux;
pub mod unix;

/// The types of C.
pub mod raw {
    pub use crate::ffi::{c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short};
    pub use crate::ffi::{c_uchar, c_uint, c_ulong, c_ulonglong, c_ushort, c_void};
}
