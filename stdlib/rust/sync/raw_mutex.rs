//! A lock with no data. Waiting and poisoning are the runtime's (`stdlib/mutex.ts`), which knows this layout.

use crate::cell::Cell;
use crate::intrinsics::preemption_point;
use crate::thread::{current_number, wait};

extern "rsi-runtime" {
    fn mutex_lock(mutex: *const RawMutex);
    fn mutex_unlock(mutex: *const RawMutex, panicked: bool);
}

#[repr(C)]
pub(super) struct RawMutex {
    /// The number of a thread, or 0.
    holder: Cell<u32>,
    contended: Cell<u32>,
    poisoned: Cell<u32>,
}

impl RawMutex {
    pub(super) const fn new() -> RawMutex {
        RawMutex { holder: Cell::new(0), contended: Cell::new(0), poisoned: Cell::new(0) }
    }

    pub(super) fn try_lock(&self) -> bool {
        preemption_point();
        if self.holder.get() != 0 {
            return false;
        }
        self.holder.set(current_number());
        true
    }

    #[track_caller]
    pub(super) fn lock(&self) {
        if !self.try_lock() {
            wait::note_site();
            unsafe { mutex_lock(self) }
        }
    }

    pub(super) unsafe fn unlock(&self, panicked: bool) {
        if panicked || self.contended.get() != 0 {
            mutex_unlock(self, panicked)
        } else {
            self.holder.set(0)
        }
    }

    pub(super) fn is_poisoned(&self) -> bool {
        self.poisoned.get() != 0
    }

    pub(super) fn clear_poison(&self) {
        self.poisoned.set(0)
    }
}

/// A lock that its holder may take again, as those of the standard streams are.
pub(crate) struct ReentrantLock {
    raw: RawMutex,
    depth: Cell<u32>,
}

unsafe impl Sync for ReentrantLock {}

impl ReentrantLock {
    pub(crate) const fn new() -> ReentrantLock {
        // Every program evaluates this as it starts, so it calls nothing.
        unsafe { crate::intrinsics::transmute((0u32, 0u32, 0u32, 0u32)) }
    }

    #[track_caller]
    pub(crate) fn lock(&self) {
        if self.raw.holder.get() != current_number() {
            self.raw.lock();
        }
        self.depth.set(self.depth.get() + 1);
    }

    pub(crate) unsafe fn unlock(&self) {
        self.depth.set(self.depth.get() - 1);
        if self.depth.get() == 0 {
            self.raw.unlock(false);
        }
    }
}
