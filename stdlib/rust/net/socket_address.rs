//! The address of a host together with a port.

use super::{IpAddr, Ipv4Addr, Ipv6Addr};
use crate::sys::socket::{RawAddress, AF_INET, AF_INET6};
use crate::{fmt, io};

/// A host and a port, in either version of IP.
#[derive(Copy, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

macro_rules! address_with_fields {
    ($(#[$doc:meta])* $name:ident, $variant:ident, $ip:ident, $($field:ident $setter:ident $type:ident),*) => {
        $(#[$doc])*
        #[derive(Copy, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name {
            ip: $ip,
            $($field: $type,)*
        }

        impl $name {
            /// The address with these parts.
            #[must_use]
            pub const fn new(ip: $ip, $($field: $type),*) -> $name {
                $name { ip, $($field),* }
            }

            /// The host.
            pub const fn ip(&self) -> &$ip {
                &self.ip
            }

            /// Changes the host.
            pub const fn set_ip(&mut self, new_ip: $ip) {
                self.ip = new_ip;
            }

            $(
                pub const fn $field(&self) -> $type {
                    self.$field
                }

                pub const fn $setter(&mut self, $field: $type) {
                    self.$field = $field;
                }
            )*
        }

        impl From<$name> for SocketAddr {
            fn from(address: $name) -> SocketAddr {
                SocketAddr::$variant(address)
            }
        }
    };
}

address_with_fields! {
    /// A host and a port, in IP version 4.
    SocketAddrV4, V4, Ipv4Addr, port set_port u16
}

address_with_fields! {
    /// A host and a port, in IP version 6.
    SocketAddrV6, V6, Ipv6Addr, port set_port u16, flowinfo set_flowinfo u32, scope_id set_scope_id u32
}

impl SocketAddr {
    /// The address of a port on a host.
    #[must_use]
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4::new(ip, port)),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }

    /// The host.
    pub const fn ip(&self) -> IpAddr {
        match self {
            SocketAddr::V4(address) => IpAddr::V4(address.ip),
            SocketAddr::V6(address) => IpAddr::V6(address.ip),
        }
    }

    /// Changes the host.
    pub const fn set_ip(&mut self, new_ip: IpAddr) {
        match (&mut *self, new_ip) {
            (SocketAddr::V6(address), IpAddr::V6(ip)) => address.ip = ip,
            _ => *self = SocketAddr::new(new_ip, self.port()),
        }
    }

    /// The port.
    pub const fn port(&self) -> u16 {
        let (SocketAddr::V4(SocketAddrV4 { port, .. }) | SocketAddr::V6(SocketAddrV6 { port, .. })) = self;
        *port
    }

    /// Changes the port.
    pub const fn set_port(&mut self, new_port: u16) {
        let (SocketAddr::V4(SocketAddrV4 { port, .. }) | SocketAddr::V6(SocketAddrV6 { port, .. })) = self;
        *port = new_port;
    }

    /// Whether it is of version 4.
    pub const fn is_ipv4(&self) -> bool {
        matches!(self, SocketAddr::V4(_))
    }

    /// Whether it is of version 6.
    pub const fn is_ipv6(&self) -> bool {
        matches!(self, SocketAddr::V6(_))
    }

    pub(crate) fn to_raw(&self) -> RawAddress {
        let port = self.port().to_be_bytes();
        match self {
            SocketAddr::V4(v4) => RawAddress::new(AF_INET, &[&port, &v4.ip.octets(), &[0; 8]]),
            SocketAddr::V6(v6) => RawAddress::new(
                AF_INET6,
                &[&port, &v6.flowinfo.to_be_bytes(), &v6.ip.octets(), &v6.scope_id.to_ne_bytes()],
            ),
        }
    }

    pub(crate) fn from_raw(raw: &RawAddress) -> io::Result<SocketAddr> {
        fn field<const N: usize>(raw: &RawAddress, offset: usize) -> [u8; N] {
            crate::array::from_fn(|index| raw.body()[offset + index])
        }

        let port = || u16::from_be_bytes(field(raw, 0));
        match raw.family() {
            AF_INET => Ok(SocketAddrV4::new(Ipv4Addr::from_octets(field(raw, 2)), port()).into()),
            AF_INET6 => {
                let (flowinfo, scope_id) = (u32::from_be_bytes(field(raw, 2)), u32::from_ne_bytes(field(raw, 22)));
                Ok(SocketAddrV6::new(Ipv6Addr::from_octets(field(raw, 6)), port(), flowinfo, scope_id).into())
            }
            _ => Err(io::Error::simple(io::ErrorKind::InvalidInput, "invalid argument")),
        }
    }
}

impl<I: Into<IpAddr>> From<(I, u16)> for SocketAddr {
    fn from((ip, port): (I, u16)) -> SocketAddr {
        SocketAddr::new(ip.into(), port)
    }
}

impl fmt::Display for SocketAddrV4 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}:{}", self.ip, self.port))
    }
}

impl fmt::Display for SocketAddrV6 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.scope_id {
            0 => f.pad(&format!("[{}]:{}", self.ip, self.port)),
            scope => f.pad(&format!("[{}%{scope}]:{}", self.ip, self.port)),
        }
    }
}

impl fmt::Display for SocketAddr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            SocketAddr::V4(address) => fmt::Display::fmt(address, f),
            SocketAddr::V6(address) => fmt::Display::fmt(address, f),
        }
    }
}

debug_as_display!(SocketAddr, SocketAddrV4, SocketAddrV6);
