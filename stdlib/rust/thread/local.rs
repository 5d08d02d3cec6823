//! Thread-local values. Each thread keeps a list of those it has used, newest first. The entries come straight from
//! the system allocator, so that a program's own allocator may use thread-locals.

use super::state;
use crate::alloc::{handle_alloc_error, GlobalAlloc, Layout, System};
use crate::cell::{Cell, RefCell};
use crate::error::Error;
use crate::{fmt, intrinsics};

/// Declares statics of which each thread has its own value.
#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attr:meta])* $vis:vis static $name:ident: $ty:ty = const $init:block $(; $($rest:tt)*)?) => {
        $crate::thread_local! { $(#[$attr])* $vis static $name: $ty = $init $(; $($rest)*)? }
    };
    ($(#[$attr:meta])* $vis:vis static $name:ident: $ty:ty = $init:expr $(; $($rest:tt)*)?) => {
        $(#[$attr])*
        $vis const $name: $crate::thread::LocalKey<$ty> = {
            static __INITIALISER: fn() -> $ty = || -> $ty { $init };
            $crate::thread::LocalKey::__new(&__INITIALISER)
        };
        $($crate::thread_local! { $($rest)* })?
    };
}

struct Header {
    next: *mut Header,
    key: *const u8,
    layout: Layout,
    /// Taken when it runs; none for a value that needs no drop, which stays usable to the end.
    destructor: Option<unsafe fn(*mut Header)>,
    destroyed: bool,
}

#[repr(C)]
struct Entry<T> {
    header: Header,
    value: T,
}

unsafe fn drop_value<T>(header: *mut Header) {
    intrinsics::drop_in_place(&raw mut (*(header as *mut Entry<T>)).value)
}

pub(super) struct Locals {
    newest: Cell<*mut Header>,
}

impl Locals {
    pub(super) fn new() -> Locals {
        Locals { newest: Cell::new(0 as *mut Header) }
    }

    /// Null if the thread has not used the key.
    #[rsi_no_preempt]
    fn find(&self, key: *const u8) -> *mut Header {
        let mut header = self.newest.get();
        while header as usize != 0 && unsafe { (*header).key } != key {
            header = unsafe { (*header).next };
        }
        header
    }

    unsafe fn insert<T>(&self, key: *const u8, value: T) -> *mut Header {
        let layout = Layout::new::<Entry<T>>();
        let entry = System.alloc(layout) as *mut Entry<T>;
        if entry as usize == 0 {
            handle_alloc_error(layout)
        }
        let destructor =
            if intrinsics::needs_drop::<T>() { Some(drop_value::<T> as unsafe fn(*mut Header)) } else { None };
        let header = Header { next: self.newest.get(), key, layout, destructor, destroyed: false };
        intrinsics::write(entry, Entry { header, value });
        self.newest.set(entry as *mut Header);
        entry as *mut Header
    }

    /// Drops the values, newest first. A destructor may bring more into being.
    pub(super) fn destroy(&self) {
        let mut header = self.newest.get();
        while header as usize != 0 {
            unsafe {
                match (*header).destructor.take() {
                    Some(destructor) => {
                        (*header).destroyed = true;
                        if intrinsics::catch_unwind(intrinsics::transmute(destructor), header as *mut u8) {
                            abort_for_panic()
                        }
                        header = self.newest.get();
                    }
                    None => header = (*header).next,
                }
            }
        }
    }

    #[rsi_no_preempt]
    pub(super) unsafe fn free(&self) {
        let mut header = self.newest.replace(0 as *mut Header);
        while header as usize != 0 {
            let next = (*header).next;
            System.dealloc(header as *mut u8, (*header).layout);
            header = next;
        }
    }
}

#[cold]
fn abort_for_panic() -> ! {
    eprintln!("fatal runtime error: thread local panicked on drop, aborting");
    crate::process::abort()
}

/// The key to a value of which each thread has its own; see `thread_local!`.
pub struct LocalKey<T: 'static> {
    /// Its address tells this key from others, since a key is a constant and has none of its own.
    init: &'static fn() -> T,
}

/// The thread's value has been dropped already.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct AccessError;

impl fmt::Display for AccessError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("already destroyed")
    }
}

impl Error for AccessError {}

#[cold]
#[track_caller]
fn panic_destroyed() -> ! {
    panic!("cannot access a Thread Local Storage value during or after destruction: AccessError")
}

impl<T: 'static> LocalKey<T> {
    #[doc(hidden)]
    pub const fn __new(init: &'static fn() -> T) -> LocalKey<T> {
        LocalKey { init }
    }

    fn identity(&self) -> *const u8 {
        self.init as *const fn() -> T as *const u8
    }

    fn entry(&'static self) -> *mut Header {
        state().locals.find(self.identity())
    }

    /// An initialiser that used its own key has made an entry already, whose value is replaced.
    #[inline(never)]
    fn initialise(&'static self, value: T) -> *mut Header {
        let header = self.entry();
        unsafe {
            if header as usize == 0 {
                return state().locals.insert(self.identity(), value);
            }
            drop(crate::ptr::replace(&raw mut (*(header as *mut Entry<T>)).value, value));
        }
        header
    }

    /// Calls `f` with this thread's value, which is made on first use.
    #[track_caller]
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        match self.try_with(f) {
            Ok(result) => result,
            Err(_) => panic_destroyed(),
        }
    }

    /// As `with`, but gives an error once the value has been dropped.
    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> Result<R, AccessError> {
        let mut header = self.entry();
        if header as usize == 0 {
            header = self.initialise((*self.init)());
        }
        let entry = header as *const Entry<T>;
        if unsafe { (*entry).header.destroyed } {
            return Err(AccessError);
        }
        Ok(f(unsafe { &(*entry).value }))
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    /// Sets this thread's value, without running the initialiser.
    pub fn set(&'static self, value: T) {
        if self.entry() as usize == 0 {
            self.initialise(Cell::new(value));
        } else {
            self.with(|cell| cell.set(value))
        }
    }

    /// A copy of this thread's value.
    pub fn get(&'static self) -> T
    where
        T: Copy,
    {
        self.with(|cell| cell.get())
    }

    /// Takes this thread's value, and leaves the default.
    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(|cell| cell.take())
    }

    /// Sets this thread's value, and gives the old one.
    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    /// Calls `f` with this thread's value borrowed.
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&*cell.borrow()))
    }

    /// Calls `f` with this thread's value borrowed mutably.
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut *cell.borrow_mut()))
    }

    /// Sets this thread's value, without running the initialiser.
    pub fn set(&'static self, value: T) {
        if self.entry() as usize == 0 {
            self.initialise(RefCell::new(value));
        } else {
            self.with(|cell| *cell.borrow_mut() = value)
        }
    }

    /// Takes this thread's value, and leaves the default.
    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(|cell| cell.take())
    }

    /// Sets this thread's value, and gives the old one.
    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}

impl<T: 'static> fmt::Debug for LocalKey<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LocalKey").finish_non_exhaustive()
    }
}
