//! A meeting point for a fixed number of threads.

use crate::cell::Cell;
use crate::fmt;
use crate::intrinsics::preemption_point;
use crate::panic::RefUnwindSafe;
use crate::thread::wait::{self, Purpose};

/// Holds threads back until enough of them have come. It can be used again.
pub struct Barrier {
    arrived: Cell<u32>,
    needed: usize,
}

unsafe impl Sync for Barrier {}
impl RefUnwindSafe for Barrier {}

/// What `Barrier::wait` gives.
pub struct BarrierWaitResult(bool);

impl Barrier {
    /// A barrier for `n` threads.
    #[must_use]
    pub const fn new(n: usize) -> Barrier {
        Barrier { arrived: Cell::new(0), needed: n }
    }

    /// Blocks until all have come.
    #[track_caller]
    pub fn wait(&self) -> BarrierWaitResult {
        preemption_point();
        let arrived = self.arrived.get() + 1;
        let is_last = arrived as usize >= self.needed;
        if is_last {
            self.arrived.set(0);
            wait::wake_all(&self.arrived);
        } else {
            self.arrived.set(arrived);
            wait::wait_on(&self.arrived, Purpose::Barrier, wait::FOREVER);
        }
        BarrierWaitResult(is_last)
    }
}

impl BarrierWaitResult {
    /// True for one thread of each meeting: the last to come.
    #[must_use]
    pub fn is_leader(&self) -> bool {
        self.0
    }
}

impl fmt::Debug for Barrier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Barrier").finish_non_exhaustive()
    }
}

impl fmt::Debug for BarrierWaitResult {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BarrierWaitResult").field("is_leader", &self.0).finish()
    }
}
