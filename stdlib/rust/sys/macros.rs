//! Impls that many of the library's system types share.

/// `Debug` that shows only the name of the type.
macro_rules! opaque_debug {
    ($($name:ident $(<$lifetime:lifetime>)?),*) => {$(
        impl crate::fmt::Debug for $name $(<$lifetime>)? {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )*};
}

/// Makes a type an error with a fixed message.
macro_rules! fixed_message_error {
    ($name:ty, $message:literal) => {
        impl crate::fmt::Display for $name {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                f.pad($message)
            }
        }

        impl crate::error::Error for $name {}
    };
}

/// `Read` for types whose field `0` has `read(&self, buf)`.
macro_rules! read_through_field {
    ($($stream:ty),*) => {$(
        impl crate::io::Read for $stream {
            fn read(&mut self, buf: &mut [u8]) -> crate::io::Result<usize> {
                self.0.read(buf)
            }
        }
    )*};
}

/// Unbuffered `Write` for types whose field `0` has `write(&self, buf)`.
macro_rules! write_through_field {
    ($($stream:ty),*) => {$(
        impl crate::io::Write for $stream {
            fn write(&mut self, buf: &[u8]) -> crate::io::Result<usize> {
                self.0.write(buf)
            }

            fn write_vectored(&mut self, bufs: &[crate::io::IoSlice<'_>]) -> crate::io::Result<usize> {
                self.0.write(&bufs.iter().map(|buf| &**buf).collect::<Vec<&[u8]>>().concat())
            }

            fn flush(&mut self) -> crate::io::Result<()> {
                Ok(())
            }
        }
    )*};
}

/// The conversions of `os::fd` for types whose field `0` is an `OwnedFd`.
macro_rules! owns_descriptor {
    ($($name:ident),*) => {$(
        impl crate::os::fd::AsRawFd for $name {
            fn as_raw_fd(&self) -> i32 {
                self.0.fd
            }
        }

        impl crate::os::fd::AsFd for $name {
            fn as_fd(&self) -> crate::os::fd::BorrowedFd<'_> {
                crate::os::fd::AsFd::as_fd(&self.0)
            }
        }

        impl crate::os::fd::IntoRawFd for $name {
            fn into_raw_fd(self) -> i32 {
                crate::os::fd::IntoRawFd::into_raw_fd(self.0)
            }
        }

        impl crate::os::fd::FromRawFd for $name {
            unsafe fn from_raw_fd(fd: i32) -> $name {
                $name(crate::os::fd::OwnedFd { fd })
            }
        }

        impl From<crate::os::fd::OwnedFd> for $name {
            fn from(fd: crate::os::fd::OwnedFd) -> $name {
                $name(fd)
            }
        }

        impl From<$name> for crate::os::fd::OwnedFd {
            fn from(owner: $name) -> crate::os::fd::OwnedFd {
                owner.0
            }
        }
    )*};
}
