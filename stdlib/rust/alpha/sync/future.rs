//! A value that may still be on its way.

use crate::alpha::thread::Thread;
use crate::sync::mpsc::{channel, Receiver};

/// A value that is waited for, or computed, when it is first needed.
pub struct Future<A> {
    value: Option<A>,
    pending: Option<Box<dyn FnOnce() -> A + Send>>,
}

impl<A> Future<A> {
    pub fn from_value(value: A) -> Future<A> {
        Future { value: Some(value), pending: None }
    }

    /// `f` runs in the thread that first needs the value.
    pub fn from_fn<F: FnOnce() -> A + Send + 'static>(f: F) -> Future<A> {
        Future { value: None, pending: Some(Box::new(f)) }
    }

    pub fn get_ref(&mut self) -> &A {
        let pending = &mut self.pending;
        self.value.get_or_insert_with(|| pending.take().expect("Recursive forcing of future!")())
    }

    pub fn into_inner(mut self) -> A {
        self.get_ref();
        self.value.unwrap()
    }
}

impl<A: Clone> Future<A> {
    pub fn get(&mut self) -> A {
        self.get_ref().clone()
    }
}

impl<A: Send + 'static> Future<A> {
    /// The first value that arrives.
    pub fn from_receiver(receiver: Receiver<A>) -> Future<A> {
        Future::from_fn(move || receiver.recv().unwrap())
    }

    /// `f` starts at once, in a thread of its own.
    pub fn spawn<F: FnOnce() -> A + Send + 'static>(f: F) -> Future<A> {
        let (sender, receiver) = channel();
        Thread::spawn(move || drop(sender.send(f())));
        Future::from_receiver(receiver)
    }
}
