//! The addresses of hosts.

use crate::cmp::Ordering;
use crate::fmt;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

/// An address of either version of IP.
#[derive(Copy, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

macro_rules! either_version {
    ($($(#[$doc:meta])* $method:ident,)*) => {$(
        $(#[$doc])*
        pub const fn $method(&self) -> bool {
            match self {
                IpAddr::V4(address) => address.$method(),
                IpAddr::V6(address) => address.$method(),
            }
        }
    )*};
}

impl IpAddr {
    either_version! {
        /// Whether it is all zeros.
        is_unspecified,
        /// Whether it means this host.
        is_loopback,
        /// Whether it names a group of hosts.
        is_multicast,
    }

    /// Whether it is of version 4.
    pub const fn is_ipv4(&self) -> bool {
        matches!(self, IpAddr::V4(_))
    }

    /// Whether it is of version 6.
    pub const fn is_ipv6(&self) -> bool {
        matches!(self, IpAddr::V6(_))
    }

    /// The address of version 4 that it maps, or else itself.
    pub const fn to_canonical(&self) -> IpAddr {
        match self {
            IpAddr::V4(_) => *self,
            IpAddr::V6(address) => address.to_canonical(),
        }
    }
}

macro_rules! address_type {
    ($(#[$doc:meta])* $name:ident, $variant:ident, $bits:ident, $len:literal) => {
        $(#[$doc])*
        #[derive(Copy, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name {
            octets: [u8; $len],
        }

        impl $name {
            /// The width of an address.
            pub const BITS: u32 = $bits::BITS;

            /// All zeros: any address.
            pub const UNSPECIFIED: $name = $name { octets: [0; $len] };

            /// The address as one number.
            pub const fn to_bits(self) -> $bits {
                $bits::from_be_bytes(self.octets)
            }

            /// The inverse of `to_bits`.
            pub const fn from_bits(bits: $bits) -> $name {
                $name { octets: bits.to_be_bytes() }
            }

            /// The bytes of the address.
            pub const fn octets(&self) -> [u8; $len] {
                self.octets
            }

            /// The inverse of `octets`.
            pub const fn from_octets(octets: [u8; $len]) -> $name {
                $name { octets }
            }

            /// Whether it is all zeros.
            pub const fn is_unspecified(&self) -> bool {
                self.to_bits() == 0
            }
        }

        conversions! {
            $name => IpAddr: IpAddr::$variant,
            $name => $bits: $name::to_bits,
            $bits => $name: $name::from_bits,
            [u8; $len] => $name: $name::from_octets,
            [u8; $len] => IpAddr: |octets| IpAddr::$variant($name { octets }),
        }

        impl PartialEq<IpAddr> for $name {
            fn eq(&self, other: &IpAddr) -> bool {
                IpAddr::$variant(*self) == *other
            }
        }

        impl PartialEq<$name> for IpAddr {
            fn eq(&self, other: &$name) -> bool {
                *self == IpAddr::$variant(*other)
            }
        }

        impl PartialOrd<IpAddr> for $name {
            fn partial_cmp(&self, other: &IpAddr) -> Option<Ordering> {
                Some(IpAddr::$variant(*self).cmp(other))
            }
        }

        impl PartialOrd<$name> for IpAddr {
            fn partial_cmp(&self, other: &$name) -> Option<Ordering> {
                Some(self.cmp(&IpAddr::$variant(*other)))
            }
        }

        bit_operators!($name, $name);
        bit_operators!($name, &$name);
    };
}

macro_rules! conversions {
    ($($source:ty => $target:ty: $convert:expr,)*) => {$(
        impl From<$source> for $target {
            fn from(source: $source) -> $target {
                ($convert)(source)
            }
        }
    )*};
}

macro_rules! bit_operators {
    ($name:ident, $operand:ty) => {
        impl Not for $operand {
            type Output = $name;

            fn not(self) -> $name {
                $name::from_bits(!self.to_bits())
            }
        }

        bit_operators!($name, $operand, BitAnd bitand BitAndAssign bitand_assign);
        bit_operators!($name, $operand, BitOr bitor BitOrAssign bitor_assign);
    };
    ($name:ident, $operand:ty, $operator:ident $method:ident $assign:ident $assign_method:ident) => {
        impl $operator<$operand> for $name {
            type Output = $name;

            fn $method(self, rhs: $operand) -> $name {
                $name::from_bits(self.to_bits().$method(rhs.to_bits()))
            }
        }

        impl $operator<$operand> for &$name {
            type Output = $name;

            fn $method(self, rhs: $operand) -> $name {
                $operator::$method(*self, rhs)
            }
        }

        impl $assign<$operand> for $name {
            fn $assign_method(&mut self, rhs: $operand) {
                *self = $operator::$method(*self, rhs);
            }
        }
    };
}

address_type! {
    /// An address of IP version 4.
    Ipv4Addr, V4, u32, 4
}

address_type! {
    /// An address of IP version 6.
    Ipv6Addr, V6, u128, 16
}

conversions! {
    [u16; 8] => Ipv6Addr: Ipv6Addr::from_segments,
    [u16; 8] => IpAddr: |segments| IpAddr::V6(Ipv6Addr::from_segments(segments)),
}

impl Ipv4Addr {
    /// `127.0.0.1`.
    pub const LOCALHOST: Ipv4Addr = Ipv4Addr::new(127, 0, 0, 1);

    /// `255.255.255.255`.
    pub const BROADCAST: Ipv4Addr = Ipv4Addr::new(255, 255, 255, 255);

    /// The address `a.b.c.d`.
    #[must_use]
    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr {
        Ipv4Addr { octets: [a, b, c, d] }
    }

    /// Whether it means this host.
    pub const fn is_loopback(&self) -> bool {
        self.octets[0] == 127
    }

    /// Whether it is kept for private networks.
    pub const fn is_private(&self) -> bool {
        matches!(self.octets, [10, ..] | [172, 16..=31, ..] | [192, 168, ..])
    }

    /// Whether it holds on one link only.
    pub const fn is_link_local(&self) -> bool {
        matches!(self.octets, [169, 254, ..])
    }

    /// Whether it names a group of hosts.
    pub const fn is_multicast(&self) -> bool {
        matches!(self.octets[0], 224..=239)
    }

    /// Whether it is `BROADCAST`.
    pub const fn is_broadcast(&self) -> bool {
        self.to_bits() == u32::MAX
    }

    /// Whether it is kept for examples.
    pub const fn is_documentation(&self) -> bool {
        matches!(self.octets, [192, 0, 2, _] | [198, 51, 100, _] | [203, 0, 113, _])
    }

    /// The address `::a.b.c.d`.
    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(self.to_bits() as u128)
    }

    /// The address `::ffff:a.b.c.d`.
    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(0xffff << 32 | self.to_bits() as u128)
    }
}

impl Ipv6Addr {
    /// `::1`.
    pub const LOCALHOST: Ipv6Addr = Ipv6Addr::from_bits(1);

    /// The address `a:b:c:d:e:f:g:h`.
    #[must_use]
    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Ipv6Addr::from_segments([a, b, c, d, e, f, g, h])
    }

    /// The eight groups of the address.
    pub const fn segments(&self) -> [u16; 8] {
        crate::array::from_fn(|index| u16::from_be_bytes([self.octets[2 * index], self.octets[2 * index + 1]]))
    }

    /// The inverse of `segments`.
    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr {
        Ipv6Addr { octets: crate::array::from_fn(|index| segments[index / 2].to_be_bytes()[index % 2]) }
    }

    /// Whether it means this host.
    pub const fn is_loopback(&self) -> bool {
        self.to_bits() == 1
    }

    /// Whether it is kept for private networks.
    pub const fn is_unique_local(&self) -> bool {
        self.octets[0] & 0xfe == 0xfc
    }

    /// Whether it names one host, on one link only.
    pub const fn is_unicast_link_local(&self) -> bool {
        self.octets[0] == 0xfe && self.octets[1] & 0xc0 == 0x80
    }

    /// Whether it names a group of hosts.
    pub const fn is_multicast(&self) -> bool {
        self.octets[0] == 0xff
    }

    /// `a.b.c.d`, if it is `::ffff:a.b.c.d`.
    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        self.to_ipv4().filter(|_| self.octets[10] == 0xff)
    }

    /// `a.b.c.d`, if it is `::a.b.c.d` or `::ffff:a.b.c.d`.
    pub const fn to_ipv4(&self) -> Option<Ipv4Addr> {
        matches!(self.to_bits() >> 32, 0 | 0xffff).then_some(Ipv4Addr::from_bits(self.to_bits() as u32))
    }

    /// The address of version 4 that it maps, or else itself.
    pub const fn to_canonical(&self) -> IpAddr {
        self.to_ipv4_mapped().map_or(IpAddr::V6(*self), IpAddr::V4)
    }
}

impl fmt::Display for Ipv4Addr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = self.octets;
        f.pad(&format!("{a}.{b}.{c}.{d}"))
    }
}

impl fmt::Display for Ipv6Addr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(mapped) = self.to_ipv4_mapped() {
            return f.pad(&format!("::ffff:{mapped}"));
        }
        let segments = self.segments();
        let groups = |part: &[u16]| part.iter().map(|group| format!("{group:x}")).collect::<Vec<_>>().join(":");
        let zeros_from = |start: usize| segments[start..].iter().take_while(|&&group| group == 0).count();
        // The first of the longest runs of zeros is left out, if it is more than one group.
        match (0..8).rev().map(|start| (zeros_from(start), start)).max_by_key(|run| run.0) {
            Some((len @ 2.., start)) => {
                f.pad(&format!("{}::{}", groups(&segments[..start]), groups(&segments[start + len..])))
            }
            _ => f.pad(&groups(&segments)),
        }
    }
}

impl fmt::Display for IpAddr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            IpAddr::V4(address) => fmt::Display::fmt(address, f),
            IpAddr::V6(address) => fmt::Display::fmt(address, f),
        }
    }
}

debug_as_display!(IpAddr, Ipv4Addr, Ipv6Addr);
