//! The addresses of the Internet.

pub use self::IpAddr::*;

use crate::alpha::old_io::{InvalidInput, IoError, IoResult};
use crate::net::{self as today, ToSocketAddrs};
use crate::str::FromStr;
use crate::sys::socket::RawAddress;
use crate::fmt;

pub type Port = u16;

/// The address of a host.
#[derive(Copy, PartialEq, Eq, Clone, Debug)]
pub enum IpAddr {
    Ipv4Addr(u8, u8, u8, u8),
    Ipv6Addr(u16, u16, u16, u16, u16, u16, u16, u16),
}

/// A host and a port.
#[derive(Copy, PartialEq, Eq, Clone, Debug)]
pub struct SocketAddr {
    pub ip: IpAddr,
    pub port: Port,
}

impl IpAddr {
    pub(super) fn to_std(self) -> today::IpAddr {
        match self {
            Ipv4Addr(a, b, c, d) => today::IpAddr::from([a, b, c, d]),
            Ipv6Addr(a, b, c, d, e, f, g, h) => today::IpAddr::from([a, b, c, d, e, f, g, h]),
        }
    }

    fn from_std(address: today::IpAddr) -> IpAddr {
        match address {
            today::IpAddr::V4(v4) => {
                let [a, b, c, d] = v4.octets();
                Ipv4Addr(a, b, c, d)
            }
            today::IpAddr::V6(v6) => {
                let [a, b, c, d, e, f, g, h] = v6.segments();
                Ipv6Addr(a, b, c, d, e, f, g, h)
            }
        }
    }
}

impl SocketAddr {
    fn from_std(address: today::SocketAddr) -> SocketAddr {
        SocketAddr { ip: IpAddr::from_std(address.ip()), port: address.port() }
    }

    pub(super) fn from_raw(raw: &RawAddress) -> IoResult<SocketAddr> {
        Ok(SocketAddr::from_std(today::SocketAddr::from_raw(raw)?))
    }

    pub(super) fn to_raw(self) -> RawAddress {
        today::SocketAddr::new(self.ip.to_std(), self.port).to_raw()
    }
}

impl fmt::Display for IpAddr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dotted = |high: u16, low: u16| today::Ipv4Addr::from_bits((high as u32) << 16 | low as u32);
        match *self {
            Ipv4Addr(a, b, c, d) => write!(out, "{a}.{b}.{c}.{d}"),
            Ipv6Addr(0, 0, 0, 0, 0, 0, high, low) => write!(out, "::{}", dotted(high, low)),
            Ipv6Addr(0, 0, 0, 0, 0, 0xffff, high, low) => write!(out, "::FFFF:{}", dotted(high, low)),
            Ipv6Addr(a, b, c, d, e, f, g, h) => write!(out, "{a:x}:{b:x}:{c:x}:{d:x}:{e:x}:{f:x}:{g:x}:{h:x}"),
        }
    }
}

impl fmt::Display for SocketAddr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.ip {
            Ipv4Addr(..) => write!(f, "{}:{}", self.ip, self.port),
            Ipv6Addr(..) => write!(f, "[{}]:{}", self.ip, self.port),
        }
    }
}

/// The error for text that is not an address.
#[derive(Debug, Clone, PartialEq, Copy)]
pub struct ParseError;

impl FromStr for IpAddr {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<IpAddr, ParseError> {
        text.parse().map(IpAddr::from_std).map_err(|_| ParseError)
    }
}

impl FromStr for SocketAddr {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<SocketAddr, ParseError> {
        text.parse().map(SocketAddr::from_std).map_err(|_| ParseError)
    }
}

/// Types that stand for one socket address or several. An impl must supply one of the two methods.
pub trait ToSocketAddr {
    fn to_socket_addr(&self) -> IoResult<SocketAddr> {
        self.to_socket_addr_all()?.first().copied().ok_or(no_address())
    }

    fn to_socket_addr_all(&self) -> IoResult<Vec<SocketAddr>> {
        Ok(vec![self.to_socket_addr()?])
    }
}

fn no_address() -> IoError {
    IoError::new(InvalidInput, "no address available")
}

/// Tries each address in turn, and gives the first success or the last failure.
pub(super) fn try_each<T>(addresses: impl ToSocketAddr, attempt: impl Fn(&RawAddress) -> IoResult<T>) -> IoResult<T> {
    let all = addresses.to_socket_addr_all()?;
    all.iter().fold(Err(no_address()), |result, address| result.or_else(|_| attempt(&address.to_raw())))
}

impl ToSocketAddr for SocketAddr {
    fn to_socket_addr(&self) -> IoResult<SocketAddr> {
        Ok(*self)
    }
}

impl ToSocketAddr for (IpAddr, u16) {
    fn to_socket_addr(&self) -> IoResult<SocketAddr> {
        Ok(SocketAddr { ip: self.0, port: self.1 })
    }
}

macro_rules! looked_up {
    ($($type:ty),*) => {$(
        impl ToSocketAddr for $type {
            fn to_socket_addr_all(&self) -> IoResult<Vec<SocketAddr>> {
                Ok(self.to_socket_addrs()?.map(SocketAddr::from_std).collect())
            }
        }
    )*};
}

looked_up!((&str, u16), &str);
