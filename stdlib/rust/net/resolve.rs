//! From names and other descriptions to socket addresses.

use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::io::{self, ErrorKind};
use crate::sys::{self, services};
use crate::{iter, option, slice, str, vec};

const EAI_AGAIN: i32 = 3;

/// Types that stand for one socket address or several, perhaps by a host's name.
pub trait ToSocketAddrs {
    /// The iterator over the addresses.
    type Iter: Iterator<Item = SocketAddr>;

    /// Finds the addresses.
    fn to_socket_addrs(&self) -> io::Result<Self::Iter>;
}

/// Tries each address in turn, and gives the first success or the last failure.
pub(super) fn try_each<A: ToSocketAddrs, T>(
    addresses: A,
    attempt: impl Fn(&SocketAddr) -> io::Result<T>,
) -> io::Result<T> {
    let mut result = Err(io::Error::simple(ErrorKind::InvalidInput, "could not resolve to any addresses"));
    for address in addresses.to_socket_addrs()? {
        result = attempt(&address);
        if result.is_ok() {
            break;
        }
    }
    result
}

fn look_up(host: &str, port: u16) -> io::Result<vec::IntoIter<SocketAddr>> {
    if let Ok(ip) = host.parse() {
        return Ok(vec![SocketAddr::new(ip, port)].into_iter());
    }
    let host = sys::terminated(host.as_bytes())?;
    let list = sys::fetch_bytes(&|out, capacity| unsafe { services::os_resolve(host.as_ptr(), out, capacity) });
    let list = list.map_err(|error| {
        let reason = match error.raw_os_error() {
            Some(EAI_AGAIN) => "Temporary failure in name resolution",
            _ => "Name or service not known",
        };
        io::Error::new(ErrorKind::Uncategorized, format!("failed to lookup address information: {reason}"))
    })?;
    let parse = |text: &[u8]| Some(SocketAddr::new(str::from_utf8(text).ok()?.parse().ok()?, port));
    Ok(sys::nul_separated(&list).filter_map(parse).collect::<Vec<_>>().into_iter())
}

fn look_up_with_port(text: &str) -> io::Result<vec::IntoIter<SocketAddr>> {
    if let Ok(address) = text.parse::<SocketAddr>() {
        return Ok(vec![address].into_iter());
    }
    let invalid = |message| io::Error::simple(ErrorKind::InvalidInput, message);
    let (host, port) = text.rsplit_once(':').ok_or_else(|| invalid("invalid socket address"))?;
    look_up(host, port.parse().map_err(|_| invalid("invalid port value"))?)
}

macro_rules! to_socket_addrs {
    ($iterator:ty: $($source:ty),* => |$this:ident| $addresses:expr) => {$(
        impl ToSocketAddrs for $source {
            type Iter = $iterator;

            fn to_socket_addrs(&self) -> io::Result<$iterator> {
                let $this = self;
                $addresses
            }
        }
    )*};
}

to_socket_addrs! {
    option::IntoIter<SocketAddr>: SocketAddr, SocketAddrV4, SocketAddrV6, (IpAddr, u16), (Ipv4Addr, u16), (Ipv6Addr, u16)
        => |this| Ok(Some(SocketAddr::from(*this)).into_iter())
}
to_socket_addrs!(vec::IntoIter<SocketAddr>: (&str, u16), (String, u16) => |this| look_up(&this.0, this.1));
to_socket_addrs!(vec::IntoIter<SocketAddr>: str, String => |this| look_up_with_port(this));

impl<'a> ToSocketAddrs for &'a [SocketAddr] {
    type Iter = iter::Cloned<slice::Iter<'a, SocketAddr>>;

    fn to_socket_addrs(&self) -> io::Result<Self::Iter> {
        Ok(self.iter().cloned())
    }
}

impl<T: ToSocketAddrs + ?Sized> ToSocketAddrs for &T {
    type Iter = T::Iter;

    fn to_socket_addrs(&self) -> io::Result<T::Iter> {
        T::to_socket_addrs(self)
    }
}
