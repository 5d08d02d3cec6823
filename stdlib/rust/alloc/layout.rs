//! The size and alignment of a block of memory.

use super::raw::MAX_SIZE;
use crate::error::Error;
use crate::fmt;
use crate::intrinsics;
use crate::ptr::NonNull;

/// A size and an alignment.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[rsi_valid_start(1)]
pub struct Layout {
    align: usize,
    size: usize,
}

/// The alignment is not a power of two, or the size is too large.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct LayoutError;

impl Layout {
    /// Checks a size and an alignment.
    pub const fn from_size_align(size: usize, align: usize) -> Result<Layout, LayoutError> {
        if align != 0 && align & (align - 1) == 0 && size <= MAX_SIZE - (align - 1) {
            Ok(Layout { align, size })
        } else {
            Err(LayoutError)
        }
    }

    /// Takes a size and an alignment on trust.
    #[must_use]
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Layout {
        Layout { align, size }
    }

    /// The size in bytes.
    #[must_use]
    pub const fn size(&self) -> usize {
        self.size
    }

    /// The alignment in bytes.
    #[must_use]
    pub const fn align(&self) -> usize {
        self.align
    }

    /// The layout of a `T`.
    #[must_use]
    pub const fn new<T>() -> Layout {
        Layout { align: intrinsics::align_of::<T>(), size: intrinsics::size_of::<T>() }
    }

    /// The layout of the value behind a reference.
    #[must_use]
    pub const fn for_value<T: ?Sized>(t: &T) -> Layout {
        unsafe { Layout { align: intrinsics::align_of_val::<T>(t), size: intrinsics::size_of_val::<T>(t) } }
    }

    /// The layout of `n` values of type `T`.
    pub const fn array<T>(n: usize) -> Result<Layout, LayoutError> {
        Layout::new::<T>().repeat_packed(n)
    }

    /// An aligned pointer to nothing.
    #[must_use]
    pub const fn dangling_ptr(&self) -> NonNull<u8> {
        NonNull { pointer: self.align as *const u8 }
    }

    /// The same size, aligned to at least `align`.
    pub const fn align_to(&self, align: usize) -> Result<Layout, LayoutError> {
        if !align.is_power_of_two() {
            return Err(LayoutError);
        }
        Layout::from_size_align(self.size, if align > self.align { align } else { self.align })
    }

    /// Rounds the size up to a multiple of the alignment.
    #[must_use]
    pub const fn pad_to_align(&self) -> Layout {
        Layout { align: self.align, size: round_up(self.size, self.align) }
    }

    /// The layout of `n` aligned copies with no padding after the last, and the distance between them.
    pub const fn repeat(&self, n: usize) -> Result<(Layout, usize), LayoutError> {
        let padded = self.pad_to_align();
        let whole = match padded.repeat_packed(if n == 0 { 0 } else { n - 1 }) {
            Ok(leading) if n != 0 => leading.extend_packed(*self),
            other => other,
        };
        match whole {
            Ok(layout) => Ok((layout, padded.size)),
            Err(error) => Err(error),
        }
    }

    /// The layout of `n` copies with no padding between them.
    pub const fn repeat_packed(&self, n: usize) -> Result<Layout, LayoutError> {
        if intrinsics::mul_overflows(self.size, n) {
            return Err(LayoutError);
        }
        Layout::from_size_align(self.size * n, self.align)
    }

    /// The layout of `self` followed by an aligned `next`, and the offset of `next`.
    pub const fn extend(&self, next: Layout) -> Result<(Layout, usize), LayoutError> {
        let offset = round_up(self.size, next.align);
        let align = if next.align > self.align { next.align } else { self.align };
        match Layout::from_size_align(offset + next.size, align) {
            Ok(layout) => Ok((layout, offset)),
            Err(error) => Err(error),
        }
    }

    /// The layout of `self` followed at once by `next`.
    pub const fn extend_packed(&self, next: Layout) -> Result<Layout, LayoutError> {
        Layout::from_size_align(self.size + next.size, self.align)
    }
}

const fn round_up(size: usize, align: usize) -> usize {
    let padded = size + (align - 1);
    padded - (padded & (align - 1))
}

impl fmt::Debug for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layout")
            .field("size", &self.size)
            .field("align", &format_args!("{} (1 << {})", self.align, self.align.trailing_zeros()))
            .finish()
    }
}

impl fmt::Display for LayoutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("invalid parameters to Layout::from_size_align")
    }
}

impl Error for LayoutError {}
