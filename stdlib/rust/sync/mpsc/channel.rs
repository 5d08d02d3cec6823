//! What the ends of a channel share. Waiting and waking are the runtime's (`stdlib/mpsc.ts`).
//!
//! A value is boxed before the channel is looked at, since a program's own allocator may let another thread run.

use super::{RecvTimeoutError, TryRecvError, TrySendError};
use crate::cell::Cell;
use crate::intrinsics::preemption_point;
use crate::marker::PhantomData;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::thread::wait;

extern "rsi-runtime" {
    fn channel_await_room(counts: *const Counts) -> u32;
    fn channel_try_room(counts: *const Counts) -> u32;
    fn channel_await_receipt(counts: *const Counts) -> u32;
    fn channel_await_message(counts: *const Counts, milliseconds: f64) -> u32;
    fn channel_wake_receiver(counts: *const Counts);
    fn channel_wake_senders(counts: *const Counts);
}

const READY: u32 = 0;
const DISCONNECTED: u32 = 1;

/// More values than guest memory can hold.
pub(super) const UNBOUNDED: u32 = !0;

#[repr(C)]
struct Counts {
    queued: Cell<u32>,
    capacity: u32,
    senders: Cell<u32>,
    receiving: Cell<u32>,
    receiver_waits: Cell<u32>,
    senders_wait: Cell<u32>,
    /// Wraps.
    received: Cell<u32>,
}

impl Counts {
    fn has_room(&self) -> bool {
        self.receiving.get() != 0 && self.queued.get() < self.capacity
    }

    fn wake_receiver(&self) {
        if self.receiver_waits.get() != 0 {
            unsafe { channel_wake_receiver(self) }
        }
    }

    fn wake_senders(&self) {
        if self.senders_wait.get() != 0 {
            unsafe { channel_wake_senders(self) }
        }
    }
}

struct Message<T> {
    next: *mut Message<T>,
    value: T,
}

pub(super) struct Channel<T> {
    counts: Counts,
    oldest: Cell<*mut Message<T>>,
    newest: Cell<*mut Message<T>>,
    owns: PhantomData<T>,
}

impl<T> UnwindSafe for Channel<T> {}
impl<T> RefUnwindSafe for Channel<T> {}

impl<T> Channel<T> {
    pub(super) fn new(capacity: u32) -> Channel<T> {
        let counts = Counts {
            queued: Cell::new(0),
            capacity,
            senders: Cell::new(1),
            receiving: Cell::new(1),
            receiver_waits: Cell::new(0),
            senders_wait: Cell::new(0),
            received: Cell::new(0),
        };
        let none = 0 as *mut Message<T>;
        Channel { counts, oldest: Cell::new(none), newest: Cell::new(none), owns: PhantomData }
    }

    fn push(&self, message: Box<Message<T>>) {
        let message = Box::into_raw(message);
        let queued = self.counts.queued.get();
        if queued == 0 {
            self.oldest.set(message);
        } else {
            unsafe { (*self.newest.get()).next = message };
        }
        self.newest.set(message);
        self.counts.queued.set(queued + 1);
        self.counts.wake_receiver();
    }

    /// There must be a message.
    unsafe fn unlink(&self) -> Box<Message<T>> {
        let message = self.oldest.get();
        self.oldest.set((*message).next);
        self.counts.queued.set(self.counts.queued.get() - 1);
        Box::from_raw(message)
    }

    unsafe fn take(&self) -> T {
        let message = self.unlink();
        self.counts.received.set(self.counts.received.get() + 1);
        self.counts.wake_senders();
        message.value
    }

    /// Gives the value back if the receiver has gone.
    #[track_caller]
    pub(super) fn send(&self, value: T) -> Result<(), T> {
        let message = Box::new(Message { next: 0 as *mut Message<T>, value });
        preemption_point();
        if !self.counts.has_room() {
            wait::note_site();
            if unsafe { channel_await_room(&self.counts) } == DISCONNECTED {
                return Err(message.value);
            }
        }
        self.push(message);
        if self.counts.capacity == 0 && unsafe { channel_await_receipt(&self.counts) } == DISCONNECTED {
            return Err(unsafe { self.unlink() }.value);
        }
        Ok(())
    }

    pub(super) fn try_send(&self, value: T) -> Result<(), TrySendError<T>> {
        let message = Box::new(Message { next: 0 as *mut Message<T>, value });
        preemption_point();
        match if self.counts.has_room() { READY } else { unsafe { channel_try_room(&self.counts) } } {
            READY => Ok(self.push(message)),
            DISCONNECTED => Err(TrySendError::Disconnected(message.value)),
            _ => Err(TrySendError::Full(message.value)),
        }
    }

    pub(super) fn try_receive(&self) -> Result<T, TryRecvError> {
        preemption_point();
        if self.counts.queued.get() != 0 {
            Ok(unsafe { self.take() })
        } else if self.counts.senders.get() == 0 {
            Err(TryRecvError::Disconnected)
        } else {
            Err(TryRecvError::Empty)
        }
    }

    #[track_caller]
    pub(super) fn receive(&self, milliseconds: f64) -> Result<T, RecvTimeoutError> {
        preemption_point();
        if self.counts.queued.get() == 0 {
            wait::note_site();
            match unsafe { channel_await_message(&self.counts, milliseconds) } {
                READY => {}
                DISCONNECTED => return Err(RecvTimeoutError::Disconnected),
                _ => return Err(RecvTimeoutError::Timeout),
            }
        }
        Ok(unsafe { self.take() })
    }

    pub(super) fn add_sender(&self) {
        self.counts.senders.set(self.counts.senders.get() + 1);
    }

    pub(super) fn drop_sender(&self) {
        preemption_point();
        self.counts.senders.set(self.counts.senders.get() - 1);
        if self.counts.senders.get() == 0 {
            self.counts.wake_receiver();
        }
    }

    /// Drops the values that were never received. On a channel of size 0, the sender that waits takes its own back.
    pub(super) fn drop_receiver(&self) {
        preemption_point();
        self.counts.receiving.set(0);
        self.counts.wake_senders();
        while self.counts.capacity != 0 && self.counts.queued.get() != 0 {
            drop(unsafe { self.unlink() });
        }
    }
}
