//! The hash table under `HashMap` and `HashSet`: open addressing with linear probing.
//!
//! Each slot has a tag: 0 if it is free, and otherwise 30 bits of its key's hash. So growing never hashes again, and
//! keys are hardly ever compared in vain. Removal shifts the rest of the run back, which leaves no tombstones.

use crate::alloc::raw::{self, TryReserveError};
use crate::intrinsics::{self, align_of, needs_drop, offset, size_of};
use crate::marker::PhantomData;
use crate::mem;
use crate::ptr::NonNull;

pub(crate) type Tag = u32;

const FREE: Tag = 0;
const MAX_SLOTS: usize = 1 << 30;

/// The tags of every table with no memory: one free slot, which is never written.
static NO_TAGS: Tag = FREE;

/// Spreads the bits, so that a weak hasher still fills the table evenly.
pub(crate) fn tag_of(hash: i32) -> Tag {
    let product = (hash ^ (hash as u32 >> 16) as i32) * 0x45d9f3b;
    ((product ^ (product as u32 >> 15) as i32) & 0x3fff_ffff | 0x4000_0000) as Tag
}

pub(crate) fn tag_of_wide(hash: u64) -> Tag {
    tag_of(hash as i32 ^ (hash >> 32) as i32 * 31)
}

pub(crate) struct Table<K, V> {
    /// The start of the allocation; the tags follow the entries.
    entries: NonNull<(K, V)>,
    tags: *mut Tag,
    /// The number of slots less one.
    mask: usize,
    pub len: usize,
    pub capacity: usize,
    owns: PhantomData<(K, V)>,
}

unsafe impl<K: Send, V: Send> Send for Table<K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Table<K, V> {}

/// The capacity to give for `wanted` entries, in the steps that rustc's library takes, and the slots it needs.
fn dimensions(wanted: usize, entry_size: usize) -> Option<(usize, usize)> {
    match wanted {
        0..=3 if entry_size > 3 => Some((3, 8)),
        0..=7 if entry_size > 1 => Some((7, 16)),
        0..=14 => Some((14, 32)),
        _ => {
            let slots = (wanted.checked_mul(8)? / 7).checked_next_power_of_two()?.checked_mul(2)?;
            (slots <= MAX_SLOTS).then_some((slots / 16 * 7, slots))
        }
    }
}

impl<K, V> Table<K, V> {
    const ALIGN: usize =
        if align_of::<(K, V)>() > align_of::<Tag>() { align_of::<(K, V)>() } else { align_of::<Tag>() };
    const SLOT_SIZE: usize = size_of::<(K, V)>() + size_of::<Tag>();

    pub const fn new() -> Self {
        let tags = &raw const NO_TAGS as *mut Tag;
        Table { entries: NonNull::dangling(), tags, mask: 0, len: 0, capacity: 0, owns: PhantomData }
    }

    fn try_with_capacity(wanted: usize) -> Result<Self, TryReserveError> {
        if wanted == 0 {
            return Ok(Table::new());
        }
        let Some((capacity, slots)) = dimensions(wanted, size_of::<(K, V)>()) else {
            return Err(TryReserveError::CAPACITY_OVERFLOW);
        };
        unsafe {
            let entries = raw::try_allocate(slots.saturating_mul(Self::SLOT_SIZE), Self::ALIGN)? as *mut (K, V);
            let tags = offset(entries, slots) as *mut Tag;
            intrinsics::write_bytes(tags, 0, slots);
            let entries = NonNull::new_unchecked(entries);
            Ok(Table { entries, tags, mask: slots - 1, len: 0, capacity, owns: PhantomData })
        }
    }

    pub unsafe fn entry(&self, slot: usize) -> *mut (K, V) {
        offset(self.entries.as_ptr(), slot)
    }

    /// The slot whose key `matches`, or else the free slot where such a key belongs.
    pub fn probe(&self, tag: Tag, matches: impl Fn(&K) -> bool) -> Result<usize, usize> {
        let mut slot = tag as usize & self.mask;
        loop {
            let found = unsafe { *offset(self.tags, slot) };
            if found == tag && matches(unsafe { &(*self.entry(slot)).0 }) {
                return Ok(slot);
            }
            if found == FREE {
                return Err(slot);
            }
            slot = (slot + 1) & self.mask;
        }
    }

    fn free_slot(&self, tag: Tag) -> usize {
        let mut slot = tag as usize & self.mask;
        while unsafe { *offset(self.tags, slot) } != FREE {
            slot = (slot + 1) & self.mask;
        }
        slot
    }

    /// Adds an entry at the slot that `probe` gave, or elsewhere if the table has to grow first.
    pub unsafe fn insert(&mut self, mut slot: usize, tag: Tag, entry: (K, V)) -> usize {
        if self.len == self.capacity {
            self.reserve(1);
            slot = self.free_slot(tag);
        }
        *offset(self.tags, slot) = tag;
        intrinsics::write(self.entry(slot), entry);
        self.len += 1;
        slot
    }

    /// Later entries of the same run may move back, into `slot` too.
    pub unsafe fn remove(&mut self, slot: usize) -> (K, V) {
        let removed = intrinsics::read(self.entry(slot));
        let mut gap = slot;
        let mut next = (slot + 1) & self.mask;
        loop {
            let tag = *offset(self.tags, next);
            if tag == FREE {
                break;
            }
            let slots = self.mask + 1;
            let from_home = (next + slots - (tag as usize & self.mask)) & self.mask;
            if from_home >= (next + slots - gap) & self.mask {
                *offset(self.tags, gap) = tag;
                intrinsics::copy_nonoverlapping(self.entry(next), self.entry(gap), 1);
                gap = next;
            }
            next = (next + 1) & self.mask;
        }
        *offset(self.tags, gap) = FREE;
        self.len -= 1;
        removed
    }

    #[inline(never)]
    pub fn reserve(&mut self, additional: usize) {
        match self.try_reserve(additional) {
            Ok(()) => {}
            Err(error) if error == TryReserveError::CAPACITY_OVERFLOW => panic!("Hash table capacity overflow"),
            Err(error) => error.raise(),
        }
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        if additional > self.capacity - self.len {
            self.move_into(Table::try_with_capacity(self.len.saturating_add(additional))?);
        }
        Ok(())
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        let wanted = min_capacity.max(self.len);
        if wanted == 0 || dimensions(wanted, size_of::<(K, V)>()).is_some_and(|(capacity, _)| capacity < self.capacity)
        {
            if let Ok(smaller) = Table::try_with_capacity(wanted) {
                self.move_into(smaller);
            }
        }
    }

    fn move_into(&mut self, mut target: Self) {
        for slot in 0..self.mask + 1 {
            unsafe {
                let tag = *offset(self.tags, slot);
                if tag != FREE {
                    let new_slot = target.free_slot(tag);
                    *offset(target.tags, new_slot) = tag;
                    intrinsics::copy_nonoverlapping(self.entry(slot), target.entry(new_slot), 1);
                }
            }
        }
        target.len = mem::replace(&mut self.len, 0);
        *self = target;
    }

    pub fn occupied(&self) -> Occupied<K, V> {
        Occupied { entries: self.entries.as_ptr(), tags: self.tags, slot: 0, left: self.len }
    }

    /// Empties the table without dropping what it holds.
    pub fn forget_entries(&mut self) {
        if self.len > 0 {
            self.len = 0;
            unsafe { intrinsics::write_bytes(self.tags, 0, self.mask + 1) }
        }
    }

    /// Starts a walk that may remove entries. It begins at a free slot, which no run crosses, so none is seen twice.
    pub fn sweep(&self) -> Sweep {
        Sweep { slot: self.free_slot(FREE), left: self.len }
    }
}

impl<K: Clone, V: Clone> Clone for Table<K, V> {
    fn clone(&self) -> Self {
        let mut copy = Table::new();
        copy.reserve(self.capacity);
        let mut occupied = self.occupied();
        while let Some(entry) = occupied.next() {
            let slot = occupied.slot - 1;
            unsafe { copy.insert(slot, *offset(self.tags, slot), ((*entry).0.clone(), (*entry).1.clone())) };
        }
        copy
    }
}

#[rsi_may_dangle]
impl<K, V> Drop for Table<K, V> {
    fn drop(&mut self) {
        if self.capacity > 0 {
            self.occupied().drop_rest();
            unsafe { raw::deallocate(self.entries.as_ptr() as *mut u8, (self.mask + 1) * Self::SLOT_SIZE, Self::ALIGN) }
        }
    }
}

/// A walk over the slots that are in use.
pub(crate) struct Occupied<K, V> {
    entries: *const (K, V),
    tags: *const Tag,
    slot: usize,
    left: usize,
}

// The iterators that hold one say what they allow with a `PhantomData`.
unsafe impl<K, V> Send for Occupied<K, V> {}
unsafe impl<K, V> Sync for Occupied<K, V> {}

impl<K, V> Occupied<K, V> {
    pub fn drop_rest(&mut self) {
        if needs_drop::<(K, V)>() {
            while let Some(entry) = self.next() {
                unsafe { intrinsics::drop_in_place(entry) }
            }
        }
    }
}

impl<K, V> Clone for Occupied<K, V> {
    fn clone(&self) -> Self {
        Occupied { ..*self }
    }
}

impl<K, V> Iterator for Occupied<K, V> {
    type Item = *mut (K, V);

    fn next(&mut self) -> Option<*mut (K, V)> {
        if self.left == 0 {
            return None;
        }
        let mut slot = self.slot;
        while unsafe { *offset(self.tags, slot) } == FREE {
            slot += 1;
        }
        self.slot = slot + 1;
        self.left -= 1;
        Some(unsafe { offset(self.entries, slot) } as *mut (K, V))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

pub(crate) struct Sweep {
    slot: usize,
    pub left: usize,
}

impl Sweep {
    /// Removes and gives the next entry that `select` accepts.
    pub fn extract<K, V>(
        &mut self,
        table: &mut Table<K, V>,
        mut select: impl FnMut(&K, &mut V) -> bool,
    ) -> Option<(K, V)> {
        while self.left > 0 {
            let slot = self.slot;
            self.slot = (slot + 1) & table.mask;
            unsafe {
                if *offset(table.tags, slot) != FREE {
                    self.left -= 1;
                    let entry = table.entry(slot);
                    if select(&(*entry).0, &mut (*entry).1) {
                        self.slot = slot;
                        return Some(table.remove(slot));
                    }
                }
            }
        }
        None
    }
}
