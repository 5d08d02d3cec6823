//! UDP sockets.

use super::ip::{try_each, IpAddr, SocketAddr, ToSocketAddr};
use super::Socket;
use crate::alpha::old_io::IoResult;
use crate::net as today;
use crate::os::fd::OwnedFd;
use crate::sys::socket::SOCK_DGRAM;

/// A socket that sends and receives datagrams. Its clones share it, but each has its own deadlines.
#[derive(Clone)]
pub struct UdpSocket(Socket);

impl UdpSocket {
    pub fn bind<A: ToSocketAddr>(addr: A) -> IoResult<UdpSocket> {
        try_each(addr, |address| {
            let fd = OwnedFd::socket(address.family(), SOCK_DGRAM)?;
            fd.bind(address)?;
            Ok(UdpSocket(Socket::new(fd)))
        })
    }

    /// Waits for a datagram, and gives its length and its sender.
    pub fn recv_from(&mut self, buf: &mut [u8]) -> IoResult<(usize, SocketAddr)> {
        let (count, sender) = self.0.receive(buf)?;
        Ok((count, SocketAddr::from_raw(&sender)?))
    }

    pub fn send_to<A: ToSocketAddr>(&mut self, buf: &[u8], addr: A) -> IoResult<()> {
        try_each(addr, |address| self.0.send(buf, Some(address)).map(drop))
    }

    pub fn socket_name(&mut self) -> IoResult<SocketAddr> {
        SocketAddr::from_raw(&self.0.fd.address(false)?)
    }

    /// Another handle to the socket, which has the options.
    fn options(&self) -> IoResult<today::UdpSocket> {
        Ok(today::UdpSocket(self.0.fd.try_clone()?))
    }

    pub fn join_multicast(&mut self, multi: IpAddr) -> IoResult<()> {
        Ok(match multi.to_std() {
            today::IpAddr::V4(group) => self.options()?.join_multicast_v4(&group, &today::Ipv4Addr::UNSPECIFIED)?,
            today::IpAddr::V6(group) => self.options()?.join_multicast_v6(&group, 0)?,
        })
    }

    pub fn leave_multicast(&mut self, multi: IpAddr) -> IoResult<()> {
        Ok(match multi.to_std() {
            today::IpAddr::V4(group) => self.options()?.leave_multicast_v4(&group, &today::Ipv4Addr::UNSPECIFIED)?,
            today::IpAddr::V6(group) => self.options()?.leave_multicast_v6(&group, 0)?,
        })
    }

    pub fn set_multicast_loop(&mut self, on: bool) -> IoResult<()> {
        Ok(self.options()?.set_multicast_loop_v4(on)?)
    }

    pub fn set_multicast_ttl(&mut self, ttl: isize) -> IoResult<()> {
        Ok(self.options()?.set_multicast_ttl_v4(ttl as u32)?)
    }

    pub fn set_ttl(&mut self, ttl: isize) -> IoResult<()> {
        Ok(self.options()?.set_ttl(ttl as u32)?)
    }

    pub fn set_broadcast(&mut self, broadcast: bool) -> IoResult<()> {
        Ok(self.options()?.set_broadcast(broadcast)?)
    }

    timeout_setters!();
}
