//! Borrowed forms of owned data, and the way back.

mod cow;

pub use self::cow::Cow;

/// Types that can be borrowed as a `Borrowed` that compares and hashes alike.
pub trait Borrow<Borrowed: ?Sized> {
    /// Borrows `self` in that form.
    fn borrow(&self) -> &Borrowed;
}

/// The mutable form of `Borrow`.
pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> {
    /// Borrows `self` mutably in that form.
    fn borrow_mut(&mut self) -> &mut Borrowed;
}

impl<T: ?Sized> Borrow<T> for T {
    fn borrow(&self) -> &T {
        self
    }
}

impl<T: ?Sized> BorrowMut<T> for T {
    fn borrow_mut(&mut self) -> &mut T {
        self
    }
}

impl<T: ?Sized> Borrow<T> for &T {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> Borrow<T> for &mut T {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> BorrowMut<T> for &mut T {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}

/// Borrowed data that has an owned form.
pub trait ToOwned {
    /// The owned form.
    type Owned: Borrow<Self>;

    /// Makes an owned copy.
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn to_owned(&self) -> Self::Owned;

    /// Overwrites `target` with an owned copy, reusing what it owns where it can.
    fn clone_into(&self, target: &mut Self::Owned) {
        *target = <Self as ToOwned>::to_owned(self);
    }
}

impl<T: Clone> ToOwned for T {
    type Owned = T;

    fn to_owned(&self) -> T {
        T::clone(self)
    }

    fn clone_into(&self, target: &mut T) {
        T::clone_from(target, self)
    }
}
