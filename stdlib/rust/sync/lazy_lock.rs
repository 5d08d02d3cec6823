//! A shared value that is made on first use.

use super::OnceLock;
use crate::cell::{lazy_methods, Cell};
use crate::panic::{RefUnwindSafe, UnwindSafe};

/// A value that the first thread to use it computes. A panic there poisons it.
pub struct LazyLock<T, F = fn() -> T> {
    cell: OnceLock<T>,
    init: Cell<Option<F>>,
}

unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}
impl<T: RefUnwindSafe + UnwindSafe, F: UnwindSafe> RefUnwindSafe for LazyLock<T, F> {}

lazy_methods!(LazyLock, OnceLock);
