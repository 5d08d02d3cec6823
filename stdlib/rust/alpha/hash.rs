//! Hashing, where a type says which hashers it can feed.

use crate::alpha::borrow::{Cow, ToOwned};
use crate::rc::Rc;
use crate::sync::Arc;

/// A value that can feed hashers of the type `H`.
pub trait Hash<H: Hasher> {
    fn hash(&self, state: &mut H);
}

/// The state of a hash function.
pub trait Hasher {
    type Output;

    /// Goes back to the state that it started in.
    fn reset(&mut self);

    fn finish(&self) -> Self::Output;
}

/// A hasher that takes bytes.
pub trait Writer {
    fn write(&mut self, bytes: &[u8]);
}

/// The hash of one value.
pub fn hash<T: Hash<H>, H: Hasher + Default>(value: &T) -> H::Output {
    let mut state = H::default();
    value.hash(&mut state);
    state.finish()
}

/// SipHash-2-4.
#[derive(Clone, Default)]
pub struct SipHasher {
    keys: (u64, u64),
    state: crate::hash::SipHasher,
}

impl SipHasher {
    pub fn new() -> SipHasher {
        SipHasher::new_with_keys(0, 0)
    }

    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher {
        SipHasher { keys: (key0, key1), state: crate::hash::SipHasher::new_with_keys(key0, key1) }
    }

    #[deprecated(note = "renamed to finish")]
    pub fn result(&self) -> u64 {
        self.finish()
    }
}

impl Writer for SipHasher {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        crate::hash::Hasher::write(&mut self.state, bytes)
    }
}

impl Hasher for SipHasher {
    type Output = u64;

    fn reset(&mut self) {
        *self = SipHasher::new_with_keys(self.keys.0, self.keys.1);
    }

    fn finish(&self) -> u64 {
        crate::hash::Hasher::finish(&self.state)
    }
}

/// `[generics] Type, |value, state| body`, for any hasher that takes bytes.
macro_rules! hash_impls {
    ($([$($generics:tt)*] $t:ty, |$value:pat_param, $state:ident| $body:expr;)*) => {$(
        impl<H: Writer + Hasher, $($generics)*> Hash<H> for $t {
            #[inline]
            fn hash(&self, $state: &mut H) {
                let $value = self;
                $body
            }
        }
    )*};
}

macro_rules! hash_integers {
    ($($t:ty)*) => { hash_impls! { $([] $t, |n, state| state.write(&n.to_le_bytes());)* } };
}
hash_integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

hash_impls! {
    [] bool, |&flag, state| (flag as u8).hash(state);
    [] char, |&c, state| (c as u32).hash(state);
    [] (), |_, state| state.write(&[]);
    [] str, |text, state| { state.write(text.as_bytes()); 0xffu8.hash(state) };
    [] String, |text, state| text[..].hash(state);
    [] crate::any::TypeId, |id, state| unsafe { crate::mem::transmute_copy::<_, u64>(id) }.hash(state);
    [T] *const T, |&pointer, state| (pointer as usize).hash(state);
    [T] *mut T, |&pointer, state| (pointer as usize).hash(state);
    [T: Hash<H>] [T], |elements, state| {
        elements.len().hash(state);
        elements.iter().for_each(|element| element.hash(state))
    };
    [T: Hash<H>] Vec<T>, |elements, state| elements[..].hash(state);
    [T: Hash<H>, const N: usize] [T; N], |elements, state| elements[..].hash(state);
    [T: Hash<H>] Option<T>, |option, state| match option {
        None => 0usize.hash(state),
        Some(value) => (1usize, value).hash(state),
    };
    [T: Hash<H>, E: Hash<H>] Result<T, E>, |result, state| match result {
        Ok(value) => (0usize, value).hash(state),
        Err(error) => (1usize, error).hash(state),
    };
}

macro_rules! hash_pointees {
    ($($pointer:ty),*) => {$(
        impl<H: Hasher, T: ?Sized + Hash<H>> Hash<H> for $pointer {
            #[inline]
            fn hash(&self, state: &mut H) { T::hash(self, state) }
        }
    )*};
}
hash_pointees!(&T, &mut T, Box<T>, Rc<T>, Arc<T>);

impl<H: Hasher, T, B: ?Sized + ToOwned<T> + Hash<H>> Hash<H> for Cow<'_, T, B> {
    fn hash(&self, state: &mut H) {
        B::hash(self, state)
    }
}

macro_rules! hash_tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<State: Hasher, $first: Hash<State>, $($rest: Hash<State>),*> Hash<State> for ($first, $($rest,)*) {
            fn hash(&self, state: &mut State) {
                let ($first, $($rest,)*) = self;
                $first.hash(state);
                $($rest.hash(state);)*
            }
        }
        hash_tuples!($($rest)*);
    };
}
hash_tuples!(A B C D E F G H I J K L);
