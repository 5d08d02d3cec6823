//! Buffers for vectored reads and writes.

use crate::ops::{Deref, DerefMut};
use crate::{fmt, mem};

/// One of the buffers of `Write::write_vectored`.
#[derive(Copy, Clone)]
pub struct IoSlice<'a>(&'a [u8]);

/// One of the buffers of `Read::read_vectored`.
pub struct IoSliceMut<'a>(&'a mut [u8]);

macro_rules! io_slice {
    ($name:ident $(, $mutability:tt)?) => {
        impl<'a> $name<'a> {
            /// Wraps a buffer.
            pub fn new(buf: &'a $($mutability)? [u8]) -> $name<'a> {
                $name(buf)
            }

            /// Drops the first `n` bytes.
            pub fn advance(&mut self, n: usize) {
                assert!(n <= self.0.len(), concat!("advancing ", stringify!($name), " beyond its length"));
                self.0 = &$($mutability)? mem::take(&mut self.0)[n..];
            }

            /// Drops the first `n` bytes of a list of buffers, and the buffers that this uses up.
            pub fn advance_slices(bufs: &mut &mut [$name<'a>], mut n: usize) {
                while !bufs.is_empty() && bufs[0].len() <= n {
                    n -= bufs[0].len();
                    *bufs = &mut mem::take(bufs)[1..];
                }
                match bufs.first_mut() {
                    Some(first) => first.advance(n),
                    None => assert!(n == 0, "advancing io slices beyond their length"),
                }
            }
        }

        impl Deref for $name<'_> {
            type Target = [u8];

            fn deref(&self) -> &[u8] {
                self.0
            }
        }

        impl fmt::Debug for $name<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(&self.0, f)
            }
        }
    };
}

io_slice!(IoSlice);
io_slice!(IoSliceMut, mut);

impl DerefMut for IoSliceMut<'_> {
    fn deref_mut(&mut self) -> &mut [u8] {
        self.0
    }
}
