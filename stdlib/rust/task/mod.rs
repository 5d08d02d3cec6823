//! What a future and its executor say to each other.

mod poll;
mod waker;

pub use self::poll::Poll;
pub use self::waker::{Context, RawWaker, RawWakerVTable, Wake, Waker};

#[doc(hidden)]
#[macro_export]
macro_rules! __ready {
    ($poll:expr $(,)?) => {
        match $poll {
            $crate::task::Poll::Ready(value) => value,
            $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
        }
    };
}

/// The value of a `Poll::Ready`; returns from the function on `Poll::Pending`.
pub use crate::__ready as ready;
