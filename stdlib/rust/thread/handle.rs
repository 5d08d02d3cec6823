//! The identity of a thread, and parking.

use super::thread_state::{state, MAIN_NUMBER};
use super::wait::{self, Purpose};
use crate::cell::Cell;
use crate::fmt;
use crate::intrinsics::preemption_point;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::sync::Arc;
use crate::time::Duration;

/// Tells threads apart. No two threads of a run have the same one.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct ThreadId(u64);

const NO_TOKEN: u32 = 0;
const TOKEN: u32 = 1;
const PARKED: u32 = 2;

struct Identity {
    number: u32,
    name: Option<String>,
    parking: Cell<u32>,
}

unsafe impl Sync for Identity {}

/// A handle to a thread.
#[derive(Clone)]
pub struct Thread {
    identity: Arc<Identity>,
}

impl UnwindSafe for Thread {}
impl RefUnwindSafe for Thread {}

impl Thread {
    pub(super) fn new(number: u32, name: Option<String>) -> Thread {
        Thread { identity: Arc::new(Identity { number, name, parking: Cell::new(NO_TOKEN) }) }
    }

    pub(super) fn number(&self) -> u32 {
        self.identity.number
    }

    /// The thread's unique identifier.
    #[must_use]
    pub fn id(&self) -> ThreadId {
        ThreadId(self.identity.number as u64)
    }

    /// The name that its `Builder` gave it.
    #[must_use]
    pub fn name(&self) -> Option<&str> {
        match &self.identity.name {
            Some(name) => Some(name.as_str()),
            None => None,
        }
    }

    /// Ends the thread's `park`, or else its next one.
    pub fn unpark(&self) {
        preemption_point();
        if self.identity.parking.replace(TOKEN) == PARKED {
            wait::wake_all(&self.identity.parking);
        }
    }
}

impl fmt::Debug for Thread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Thread").field("id", &self.id()).field("name", &self.name()).finish_non_exhaustive()
    }
}

fn own_handle() -> &'static Thread {
    let handle = unsafe { &mut *state().handle.get() };
    handle.get_or_insert_with(|| Thread::new(MAIN_NUMBER, Some(String::from(super::thread_state::MAIN_NAME))))
}

/// A handle to the thread that calls it.
#[must_use]
pub fn current() -> Thread {
    own_handle().clone()
}

/// Blocks until another thread calls `unpark` on this one, unless it already has.
#[track_caller]
pub fn park() {
    park_for(wait::FOREVER)
}

/// As `park`, for at most so long.
pub fn park_timeout(dur: Duration) {
    park_for(wait::milliseconds(dur))
}

#[track_caller]
fn park_for(milliseconds: f64) {
    let parking = &own_handle().identity.parking;
    preemption_point();
    if parking.replace(PARKED) != TOKEN {
        wait::wait_on(parking, Purpose::Park, milliseconds);
    }
    parking.set(NO_TOKEN);
}
