//! Sockets. A timeout here fixes a moment, counted from when it is set, after which every wait fails with `TimedOut`.

/// The methods that set a socket's deadlines; its field `0` is a `Socket`.
macro_rules! timeout_setters {
    () => {
        /// Sets the deadline for both reading and writing, in milliseconds from now.
        pub fn set_timeout(&mut self, timeout_ms: Option<u64>) {
            self.set_read_timeout(timeout_ms);
            self.set_write_timeout(timeout_ms);
        }

        pub fn set_read_timeout(&mut self, timeout_ms: Option<u64>) {
            self.0.read_deadline = super::Deadline::after(timeout_ms);
        }

        pub fn set_write_timeout(&mut self, timeout_ms: Option<u64>) {
            self.0.write_deadline = super::Deadline::after(timeout_ms);
        }
    };
}

/// A connection and its acceptor, for one family of addresses.
macro_rules! connection_types {
    ($stream:ident, $acceptor:ident) => {
        /// A connection. Its clones share it, but each has its own deadlines.
        #[derive(Clone)]
        pub struct $stream(super::Socket);

        impl $stream {
            timeout_setters!();

            /// Ends reading, for every clone.
            pub fn close_read(&mut self) -> IoResult<()> {
                Ok(self.0.fd.shutdown(crate::net::Shutdown::Read)?)
            }

            /// Ends writing, for every clone.
            pub fn close_write(&mut self) -> IoResult<()> {
                Ok(self.0.fd.shutdown(crate::net::Shutdown::Write)?)
            }
        }

        impl crate::alpha::old_io::Reader for $stream {
            fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
                crate::alpha::old_io::read_count(self.0.receive(buf)?.0, buf)
            }
        }

        impl crate::alpha::old_io::Writer for $stream {
            fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
                self.0.send_all(buf)
            }
        }

        /// A socket that waits for connections.
        #[derive(Clone)]
        pub struct $acceptor(super::Listening);

        impl $acceptor {
            /// Sets the deadline for `accept`, in milliseconds from now.
            pub fn set_timeout(&mut self, timeout_ms: Option<u64>) {
                self.0.deadline = super::Deadline::after(timeout_ms);
            }

            /// Makes `accept` fail with `EndOfFile`, on every clone.
            pub fn close_accept(&mut self) -> IoResult<()> {
                self.0.close();
                Ok(())
            }
        }

        impl crate::alpha::old_io::Acceptor<$stream> for $acceptor {
            fn accept(&mut self) -> IoResult<$stream> {
                self.0.accept().map($stream)
            }
        }
    };
}

pub mod ip;
pub mod pipe;
pub mod tcp;
pub mod udp;

pub use self::addrinfo::get_host_addresses;

/// Looking up the names of hosts.
pub mod addrinfo {
    use super::ip::{IpAddr, ToSocketAddr};

    /// The addresses of a host.
    pub fn get_host_addresses(host: &str) -> super::IoResult<Vec<IpAddr>> {
        Ok((host, 0).to_socket_addr_all()?.iter().map(|address| address.ip).collect())
    }
}

use super::{standard_error, EndOfFile, IoError, IoResult, ShortWrite, TimedOut};
use crate::io;
use crate::os::fd::OwnedFd;
use crate::path::PathBuf;
use crate::sync::atomic::{AtomicBool, Ordering};
use crate::sync::Arc;
use crate::sys::socket::{RawAddress, SOCK_STREAM};
use crate::sys::{self, services};
use crate::time::{Duration, Instant};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Deadline(Option<Instant>);

impl Deadline {
    pub const NEVER: Deadline = Deadline(None);

    pub fn after(millis: Option<u64>) -> Deadline {
        Deadline(millis.map(|millis| Instant::now() + Duration::from_millis(millis)))
    }

    pub fn has_passed(self) -> bool {
        self.0.is_some_and(|moment| moment <= Instant::now())
    }

    /// Never zero, which a socket would take for no timeout.
    fn remaining(self) -> Option<Duration> {
        Some(self.0?.duration_since(Instant::now()).max(Duration::from_micros(1)))
    }
}

fn timed<T>(result: io::Result<T>) -> IoResult<T> {
    result.map_err(|error| if error.kind() == io::ErrorKind::WouldBlock { standard_error(TimedOut) } else { error.into() })
}

#[derive(Clone)]
struct Socket {
    fd: Arc<OwnedFd>,
    read_deadline: Deadline,
    write_deadline: Deadline,
}

impl Socket {
    fn new(fd: OwnedFd) -> Socket {
        Socket { fd: Arc::new(fd), read_deadline: Deadline::NEVER, write_deadline: Deadline::NEVER }
    }

    fn connect(address: &RawAddress, timeout: Option<crate::alpha::time::Duration>) -> IoResult<Socket> {
        let timeout = timeout.map(|span| span.to_std());
        if timeout.is_some_and(|span| span.is_zero()) {
            return Err(standard_error(TimedOut));
        }
        let fd = OwnedFd::socket(address.family(), SOCK_STREAM)?;
        fd.connect(address, timeout)?;
        Ok(Socket::new(fd))
    }

    fn receive(&self, buf: &mut [u8]) -> IoResult<(usize, RawAddress)> {
        self.fd.set_timeout(false, self.read_deadline.remaining())?;
        timed(self.fd.receive(buf, false))
    }

    fn send(&self, buf: &[u8], target: Option<&RawAddress>) -> IoResult<usize> {
        self.fd.set_timeout(true, self.write_deadline.remaining())?;
        timed(self.fd.send(buf, target))
    }

    fn send_all(&self, buf: &[u8]) -> IoResult<()> {
        let mut sent = 0;
        while sent < buf.len() {
            match self.send(&buf[sent..], None) {
                Err(IoError { kind: TimedOut, .. }) if sent > 0 => return Err(standard_error(ShortWrite(sent))),
                result => sent += result?,
            }
        }
        Ok(())
    }
}

/// A bound socket, and the path to remove when it is closed.
struct Bound {
    fd: OwnedFd,
    path: Option<PathBuf>,
    closed: AtomicBool,
}

impl Bound {
    fn listen(self) -> IoResult<Listening> {
        sys::check(services::os_listen(self.fd.fd))?;
        Ok(Listening { socket: Arc::new(self), deadline: Deadline::NEVER })
    }
}

impl Drop for Bound {
    fn drop(&mut self) {
        if let Some(path) = &self.path {
            let _ = crate::fs::remove_file(path);
        }
    }
}

#[derive(Clone)]
struct Listening {
    socket: Arc<Bound>,
    deadline: Deadline,
}

impl Listening {
    /// How often a waiting `accept` looks whether a clone has closed it.
    const CLOSE_CHECK: Duration = Duration::from_millis(20);

    fn close(&self) {
        self.socket.closed.store(true, Ordering::SeqCst)
    }

    fn accept(&self) -> IoResult<Socket> {
        while !self.socket.closed.load(Ordering::SeqCst) {
            let slice = self.deadline.remaining().map_or(Self::CLOSE_CHECK, |left| left.min(Self::CLOSE_CHECK));
            self.socket.fd.set_timeout(false, Some(slice))?;
            match timed(self.socket.fd.accept()) {
                Err(IoError { kind: TimedOut, .. }) if !self.deadline.has_passed() => {}
                result => return Ok(Socket::new(result?.0)),
            }
        }
        Err(standard_error(EndOfFile))
    }
}
