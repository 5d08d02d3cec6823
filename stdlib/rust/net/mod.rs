//! TCP, UDP and the addresses of the Internet.

mod ip;
mod parse;
mod resolve;
mod socket_address;
mod sockets;

pub use self::ip::{IpAddr, Ipv4Addr, Ipv6Addr};
pub use self::parse::AddrParseError;
pub use self::resolve::ToSocketAddrs;
pub use self::socket_address::{SocketAddr, SocketAddrV4, SocketAddrV6};
pub use self::sockets::{Incoming, TcpListener, TcpStream, UdpSocket};

/// Which directions of a connection to end.
#[derive(Copy, Clone, PartialEq, Eq, Debug)]
pub enum Shutdown {
    Read,
    Write,
    Both,
}
