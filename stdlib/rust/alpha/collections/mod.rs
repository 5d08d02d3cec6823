//! The collections of the alpha dialect. Those that today's library still has are today's types.

/// `Debug` that names the collection, as all but `Vec` did.
macro_rules! named_debug {
    ($([$($generics:tt)*] $type:ty, $open:literal $close:literal, |$item:pat_param| $($format:expr),+;)*) => {$(
        impl<$($generics)*> crate::fmt::Debug for $type {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                f.write_str($open)?;
                for (index, $item) in self.iter().enumerate() {
                    f.write_str(if index == 0 { "" } else { ", " })?;
                    write!(f, $($format),+)?;
                }
                f.write_str($close)
            }
        }
    )*};
}

/// `Hash` of the length and then of each item.
macro_rules! hash_in_order {
    ($($name:ident<$($param:ident),*>),*) => {$(
        impl<H: crate::alpha::hash::Writer + crate::alpha::hash::Hasher, $($param: crate::alpha::hash::Hash<H>),*>
            crate::alpha::hash::Hash<H> for $name<$($param),*>
        {
            fn hash(&self, state: &mut H) {
                crate::alpha::hash::Hash::hash(&self.len(), state);
                self.iter().for_each(|item| crate::alpha::hash::Hash::hash(&item, state))
            }
        }
    )*};
}

/// `Index` and `IndexMut` through `get` and `get_mut`.
macro_rules! index_by_get {
    ([$($generics:tt)*] $type:ty, $key:ty => $value:ty, |$index:pat_param| $argument:expr, $message:literal) => {
        impl<$($generics)*> crate::alpha::ops::Index<$key> for $type {
            type Output = $value;

            #[track_caller]
            fn index(&self, $index: &$key) -> &$value {
                self.get($argument).expect($message)
            }
        }

        impl<$($generics)*> crate::alpha::ops::IndexMut<$key> for $type {
            type Output = $value;

            #[track_caller]
            fn index_mut(&mut self, $index: &$key) -> &mut $value {
                self.get_mut($argument).expect($message)
            }
        }
    };
}

#[unstable(feature = "collections")]
pub mod bitv;
#[unstable(feature = "collections")]
pub mod bitv_set;
#[unstable(feature = "collections")]
pub mod enum_set;
pub mod hash_map;
pub mod hash_set;
#[unstable(feature = "std_misc")]
pub mod hash_state;
mod shared;
pub mod vec_map;

pub use self::bitv::Bitv;
pub use self::bitv_set::BitvSet;
pub use self::enum_set::EnumSet;
pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use self::shared::*;
pub use self::vec_map::VecMap;
pub use crate::collections::{binary_heap, btree_set, BTreeMap, BTreeSet, BinaryHeap, Bound};
pub use crate::collections::{LinkedList as DList, VecDeque as RingBuf};

/// A map that keeps its keys in order.
pub mod btree_map {
    pub use crate::collections::btree_map::Entry::{Occupied, Vacant};
    pub use crate::collections::btree_map::*;
}

/// A list whose nodes are linked both ways.
pub mod dlist {
    pub use crate::collections::linked_list::cursor::IterMut;
    pub use crate::collections::linked_list::{IntoIter, Iter, LinkedList as DList};
}

/// A queue with two ends.
pub mod ring_buf {
    pub use crate::collections::vec_deque::{Drain, IntoIter, Iter, IterMut, VecDeque as RingBuf};
}
