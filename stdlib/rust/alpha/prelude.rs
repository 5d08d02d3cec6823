//! The names that every module of an alpha program sees.

pub mod v1 {
    pub use crate::alpha::char::CharExt;
    pub use crate::alpha::iter::{range, IteratorExt};
    pub use crate::alpha::old_io::{Buffer, BufferPrelude, Reader, Seek, Writer};
    pub use crate::alpha::path::{GenericPath, Path};
    pub use crate::alpha::ptr::{MutPtrExt, PtrExt};
    pub use crate::alpha::slice::{AsSlice, SliceConcatExt, SliceExt};
    pub use crate::alpha::str::{Str, StrExt};
    pub use crate::boxed::Box;
    pub use crate::clone::Clone;
    pub use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
    pub use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Extend, Iterator};
    pub use crate::marker::{Copy, Send, Sized, Sync};
    pub use crate::mem::drop;
    pub use crate::ops::{Drop, Fn, FnMut, FnOnce, RangeFull as FullRange};
    pub use crate::option::Option::{self, None, Some};
    pub use crate::result::Result::{self, Err, Ok};
    pub use crate::string::{String, ToString};
    pub use crate::vec::Vec;

    // What were inherent methods in alpha, and have another form on today's types.
    pub use crate::alpha::boxed::BoxAny as _;
    pub use crate::alpha::cell::TryBorrow as _;
    pub use crate::alpha::collections::{DrainRing as _, EditList as _, MapRange as _, SetRange as _};
    pub use crate::alpha::iter::ExtendWithIterator as _;
    pub use crate::alpha::option::OptionMethods as _;
    pub use crate::alpha::rc::Downgrade as _;
    pub use crate::alpha::string::{FromUtf8Lossy as _, Utf8Fault as _};
    pub use crate::alpha::sync::TimedWait as _;
    pub use crate::alpha::vec::DrainAll as _;
    pub use crate::iter::IntoIterator as _;
}
