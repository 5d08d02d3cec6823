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

/// Declares a trait together with its one impl.
macro_rules! extension_trait {
    (
        $(#[$doc:meta])* $name:ident for $type:ty {
            $($(#[$method_doc:meta])* fn $method:ident($($parameters:tt)*) $(-> $result:ty)? $body:block)*
        }
    ) => {
        $(#[$doc])*
        pub trait $name {
            $($(#[$method_doc])* fn $method($($parameters)*) $(-> $result)?;)*
        }

        impl $name for $type {
            $(fn $method($($parameters)*) $(-> $result)? $body)*
        }
    };
}

/// The methods of a socket type whose field `0` is an `OwnedFd`. Its addresses have `from_raw`.
/// `connected` adds those of a socket that carries data, and `stream` makes it a reader and a writer.
macro_rules! socket_type {
    ($name:ident, $address:ty $(, $extra:ident)*) => {
        impl $name {
            /// The address of this end.
            pub fn local_addr(&self) -> crate::io::Result<$address> {
                <$address>::from_raw(&self.0.address(false)?)
            }

            /// Another handle to the same socket.
            pub fn try_clone(&self) -> crate::io::Result<$name> {
                self.0.try_clone().map($name)
            }

            /// Takes the error that is pending on the socket.
            pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>> {
                self.0.take_error()
            }

            /// Whether calls that would wait fail with `WouldBlock` instead.
            pub fn set_nonblocking(&self, nonblocking: bool) -> crate::io::Result<()> {
                crate::sys::succeed(crate::sys::services::os_set_nonblocking(self.0.fd, nonblocking))
            }
        }

        owns_descriptor!($name);
        $(socket_type!(@$extra $name, $address);)*
    };
    (@connected $name:ident, $address:ty) => {
        impl $name {
            /// The address of the other end.
            pub fn peer_addr(&self) -> crate::io::Result<$address> {
                <$address>::from_raw(&self.0.address(true)?)
            }

            /// How long a read may wait before it fails with `WouldBlock`.
            pub fn set_read_timeout(&self, dur: Option<crate::time::Duration>) -> crate::io::Result<()> {
                self.0.set_timeout(false, dur)
            }

            /// How long a write may wait before it fails with `WouldBlock`.
            pub fn set_write_timeout(&self, dur: Option<crate::time::Duration>) -> crate::io::Result<()> {
                self.0.set_timeout(true, dur)
            }

            /// How long a read may wait.
            pub fn read_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>> {
                self.0.timeout(false)
            }

            /// How long a write may wait.
            pub fn write_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>> {
                self.0.timeout(true)
            }
        }
    };
    (@stream $name:ident, $address:ty) => {
        impl $name {
            /// Ends reading, writing or both, for every handle to the connection.
            pub fn shutdown(&self, how: crate::net::Shutdown) -> crate::io::Result<()> {
                self.0.shutdown(how)
            }
        }

        socket_type!(@carry $name);
        socket_type!(@carry &$name);
    };
    (@carry $stream:ty) => {
        impl crate::io::Read for $stream {
            fn read(&mut self, buf: &mut [u8]) -> crate::io::Result<usize> {
                Ok(self.0.receive(buf, false)?.0)
            }
        }

        impl crate::io::Write for $stream {
            fn write(&mut self, buf: &[u8]) -> crate::io::Result<usize> {
                self.0.send(buf, None)
            }

            fn flush(&mut self) -> crate::io::Result<()> {
                Ok(())
            }
        }
    };
}

macro_rules! debug_as_display {
    ($($name:ty),*) => {$(
        impl crate::fmt::Debug for $name {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                crate::fmt::Display::fmt(self, f)
            }
        }
    )*};
}
