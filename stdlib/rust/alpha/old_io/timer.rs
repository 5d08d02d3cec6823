//! Sleeping, and messages that come after a time.

use super::IoResult;
use crate::alpha::time::Duration;
use crate::sync::mpsc::{channel, Receiver, RecvTimeoutError, Sender};
use crate::thread;

/// Stops this thread for a time.
pub fn sleep(duration: Duration) {
    thread::sleep(duration.to_std())
}

/// Sends messages at set times. Each new use ends the one before, as does dropping it.
pub struct Timer {
    /// The thread that keeps the time stops when this is dropped.
    running: Option<Sender<()>>,
}

impl Timer {
    pub fn new() -> IoResult<Timer> {
        Ok(Timer { running: None })
    }

    /// Stops this thread for a time.
    pub fn sleep(&mut self, duration: Duration) {
        self.running = None;
        sleep(duration)
    }

    /// A channel that gets one message, after `duration`.
    pub fn oneshot(&mut self, duration: Duration) -> Receiver<()> {
        self.start(duration, false)
    }

    /// A channel that gets a message every `duration`.
    pub fn periodic(&mut self, duration: Duration) -> Receiver<()> {
        self.start(duration.max(Duration::milliseconds(1)), true)
    }

    fn start(&mut self, duration: Duration, repeats: bool) -> Receiver<()> {
        let ((ticks, receiver), (running, cancelled)) = (channel(), channel());
        self.running = Some(running);
        thread::spawn(move || {
            let is_due = || cancelled.recv_timeout(duration.to_std()) == Err(RecvTimeoutError::Timeout);
            while is_due() && ticks.send(()).is_ok() && repeats {}
        });
        receiver
    }
}
