//! The trait for destinations of bytes.

use super::{opened, IoResult};
use crate::fmt;

macro_rules! write_numbers {
    ($($type:ident $big:ident $little:ident,)*) => {$(
        fn $big(&mut self, n: $type) -> IoResult<()> {
            self.write_all(&n.to_be_bytes())
        }

        fn $little(&mut self, n: $type) -> IoResult<()> {
            self.write_all(&n.to_le_bytes())
        }
    )*};
}

/// A destination for bytes.
pub trait Writer {
    /// Writes all of `buf`, or fails.
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()>;

    #[deprecated(note = "renamed to `write_all`")]
    fn write(&mut self, buf: &[u8]) -> IoResult<()> {
        self.write_all(buf)
    }

    /// Sends on whatever is buffered.
    fn flush(&mut self) -> IoResult<()> {
        Ok(())
    }

    /// Writes formatted text; this is what `write!` calls.
    fn write_fmt(&mut self, fmt: fmt::Arguments<'_>) -> IoResult<()> {
        self.write_str(&fmt::format(fmt))
    }

    fn write_str(&mut self, s: &str) -> IoResult<()> {
        self.write_all(s.as_bytes())
    }

    /// Writes the text and a newline.
    fn write_line(&mut self, s: &str) -> IoResult<()> {
        self.write_str(s)?;
        self.write_u8(b'\n')
    }

    fn write_char(&mut self, c: char) -> IoResult<()> {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }

    /// Writes the number in decimal digits.
    fn write_int(&mut self, n: isize) -> IoResult<()> {
        self.write_str(&n.to_string())
    }

    /// Writes the number in decimal digits.
    fn write_uint(&mut self, n: usize) -> IoResult<()> {
        self.write_str(&n.to_string())
    }

    write_numbers! {
        usize write_be_uint write_le_uint,
        isize write_be_int write_le_int,
        u64 write_be_u64 write_le_u64,
        u32 write_be_u32 write_le_u32,
        u16 write_be_u16 write_le_u16,
        i64 write_be_i64 write_le_i64,
        i32 write_be_i32 write_le_i32,
        i16 write_be_i16 write_le_i16,
        f64 write_be_f64 write_le_f64,
        f32 write_be_f32 write_le_f32,
    }

    fn write_u8(&mut self, n: u8) -> IoResult<()> {
        self.write_all(&[n])
    }

    fn write_i8(&mut self, n: i8) -> IoResult<()> {
        self.write_u8(n as u8)
    }
}

/// Lends a writer to something that takes one by value.
pub trait ByRefWriter: Sized {
    fn by_ref(&mut self) -> RefWriter<'_, Self> {
        RefWriter(self)
    }
}

impl<T: Writer> ByRefWriter for T {}

/// A borrowed writer.
pub struct RefWriter<'a, W: 'a>(&'a mut W);

macro_rules! forward_writes {
    ($([$($generics:tt)*] $type:ty, |$this:ident| $inner:expr;)*) => {$(
        impl<$($generics)*> Writer for $type {
            fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
                let $this = self;
                $inner.write_all(buf)
            }

            fn flush(&mut self) -> IoResult<()> {
                let $this = self;
                $inner.flush()
            }
        }
    )*};
}

forward_writes! {
    [W: Writer] RefWriter<'_, W>, |this| this.0;
    [W: Writer] IoResult<W>, |this| opened(this)?;
    ['a] Box<dyn Writer + 'a>, |this| **this;
    ['a] &'a mut (dyn Writer + 'a), |this| **this;
}
