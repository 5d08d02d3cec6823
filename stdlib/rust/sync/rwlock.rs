//! Data that many threads may read, or one may write. Waiting and poisoning are the runtime's (`stdlib/rwlock.ts`).

use super::poison::{checked, LockResult, PanicWatch, TryLockError, TryLockResult};
use crate::cell::{Cell, UnsafeCell};
use crate::intrinsics::preemption_point;
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::thread::{current_number, wait};
use crate::{fmt, mem};

extern "rsi-runtime" {
    fn rwlock_read(lock: *const RawRwLock);
    fn rwlock_write(lock: *const RawRwLock);
    fn rwlock_released(lock: *const RawRwLock, panicked: bool);
}

#[repr(C)]
struct RawRwLock {
    /// The number of a thread, or 0.
    writer: Cell<u32>,
    readers: Cell<u32>,
    last_reader: Cell<u32>,
    writers_wait: Cell<u32>,
    readers_wait: Cell<u32>,
    poisoned: Cell<u32>,
}

impl RawRwLock {
    const fn new() -> RawRwLock {
        RawRwLock {
            writer: Cell::new(0),
            readers: Cell::new(0),
            last_reader: Cell::new(0),
            writers_wait: Cell::new(0),
            readers_wait: Cell::new(0),
            poisoned: Cell::new(0),
        }
    }

    fn add_reader(&self) {
        self.readers.set(self.readers.get() + 1);
        self.last_reader.set(current_number());
    }

    fn try_read(&self) -> bool {
        preemption_point();
        let free = self.writer.get() | self.writers_wait.get() == 0;
        if free {
            self.add_reader();
        }
        free
    }

    fn try_write(&self) -> bool {
        preemption_point();
        let free = self.writer.get() | self.readers.get() == 0;
        if free {
            self.writer.set(current_number());
        }
        free
    }

    fn end_read(&self) {
        self.readers.set(self.readers.get() - 1);
        if self.readers.get() == 0 {
            self.released(false);
        }
    }

    fn end_write(&self, panicked: bool) {
        self.writer.set(0);
        self.released(panicked);
    }

    fn released(&self, panicked: bool) {
        if panicked || self.writers_wait.get() | self.readers_wait.get() != 0 {
            unsafe { rwlock_released(self, panicked) }
        }
    }

    fn is_poisoned(&self) -> bool {
        self.poisoned.get() != 0
    }
}

/// A value behind a lock for many readers or one writer. A writer that panics poisons it.
pub struct RwLock<T: ?Sized> {
    raw: RawRwLock,
    data: UnsafeCell<T>,
}

/// Shared access to the value of a `RwLock`, until this is dropped.
#[must_use = "if unused the RwLock will immediately unlock"]
pub struct RwLockReadGuard<'rwlock, T: ?Sized + 'rwlock> {
    /// A pointer of its own keeps the guard covariant.
    data: *const T,
    raw: &'rwlock RawRwLock,
}

/// Sole access to the value of a `RwLock`, until this is dropped.
#[must_use = "if unused the RwLock will immediately unlock"]
pub struct RwLockWriteGuard<'rwlock, T: ?Sized + 'rwlock> {
    lock: &'rwlock RwLock<T>,
    watch: PanicWatch,
}

unsafe impl<T: ?Sized + Send> Send for RwLock<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}
impl<T: ?Sized> UnwindSafe for RwLock<T> {}
impl<T: ?Sized> RefUnwindSafe for RwLock<T> {}
impl RefUnwindSafe for RawRwLock {}
impl<T: ?Sized> !Send for RwLockReadGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockReadGuard<'_, T> {}
impl<T: ?Sized> !Send for RwLockWriteGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockWriteGuard<'_, T> {}

impl<T> RwLock<T> {
    /// An unlocked lock around the value.
    pub const fn new(t: T) -> RwLock<T> {
        RwLock { raw: RawRwLock::new(), data: UnsafeCell::new(t) }
    }

    /// Takes the value out.
    pub fn into_inner(self) -> LockResult<T> {
        checked(self.raw.is_poisoned(), self.data.into_inner())
    }
}

impl<T: ?Sized> RwLock<T> {
    /// Waits until no thread writes or waits to write, and locks for reading.
    #[track_caller]
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> {
        if !self.raw.try_read() {
            wait::note_site();
            unsafe { rwlock_read(&self.raw) }
        }
        checked(self.raw.is_poisoned(), self.read_guard())
    }

    /// Locks for reading if that needs no wait.
    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        if !self.raw.try_read() {
            return Err(TryLockError::WouldBlock);
        }
        checked(self.raw.is_poisoned(), self.read_guard()).map_err(TryLockError::Poisoned)
    }

    /// Waits until no thread holds the lock, and locks for writing.
    #[track_caller]
    pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>> {
        if !self.raw.try_write() {
            wait::note_site();
            unsafe { rwlock_write(&self.raw) }
        }
        self.write_guard()
    }

    /// Locks for writing if that needs no wait.
    pub fn try_write(&self) -> TryLockResult<RwLockWriteGuard<'_, T>> {
        if !self.raw.try_write() {
            return Err(TryLockError::WouldBlock);
        }
        self.write_guard().map_err(TryLockError::Poisoned)
    }

    fn read_guard(&self) -> RwLockReadGuard<'_, T> {
        RwLockReadGuard { data: self.data.get() as *const T, raw: &self.raw }
    }

    fn write_guard(&self) -> LockResult<RwLockWriteGuard<'_, T>> {
        checked(self.raw.is_poisoned(), RwLockWriteGuard { lock: self, watch: PanicWatch::start() })
    }

    /// Whether a thread has panicked while writing.
    pub fn is_poisoned(&self) -> bool {
        preemption_point();
        self.raw.is_poisoned()
    }

    /// Declares the value sound again.
    pub fn clear_poison(&self) {
        self.raw.poisoned.set(0)
    }

    /// Borrows the value mutably, which needs no lock.
    pub fn get_mut(&mut self) -> LockResult<&mut T> {
        checked(self.raw.is_poisoned(), self.data.get_mut())
    }
}

impl<'rwlock, T: ?Sized> RwLockWriteGuard<'rwlock, T> {
    /// Turns into a reader, with no chance for another writer in between.
    pub fn downgrade(s: Self) -> RwLockReadGuard<'rwlock, T> {
        let lock = s.lock;
        mem::forget(s);
        lock.raw.add_reader();
        lock.raw.end_write(false);
        lock.read_guard()
    }
}

impl<T> From<T> for RwLock<T> {
    fn from(t: T) -> Self {
        RwLock::new(t)
    }
}

impl<T: Default> Default for RwLock<T> {
    fn default() -> Self {
        RwLock::new(T::default())
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for RwLock<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("RwLock");
        match self.try_read() {
            Ok(guard) => fields.field("data", &&*guard),
            Err(TryLockError::Poisoned(error)) => fields.field("data", &&**error.get_ref()),
            Err(TryLockError::WouldBlock) => fields.field("data", &format_args!("<locked>")),
        };
        fields.field("poisoned", &self.raw.is_poisoned()).finish_non_exhaustive()
    }
}

impl<T: ?Sized> Deref for RwLockReadGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.data }
    }
}

impl<T: ?Sized> Deref for RwLockWriteGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.lock.data.get() }
    }
}

impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *self.lock.data.get() }
    }
}

impl<T: ?Sized> Drop for RwLockReadGuard<'_, T> {
    fn drop(&mut self) {
        self.raw.end_read()
    }
}

impl<T: ?Sized> Drop for RwLockWriteGuard<'_, T> {
    fn drop(&mut self) {
        self.lock.raw.end_write(self.watch.saw_panic())
    }
}

macro_rules! format_as_contents {
    ($($guard:ident: $format:ident),*) => {$(
        impl<T: ?Sized + fmt::$format> fmt::$format for $guard<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                T::fmt(&**self, f)
            }
        }
    )*};
}

format_as_contents!(RwLockReadGuard: Debug, RwLockReadGuard: Display, RwLockWriteGuard: Debug, RwLockWriteGuard: Display);
