//! The traits for sources of bytes.

use super::{opened, standard_error, EndOfFile, InvalidInput, IoError, IoResult, NoProgress};
use crate::str;

/// How many reads in a row may give nothing before that is an error.
const NO_PROGRESS_LIMIT: usize = 1000;

macro_rules! read_numbers {
    ($($type:ident $big:ident $little:ident,)*) => {$(
        fn $big(&mut self) -> IoResult<$type> {
            read_array(self).map($type::from_be_bytes)
        }

        fn $little(&mut self) -> IoResult<$type> {
            read_array(self).map($type::from_le_bytes)
        }
    )*};
}

fn read_array<R: Reader + ?Sized, const N: usize>(reader: &mut R) -> IoResult<[u8; N]> {
    let mut bytes = [0; N];
    reader.read_at_least(N, &mut bytes)?;
    Ok(bytes)
}

fn into_text(bytes: Vec<u8>) -> IoResult<String> {
    String::from_utf8(bytes).map_err(|_| standard_error(InvalidInput))
}

fn sign_extend(value: u64, nbytes: usize) -> i64 {
    (value << (64 - 8 * nbytes)) as i64 >> (64 - 8 * nbytes)
}

/// A source of bytes.
pub trait Reader {
    /// Reads some bytes into `buf` and says how many. At the end, the error is `EndOfFile`.
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize>;

    /// Like `read`, but goes on until it has at least `min` bytes.
    fn read_at_least(&mut self, min: usize, buf: &mut [u8]) -> IoResult<usize> {
        if min > buf.len() {
            return Err(IoError { detail: Some("the buffer is too short".into()), ..standard_error(InvalidInput) });
        }
        let (mut total, mut empty_reads) = (0, 0);
        while total < min {
            let count = self.read(&mut buf[total..])?;
            total += count;
            empty_reads = if count == 0 { empty_reads + 1 } else { 0 };
            if empty_reads == NO_PROGRESS_LIMIT {
                return Err(standard_error(NoProgress));
            }
        }
        Ok(total)
    }

    fn read_byte(&mut self) -> IoResult<u8> {
        read_array(self).map(u8::from_ne_bytes)
    }

    /// Appends what one `read` of at most `len` bytes gives.
    fn push(&mut self, len: usize, buf: &mut Vec<u8>) -> IoResult<usize> {
        let start = buf.len();
        buf.resize(start + len, 0);
        let result = self.read(&mut buf[start..]);
        buf.truncate(start + result.as_ref().map_or(0, |count| *count));
        result
    }

    /// Appends from `min` to `len` bytes. On an error, those that were read stay.
    fn push_at_least(&mut self, min: usize, len: usize, buf: &mut Vec<u8>) -> IoResult<usize> {
        let mut chunk = vec![0; len];
        let mut total = 0;
        while total < min {
            let count = self.read_at_least(if min > len { min } else { 1 }, &mut chunk[total..])?;
            buf.extend_from_slice(&chunk[total..total + count]);
            total += count;
        }
        Ok(total)
    }

    /// The next `len` bytes.
    fn read_exact(&mut self, len: usize) -> IoResult<Vec<u8>> {
        let mut bytes = vec![0; len];
        self.read_at_least(len, &mut bytes)?;
        Ok(bytes)
    }

    /// Everything that is left.
    fn read_to_end(&mut self) -> IoResult<Vec<u8>> {
        let mut bytes = Vec::new();
        loop {
            match self.push_at_least(1, super::DEFAULT_BUFFER_SIZE, &mut bytes) {
                Ok(_) => {}
                Err(error) if error.kind == EndOfFile => return Ok(bytes),
                Err(error) => return Err(error),
            }
        }
    }

    /// Everything that is left, which must be UTF-8.
    fn read_to_string(&mut self) -> IoResult<String> {
        into_text(self.read_to_end()?)
    }

    fn read_le_uint_n(&mut self, nbytes: usize) -> IoResult<u64> {
        Ok(self.read_be_uint_n(nbytes)?.swap_bytes() >> (64 - 8 * nbytes))
    }

    fn read_le_int_n(&mut self, nbytes: usize) -> IoResult<i64> {
        Ok(sign_extend(self.read_le_uint_n(nbytes)?, nbytes))
    }

    fn read_be_uint_n(&mut self, nbytes: usize) -> IoResult<u64> {
        assert!(nbytes > 0 && nbytes <= 8);
        Ok(self.read_exact(nbytes)?.iter().fold(0, |value, &byte| value << 8 | byte as u64))
    }

    fn read_be_int_n(&mut self, nbytes: usize) -> IoResult<i64> {
        Ok(sign_extend(self.read_be_uint_n(nbytes)?, nbytes))
    }

    read_numbers! {
        usize read_be_uint read_le_uint,
        isize read_be_int read_le_int,
        u64 read_be_u64 read_le_u64,
        u32 read_be_u32 read_le_u32,
        u16 read_be_u16 read_le_u16,
        i64 read_be_i64 read_le_i64,
        i32 read_be_i32 read_le_i32,
        i16 read_be_i16 read_le_i16,
        f64 read_be_f64 read_le_f64,
        f32 read_be_f32 read_le_f32,
    }

    fn read_u8(&mut self) -> IoResult<u8> {
        self.read_byte()
    }

    fn read_i8(&mut self) -> IoResult<i8> {
        Ok(self.read_byte()? as i8)
    }
}

/// A source of bytes with a buffer of its own.
pub trait Buffer: Reader {
    /// The buffered bytes, after reading more if there were none.
    fn fill_buf(&mut self) -> IoResult<&[u8]>;

    /// Marks `amt` bytes of the buffer as read.
    fn consume(&mut self, amt: usize);

    /// The next line, with its newline.
    fn read_line(&mut self) -> IoResult<String> {
        into_text(self.read_until(b'\n')?)
    }

    /// The bytes up to and including `byte`, or the end.
    fn read_until(&mut self, byte: u8) -> IoResult<Vec<u8>> {
        let mut bytes = Vec::new();
        while bytes.last() != Some(&byte) {
            let available = match self.fill_buf() {
                Err(error) if error.kind == EndOfFile && !bytes.is_empty() => break,
                result => result?,
            };
            let used = available.iter().position(|&found| found == byte).map_or(available.len(), |at| at + 1);
            bytes.extend_from_slice(&available[..used]);
            self.consume(used);
        }
        Ok(bytes)
    }

    /// The next character.
    fn read_char(&mut self) -> IoResult<char> {
        let mut bytes = [self.read_byte()?, 0, 0, 0];
        let width = (bytes[0].leading_ones() as usize).clamp(1, 4);
        self.read_at_least(width - 1, &mut bytes[1..width])?;
        str::from_utf8(&bytes[..width]).ok().and_then(|text| text.chars().next()).ok_or(standard_error(InvalidInput))
    }
}

macro_rules! reading_iterator {
    ($(#[$doc:meta])* $name:ident, $source:ident, $method:ident -> $item:ty) => {
        $(#[$doc])*
        pub struct $name<'a, T: 'a>(&'a mut T);

        impl<T: $source> Iterator for $name<'_, T> {
            type Item = IoResult<$item>;

            fn next(&mut self) -> Option<IoResult<$item>> {
                Some(self.0.$method()).filter(|result| !matches!(result, Err(IoError { kind: EndOfFile, .. })))
            }
        }
    };
}

reading_iterator! {
    /// An iterator over the bytes of a `Reader`.
    Bytes, Reader, read_byte -> u8
}

reading_iterator! {
    /// An iterator over the characters of a `Buffer`.
    Chars, Buffer, read_char -> char
}

reading_iterator! {
    /// An iterator over the lines of a `Buffer`, with their newlines.
    Lines, Buffer, read_line -> String
}

/// The iterators of every `Buffer`.
pub trait BufferPrelude: Sized {
    fn chars(&mut self) -> Chars<'_, Self> {
        Chars(self)
    }

    fn lines(&mut self) -> Lines<'_, Self> {
        Lines(self)
    }
}

impl<T: Buffer> BufferPrelude for T {}

/// The iterator of every `Reader`.
pub trait BytesReader: Sized {
    fn bytes(&mut self) -> Bytes<'_, Self> {
        Bytes(self)
    }
}

impl<T: Reader> BytesReader for T {}

/// Lends a reader to something that takes one by value.
pub trait ByRefReader: Sized {
    fn by_ref(&mut self) -> RefReader<'_, Self> {
        RefReader(self)
    }
}

impl<T: Reader> ByRefReader for T {}

/// A borrowed reader.
pub struct RefReader<'a, R: 'a>(&'a mut R);

impl<R: Buffer> Buffer for RefReader<'_, R> {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        self.0.fill_buf()
    }

    fn consume(&mut self, amt: usize) {
        self.0.consume(amt)
    }
}

macro_rules! forward_reads {
    ($([$($generics:tt)*] $type:ty, |$this:ident| $inner:expr;)*) => {$(
        impl<$($generics)*> Reader for $type {
            fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
                let $this = self;
                $inner.read(buf)
            }
        }
    )*};
}

forward_reads! {
    [R: Reader] RefReader<'_, R>, |this| this.0;
    [R: Reader] IoResult<R>, |this| opened(this)?;
    ['a] Box<dyn Reader + 'a>, |this| **this;
    ['a] &'a mut (dyn Reader + 'a), |this| **this;
}
