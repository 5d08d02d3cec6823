//! The methods of `*const T` and `*mut T`.

use crate::intrinsics;

macro_rules! shared_methods {
    ($kind:tt) => {
        /// Whether the address is zero.
        pub const fn is_null(self) -> bool { self as *const u8 as usize == 0 }

        /// The same address, as a pointer to `U`.
        pub const fn cast<U>(self) -> *$kind U { self as *$kind U }

        /// The address.
        pub fn addr(self) -> usize { self as *const u8 as usize }

        /// The address, from which the pointer may be rebuilt.
        pub fn expose_provenance(self) -> usize { self as *const u8 as usize }

        /// This pointer, moved to `addr`.
        pub fn with_addr(self, addr: usize) -> Self { self.wrapping_byte_add(addr.wrapping_sub(self.addr())) }

        /// This pointer, moved to the address that `f` gives.
        pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self { self.with_addr(f(self.addr())) }

        /// Borrows the target, unless the pointer is null.
        pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> { if self.is_null() { None } else { Some(unsafe { &*self }) } }

        /// Borrows the target.
        pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T { unsafe { &*self } }

        /// Moves by `count` elements within one allocation.
        #[must_use]
        pub const unsafe fn offset(self, count: isize) -> Self where T: Sized { unsafe { intrinsics::offset::<Self, isize>(self, count) } }

        /// Moves forward by `count` elements within one allocation.
        #[must_use]
        pub const unsafe fn add(self, count: usize) -> Self where T: Sized { unsafe { intrinsics::offset::<Self, usize>(self, count) } }

        /// Moves back by `count` elements within one allocation.
        #[must_use]
        pub const unsafe fn sub(self, count: usize) -> Self where T: Sized { unsafe { intrinsics::offset::<Self, isize>(self, -(count as isize)) } }

        /// Moves by `count` elements, to any address.
        #[must_use]
        pub const fn wrapping_offset(self, count: isize) -> Self where T: Sized { intrinsics::wrapping_offset::<Self>(self, count) }

        /// Moves forward by `count` elements, to any address.
        #[must_use]
        pub const fn wrapping_add(self, count: usize) -> Self where T: Sized { intrinsics::wrapping_offset::<Self>(self, count as isize) }

        /// Moves back by `count` elements, to any address.
        #[must_use]
        pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized { intrinsics::wrapping_offset::<Self>(self, -(count as isize)) }

        /// Moves by `count` bytes within one allocation.
        #[must_use]
        pub const unsafe fn byte_offset(self, count: isize) -> Self {
            intrinsics::with_metadata_of::<T>(unsafe { intrinsics::offset(self as *const u8, count) }, self)
        }

        /// Moves forward by `count` bytes within one allocation.
        #[must_use]
        pub const unsafe fn byte_add(self, count: usize) -> Self { unsafe { self.byte_offset(count as isize) } }

        /// Moves back by `count` bytes within one allocation.
        #[must_use]
        pub const unsafe fn byte_sub(self, count: usize) -> Self { unsafe { self.byte_offset(-(count as isize)) } }

        /// Moves by `count` bytes, to any address.
        #[must_use]
        pub const fn wrapping_byte_offset(self, count: isize) -> Self {
            intrinsics::with_metadata_of::<T>(intrinsics::wrapping_offset(self as *const u8, count), self)
        }

        /// Moves forward by `count` bytes, to any address.
        #[must_use]
        pub const fn wrapping_byte_add(self, count: usize) -> Self { self.wrapping_byte_offset(count as isize) }

        /// Moves back by `count` bytes, to any address.
        #[must_use]
        pub const fn wrapping_byte_sub(self, count: usize) -> Self { self.wrapping_byte_offset(-(count as isize)) }

        /// The distance from `origin`, in elements.
        pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized {
            if intrinsics::size_of::<T>() == 0 {
                no_distance_without_size()
            }
            unsafe { intrinsics::offset_from::<T>(self, origin) }
        }

        /// The distance from an earlier `origin`, in elements.
        pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize where T: Sized { unsafe { self.offset_from(origin) as usize } }

        /// The distance from `origin`, in bytes.
        pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
            unsafe { intrinsics::offset_from::<u8>(self as *const u8, origin as *const u8) }
        }

        /// The distance from an earlier `origin`, in bytes.
        pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *$kind U) -> usize { unsafe { self.byte_offset_from::<U>(origin) as usize } }

        /// A bitwise copy of the target.
        pub const unsafe fn read(self) -> T where T: Sized { unsafe { intrinsics::read::<T>(self) } }

        /// A `read` that is never optimised away.
        pub unsafe fn read_volatile(self) -> T where T: Sized { unsafe { intrinsics::read_volatile::<T>(self) } }

        /// `read` for a pointer that need not be aligned.
        pub const unsafe fn read_unaligned(self) -> T where T: Sized { unsafe { super::read_unaligned::<T>(self) } }

        /// Copies `count` elements to a region that may overlap.
        pub const unsafe fn copy_to(self, dest: *mut T, count: usize) where T: Sized { unsafe { intrinsics::copy::<T>(self, dest, count) } }

        /// Copies `count` elements to a separate region.
        pub const unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize) where T: Sized { unsafe { intrinsics::copy_nonoverlapping::<T>(self, dest, count) } }

        /// How many elements further on the address is a multiple of `align`, or `usize::MAX` if never.
        pub fn align_offset(self, align: usize) -> usize where T: Sized { steps_to_alignment(self.addr(), intrinsics::size_of::<T>(), align) }

        /// Whether the address suits a `T`.
        pub fn is_aligned(self) -> bool where T: Sized { self.addr() & (intrinsics::align_of::<T>() - 1) == 0 }
    };
}

#[cold]
const fn no_distance_without_size() -> ! {
    panic!("assertion failed: 0 < pointee_size && pointee_size <= isize::MAX as usize")
}

/// The least `n` for which `address + n * stride` is a multiple of `align`.
fn steps_to_alignment(address: usize, stride: usize, align: usize) -> usize {
    assert!(align.is_power_of_two(), "align_offset: align is not a power-of-two");
    let gap = address.wrapping_neg() & (align - 1);
    if gap == 0 {
        return 0;
    }
    let shared_twos = stride.trailing_zeros();
    if gap.trailing_zeros() < shared_twos {
        return usize::MAX;
    }
    // Newton's iteration for the inverse of an odd number doubles the correct bits in each round.
    let odd_stride = stride >> shared_twos;
    let mut inverse = odd_stride;
    while odd_stride.wrapping_mul(inverse) != 1 {
        inverse = inverse.wrapping_mul(2usize.wrapping_sub(odd_stride.wrapping_mul(inverse)));
    }
    (gap >> shared_twos).wrapping_mul(inverse) & ((align >> shared_twos) - 1)
}

impl<T: ?Sized> *const T {
    shared_methods!(const);

    /// The same pointer, as a mutable one.
    pub const fn cast_mut(self) -> *mut T {
        self as *mut T
    }
}

impl<T: ?Sized> *mut T {
    shared_methods!(mut);

    /// The same pointer, as a constant one.
    pub const fn cast_const(self) -> *const T {
        self as *const T
    }

    /// Borrows the target mutably, unless the pointer is null.
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() {
            None
        } else {
            Some(unsafe { &mut *self })
        }
    }

    /// Borrows the target mutably.
    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T {
        unsafe { &mut *self }
    }

    /// Copies `count` elements from a region that may overlap.
    pub const unsafe fn copy_from(self, src: *const T, count: usize)
    where
        T: Sized,
    {
        unsafe { intrinsics::copy::<T>(src, self, count) }
    }

    /// Copies `count` elements from a separate region.
    pub const unsafe fn copy_from_nonoverlapping(self, src: *const T, count: usize)
    where
        T: Sized,
    {
        unsafe { intrinsics::copy_nonoverlapping::<T>(src, self, count) }
    }

    /// Drops the target where it is.
    pub unsafe fn drop_in_place(self) {
        unsafe { intrinsics::drop_in_place::<T>(self) }
    }

    /// Stores `val` without dropping what was there.
    pub const unsafe fn write(self, val: T)
    where
        T: Sized,
    {
        unsafe { intrinsics::write::<T>(self, val) }
    }

    /// Sets every byte of `count` elements to `val`.
    pub const unsafe fn write_bytes(self, val: u8, count: usize)
    where
        T: Sized,
    {
        unsafe { intrinsics::write_bytes::<T>(self, val, count) }
    }

    /// A `write` that is never optimised away.
    pub unsafe fn write_volatile(self, val: T)
    where
        T: Sized,
    {
        unsafe { intrinsics::write_volatile::<T>(self, val) }
    }

    /// `write` for a pointer that need not be aligned.
    pub const unsafe fn write_unaligned(self, val: T)
    where
        T: Sized,
    {
        unsafe { super::write_unaligned::<T>(self, val) }
    }

    /// Stores `src` and returns what was there.
    pub const unsafe fn replace(self, src: T) -> T
    where
        T: Sized,
    {
        unsafe { super::replace::<T>(self, src) }
    }

    /// Exchanges the two targets, which may overlap.
    pub const unsafe fn swap(self, with: *mut T)
    where
        T: Sized,
    {
        unsafe { super::swap::<T>(self, with) }
    }
}

impl<T> *const [T] {
    /// The number of elements.
    pub const fn len(self) -> usize {
        intrinsics::slice_len::<T>(self)
    }

    /// Whether there are no elements.
    pub const fn is_empty(self) -> bool {
        intrinsics::slice_len::<T>(self) == 0
    }

    /// A pointer to an array, if there are exactly `N` elements.
    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]> {
        if self.len() == N {
            Some(self as *const [T; N])
        } else {
            None
        }
    }
}

impl<T> *mut [T] {
    /// The number of elements.
    pub const fn len(self) -> usize {
        intrinsics::slice_len::<T>(self)
    }

    /// Whether there are no elements.
    pub const fn is_empty(self) -> bool {
        intrinsics::slice_len::<T>(self) == 0
    }

    /// A pointer to an array, if there are exactly `N` elements.
    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]> {
        if self.len() == N {
            Some(self as *mut [T; N])
        } else {
            None
        }
    }
}

impl<T> Default for *const T {
    fn default() -> Self {
        super::null::<T>()
    }
}

impl<T> Default for *mut T {
    fn default() -> Self {
        super::null_mut::<T>()
    }
}
