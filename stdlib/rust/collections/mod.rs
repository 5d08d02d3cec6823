//! Maps, sets, queues and lists.

#[macro_use]
mod macros;
#[macro_use]
mod map_macros;

pub mod binary_heap;
pub mod btree_map;
pub mod btree_set;
#[rsi_home = "std"]
pub mod hash_map;
#[rsi_home = "std"]
pub mod hash_set;
pub mod linked_list;
pub mod vec_deque;

pub use self::binary_heap::BinaryHeap;
pub use self::btree_map::BTreeMap;
pub use self::btree_set::BTreeSet;
pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use self::linked_list::LinkedList;
pub use self::vec_deque::VecDeque;
pub use crate::alloc::raw::TryReserveError;
#[doc(hidden)]
pub use crate::ops::Bound;
