//! `mem`, `ptr` and `raw`.

/// Sizes, alignments, and moving values about.
pub mod mem {
    pub use crate::mem::{align_of as min_align_of, align_of_val as min_align_of_val};
    pub use crate::mem::{
        align_of, align_of_val, drop, replace, size_of, size_of_val, swap, transmute, transmute_copy,
    };

    /// Moves the value away without dropping it.
    pub unsafe fn forget<T>(value: T) {
        crate::mem::forget(value)
    }

    /// A value whose bytes are all zero.
    pub unsafe fn zeroed<T>() -> T {
        crate::mem::MaybeUninit::zeroed().assume_init()
    }

    /// A value whose bytes are whatever was there.
    pub unsafe fn uninitialized<T>() -> T {
        crate::intrinsics::uninit()
    }

    /// `pointer`, with the lifetime of the first argument.
    #[unstable(feature = "core")]
    pub unsafe fn copy_lifetime<'a, S: ?Sized, T: ?Sized>(_: &'a S, pointer: &T) -> &'a T {
        &*(pointer as *const T)
    }

    /// `pointer`, with the lifetime of the first argument.
    #[unstable(feature = "core")]
    pub unsafe fn copy_mut_lifetime<'a, S: ?Sized, T: ?Sized>(_: &'a mut S, pointer: &mut T) -> &'a mut T {
        &mut *(pointer as *mut T)
    }
}

/// Raw pointers.
pub mod ptr {
    pub use crate::ptr::{null, null_mut, read, replace, swap, write};

    /// Copies `count` elements; the two runs may overlap.
    #[unstable(feature = "core")]
    pub unsafe fn copy_memory<T>(target: *mut T, source: *const T, count: usize) {
        crate::ptr::copy(source, target, count)
    }

    /// Copies `count` elements; the two runs must not overlap.
    #[unstable(feature = "core")]
    pub unsafe fn copy_nonoverlapping_memory<T>(target: *mut T, source: *const T, count: usize) {
        crate::ptr::copy_nonoverlapping(source, target, count)
    }

    /// Sets every byte of `count` elements.
    #[unstable(feature = "core")]
    pub unsafe fn set_memory<T>(target: *mut T, byte: u8, count: usize) {
        crate::ptr::write_bytes(target, byte, count)
    }

    /// Clears every byte of `count` elements.
    #[unstable(feature = "core")]
    pub unsafe fn zero_memory<T>(target: *mut T, count: usize) {
        set_memory(target, 0, count)
    }

    /// Moves the value out and clears its place.
    #[unstable(feature = "core")]
    pub unsafe fn read_and_zero<T>(place: *mut T) -> T {
        let value = read(place);
        zero_memory(place, 1);
        value
    }

    /// The methods of raw pointers.
    pub trait PtrExt: Sized {
        type Target;

        fn is_null(self) -> bool;
        #[unstable(feature = "core")]
        unsafe fn as_ref<'a>(&self) -> Option<&'a Self::Target>;
        unsafe fn offset(self, count: isize) -> Self;
    }

    macro_rules! ptr_ext {
        ($($t:ty),*) => {$(
            impl<T> PtrExt for $t {
                type Target = T;

                #[inline]
                fn is_null(self) -> bool { <$t>::is_null(self) }
                unsafe fn as_ref<'a>(&self) -> Option<&'a T> { <$t>::as_ref(*self) }
                #[inline]
                unsafe fn offset(self, count: isize) -> Self { <$t>::offset(self, count) }
            }
        )*};
    }
    ptr_ext!(*const T, *mut T);

    /// The methods of mutable raw pointers.
    pub trait MutPtrExt {
        type Target;

        #[unstable(feature = "core")]
        unsafe fn as_mut<'a>(&self) -> Option<&'a mut Self::Target>;
    }

    impl<T> MutPtrExt for *mut T {
        type Target = T;

        unsafe fn as_mut<'a>(&self) -> Option<&'a mut T> {
            <*mut T>::as_mut(*self)
        }
    }

    /// A pointer that owns what it points to, and so may go where that may.
    #[unstable(feature = "core")]
    pub struct Unique<T>(pub *mut T);

    unsafe impl<T: Send> Send for Unique<T> {}
    unsafe impl<T: Sync> Sync for Unique<T> {}

    #[unstable(feature = "core")]
    impl<T> Unique<T> {
        pub fn null() -> Unique<T> {
            Unique(null_mut())
        }

        pub unsafe fn offset(self, count: isize) -> *mut T {
            self.0.offset(count)
        }
    }
}

/// The layouts of wide pointers.
#[unstable(feature = "core")]
pub mod raw {
    /// `&[T]`.
    #[repr(C)]
    pub struct Slice<T> {
        pub data: *const T,
        pub len: usize,
    }

    /// A reference to a trait object.
    #[derive(Clone, Copy)]
    #[repr(C)]
    pub struct TraitObject {
        pub data: *mut (),
        pub vtable: *mut (),
    }

    /// A reference, taken apart.
    pub trait Repr<T> {
        fn repr(&self) -> T;
    }

    impl<T> Repr<Slice<T>> for [T] {
        fn repr(&self) -> Slice<T> {
            Slice { data: self.as_ptr(), len: self.len() }
        }
    }

    impl Repr<Slice<u8>> for str {
        fn repr(&self) -> Slice<u8> {
            self.as_bytes().repr()
        }
    }
}
