//! Sockets whose addresses are paths.

use crate::ffi::OsStr;
use crate::fmt;
use crate::io::{self, ErrorKind};
use crate::net::Shutdown;
use crate::os::fd::OwnedFd;
use crate::path::Path;
use crate::sys::socket::{RawAddress, AF_UNIX, SOCK_DGRAM, SOCK_STREAM};

/// The room for a path in `sockaddr_un`, its nul included.
pub(crate) const PATH_ROOM: usize = 108;

/// The address of a Unix socket.
#[derive(Clone)]
pub struct SocketAddr(pub(crate) RawAddress);

impl SocketAddr {
    fn from_raw(raw: &RawAddress) -> io::Result<SocketAddr> {
        Ok(SocketAddr(*raw))
    }

    /// The address with this path.
    pub fn from_pathname<P: AsRef<Path>>(path: P) -> io::Result<SocketAddr> {
        let path = &path.as_ref().as_os_str().bytes;
        if path.contains(&0) {
            return Err(io::Error::simple(ErrorKind::InvalidInput, "paths must not contain interior null bytes"));
        }
        if path.len() >= PATH_ROOM {
            return Err(io::Error::simple(ErrorKind::InvalidInput, "path must be shorter than SUN_LEN"));
        }
        Ok(SocketAddr(RawAddress::new(AF_UNIX, &[path])))
    }

    /// Whether it has no name at all.
    pub fn is_unnamed(&self) -> bool {
        self.0.body().is_empty()
    }

    /// Its path, if it has one.
    pub fn as_pathname(&self) -> Option<&Path> {
        let path = self.0.body().split(|&byte| byte == 0).next()?;
        (!path.is_empty()).then(|| Path::new(OsStr::wrap(path)))
    }
}

impl fmt::Debug for SocketAddr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.as_pathname(), self.0.body()) {
            (Some(path), _) => write!(f, "{path:?} (pathname)"),
            (None, [_, name @ ..]) => write!(f, "\"{}\" (abstract)", name.escape_ascii()),
            (None, []) => f.write_str("(unnamed)"),
        }
    }
}

/// A connection between two Unix sockets.
pub struct UnixStream(pub(crate) OwnedFd);

impl UnixStream {
    /// Connects to the socket at `path`.
    pub fn connect<P: AsRef<Path>>(path: P) -> io::Result<UnixStream> {
        UnixStream::connect_addr(&SocketAddr::from_pathname(path)?)
    }

    /// Connects to the socket with this address.
    pub fn connect_addr(socket_addr: &SocketAddr) -> io::Result<UnixStream> {
        let socket = OwnedFd::socket(AF_UNIX, SOCK_STREAM)?;
        socket.connect(&socket_addr.0, None)?;
        Ok(UnixStream(socket))
    }

    /// Two sockets that are connected to each other.
    pub fn pair() -> io::Result<(UnixStream, UnixStream)> {
        let (first, second) = OwnedFd::socket_pair(SOCK_STREAM)?;
        Ok((UnixStream(first), UnixStream(second)))
    }
}

/// A Unix socket that waits for connections.
pub struct UnixListener(pub(crate) OwnedFd);

impl UnixListener {
    /// Listens at `path`, which must not exist yet.
    pub fn bind<P: AsRef<Path>>(path: P) -> io::Result<UnixListener> {
        UnixListener::bind_addr(&SocketAddr::from_pathname(path)?)
    }

    /// Listens at this address.
    pub fn bind_addr(socket_addr: &SocketAddr) -> io::Result<UnixListener> {
        OwnedFd::socket(AF_UNIX, SOCK_STREAM)?.listen(&socket_addr.0).map(UnixListener)
    }

    /// Waits for a connection, and gives it with the address that it came from.
    pub fn accept(&self) -> io::Result<(UnixStream, SocketAddr)> {
        let (socket, peer) = self.0.accept()?;
        Ok((UnixStream(socket), SocketAddr(peer)))
    }

    /// An endless iterator over connections.
    pub fn incoming(&self) -> Incoming<'_> {
        Incoming { listener: self }
    }
}

/// An endless iterator over the connections of a `UnixListener`.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Incoming<'a> {
    listener: &'a UnixListener,
}

impl Iterator for Incoming<'_> {
    type Item = io::Result<UnixStream>;

    fn next(&mut self) -> Option<io::Result<UnixStream>> {
        Some(self.listener.accept().map(|(stream, _)| stream))
    }
}

iterate_reference!(['a] &'a UnixListener, Incoming<'a>, io::Result<UnixStream>, incoming);

/// A Unix socket that sends and receives datagrams.
pub struct UnixDatagram(OwnedFd);

impl UnixDatagram {
    /// A socket at `path`, which must not exist yet.
    pub fn bind<P: AsRef<Path>>(path: P) -> io::Result<UnixDatagram> {
        UnixDatagram::bind_addr(&SocketAddr::from_pathname(path)?)
    }

    /// A socket with this address.
    pub fn bind_addr(socket_addr: &SocketAddr) -> io::Result<UnixDatagram> {
        let socket = UnixDatagram::unbound()?;
        socket.0.bind(&socket_addr.0)?;
        Ok(socket)
    }

    /// A socket with no address.
    pub fn unbound() -> io::Result<UnixDatagram> {
        OwnedFd::socket(AF_UNIX, SOCK_DGRAM).map(UnixDatagram)
    }

    /// Two sockets that are connected to each other.
    pub fn pair() -> io::Result<(UnixDatagram, UnixDatagram)> {
        let (first, second) = OwnedFd::socket_pair(SOCK_DGRAM)?;
        Ok((UnixDatagram(first), UnixDatagram(second)))
    }

    /// Fixes the one peer that `send` and `recv` talk to.
    pub fn connect<P: AsRef<Path>>(&self, path: P) -> io::Result<()> {
        self.connect_addr(&SocketAddr::from_pathname(path)?)
    }

    /// Like `connect`, by address.
    pub fn connect_addr(&self, socket_addr: &SocketAddr) -> io::Result<()> {
        self.0.connect(&socket_addr.0, None)
    }

    /// Waits for a datagram, and gives its length and its sender.
    pub fn recv_from(&self, buf: &mut [u8]) -> io::Result<(usize, SocketAddr)> {
        let (count, sender) = self.0.receive(buf, false)?;
        Ok((count, SocketAddr(sender)))
    }

    /// Waits for a datagram.
    pub fn recv(&self, buf: &mut [u8]) -> io::Result<usize> {
        Ok(self.recv_from(buf)?.0)
    }

    /// Sends a datagram to the socket at `path`.
    pub fn send_to<P: AsRef<Path>>(&self, buf: &[u8], path: P) -> io::Result<usize> {
        self.send_to_addr(buf, &SocketAddr::from_pathname(path)?)
    }

    /// Like `send_to`, by address.
    pub fn send_to_addr(&self, buf: &[u8], socket_addr: &SocketAddr) -> io::Result<usize> {
        self.0.send(buf, Some(&socket_addr.0))
    }

    /// Sends a datagram to the peer.
    pub fn send(&self, buf: &[u8]) -> io::Result<usize> {
        self.0.send(buf, None)
    }

    /// Ends reading, writing or both.
    pub fn shutdown(&self, how: Shutdown) -> io::Result<()> {
        self.0.shutdown(how)
    }
}

socket_type!(UnixStream, SocketAddr, connected, stream);
socket_type!(UnixListener, SocketAddr);
socket_type!(UnixDatagram, SocketAddr, connected);

macro_rules! debug_addresses {
    ($($name:ident),*) => {$(
        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut socket = f.debug_struct(stringify!($name));
                socket.field("fd", &self.0);
                for (name, of_peer) in [("local", false), ("peer", true)] {
                    if let Ok(address) = self.0.address(of_peer) {
                        socket.field(name, &SocketAddr(address));
                    }
                }
                socket.finish()
            }
        }
    )*};
}

debug_addresses!(UnixStream, UnixListener, UnixDatagram);
