//! A count of resources that threads wait for.

use crate::sync::{Condvar, Mutex};

/// Blocks those who acquire it while its count is not positive.
pub struct Semaphore {
    count: Mutex<isize>,
    released: Condvar,
}

impl Semaphore {
    pub fn new(count: isize) -> Semaphore {
        Semaphore { count: Mutex::new(count), released: Condvar::new() }
    }

    pub fn acquire(&self) {
        *self.released.wait_while(self.count.lock().unwrap(), |count| *count <= 0).unwrap() -= 1;
    }

    pub fn release(&self) {
        *self.count.lock().unwrap() += 1;
        self.released.notify_one();
    }

    /// Acquires a resource until the guard is dropped.
    pub fn access(&self) -> SemaphoreGuard<'_> {
        self.acquire();
        SemaphoreGuard(self)
    }
}

/// Releases a resource when it is dropped.
pub struct SemaphoreGuard<'a>(&'a Semaphore);

impl Drop for SemaphoreGuard<'_> {
    fn drop(&mut self) {
        self.0.release()
    }
}
