//! `vec` and `string`.

/// Growable arrays.
pub mod vec {
    pub use crate::vec::{Drain, IntoIter, Vec};

    use crate::alpha::borrow::Cow;
    use crate::ops::{Add, Deref};

    /// Elements that are borrowed or owned.
    pub type CowVec<'a, T> = Cow<'a, Vec<T>, [T]>;

    impl<T> Vec<T> {
        /// Copies the bytes of `len` elements.
        #[unstable(feature = "collections")]
        pub unsafe fn from_raw_buf(start: *const T, len: usize) -> Vec<T> {
            (0..len).map(|index| start.add(index).read()).collect()
        }

        /// Appends clones of the elements.
        #[unstable(feature = "collections")]
        pub fn push_all(&mut self, other: &[T])
        where
            T: Clone,
        {
            self.extend_from_slice(other)
        }

        /// Maps the elements to a type of the same size.
        #[unstable(feature = "collections")]
        pub fn map_in_place<U, F: FnMut(T) -> U>(self, f: F) -> Vec<U> {
            assert!(size_of::<T>() == size_of::<U>());
            self.into_iter().map(f).collect()
        }
    }

    impl<T: Clone> Add<&[T]> for Vec<T> {
        type Output = Vec<T>;

        fn add(mut self, other: &[T]) -> Vec<T> {
            self.extend_from_slice(other);
            self
        }
    }

    #[doc(hidden)]
    #[unstable(feature = "collections")]
    pub trait DrainAll<T> {
        /// Removes the elements, and gives them one by one.
        fn drain(&mut self) -> Drain<'_, T>;
    }

    impl<T> DrainAll<T> for Vec<T> {
        fn drain(&mut self) -> Drain<'_, T> {
            Vec::drain(self, ..)
        }
    }

    /// A slice that can be read as a `Vec`.
    #[unstable(feature = "collections")]
    pub struct DerefVec<'a, T> {
        borrowed: crate::mem::ManuallyDrop<Vec<T>>,
        lifetime: crate::marker::PhantomData<&'a [T]>,
    }

    impl<T> Deref for DerefVec<'_, T> {
        type Target = Vec<T>;

        fn deref(&self) -> &Vec<T> {
            &self.borrowed
        }
    }

    /// Lends a slice out as a `Vec`, without copying it.
    #[unstable(feature = "collections")]
    pub fn as_vec<T>(slice: &[T]) -> DerefVec<'_, T> {
        let vec = unsafe { Vec::from_raw_parts(slice.as_ptr().cast_mut(), slice.len(), slice.len()) };
        DerefVec { borrowed: crate::mem::ManuallyDrop::new(vec), lifetime: crate::marker::PhantomData }
    }
}

/// Growable text.
pub mod string {
    pub use crate::string::{FromUtf16Error, FromUtf8Error, String, ToString};

    use super::vec::{as_vec, DerefVec};
    use crate::alpha::borrow::Cow;
    use crate::alpha::str::Utf8Error;
    use crate::ops::Deref;

    /// Text that is borrowed or owned.
    pub type CowString<'a> = Cow<'a, String, str>;

    impl String {
        /// Copies a string slice.
        #[unstable(feature = "collections")]
        pub fn from_str(text: &str) -> String {
            String::from(text)
        }

        #[deprecated(note = "use `ffi::c_str_to_bytes` and `String::from_utf8_unchecked`")]
        pub unsafe fn from_raw_buf(start: *const u8) -> String {
            String::from_utf8_unchecked(crate::ffi::CStr::from_ptr(start.cast()).to_bytes().to_vec())
        }

        #[deprecated(note = "use `Vec::from_raw_buf` and `String::from_utf8_unchecked`")]
        pub unsafe fn from_raw_buf_len(start: *const u8, len: usize) -> String {
            String::from_utf8_unchecked(Vec::from_raw_buf(start, len))
        }
    }

    #[doc(hidden)]
    pub trait FromUtf8Lossy {
        /// The bytes as text, with U+FFFD for each fault.
        fn from_utf8_lossy(bytes: &[u8]) -> CowString<'_>;
    }

    impl FromUtf8Lossy for String {
        fn from_utf8_lossy(bytes: &[u8]) -> CowString<'_> {
            match String::from_utf8_lossy(bytes) {
                crate::borrow::Cow::Borrowed(text) => Cow::Borrowed(text),
                crate::borrow::Cow::Owned(text) => Cow::Owned(text),
            }
        }
    }

    #[doc(hidden)]
    pub trait Utf8Fault {
        /// What is wrong with the bytes.
        fn utf8_error(&self) -> Utf8Error;
    }

    impl Utf8Fault for FromUtf8Error {
        fn utf8_error(&self) -> Utf8Error {
            FromUtf8Error::utf8_error(self).into()
        }
    }

    /// A string slice that can be read as a `String`.
    #[unstable(feature = "collections")]
    pub struct DerefString<'a>(DerefVec<'a, u8>);

    impl Deref for DerefString<'_> {
        type Target = String;

        fn deref(&self) -> &String {
            // A `String` is its `Vec` of bytes.
            unsafe { &*(&*self.0 as *const Vec<u8> as *const String) }
        }
    }

    /// Lends a string slice out as a `String`, without copying it.
    #[unstable(feature = "collections")]
    pub fn as_string(text: &str) -> DerefString<'_> {
        DerefString(as_vec(text.as_bytes()))
    }
}
