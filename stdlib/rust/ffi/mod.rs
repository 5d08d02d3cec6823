//! The types for talking to C and to the operating system.

#![allow(non_camel_case_types)]

#[macro_use]
mod macros;

pub mod c_str;
pub mod os_str;

pub use self::c_str::{
    CStr, CString, FromBytesUntilNulError, FromBytesWithNulError, FromVecWithNulError, IntoStringError, NulError,
};
pub use self::os_str::{OsStr, OsString};

use crate::fmt;

/// C's `char`.
#[cfg(any(target_arch = "powerpc", target_arch = "aarch64"))]
pub type c_char = u8;
/// C's `char`.
#[cfg(not(any(target_arch = "powerpc", target_arch = "aarch64")))]
pub type c_char = i8;
/// C's `long`.
#[cfg(target_pointer_width = "64")]
pub type c_long = i64;
/// C's `long`.
#[cfg(target_pointer_width = "32")]
pub type c_long = i32;
/// C's `unsigned long`.
#[cfg(target_pointer_width = "64")]
pub type c_ulong = u64;
/// C's `unsigned long`.
#[cfg(target_pointer_width = "32")]
pub type c_ulong = u32;
/// C's `signed char`.
pub type c_schar = i8;
/// C's `unsigned char`.
pub type c_uchar = u8;
/// C's `short`.
pub type c_short = i16;
/// C's `unsigned short`.
pub type c_ushort = u16;
/// C's `int`.
pub type c_int = i32;
/// C's `unsigned int`.
pub type c_uint = u32;
/// C's `long long`.
pub type c_longlong = i64;
/// C's `unsigned long long`.
pub type c_ulonglong = u64;
/// C's `float`.
pub type c_float = f32;
/// C's `double`.
pub type c_double = f64;

/// What C's `void *` points to.
#[repr(u8)]
pub enum c_void {
    #[doc(hidden)]
    __First,
    #[doc(hidden)]
    __Second,
}

impl fmt::Debug for c_void {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("c_void")
    }
}
