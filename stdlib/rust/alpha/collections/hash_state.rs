//! How a hash map makes its hashers.

use crate::alpha::hash::Hasher;
use crate::marker::PhantomData;

/// Makes hashers that all give the same hashes.
pub trait HashState {
    type Hasher: Hasher;

    /// Makes a hasher.
    fn hasher(&self) -> Self::Hasher;
}

/// Builds any hasher that has a `Default`.
// A unit struct in alpha, which let a parameter go unused. Here its value is a variant of the same name.
pub enum DefaultState<H> {
    DefaultState,
    #[doc(hidden)]
    __Never(!, PhantomData<fn() -> H>),
}

pub use self::DefaultState::*;

impl<H: Default + Hasher> HashState for DefaultState<H> {
    type Hasher = H;

    fn hasher(&self) -> H {
        H::default()
    }
}

impl<H> Default for DefaultState<H> {
    fn default() -> Self {
        DefaultState
    }
}

impl<H> Clone for DefaultState<H> {
    fn clone(&self) -> Self {
        Self::default()
    }
}
