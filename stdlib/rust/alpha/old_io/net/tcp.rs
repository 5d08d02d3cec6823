//! TCP connections.

use super::ip::{try_each, SocketAddr, ToSocketAddr};
use super::{Bound, Socket};
use crate::alpha::old_io::{IoResult, Listener};
use crate::alpha::time::Duration;
use crate::os::fd::OwnedFd;
use crate::sys::socket::{SocketOption, SOCK_STREAM, SO_REUSEADDR, TCP_NODELAY};

const SO_KEEPALIVE: SocketOption = SocketOption(1, 9);
const TCP_KEEPIDLE: SocketOption = SocketOption(6, 4);

connection_types!(TcpStream, TcpAcceptor);

impl TcpStream {
    /// Connects to the first of the addresses that answers.
    pub fn connect<A: ToSocketAddr>(addr: A) -> IoResult<TcpStream> {
        try_each(addr, |address| Socket::connect(address, None)).map(TcpStream)
    }

    pub fn connect_timeout<A: ToSocketAddr>(addr: A, timeout: Duration) -> IoResult<TcpStream> {
        try_each(addr, |address| Socket::connect(address, Some(timeout))).map(TcpStream)
    }

    /// The address of the other end.
    pub fn peer_name(&mut self) -> IoResult<SocketAddr> {
        SocketAddr::from_raw(&self.0.fd.address(true)?)
    }

    /// The address of this end.
    pub fn socket_name(&mut self) -> IoResult<SocketAddr> {
        SocketAddr::from_raw(&self.0.fd.address(false)?)
    }

    pub fn set_nodelay(&mut self, nodelay: bool) -> IoResult<()> {
        Ok(self.0.fd.set_option(TCP_NODELAY, &[], nodelay as u32)?)
    }

    pub fn set_keepalive(&mut self, delay_in_seconds: Option<usize>) -> IoResult<()> {
        self.0.fd.set_option(SO_KEEPALIVE, &[], delay_in_seconds.is_some() as u32)?;
        Ok(delay_in_seconds.map_or(Ok(()), |delay| self.0.fd.set_option(TCP_KEEPIDLE, &[], delay as u32))?)
    }
}

/// A TCP socket that is bound, and can start to listen.
pub struct TcpListener(Bound);

impl TcpListener {
    /// Binds to the first of the addresses that can be had. Port 0 picks a free one.
    pub fn bind<A: ToSocketAddr>(addr: A) -> IoResult<TcpListener> {
        try_each(addr, |address| {
            let fd = OwnedFd::socket(address.family(), SOCK_STREAM)?;
            fd.set_option(SO_REUSEADDR, &[], 1)?;
            fd.bind(address)?;
            Ok(TcpListener(Bound { fd, path: None, closed: Default::default() }))
        })
    }

    pub fn socket_name(&mut self) -> IoResult<SocketAddr> {
        SocketAddr::from_raw(&self.0.fd.address(false)?)
    }
}

impl Listener<TcpStream, TcpAcceptor> for TcpListener {
    fn listen(self) -> IoResult<TcpAcceptor> {
        self.0.listen().map(TcpAcceptor)
    }
}
