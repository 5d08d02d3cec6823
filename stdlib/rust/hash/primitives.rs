//! `Hash` for the types that are built into the language. What each feeds is what rustc's library feeds.

use super::{Hash, Hasher};
use crate::intrinsics::{self, size_of};
use crate::marker::FnPtr;

macro_rules! hash_integers {
    ($($type:ident $method:ident),*) => {$(
        impl Hash for $type {
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.$method(*self)
            }

            fn hash_slice<H: Hasher>(data: &[$type], state: &mut H) {
                let bytes = intrinsics::slice_from_parts(data.as_ptr() as *const u8, data.len() * size_of::<$type>());
                state.write(unsafe { &*bytes })
            }
        }
    )*};
}

hash_integers!(u8 write_u8, u16 write_u16, u32 write_u32, u64 write_u64, u128 write_u128, usize write_usize);
hash_integers!(i8 write_i8, i16 write_i16, i32 write_i32, i64 write_i64, i128 write_i128, isize write_isize);

impl Hash for bool {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u8(*self as u8)
    }
}

impl Hash for char {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(*self as u32)
    }
}

impl Hash for ! {
    fn hash<H: Hasher>(&self, _: &mut H) {
        *self
    }
}

impl<T: ?Sized + Hash> Hash for &T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(*self, state)
    }
}

impl<T: ?Sized + Hash> Hash for &mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

/// Feeds the address, then the length or vtable if there is one.
fn hash_pointer<P, H: Hasher>(pointer: &P, state: &mut H) {
    let words = pointer as *const P as *const usize;
    state.write_usize(unsafe { *words });
    if size_of::<P>() > size_of::<usize>() {
        state.write_usize(unsafe { *intrinsics::offset(words, 1usize) });
    }
}

impl<T: ?Sized> Hash for *const T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        hash_pointer(self, state)
    }
}

impl<T: ?Sized> Hash for *mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        hash_pointer(self, state)
    }
}

impl<F: FnPtr> Hash for F {
    fn hash<H: Hasher>(&self, state: &mut H) {
        hash_pointer(self, state)
    }
}

impl Hash for () {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

macro_rules! hash_tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        #[allow(non_snake_case)]
        impl<$first: Hash, $($rest: Hash),*> Hash for ($first, $($rest),*) {
            fn hash<S: Hasher>(&self, state: &mut S) {
                let ($first, $($rest),*) = self;
                Hash::hash($first, state);
                $(Hash::hash($rest, state);)*
            }
        }

        hash_tuples!($($rest)*);
    };
}

hash_tuples!(A B C D E F G H I J K L);
