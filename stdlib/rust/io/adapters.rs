//! The readers and iterators that the methods of `Read` and `BufRead` make.

use super::{BufRead, Error, ErrorKind, Read, Result, Seek, SeekFrom};

/// An iterator over the bytes of a reader.
#[derive(Debug)]
pub struct Bytes<R> {
    pub(super) inner: R,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;

    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = [0];
        loop {
            match self.inner.read(&mut byte) {
                Ok(0) => return None,
                Ok(_) => return Some(Ok(byte[0])),
                Err(error) if error.is_interrupted() => {}
                Err(error) => return Some(Err(error)),
            }
        }
    }
}

/// An iterator over the lines of a reader.
#[derive(Debug)]
pub struct Lines<B> {
    pub(super) buf: B,
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        match self.buf.read_line(&mut line) {
            Ok(0) => None,
            Ok(_) => {
                let kept = match line.as_bytes() {
                    [text @ .., b'\r', b'\n'] | [text @ .., b'\n'] | text => text.len(),
                };
                unsafe { line.as_mut_vec().set_len(kept) };
                Some(Ok(line))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

/// An iterator over the pieces of a reader between occurrences of a byte.
#[derive(Debug)]
pub struct Split<B> {
    pub(super) buf: B,
    pub(super) delim: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut piece = Vec::new();
        match self.buf.read_until(self.delim, &mut piece) {
            Ok(0) => None,
            Ok(_) => {
                if piece.last() == Some(&self.delim) {
                    piece.pop();
                }
                Some(Ok(piece))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

/// Two readers, one after the other.
#[derive(Debug)]
pub struct Chain<T, U> {
    pub(super) first: T,
    pub(super) second: U,
    pub(super) done_first: bool,
}

impl<T, U> Chain<T, U> {
    /// Takes out both readers.
    pub fn into_inner(self) -> (T, U) {
        (self.first, self.second)
    }

    /// Both readers.
    pub fn get_ref(&self) -> (&T, &U) {
        (&self.first, &self.second)
    }

    /// Both readers, mutably.
    pub fn get_mut(&mut self) -> (&mut T, &mut U) {
        (&mut self.first, &mut self.second)
    }
}

impl<T: Read, U: Read> Read for Chain<T, U> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if !self.done_first {
            let count = self.first.read(buf)?;
            if count > 0 || buf.is_empty() {
                return Ok(count);
            }
            self.done_first = true;
        }
        self.second.read(buf)
    }
}

impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if !self.done_first {
            let available = self.first.fill_buf()?;
            if !available.is_empty() {
                return Ok(available);
            }
            self.done_first = true;
        }
        self.second.fill_buf()
    }

    fn consume(&mut self, amount: usize) {
        if self.done_first {
            self.second.consume(amount)
        } else {
            self.first.consume(amount)
        }
    }
}

/// A reader that ends after a number of bytes.
#[derive(Debug)]
pub struct Take<T> {
    pub(super) inner: T,
    pub(super) len: u64,
    pub(super) limit: u64,
}

impl<T> Take<T> {
    /// How many more bytes may be read.
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// Sets how many more bytes may be read.
    pub fn set_limit(&mut self, limit: u64) {
        self.len = limit;
        self.limit = limit;
    }

    /// Takes out the reader.
    pub fn into_inner(self) -> T {
        self.inner
    }

    /// The reader.
    pub fn get_ref(&self) -> &T {
        &self.inner
    }

    /// The reader, mutably.
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }
}

fn at_most(len: usize, limit: u64) -> usize {
    (len as u64).min(limit) as usize
}

impl<T: Read> Read for Take<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.limit == 0 {
            return Ok(0);
        }
        let allowed = at_most(buf.len(), self.limit);
        let count = self.inner.read(&mut buf[..allowed])?;
        assert!(count <= allowed, "number of read bytes exceeds limit");
        self.limit -= count as u64;
        Ok(count)
    }
}

impl<T: BufRead> BufRead for Take<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.limit == 0 {
            return Ok(&[]);
        }
        let available = self.inner.fill_buf()?;
        Ok(&available[..at_most(available.len(), self.limit)])
    }

    fn consume(&mut self, amount: usize) {
        let amount = at_most(amount, self.limit);
        self.limit -= amount as u64;
        self.inner.consume(amount);
    }
}

impl<T: Seek> Seek for Take<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let current = self.len - self.limit;
        let target = match pos {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::Current(offset) => current.checked_add_signed(offset),
            SeekFrom::End(offset) => self.len.checked_add_signed(offset),
        };
        let target = target.filter(|&target| target <= self.len).ok_or(Error::from(ErrorKind::InvalidInput))?;
        self.inner.seek_relative(target.wrapping_sub(current) as i64)?;
        self.limit = self.len - target;
        Ok(target)
    }
}
