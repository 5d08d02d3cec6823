//! TCP and UDP sockets.

use super::resolve::try_each;
use super::{Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs};
use crate::iter::FusedIterator;
use crate::os::fd::OwnedFd;
use crate::sys::socket::{SocketOption, SOCK_DGRAM, SOCK_STREAM, SO_REUSEADDR, TCP_NODELAY};
use crate::time::Duration;
use crate::{fmt, io};

const SO_BROADCAST: SocketOption = SocketOption(1, 6);
const IP_TTL: SocketOption = SocketOption(0, 2);
const IP_MULTICAST_TTL: SocketOption = SocketOption(0, 33);
const IP_MULTICAST_LOOP: SocketOption = SocketOption(0, 34);
const IP_ADD_MEMBERSHIP: SocketOption = SocketOption(0, 35);
const IP_DROP_MEMBERSHIP: SocketOption = SocketOption(0, 36);
const IPV6_MULTICAST_LOOP: SocketOption = SocketOption(41, 19);
const IPV6_ADD_MEMBERSHIP: SocketOption = SocketOption(41, 20);
const IPV6_DROP_MEMBERSHIP: SocketOption = SocketOption(41, 21);
const IPV6_V6ONLY: SocketOption = SocketOption(41, 26);

/// A getter and a setter for each option.
macro_rules! options {
    ($($getter:ident $setter:ident: $type:ident = $option:ident),*) => {$(
        #[doc = concat!("The socket's option `", stringify!($option), "`.")]
        pub fn $getter(&self) -> io::Result<$type> {
            self.0.option($option).map(|value| options!(@$type value))
        }

        #[doc = concat!("Sets the socket's option `", stringify!($option), "`.")]
        pub fn $setter(&self, $getter: $type) -> io::Result<()> {
            self.0.set_option($option, &[], $getter as u32)
        }
    )*};
    (@bool $value:ident) => { $value != 0 };
    (@u32 $value:ident) => { $value };
}

/// A TCP connection.
pub struct TcpStream(pub(crate) OwnedFd);

impl TcpStream {
    fn open(address: &SocketAddr, timeout: Option<Duration>) -> io::Result<TcpStream> {
        let address = address.to_raw();
        let socket = OwnedFd::socket(address.family(), SOCK_STREAM)?;
        socket.connect(&address, timeout)?;
        Ok(TcpStream(socket))
    }

    /// Connects to the first of the addresses that answers.
    pub fn connect<A: ToSocketAddrs>(addr: A) -> io::Result<TcpStream> {
        try_each(addr, |address| TcpStream::open(address, None))
    }

    /// Connects to one address, and gives up after `timeout`.
    pub fn connect_timeout(addr: &SocketAddr, timeout: Duration) -> io::Result<TcpStream> {
        TcpStream::open(addr, Some(timeout))
    }

    /// Like `read`, but the bytes stay to be read again.
    pub fn peek(&self, buf: &mut [u8]) -> io::Result<usize> {
        Ok(self.0.receive(buf, true)?.0)
    }

    options!(nodelay set_nodelay: bool = TCP_NODELAY, ttl set_ttl: u32 = IP_TTL);
}

/// A TCP socket that waits for connections.
pub struct TcpListener(pub(crate) OwnedFd);

impl TcpListener {
    /// Listens on the first of the addresses that can be had. Port 0 picks a free one.
    pub fn bind<A: ToSocketAddrs>(addr: A) -> io::Result<TcpListener> {
        try_each(addr, |address| {
            let address = address.to_raw();
            let socket = OwnedFd::socket(address.family(), SOCK_STREAM)?;
            socket.set_option(SO_REUSEADDR, &[], 1)?;
            socket.listen(&address).map(TcpListener)
        })
    }

    /// Waits for a connection, and gives it with the address that it came from.
    pub fn accept(&self) -> io::Result<(TcpStream, SocketAddr)> {
        let (socket, peer) = self.0.accept()?;
        Ok((TcpStream(socket), SocketAddr::from_raw(&peer)?))
    }

    /// An endless iterator over connections.
    pub fn incoming(&self) -> Incoming<'_> {
        Incoming { listener: self }
    }

    options!(ttl set_ttl: u32 = IP_TTL, only_v6 set_only_v6: bool = IPV6_V6ONLY);
}

/// An endless iterator over the connections of a `TcpListener`.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Incoming<'a> {
    listener: &'a TcpListener,
}

impl Iterator for Incoming<'_> {
    type Item = io::Result<TcpStream>;

    fn next(&mut self) -> Option<io::Result<TcpStream>> {
        Some(self.listener.accept().map(|(stream, _)| stream))
    }
}

impl FusedIterator for Incoming<'_> {}

/// A socket that sends and receives datagrams.
pub struct UdpSocket(pub(crate) OwnedFd);

impl UdpSocket {
    /// A socket on the first of the addresses that can be had. Port 0 picks a free one.
    pub fn bind<A: ToSocketAddrs>(addr: A) -> io::Result<UdpSocket> {
        try_each(addr, |address| {
            let address = address.to_raw();
            let socket = OwnedFd::socket(address.family(), SOCK_DGRAM)?;
            socket.bind(&address)?;
            Ok(UdpSocket(socket))
        })
    }

    fn receive_from(&self, buf: &mut [u8], peek: bool) -> io::Result<(usize, SocketAddr)> {
        let (count, sender) = self.0.receive(buf, peek)?;
        Ok((count, SocketAddr::from_raw(&sender)?))
    }

    /// Waits for a datagram, and gives its length and its sender.
    pub fn recv_from(&self, buf: &mut [u8]) -> io::Result<(usize, SocketAddr)> {
        self.receive_from(buf, false)
    }

    /// Like `recv_from`, but the datagram stays to be received again.
    pub fn peek_from(&self, buf: &mut [u8]) -> io::Result<(usize, SocketAddr)> {
        self.receive_from(buf, true)
    }

    /// Sends a datagram to the first of the addresses.
    pub fn send_to<A: ToSocketAddrs>(&self, buf: &[u8], addr: A) -> io::Result<usize> {
        match addr.to_socket_addrs()?.next() {
            Some(target) => self.0.send(buf, Some(&target.to_raw())),
            None => Err(io::Error::simple(io::ErrorKind::InvalidInput, "no addresses to send data to")),
        }
    }

    /// Fixes the one peer that `send` and `recv` talk to.
    pub fn connect<A: ToSocketAddrs>(&self, addr: A) -> io::Result<()> {
        try_each(addr, |address| self.0.connect(&address.to_raw(), None))
    }

    /// Sends a datagram to the peer.
    pub fn send(&self, buf: &[u8]) -> io::Result<usize> {
        self.0.send(buf, None)
    }

    /// Waits for a datagram from the peer.
    pub fn recv(&self, buf: &mut [u8]) -> io::Result<usize> {
        Ok(self.0.receive(buf, false)?.0)
    }

    /// Like `recv`, but the datagram stays to be received again.
    pub fn peek(&self, buf: &mut [u8]) -> io::Result<usize> {
        Ok(self.0.receive(buf, true)?.0)
    }

    /// Joins a multicast group on the interface with that address.
    pub fn join_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> io::Result<()> {
        self.0.set_option(IP_ADD_MEMBERSHIP, &[multiaddr.octets(), interface.octets()].concat(), 0)
    }

    /// Leaves a multicast group.
    pub fn leave_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> io::Result<()> {
        self.0.set_option(IP_DROP_MEMBERSHIP, &[multiaddr.octets(), interface.octets()].concat(), 0)
    }

    /// Joins a multicast group on the interface with that index.
    pub fn join_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> io::Result<()> {
        self.0.set_option(IPV6_ADD_MEMBERSHIP, &multiaddr.octets(), interface)
    }

    /// Leaves a multicast group.
    pub fn leave_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> io::Result<()> {
        self.0.set_option(IPV6_DROP_MEMBERSHIP, &multiaddr.octets(), interface)
    }

    options! {
        ttl set_ttl: u32 = IP_TTL,
        broadcast set_broadcast: bool = SO_BROADCAST,
        multicast_ttl_v4 set_multicast_ttl_v4: u32 = IP_MULTICAST_TTL,
        multicast_loop_v4 set_multicast_loop_v4: bool = IP_MULTICAST_LOOP,
        multicast_loop_v6 set_multicast_loop_v6: bool = IPV6_MULTICAST_LOOP
    }
}

socket_type!(TcpStream, SocketAddr, connected, stream);
socket_type!(TcpListener, SocketAddr);
socket_type!(UdpSocket, SocketAddr, connected);

macro_rules! debug_addresses {
    ($($name:ident),*) => {$(
        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut socket = f.debug_struct(stringify!($name));
                for (name, of_peer) in [("addr", false), ("peer", true)] {
                    if let Ok(address) = self.0.address(of_peer).and_then(|raw| SocketAddr::from_raw(&raw)) {
                        socket.field(name, &address);
                    }
                }
                socket.field("fd", &self.0.fd).finish()
            }
        }
    )*};
}

debug_addresses!(TcpStream, TcpListener, UdpSocket);
