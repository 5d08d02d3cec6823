//! The ways between iterators and collections.

/// Something that a `for` loop can run over.
pub trait IntoIterator {
    /// The type of the values.
    type Item;
    /// The iterator that gives them.
    type IntoIter: Iterator<Item = Self::Item>;

    /// Turns the value into an iterator.
    fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type Item = <I as Iterator>::Item;
    type IntoIter = I;

    fn into_iter(self) -> I {
        self
    }
}

/// A collection that `collect` can build.
pub trait FromIterator<A>: Sized {
    /// Builds the collection from the items.
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

/// A collection that can take more items.
pub trait Extend<A> {
    /// Adds all the items.
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);

    #[doc(hidden)]
    fn __extend_one(&mut self, item: A) {
        self.extend(Some(item))
    }

    #[doc(hidden)]
    fn __reserve(&mut self, _additional: usize) {}
}

impl Extend<()> for () {
    fn extend<T: IntoIterator<Item = ()>>(&mut self, iter: T) {
        for () in iter {}
    }
}

impl FromIterator<()> for () {
    fn from_iter<T: IntoIterator<Item = ()>>(iter: T) {
        for () in iter {}
    }
}

/// Each entry is an item type, its collection and their position; the impls are made for every prefix of the list.
macro_rules! tuples_of_collections {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $next:tt $($rest:tt)*) => {
        tuples_of_collections!(@impls $($done)* $next);
        tuples_of_collections!([$($done)* $next] $($rest)*);
    };
    (@impls $(($item:ident $target:ident $index:tt))*) => {
        impl<$($item,)* $($target: Extend<$item>,)*> Extend<($($item,)*)> for ($($target,)*) {
            fn extend<T: IntoIterator<Item = ($($item,)*)>>(&mut self, iter: T) {
                let iter = iter.into_iter();
                let additional = iter.size_hint().0;
                $(self.$index.__reserve(additional);)*
                for items in iter {
                    $(self.$index.__extend_one(items.$index);)*
                }
            }
        }

        impl<$($item,)* $($target: Default + Extend<$item>,)*> FromIterator<($($item,)*)> for ($($target,)*) {
            fn from_iter<T: IntoIterator<Item = ($($item,)*)>>(iter: T) -> Self {
                let mut targets = ($($target::default(),)*);
                <Self as Extend<($($item,)*)>>::extend(&mut targets, iter);
                targets
            }
        }
    };
}
tuples_of_collections! {
    [] (A ToA 0) (B ToB 1) (C ToC 2) (D ToD 3) (E ToE 4) (F ToF 5) (G ToG 6) (H ToH 7) (I ToI 8) (J ToJ 9) (K ToK 10)
    (L ToL 11)
}
