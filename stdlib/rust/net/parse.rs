//! Reading addresses from text.

use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::fmt;
use crate::str::FromStr;

/// The error for text that is not an address.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AddrParseError(Expected);

impl crate::error::Error for AddrParseError {}

/// Digits alone, with no sign.
fn number<T: TryFrom<u32>>(text: &str, radix: u32, max_digits: usize) -> Option<T> {
    if text.len() > max_digits || !text.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    T::try_from(u32::from_str_radix(text, radix).ok()?).ok()
}

fn ipv4(text: &str) -> Option<Ipv4Addr> {
    // A leading zero could mean octal, so it is refused.
    let octet = |part: &str| number::<u8>(part, 10, if part.starts_with('0') { 1 } else { 3 });
    let octets = text.split('.').map(octet).collect::<Option<Vec<u8>>>()?;
    Some(Ipv4Addr::from_octets(octets.try_into().ok()?))
}

/// Groups between colons. At the end of an address, the last two may be written as in version 4.
fn groups(text: &str, at_end: bool) -> Option<Vec<u16>> {
    let mut groups = Vec::new();
    let mut parts = text.split(':').filter(|_| !text.is_empty()).peekable();
    while let Some(part) = parts.next() {
        match ipv4(part) {
            Some(tail) if at_end && parts.peek().is_none() => {
                groups.extend([(tail.to_bits() >> 16) as u16, tail.to_bits() as u16])
            }
            _ => groups.push(number(part, 16, 4)?),
        }
    }
    Some(groups)
}

fn ipv6(text: &str) -> Option<Ipv6Addr> {
    let all = match text.split_once("::") {
        None => groups(text, true)?,
        Some((head, tail)) => {
            let (head, tail) = (groups(head, false)?, groups(tail, true)?);
            let zeros = vec![0; 7usize.checked_sub(head.len() + tail.len())? + 1];
            [head, zeros, tail].concat()
        }
    };
    Some(Ipv6Addr::from_segments(all.try_into().ok()?))
}

fn ip(text: &str) -> Option<IpAddr> {
    ipv4(text).map(IpAddr::V4).or_else(|| ipv6(text).map(IpAddr::V6))
}

fn socket_v4(text: &str) -> Option<SocketAddrV4> {
    let (host, port) = text.split_once(':')?;
    Some(SocketAddrV4::new(ipv4(host)?, number(port, 10, usize::MAX)?))
}

fn socket_v6(text: &str) -> Option<SocketAddrV6> {
    let (host, port) = text.strip_prefix('[')?.split_once("]:")?;
    let (host, scope) = host.split_once('%').unwrap_or((host, "0"));
    Some(SocketAddrV6::new(ipv6(host)?, number(port, 10, usize::MAX)?, 0, number(scope, 10, usize::MAX)?))
}

fn socket(text: &str) -> Option<SocketAddr> {
    socket_v4(text).map(SocketAddr::V4).or_else(|| socket_v6(text).map(SocketAddr::V6))
}

macro_rules! parsers {
    ($($address:ident $parser:ident $expected:ident $what:literal,)*) => {
        #[derive(Debug, Clone, PartialEq, Eq)]
        enum Expected {
            $($expected,)*
        }

        impl fmt::Display for AddrParseError {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self.0 {
                    $(Expected::$expected => concat!("invalid ", $what, " address syntax"),)*
                })
            }
        }

        $(impl FromStr for $address {
            type Err = AddrParseError;

            fn from_str(text: &str) -> Result<$address, AddrParseError> {
                $parser(text).ok_or(AddrParseError(Expected::$expected))
            }
        })*
    };
}

parsers! {
    IpAddr ip Ip "IP",
    Ipv4Addr ipv4 Ipv4 "IPv4",
    Ipv6Addr ipv6 Ipv6 "IPv6",
    SocketAddr socket Socket "socket",
    SocketAddrV4 socket_v4 SocketV4 "IPv4 socket",
    SocketAddrV6 socket_v6 SocketV6 "IPv6 socket",
}
