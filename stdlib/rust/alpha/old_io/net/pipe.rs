//! Connections through Unix sockets.

use super::{Bound, Socket};
use crate::alpha::old_io::{IoResult, Listener};
use crate::alpha::path::BytesContainer;
use crate::alpha::time::Duration;
use crate::ffi::OsStr;
use crate::os::fd::OwnedFd;
use crate::os::unix::net::SocketAddr;
use crate::sys::socket::{RawAddress, AF_UNIX, SOCK_STREAM};

connection_types!(UnixStream, UnixAcceptor);

fn address(path: &impl BytesContainer) -> IoResult<RawAddress> {
    Ok(SocketAddr::from_pathname(OsStr::wrap(path.container_as_bytes()))?.0)
}

impl UnixStream {
    pub fn connect<P: BytesContainer>(path: P) -> IoResult<UnixStream> {
        Socket::connect(&address(&path)?, None).map(UnixStream)
    }

    pub fn connect_timeout<P: BytesContainer>(path: P, timeout: Duration) -> IoResult<UnixStream> {
        Socket::connect(&address(&path)?, Some(timeout)).map(UnixStream)
    }
}

/// A Unix socket that is bound, and can start to listen. Its path is removed when it is closed.
pub struct UnixListener(Bound);

impl UnixListener {
    pub fn bind<P: BytesContainer>(path: P) -> IoResult<UnixListener> {
        let fd = OwnedFd::socket(AF_UNIX, SOCK_STREAM)?;
        fd.bind(&address(&path)?)?;
        let path = crate::path::absolute(OsStr::wrap(path.container_as_bytes())).ok();
        Ok(UnixListener(Bound { fd, path, closed: Default::default() }))
    }
}

impl Listener<UnixStream, UnixAcceptor> for UnixListener {
    fn listen(self) -> IoResult<UnixAcceptor> {
        self.0.listen().map(UnixAcceptor)
    }
}
