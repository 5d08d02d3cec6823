//! Sockets of every family, as operations on a descriptor.

use super::{check, check_wide, services, succeed};
use crate::io::{self, ErrorKind};
use crate::net::Shutdown;
use crate::os::fd::OwnedFd;
use crate::time::Duration;

pub(crate) const AF_UNIX: u16 = 1;
pub(crate) const AF_INET: u16 = 2;
pub(crate) const AF_INET6: u16 = 10;

pub(crate) const SOCK_STREAM: i32 = 1;
pub(crate) const SOCK_DGRAM: i32 = 2;

/// The level and the name of an option.
#[derive(Clone, Copy)]
pub(crate) struct SocketOption(pub i32, pub i32);

pub(crate) const SO_REUSEADDR: SocketOption = SocketOption(1, 2);
pub(crate) const TCP_NODELAY: SocketOption = SocketOption(6, 1);
const SO_ERROR: SocketOption = SocketOption(1, 4);

/// A `sockaddr` of any family.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(crate) struct RawAddress {
    bytes: [u8; 128],
    len: u32,
}

impl RawAddress {
    /// `parts` follow the family, and must fit.
    pub fn new(family: u16, parts: &[&[u8]]) -> RawAddress {
        let content = [&family.to_ne_bytes()[..], &parts.concat()].concat();
        let mut address = RawAddress { bytes: [0; 128], len: content.len() as u32 };
        address.bytes[..content.len()].copy_from_slice(&content);
        address
    }

    pub fn family(&self) -> u16 {
        u16::from_ne_bytes([self.bytes[0], self.bytes[1]])
    }

    /// What follows the family.
    pub fn body(&self) -> &[u8] {
        &self.bytes[2..self.len.max(2) as usize]
    }

    /// Calls a service that writes an address.
    fn fill(service: impl FnOnce(*mut u8, *mut u32) -> isize) -> io::Result<(usize, RawAddress)> {
        let mut address = RawAddress::new(0, &[]);
        let result = check(service(address.bytes.as_mut_ptr(), &raw mut address.len))?;
        Ok((result, address))
    }
}

fn microseconds(timeout: Option<Duration>) -> io::Result<u64> {
    match timeout {
        None => Ok(0),
        Some(span) if span.is_zero() => {
            Err(io::Error::simple(ErrorKind::InvalidInput, "cannot set a 0 duration timeout"))
        }
        Some(span) => Ok(span.as_micros().clamp(1, 1 << 52) as u64),
    }
}

impl OwnedFd {
    pub(crate) fn socket(family: u16, kind: i32) -> io::Result<OwnedFd> {
        OwnedFd::adopt(services::os_socket(family as i32, kind))
    }

    pub(crate) fn socket_pair(kind: i32) -> io::Result<(OwnedFd, OwnedFd)> {
        let mut ends = [0; 2];
        check(unsafe { services::os_socketpair(kind, ends.as_mut_ptr()) })?;
        Ok((OwnedFd { fd: ends[0] }, OwnedFd { fd: ends[1] }))
    }

    pub(crate) fn bind(&self, address: &RawAddress) -> io::Result<()> {
        succeed(unsafe { services::os_bind(self.fd, address.bytes.as_ptr(), address.len) })
    }

    pub(crate) fn listen(self, address: &RawAddress) -> io::Result<OwnedFd> {
        self.bind(address)?;
        check(services::os_listen(self.fd))?;
        Ok(self)
    }

    pub(crate) fn accept(&self) -> io::Result<(OwnedFd, RawAddress)> {
        let (fd, peer) = RawAddress::fill(|address, len| unsafe { services::os_accept(self.fd, address, len) })?;
        Ok((OwnedFd { fd: fd as i32 }, peer))
    }

    pub(crate) fn connect(&self, address: &RawAddress, timeout: Option<Duration>) -> io::Result<()> {
        succeed(unsafe { services::os_connect(self.fd, address.bytes.as_ptr(), address.len, microseconds(timeout)?) })
    }

    pub(crate) fn send(&self, buf: &[u8], target: Option<&RawAddress>) -> io::Result<usize> {
        let (address, len) = target.map_or((crate::ptr::null(), 0), |target| (target.bytes.as_ptr(), target.len));
        check(unsafe { services::os_sendto(self.fd, buf.as_ptr(), buf.len(), address, len) })
    }

    pub(crate) fn receive(&self, buf: &mut [u8], peek: bool) -> io::Result<(usize, RawAddress)> {
        RawAddress::fill(|address, len| unsafe {
            services::os_recvfrom(self.fd, buf.as_mut_ptr(), buf.len(), peek, address, len)
        })
    }

    pub(crate) fn shutdown(&self, how: Shutdown) -> io::Result<()> {
        succeed(services::os_shutdown(self.fd, how as i32))
    }

    pub(crate) fn address(&self, of_peer: bool) -> io::Result<RawAddress> {
        Ok(RawAddress::fill(|address, len| unsafe { services::os_socket_name(self.fd, of_peer, address, len) })?.1)
    }

    pub(crate) fn option(&self, option: SocketOption) -> io::Result<u32> {
        Ok(check(services::os_get_option(self.fd, option.0, option.1))? as u32)
    }

    /// `prefix` goes before `value` in the structure that the option takes.
    pub(crate) fn set_option(&self, option: SocketOption, prefix: &[u8], value: u32) -> io::Result<()> {
        succeed(unsafe {
            services::os_set_option(self.fd, option.0, option.1, prefix.as_ptr(), prefix.len(), value as i32)
        })
    }

    pub(crate) fn timeout(&self, for_writing: bool) -> io::Result<Option<Duration>> {
        let micros = check_wide(services::os_get_timeout(self.fd, for_writing))?;
        Ok((micros > 0).then(|| Duration::from_micros(micros)))
    }

    pub(crate) fn set_timeout(&self, for_writing: bool, timeout: Option<Duration>) -> io::Result<()> {
        succeed(services::os_set_timeout(self.fd, for_writing, microseconds(timeout)?))
    }

    pub(crate) fn take_error(&self) -> io::Result<Option<io::Error>> {
        let code = self.option(SO_ERROR)?;
        Ok((code != 0).then(|| io::Error::from_raw_os_error(code as i32)))
    }
}
