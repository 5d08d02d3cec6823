//! Buffers in front of readers and writers.

mod line_writer;
mod reader;
mod writer;

pub use self::line_writer::LineWriter;
pub use self::reader::BufReader;
pub use self::writer::{BufWriter, WriterPanicked};

use super::Error;
use crate::fmt;

/// The error from unwrapping a buffered writer that could not be flushed, with that writer.
#[derive(Debug)]
pub struct IntoInnerError<W>(W, Error);

impl<W> IntoInnerError<W> {
    /// Why the flush failed.
    pub fn error(&self) -> &Error {
        &self.1
    }

    /// Takes out the buffered writer.
    pub fn into_inner(self) -> W {
        self.0
    }

    /// Takes out the error.
    pub fn into_error(self) -> Error {
        self.1
    }

    /// Takes out both.
    pub fn into_parts(self) -> (Error, W) {
        (self.1, self.0)
    }
}

impl<W> From<IntoInnerError<W>> for Error {
    fn from(error: IntoInnerError<W>) -> Error {
        error.1
    }
}

impl<W> fmt::Display for IntoInnerError<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.1, f)
    }
}

impl<W: Send + fmt::Debug> crate::error::Error for IntoInnerError<W> {}
