//! Small readers and writers, and copying between any two.

use super::{read_buffered, read_count, standard_error, Buffer, EndOfFile, IoResult, Reader, Writer};

/// Moves everything from `r` to `w`.
pub fn copy<R: Reader, W: Writer>(r: &mut R, w: &mut W) -> IoResult<()> {
    let mut chunk = vec![0; super::DEFAULT_BUFFER_SIZE];
    loop {
        match r.read(&mut chunk) {
            Err(error) if error.kind == EndOfFile => return Ok(()),
            result => w.write_all(&chunk[..result?])?,
        }
    }
}

/// A reader that ends after a number of bytes.
#[derive(Debug)]
pub struct LimitReader<R> {
    limit: usize,
    inner: R,
}

impl<R: Reader> LimitReader<R> {
    pub fn new(r: R, limit: usize) -> LimitReader<R> {
        LimitReader { limit, inner: r }
    }

    pub fn into_inner(self) -> R {
        self.inner
    }

    /// How many more bytes may be read.
    pub fn limit(&self) -> usize {
        self.limit
    }

    fn allowed(&self) -> IoResult<usize> {
        Some(self.limit).filter(|&limit| limit > 0).ok_or(standard_error(EndOfFile))
    }
}

impl<R: Reader> Reader for LimitReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        let allowed = self.allowed()?.min(buf.len());
        self.inner.read(&mut buf[..allowed]).inspect(|count| self.limit -= *count)
    }
}

impl<R: Buffer> Buffer for LimitReader<R> {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        let allowed = self.allowed()?;
        let available = self.inner.fill_buf()?;
        Ok(&available[..allowed.min(available.len())])
    }

    fn consume(&mut self, amt: usize) {
        let amount = amt.min(self.limit);
        self.limit -= amount;
        self.inner.consume(amount)
    }
}

/// A writer that throws everything away.
#[derive(Clone, Copy, Debug)]
pub struct NullWriter;

impl Writer for NullWriter {
    fn write_all(&mut self, _buf: &[u8]) -> IoResult<()> {
        Ok(())
    }
}

macro_rules! constant_readers {
    ($($(#[$doc:meta])* $name:ident => $buffer:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Buffer for $name {
            fn fill_buf(&mut self) -> IoResult<&[u8]> {
                $buffer
            }

            fn consume(&mut self, _amt: usize) {}
        }

        impl Reader for $name {
            fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
                read_buffered(self, buf)
            }
        }
    )*};
}

constant_readers! {
    /// A reader that gives zeros for ever.
    ZeroReader => Ok(&[0; 4096]);
    /// A reader with nothing in it.
    NullReader => Err(standard_error(EndOfFile));
}

/// Writes everything to each of several writers.
#[derive(Debug)]
pub struct MultiWriter<W>(Vec<W>);

impl<W: Writer> MultiWriter<W> {
    pub fn new(writers: Vec<W>) -> MultiWriter<W> {
        MultiWriter(writers)
    }
}

impl<W: Writer> Writer for MultiWriter<W> {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        self.0.iter_mut().try_for_each(|writer| writer.write_all(buf))
    }

    fn flush(&mut self) -> IoResult<()> {
        self.0.iter_mut().try_for_each(|writer| writer.flush())
    }
}

/// Several readers, one after the other.
#[derive(Clone, Debug)]
pub struct ChainedReader<I, R> {
    current: Option<R>,
    rest: I,
}

impl<R: Reader, I: Iterator<Item = R>> ChainedReader<I, R> {
    pub fn new(mut readers: I) -> ChainedReader<I, R> {
        ChainedReader { current: readers.next(), rest: readers }
    }
}

impl<R: Reader, I: Iterator<Item = R>> Reader for ChainedReader<I, R> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        while let Some(reader) = &mut self.current {
            match reader.read(buf) {
                Err(error) if error.kind == EndOfFile => self.current = self.rest.next(),
                result => return result,
            }
        }
        Err(standard_error(EndOfFile))
    }
}

/// A reader that also writes what it reads to a writer.
#[derive(Debug)]
pub struct TeeReader<R, W>(R, W);

impl<R: Reader, W: Writer> TeeReader<R, W> {
    pub fn new(r: R, w: W) -> TeeReader<R, W> {
        TeeReader(r, w)
    }

    pub fn into_inner(self) -> (R, W) {
        (self.0, self.1)
    }
}

impl<R: Reader, W: Writer> Reader for TeeReader<R, W> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        let count = self.0.read(buf)?;
        self.1.write_all(&buf[..count])?;
        Ok(count)
    }
}

/// Reads the bytes that an iterator gives.
#[derive(Clone, Debug)]
pub struct IterReader<T>(T);

impl<T: Iterator<Item = u8>> IterReader<T> {
    pub fn new(iter: T) -> IterReader<T> {
        IterReader(iter)
    }
}

impl<T: Iterator<Item = u8>> Reader for IterReader<T> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        let count = buf.iter_mut().zip(&mut self.0).map(|(slot, byte)| *slot = byte).count();
        read_count(count, buf)
    }
}
