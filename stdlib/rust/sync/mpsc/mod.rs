//! Channels from many senders to one receiver.

mod channel;
mod error;

pub use self::error::{RecvError, RecvTimeoutError, SendError, TryRecvError, TrySendError};

use self::channel::{Channel, UNBOUNDED};
use super::Arc;
use crate::fmt;
use crate::thread::wait;
use crate::time::Duration;

/// The sending end of a `channel`. Clone it to send from several threads.
pub struct Sender<T> {
    channel: Arc<Channel<T>>,
}

/// The sending end of a `sync_channel`.
pub struct SyncSender<T> {
    sender: Sender<T>,
}

/// The receiving end of a channel.
pub struct Receiver<T> {
    channel: Arc<Channel<T>>,
}

unsafe impl<T: Send> Send for Sender<T> {}
#[cfg(not(alpha))]
unsafe impl<T: Send> Sync for Sender<T> {}
#[cfg(alpha)]
impl<T> !Sync for Sender<T> {}
unsafe impl<T: Send> Send for Receiver<T> {}
impl<T> !Sync for Receiver<T> {}

fn connect<T>(capacity: u32) -> (Sender<T>, Receiver<T>) {
    let channel = Arc::new(Channel::new(capacity));
    (Sender { channel: channel.clone() }, Receiver { channel })
}

/// A channel that holds any number of values, so that sending never waits.
#[must_use]
pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    connect(UNBOUNDED)
}

/// A channel that holds at most `bound` values. With 0, each `send` waits for its `recv`.
#[must_use]
pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let (sender, receiver) = connect(if bound < UNBOUNDED as usize { bound as u32 } else { UNBOUNDED });
    (SyncSender { sender }, receiver)
}

impl<T> Sender<T> {
    /// Queues the value, or gives it back if the receiver has gone.
    #[track_caller]
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        self.channel.send(t).map_err(SendError)
    }
}

impl<T> SyncSender<T> {
    /// Waits for room and queues the value, or gives it back if the receiver has gone.
    #[track_caller]
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        self.sender.send(t)
    }

    /// Sends the value if that needs no wait.
    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> {
        self.sender.channel.try_send(t)
    }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Sender<T> {
        self.channel.add_sender();
        Sender { channel: self.channel.clone() }
    }
}

impl<T> Clone for SyncSender<T> {
    fn clone(&self) -> SyncSender<T> {
        SyncSender { sender: self.sender.clone() }
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        self.channel.drop_sender()
    }
}

impl<T> Receiver<T> {
    /// Waits for a value. Fails once the channel is empty and every sender has gone.
    #[track_caller]
    pub fn recv(&self) -> Result<T, RecvError> {
        match self.channel.receive(wait::FOREVER) {
            Ok(value) => Ok(value),
            Err(_) => Err(RecvError),
        }
    }

    /// Takes a value if one is there.
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        self.channel.try_receive()
    }

    /// As `recv`, for at most so long.
    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.channel.receive(wait::milliseconds(timeout))
    }

    /// Receives values until every sender has gone.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { rx: self }
    }

    /// Takes the values that are there now.
    pub fn try_iter(&self) -> TryIter<'_, T> {
        TryIter { rx: self }
    }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        self.channel.drop_receiver()
    }
}

/// The iterator of `Receiver::iter`.
#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

/// The iterator of `Receiver::try_iter`.
#[derive(Debug)]
pub struct TryIter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

/// An iterator that owns its `Receiver`.
#[derive(Debug)]
pub struct IntoIter<T> {
    rx: Receiver<T>,
}

impl<T> Iterator for Iter<'_, T> {
    type Item = T;

    #[track_caller]
    fn next(&mut self) -> Option<T> {
        self.rx.recv().ok()
    }
}

impl<T> Iterator for TryIter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.try_recv().ok()
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    #[track_caller]
    fn next(&mut self) -> Option<T> {
        self.rx.recv().ok()
    }
}

impl<'a, T> IntoIterator for &'a Receiver<T> {
    type Item = T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { rx: self }
    }
}

macro_rules! debug_by_name {
    ($($end:ident),*) => {$(
        impl<T> fmt::Debug for $end<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($end)).finish_non_exhaustive()
            }
        }
    )*};
}

debug_by_name!(Sender, SyncSender, Receiver);
