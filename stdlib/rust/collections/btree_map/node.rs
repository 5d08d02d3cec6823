//! The nodes of a B-tree, and moving about in them. Nodes know their parents, so a position is two words.

use crate::alloc::raw;
use crate::intrinsics::{self, align_of, offset, size_of};
use crate::mem::MaybeUninit;

pub(super) const MIN_KEYS: usize = 5;
pub(super) const MAX_KEYS: usize = 2 * MIN_KEYS + 1;

#[repr(C)]
pub(super) struct Leaf<K, V> {
    pub parent: Node<K, V>,
    /// Which of the parent's children this is.
    pub parent_edge: u8,
    pub len: u8,
    pub has_children: bool,
    keys: MaybeUninit<[K; MAX_KEYS]>,
    values: MaybeUninit<[V; MAX_KEYS]>,
}

#[repr(C)]
struct Branch<K, V> {
    leaf: Leaf<K, V>,
    children: [Node<K, V>; MAX_KEYS + 1],
}

/// A pointer to a `Leaf` or a `Branch`, or null.
pub(super) struct Node<K, V>(*const Leaf<K, V>);

// The types that hold one say what they allow with a `PhantomData`.
unsafe impl<K, V> Send for Node<K, V> {}
unsafe impl<K, V> Sync for Node<K, V> {}

impl<K, V> Copy for Node<K, V> {}

impl<K, V> Clone for Node<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V> Node<K, V> {
    pub const fn null() -> Self {
        Node(0 as *const Leaf<K, V>)
    }

    fn size(has_children: bool) -> usize {
        if has_children {
            size_of::<Branch<K, V>>()
        } else {
            size_of::<Leaf<K, V>>()
        }
    }

    pub unsafe fn new(has_children: bool) -> Self {
        let leaf = raw::allocate(Self::size(has_children), align_of::<Branch<K, V>>()) as *mut Leaf<K, V>;
        (*leaf).parent = Node::null();
        (*leaf).parent_edge = 0;
        (*leaf).len = 0;
        (*leaf).has_children = has_children;
        Node(leaf)
    }

    pub unsafe fn free(self) {
        raw::deallocate(self.0 as *mut u8, Self::size((*self.0).has_children), align_of::<Branch<K, V>>())
    }

    pub fn is_null(self) -> bool {
        self.0 as usize == 0
    }

    pub fn is(self, other: Self) -> bool {
        self.0 as usize == other.0 as usize
    }

    pub fn header(self) -> *mut Leaf<K, V> {
        self.0 as *mut Leaf<K, V>
    }

    pub unsafe fn len(self) -> usize {
        (*self.0).len as usize
    }

    pub unsafe fn has_children(self) -> bool {
        (*self.0).has_children
    }

    pub unsafe fn key(self, index: usize) -> *mut K {
        offset(&raw const (*self.0).keys as *mut K, index)
    }

    pub unsafe fn value(self, index: usize) -> *mut V {
        offset(&raw const (*self.0).values as *mut V, index)
    }

    unsafe fn edge(self, index: usize) -> *mut Self {
        offset(&raw const (*(self.0 as *const Branch<K, V>)).children as *mut Self, index)
    }

    pub unsafe fn child(self, index: usize) -> Self {
        *self.edge(index)
    }

    pub unsafe fn adopt(self, index: usize, child: Self) {
        *self.edge(index) = child;
        (*child.header()).parent = self;
        (*child.header()).parent_edge = index as u8;
    }

    /// The edge of the parent that leads here; its node is null for the root.
    pub unsafe fn above(self) -> Position<K, V> {
        Position { node: (*self.0).parent, index: (*self.0).parent_edge as usize }
    }

    /// Moves `count` entries to `target`, which may be this node.
    pub unsafe fn move_entries(self, from: usize, target: Self, to: usize, count: usize) {
        intrinsics::copy(self.key(from), target.key(to), count);
        intrinsics::copy(self.value(from), target.value(to), count);
    }

    /// Moves `count` children, if this node has any, to `target`, which may be this node.
    pub unsafe fn move_children(self, from: usize, target: Self, to: usize, count: usize) {
        if self.has_children() {
            intrinsics::copy(self.edge(from), target.edge(to), count);
            for index in to..to + count {
                target.adopt(index, target.child(index));
            }
        }
    }

    /// The first entry under this node.
    pub unsafe fn first(mut self) -> Position<K, V> {
        while self.has_children() {
            self = self.child(0);
        }
        Position { node: self, index: 0 }
    }

    /// The last entry under this node.
    pub unsafe fn last(mut self) -> Position<K, V> {
        while self.has_children() {
            self = self.child(self.len());
        }
        Position { node: self, index: self.len() - 1 }
    }
}

/// An entry, or the gap before it; with a null node, nowhere.
pub(super) struct Position<K, V> {
    pub node: Node<K, V>,
    pub index: usize,
}

impl<K, V> Copy for Position<K, V> {}

impl<K, V> Clone for Position<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V> Position<K, V> {
    pub const fn nowhere() -> Self {
        Position { node: Node::null(), index: 0 }
    }

    pub fn is(self, other: Self) -> bool {
        self.node.is(other.node) && self.index == other.index
    }

    pub unsafe fn key(self) -> *mut K {
        self.node.key(self.index)
    }

    pub unsafe fn value(self) -> *mut V {
        self.node.value(self.index)
    }

    pub unsafe fn read(self) -> (K, V) {
        (intrinsics::read(self.key()), intrinsics::read(self.value()))
    }

    pub unsafe fn write(self, key: K, value: V) {
        intrinsics::write(self.key(), key);
        intrinsics::write(self.value(), value);
    }

    /// The first entry after this gap in a leaf.
    pub unsafe fn entry_after(mut self) -> Self {
        while !self.node.is_null() && self.index == self.node.len() {
            self = self.node.above();
        }
        self
    }

    /// The last entry before this gap in a leaf.
    pub unsafe fn entry_before(mut self) -> Self {
        while self.index == 0 {
            if self.node.is_null() {
                return self;
            }
            self = self.node.above();
        }
        Position { node: self.node, index: self.index - 1 }
    }

    pub unsafe fn successor(self) -> Self {
        if self.node.has_children() {
            self.node.child(self.index + 1).first()
        } else {
            Position { node: self.node, index: self.index + 1 }.entry_after()
        }
    }

    pub unsafe fn predecessor(self) -> Self {
        if self.node.has_children() {
            self.node.child(self.index).last()
        } else {
            self.entry_before()
        }
    }
}

/// The entries from `front` to `back`, both included. It is empty when `front` is nowhere.
pub(super) struct Span<K, V> {
    pub front: Position<K, V>,
    pub back: Position<K, V>,
}

impl<K, V> Clone for Span<K, V> {
    fn clone(&self) -> Self {
        Span { front: self.front, back: self.back }
    }
}

impl<K, V> Default for Span<K, V> {
    fn default() -> Self {
        Span { front: Position::nowhere(), back: Position::nowhere() }
    }
}

impl<K, V> Iterator for Span<K, V> {
    type Item = Position<K, V>;

    fn next(&mut self) -> Option<Position<K, V>> {
        let entry = self.front;
        if entry.node.is_null() {
            return None;
        }
        self.front = if entry.is(self.back) { Position::nowhere() } else { unsafe { entry.successor() } };
        Some(entry)
    }
}

impl<K, V> DoubleEndedIterator for Span<K, V> {
    fn next_back(&mut self) -> Option<Position<K, V>> {
        let entry = self.back;
        if self.front.node.is_null() {
            return None;
        }
        if entry.is(self.front) {
            self.front = Position::nowhere();
        } else {
            self.back = unsafe { entry.predecessor() };
        }
        Some(entry)
    }
}
