//! Searching a B-tree, and keeping it balanced as entries come and go.

use super::node::{Node, Position, Span, MAX_KEYS, MIN_KEYS};
use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::intrinsics::{self, needs_drop};
use crate::marker::PhantomData;
use crate::ops::Bound;

pub(super) struct Tree<K, V> {
    /// Null when the tree is empty.
    root: Node<K, V>,
    pub len: usize,
    owns: PhantomData<(K, V)>,
}

impl<K, V> Unpin for Tree<K, V> {}

impl<K, V> Tree<K, V> {
    pub const fn new() -> Self {
        Tree { root: Node::null(), len: 0, owns: PhantomData }
    }

    pub fn first(&self) -> Option<Position<K, V>> {
        if self.root.is_null() {
            None
        } else {
            Some(unsafe { self.root.first() })
        }
    }

    pub fn last(&self) -> Option<Position<K, V>> {
        if self.root.is_null() {
            None
        } else {
            Some(unsafe { self.root.last() })
        }
    }

    pub fn all(&self) -> Span<K, V> {
        if self.root.is_null() {
            Span::default()
        } else {
            unsafe { Span { front: self.root.first(), back: self.root.last() } }
        }
    }

    /// The entry of `key`, or else the gap in a leaf where it belongs.
    pub fn search<Q: ?Sized + Ord>(&self, key: &Q) -> Result<Position<K, V>, Position<K, V>>
    where
        K: Borrow<Q>,
    {
        let mut node = self.root;
        if node.is_null() {
            return Err(Position::nowhere());
        }
        loop {
            unsafe {
                let (keys, len) = (node.key(0), node.len());
                let mut index = 0;
                while index < len {
                    match Q::cmp(key, <K as Borrow<Q>>::borrow(&*intrinsics::offset(keys, index))) {
                        Ordering::Greater => index += 1,
                        Ordering::Equal => return Ok(Position { node, index }),
                        Ordering::Less => break,
                    }
                }
                if !node.has_children() {
                    return Err(Position { node, index });
                }
                node = node.child(index);
            }
        }
    }

    /// The first entry that a lower bound admits.
    pub fn lower_bound<Q: ?Sized + Ord>(&self, bound: Bound<&Q>) -> Position<K, V>
    where
        K: Borrow<Q>,
    {
        match bound {
            Bound::Unbounded => self.first().unwrap_or(Position::nowhere()),
            Bound::Included(key) | Bound::Excluded(key) => match self.search(key) {
                Ok(entry) if matches!(bound, Bound::Included(_)) => entry,
                Ok(entry) => unsafe { entry.successor() },
                Err(gap) => unsafe { gap.entry_after() },
            },
        }
    }

    /// The last entry that an upper bound admits.
    fn upper_bound<Q: ?Sized + Ord>(&self, bound: Bound<&Q>) -> Position<K, V>
    where
        K: Borrow<Q>,
    {
        match bound {
            Bound::Unbounded => self.last().unwrap_or(Position::nowhere()),
            Bound::Included(key) | Bound::Excluded(key) => match self.search(key) {
                Ok(entry) if matches!(bound, Bound::Included(_)) => entry,
                Ok(entry) => unsafe { entry.predecessor() },
                Err(gap) => unsafe { gap.entry_before() },
            },
        }
    }

    /// `collection` names the tree in the message for bounds that are the wrong way round.
    pub fn between<Q: ?Sized + Ord>(&self, start: Bound<&Q>, end: Bound<&Q>, collection: &str) -> Span<K, V>
    where
        K: Borrow<Q>,
    {
        if self.root.is_null() {
            return Span::default();
        }
        match (start, end) {
            (Bound::Excluded(low), Bound::Excluded(high)) if low == high => {
                panic!("range start and end are equal and excluded in {collection}")
            }
            (Bound::Included(low) | Bound::Excluded(low), Bound::Included(high) | Bound::Excluded(high))
                if low > high =>
            {
                panic!("range start is greater than range end in {collection}")
            }
            _ => {}
        }
        let (front, back) = (self.lower_bound(start), self.upper_bound(end));
        if front.node.is_null() || back.node.is_null() {
            return Span::default();
        }
        let (first, last): (&Q, &Q) = unsafe { ((*front.key()).borrow(), (*back.key()).borrow()) };
        if first > last {
            Span::default()
        } else {
            Span { front, back }
        }
    }

    /// Adds an entry at a gap that `search` gave, and says where it ended up.
    pub unsafe fn insert(&mut self, mut gap: Position<K, V>, key: K, value: V) -> Position<K, V> {
        if self.root.is_null() {
            self.root = Node::new(false);
            gap.node = self.root;
        }
        let entry = self.open(gap);
        entry.write(key, value);
        self.len += 1;
        entry
    }

    /// Adds an entry whose key is greater than all others.
    pub fn push_last(&mut self, key: K, value: V) {
        let gap = match self.last() {
            Some(last) => Position { node: last.node, index: last.index + 1 },
            None => Position::nowhere(),
        };
        unsafe { self.insert(gap, key, value) };
    }

    /// Adds an entry whose key is less than all others.
    pub fn push_first(&mut self, key: K, value: V) {
        unsafe { self.insert(self.first().unwrap_or(Position::nowhere()), key, value) };
    }

    /// Makes room for an entry at `gap`, and in a branch for a child after it.
    unsafe fn open(&mut self, mut gap: Position<K, V>) -> Position<K, V> {
        if gap.node.len() == MAX_KEYS {
            let right = self.split(gap.node);
            if gap.index > MIN_KEYS {
                gap = Position { node: right, index: gap.index - MIN_KEYS - 1 };
            }
        }
        let Position { node, index } = gap;
        let later = node.len() - index;
        node.move_entries(index, node, index + 1, later);
        node.move_children(index + 1, node, index + 2, later);
        (*node.header()).len += 1;
        gap
    }

    /// Halves a full node, moving its middle entry up, and gives the new right half.
    unsafe fn split(&mut self, left: Node<K, V>) -> Node<K, V> {
        if left.is(self.root) {
            self.root = Node::new(true);
            self.root.adopt(0, left);
        }
        let right = Node::new(left.has_children());
        left.move_entries(MIN_KEYS + 1, right, 0, MIN_KEYS);
        left.move_children(MIN_KEYS + 1, right, 0, MIN_KEYS + 1);
        (*left.header()).len = MIN_KEYS as u8;
        (*right.header()).len = MIN_KEYS as u8;
        let middle = self.open(left.above());
        left.move_entries(MIN_KEYS, middle.node, middle.index, 1);
        middle.node.adopt(middle.index + 1, right);
        right
    }

    /// Takes an entry out, and also gives the position of the one that followed it.
    pub unsafe fn remove(&mut self, entry: Position<K, V>) -> ((K, V), Position<K, V>) {
        if !entry.node.has_children() {
            let removed = entry.read();
            return (removed, self.close(entry).entry_after());
        }
        // Its predecessor, which is in a leaf, takes its place. Rebalancing may have moved that place.
        let before = entry.predecessor();
        let (key, value) = before.read();
        let entry = self.close(before).entry_after();
        let removed = entry.read();
        entry.write(key, value);
        (removed, entry.successor())
    }

    /// Closes the hole that an entry left in a leaf, and says where that gap is after rebalancing.
    unsafe fn close(&mut self, mut gap: Position<K, V>) -> Position<K, V> {
        let mut node = gap.node;
        node.move_entries(gap.index + 1, node, gap.index, node.len() - gap.index - 1);
        (*node.header()).len -= 1;
        self.len -= 1;
        while node.len() < MIN_KEYS && !node.is(self.root) {
            let parent = node.above().node;
            refill(node, &mut gap);
            node = parent;
        }
        let root = self.root;
        if root.len() == 0 {
            if root.has_children() {
                self.root = root.child(0);
                (*self.root.header()).parent = Node::null();
                (*self.root.header()).parent_edge = 0;
            } else {
                self.root = Node::null();
                gap = Position::nowhere();
            }
            root.free();
        }
        gap
    }
}

/// Brings a node that is one entry short back to size, from a sibling. `gap` keeps its place among the entries.
unsafe fn refill<K, V>(node: Node<K, V>, gap: &mut Position<K, V>) {
    let Position { node: parent, index: edge } = node.above();
    let divider = if edge == 0 { 0 } else { edge - 1 };
    let (left, right) = (parent.child(divider), parent.child(divider + 1));
    let (left_len, right_len) = (left.len(), right.len());
    if left_len + right_len < MAX_KEYS {
        parent.move_entries(divider, left, left_len, 1);
        right.move_entries(0, left, left_len + 1, right_len);
        right.move_children(0, left, left_len + 1, right_len + 1);
        (*left.header()).len += right_len as u8 + 1;
        let later = parent.len() - divider - 1;
        parent.move_entries(divider + 1, parent, divider, later);
        parent.move_children(divider + 2, parent, divider + 1, later);
        (*parent.header()).len -= 1;
        if gap.node.is(right) {
            *gap = Position { node: left, index: left_len + 1 + gap.index };
        }
        right.free();
    } else if node.is(right) {
        right.move_entries(0, right, 1, right_len);
        right.move_children(0, right, 1, right_len + 1);
        parent.move_entries(divider, right, 0, 1);
        left.move_entries(left_len - 1, parent, divider, 1);
        left.move_children(left_len, right, 0, 1);
        (*left.header()).len -= 1;
        (*right.header()).len += 1;
        if gap.node.is(right) {
            gap.index += 1;
        }
    } else {
        parent.move_entries(divider, left, left_len, 1);
        right.move_entries(0, parent, divider, 1);
        right.move_children(0, left, left_len + 1, 1);
        right.move_entries(1, right, 0, right_len - 1);
        right.move_children(1, right, 0, right_len);
        (*left.header()).len += 1;
        (*right.header()).len -= 1;
    }
}

unsafe fn free_nodes<K, V>(node: Node<K, V>) {
    if node.has_children() {
        for edge in 0..node.len() + 1 {
            free_nodes(node.child(edge));
        }
    }
    node.free();
}

/// Drops the entries in order.
pub(super) fn drop_entries<K, V>(entries: &mut Span<K, V>) {
    if needs_drop::<K>() || needs_drop::<V>() {
        for entry in entries {
            drop(unsafe { entry.read() });
        }
    }
}

#[rsi_may_dangle]
impl<K, V> Drop for Tree<K, V> {
    fn drop(&mut self) {
        if self.root.is_null() {
            return;
        }
        // `IntoIter` sets the length to 0, and drops the entries itself.
        if self.len > 0 {
            drop_entries(&mut self.all());
        }
        unsafe { free_nodes(self.root) }
    }
}
