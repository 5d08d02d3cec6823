//! File descriptors, owned and borrowed.

use crate::fs::File;
use crate::io::{self, IsTerminal};
use crate::marker::PhantomData;
use crate::mem::ManuallyDrop;
use crate::rc::Rc;
use crate::sync::Arc;
use crate::sys::{self, services};

/// The number of a descriptor.
pub type RawFd = i32;

/// A descriptor that is closed when dropped.
#[derive(Debug)]
#[repr(transparent)]
#[rsi_valid_end(0xffff_fffe)]
pub struct OwnedFd {
    pub(crate) fd: RawFd,
}

/// A descriptor that something else keeps open.
#[derive(Copy, Clone)]
#[repr(transparent)]
#[rsi_valid_end(0xffff_fffe)]
pub struct BorrowedFd<'fd> {
    fd: RawFd,
    owner: PhantomData<&'fd OwnedFd>,
}

impl crate::fmt::Debug for BorrowedFd<'_> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("BorrowedFd").field("fd", &self.fd).finish()
    }
}

impl BorrowedFd<'_> {
    /// Borrows a descriptor that the caller knows to stay open.
    pub const unsafe fn borrow_raw(fd: RawFd) -> Self {
        assert!(fd != -1);
        BorrowedFd { fd, owner: PhantomData }
    }

    /// A new descriptor for the same open file.
    pub fn try_clone_to_owned(&self) -> io::Result<OwnedFd> {
        OwnedFd::adopt(services::os_dup(self.fd))
    }
}

impl OwnedFd {
    /// Takes the result of a service that makes a descriptor.
    pub(crate) fn adopt(result: isize) -> io::Result<OwnedFd> {
        Ok(OwnedFd { fd: sys::check(result)? as RawFd })
    }

    pub(crate) fn read(&self, buf: &mut [u8]) -> io::Result<usize> {
        sys::check(unsafe { services::os_read(self.fd, buf.as_mut_ptr(), buf.len()) })
    }

    pub(crate) fn write(&self, buf: &[u8]) -> io::Result<usize> {
        sys::check(unsafe { services::os_write(self.fd, buf.as_ptr(), buf.len()) })
    }

    /// A new descriptor for the same open file.
    pub fn try_clone(&self) -> io::Result<OwnedFd> {
        self.as_fd().try_clone_to_owned()
    }
}

impl Drop for OwnedFd {
    fn drop(&mut self) {
        unsafe { services::os_close(self.fd) };
    }
}

/// Types that can tell the number of their descriptor.
pub trait AsRawFd {
    /// The number; the descriptor stays this value's.
    fn as_raw_fd(&self) -> RawFd;
}

/// Types that can take over a descriptor.
pub trait FromRawFd {
    /// Takes over `fd`, which must be open and have no other owner.
    unsafe fn from_raw_fd(fd: RawFd) -> Self;
}

/// Types that can give away their descriptor.
pub trait IntoRawFd {
    /// The number; closing it is up to the caller now.
    #[must_use = "losing the raw file descriptor may leak resources"]
    fn into_raw_fd(self) -> RawFd;
}

/// Types that can lend their descriptor.
pub trait AsFd {
    /// Borrows the descriptor.
    fn as_fd(&self) -> BorrowedFd<'_>;
}

impl AsRawFd for RawFd {
    fn as_raw_fd(&self) -> RawFd {
        *self
    }
}

impl FromRawFd for RawFd {
    unsafe fn from_raw_fd(fd: RawFd) -> RawFd {
        fd
    }
}

impl IntoRawFd for RawFd {
    fn into_raw_fd(self) -> RawFd {
        self
    }
}

impl FromRawFd for OwnedFd {
    unsafe fn from_raw_fd(fd: RawFd) -> OwnedFd {
        assert!(fd != -1);
        OwnedFd { fd }
    }
}

impl IntoRawFd for OwnedFd {
    fn into_raw_fd(self) -> RawFd {
        ManuallyDrop::new(self).fd
    }
}

impl IsTerminal for File {
    fn is_terminal(&self) -> bool {
        self.0.is_terminal()
    }
}

macro_rules! has_descriptor {
    ($($holder:ty => |$this:pat_param| $fd:expr,)*) => {$(
        impl AsRawFd for $holder {
            fn as_raw_fd(&self) -> RawFd {
                let $this = self;
                $fd
            }
        }

        impl AsFd for $holder {
            fn as_fd(&self) -> BorrowedFd<'_> {
                BorrowedFd { fd: self.as_raw_fd(), owner: PhantomData }
            }
        }

        impl IsTerminal for $holder {
            fn is_terminal(&self) -> bool {
                services::os_isatty(self.as_raw_fd())
            }
        }
    )*};
}

has_descriptor! {
    OwnedFd => |this| this.fd,
    BorrowedFd<'_> => |this| this.fd,
    io::Stdin => |_| 0,
    io::StdinLock<'_> => |_| 0,
    io::Stdout => |_| 1,
    io::StdoutLock<'_> => |_| 1,
    io::Stderr => |_| 2,
    io::StderrLock<'_> => |_| 2,
}

macro_rules! forward_to_pointee {
    ($trait:ident, $method:ident -> $result:ty: $($pointer:ty),*) => {$(
        impl<T: $trait + ?Sized> $trait for $pointer {
            fn $method(&self) -> $result {
                T::$method(self)
            }
        }
    )*};
}

forward_to_pointee!(AsFd, as_fd -> BorrowedFd<'_>: &T, &mut T, Box<T>, Rc<T>, Arc<T>);
forward_to_pointee!(AsRawFd, as_raw_fd -> RawFd: Box<T>, Rc<T>, Arc<T>);
