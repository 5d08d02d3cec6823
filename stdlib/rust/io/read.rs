//! The traits for sources of bytes.

use super::{Bytes, Chain, Error, ErrorKind, IoSliceMut, Lines, Result, Split, Take};
use crate::{intrinsics, mem, str};

/// The most that `read_to_end` asks for at once, which bounds how much it zeroes in vain.
const LARGEST_READ: usize = 64 * 1024;

/// A source of bytes.
pub trait Read {
    /// Reads some bytes into `buf` and says how many; 0 means the end.
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    /// Like `read`, into several buffers in turn.
    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        match bufs.iter_mut().find(|buf| !buf.is_empty()) {
            Some(buf) => self.read(buf),
            None => self.read(&mut []),
        }
    }

    /// Appends everything that is left to `buf`.
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        let mut filled = Filled { len: start, bytes: buf };
        loop {
            if filled.len == filled.bytes.len() {
                let room = (filled.len - start).clamp(64, LARGEST_READ);
                filled.bytes.resize(filled.len + room, 0);
            }
            match self.read(&mut filled.bytes[filled.len..]) {
                Ok(0) => return Ok(filled.len - start),
                Ok(count) => filled.len += count,
                Err(error) if error.is_interrupted() => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// Appends everything that is left to `buf`; it must be UTF-8.
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_to_end(bytes))
    }

    /// Fills all of `buf`, or fails.
    fn read_exact(&mut self, mut buf: &mut [u8]) -> Result<()> {
        while !buf.is_empty() {
            match self.read(buf) {
                Ok(0) => return Err(ended_early()),
                Ok(count) => buf = &mut mem::take(&mut buf)[count..],
                Err(error) if error.is_interrupted() => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// Borrows the reader, so that an adaptor does not consume it.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    /// An iterator over the bytes.
    fn bytes(self) -> Bytes<Self>
    where
        Self: Sized,
    {
        Bytes { inner: self }
    }

    /// A reader that goes on with `next` when this one ends.
    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, done_first: false }
    }

    /// A reader that ends after `limit` bytes.
    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { inner: self, len: limit, limit }
    }
}

/// A source of bytes with a buffer of its own, which makes reading by lines cheap.
pub trait BufRead: Read {
    /// The buffered bytes, after reading more if there were none. Empty at the end.
    fn fill_buf(&mut self) -> Result<&[u8]>;

    /// Marks `amount` bytes of the buffer as read.
    fn consume(&mut self, amount: usize);

    /// Appends bytes to `buf` up to and including `byte`, or the end.
    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        scan_until(self, byte, Some(buf))
    }

    /// Throws away bytes up to and including `byte`, or the end.
    fn skip_until(&mut self, byte: u8) -> Result<usize> {
        scan_until(self, byte, None)
    }

    /// Appends one line to `buf`, with its newline; 0 means the end.
    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| scan_until(self, b'\n', Some(bytes)))
    }

    /// An iterator over the pieces between occurrences of `byte`.
    fn split(self, byte: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { buf: self, delim: byte }
    }

    /// An iterator over the lines, without their endings.
    fn lines(self) -> Lines<Self>
    where
        Self: Sized,
    {
        Lines { buf: self }
    }
}

/// Reads everything that is left into a new `String`.
pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}

#[cold]
pub(crate) fn ended_early() -> Error {
    Error::simple(ErrorKind::UnexpectedEof, "failed to fill whole buffer")
}

/// Cuts a vector back to its good part on every way out, a panic included.
struct Filled<'a> {
    bytes: &'a mut Vec<u8>,
    len: usize,
}

impl Drop for Filled<'_> {
    fn drop(&mut self) {
        self.bytes.truncate(self.len);
    }
}

fn append_text(text: &mut String, append: impl FnOnce(&mut Vec<u8>) -> Result<usize>) -> Result<usize> {
    let mut filled = Filled { len: text.len(), bytes: unsafe { text.as_mut_vec() } };
    let result = append(filled.bytes);
    if str::from_utf8(&filled.bytes[filled.len..]).is_err() {
        result?;
        return Err(Error::simple(ErrorKind::InvalidData, "stream did not contain valid UTF-8"));
    }
    filled.len = filled.bytes.len();
    result
}

fn scan_until<R: BufRead + ?Sized>(reader: &mut R, delimiter: u8, mut out: Option<&mut Vec<u8>>) -> Result<usize> {
    let mut total = 0;
    loop {
        let available = match reader.fill_buf() {
            Ok(available) => available,
            Err(error) if error.is_interrupted() => continue,
            Err(error) => return Err(error),
        };
        let (start, len) = (available.as_ptr(), available.len());
        let mut used = 0;
        while used < len && unsafe { *intrinsics::offset(start, used) } != delimiter {
            used += 1;
        }
        let found = used < len;
        used += found as usize;
        if let Some(out) = &mut out {
            out.extend_from_slice(&available[..used]);
        }
        reader.consume(used);
        total += used;
        if found || used == 0 {
            return Ok(total);
        }
    }
}
