//! Streams over memory.

use super::{read_buffered, standard_error, Buffer, IoError, IoErrorKind, IoResult, Reader, Seek, SeekStyle, Writer};

impl Writer for Vec<u8> {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        self.extend_from_slice(buf);
        Ok(())
    }
}

/// Gathers what is written to it.
#[derive(Clone, Default)]
#[deprecated(note = "use the Vec<u8> Writer implementation directly")]
pub struct MemWriter {
    bytes: Vec<u8>,
}

impl MemWriter {
    pub fn new() -> MemWriter {
        MemWriter::from_vec(Vec::new())
    }

    pub fn with_capacity(n: usize) -> MemWriter {
        MemWriter::from_vec(Vec::with_capacity(n))
    }

    pub fn from_vec(buf: Vec<u8>) -> MemWriter {
        MemWriter { bytes: buf }
    }

    pub fn get_ref(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_inner(self) -> Vec<u8> {
        self.bytes
    }
}

impl Writer for MemWriter {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        self.bytes.write_all(buf)
    }
}

fn rest(bytes: &[u8], position: usize) -> IoResult<&[u8]> {
    bytes.get(position..).filter(|rest| !rest.is_empty()).ok_or(standard_error(IoErrorKind::EndOfFile))
}

impl Reader for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        read_buffered(self, buf)
    }
}

impl Buffer for &[u8] {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        rest(self, 0)
    }

    fn consume(&mut self, amt: usize) {
        *self = &self[amt..];
    }
}

/// Reads from a vector.
pub struct MemReader {
    bytes: Vec<u8>,
    position: usize,
}

impl MemReader {
    pub fn new(buf: Vec<u8>) -> MemReader {
        MemReader { bytes: buf, position: 0 }
    }

    pub fn get_ref(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_inner(self) -> Vec<u8> {
        self.bytes
    }
}

/// Reads from a slice.
pub struct BufReader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> BufReader<'a> {
    pub fn new(buf: &'a [u8]) -> BufReader<'a> {
        BufReader { bytes: buf, position: 0 }
    }
}

/// Writes into a slice.
pub struct BufWriter<'a> {
    bytes: &'a mut [u8],
    position: usize,
}

impl<'a> BufWriter<'a> {
    pub fn new(buf: &'a mut [u8]) -> BufWriter<'a> {
        BufWriter { bytes: buf, position: 0 }
    }
}

impl Writer for BufWriter<'_> {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        let count = rest(self.bytes, self.position)?.len().min(buf.len());
        self.bytes[self.position..][..count].copy_from_slice(&buf[..count]);
        self.position += count;
        if count < buf.len() {
            return Err(standard_error(IoErrorKind::ShortWrite(count)));
        }
        Ok(())
    }
}

macro_rules! readable {
    ($($type:ty),*) => {$(
        impl $type {
            /// Whether everything has been read.
            pub fn eof(&self) -> bool {
                self.position >= self.bytes.len()
            }
        }

        impl Reader for $type {
            fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
                read_buffered(self, buf)
            }
        }

        impl Buffer for $type {
            fn fill_buf(&mut self) -> IoResult<&[u8]> {
                rest(&self.bytes, self.position)
            }

            fn consume(&mut self, amt: usize) {
                self.position += amt;
            }
        }
    )*};
}

macro_rules! seekable {
    ($($type:ty),*) => {$(
        impl Seek for $type {
            fn tell(&self) -> IoResult<u64> {
                Ok(self.position as u64)
            }

            fn seek(&mut self, pos: i64, style: SeekStyle) -> IoResult<()> {
                let origin = match style {
                    SeekStyle::SeekSet => 0,
                    SeekStyle::SeekEnd => self.bytes.len(),
                    SeekStyle::SeekCur => self.position,
                };
                let negative = IoError::new(IoErrorKind::InvalidInput, "invalid seek to a negative offset");
                self.position = origin.checked_add_signed(pos as isize).ok_or(negative)?;
                Ok(())
            }
        }
    )*};
}

readable!(MemReader, BufReader<'_>);
seekable!(MemReader, BufReader<'_>, BufWriter<'_>);
