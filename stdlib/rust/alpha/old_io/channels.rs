//! Channels of byte vectors as streams.

use super::{read_buffered, standard_error, BrokenPipe, Buffer, EndOfFile, IoError, IoResult, Reader, Writer};
use crate::sync::mpsc::{Receiver, Sender};

/// Reads the bytes that come through a channel.
pub struct ChanReader {
    receiver: Receiver<Vec<u8>>,
    message: Vec<u8>,
    position: usize,
}

impl ChanReader {
    pub fn new(rx: Receiver<Vec<u8>>) -> ChanReader {
        ChanReader { receiver: rx, message: Vec::new(), position: 0 }
    }
}

impl Buffer for ChanReader {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        while self.position >= self.message.len() {
            self.message = self.receiver.recv().map_err(|_| standard_error(EndOfFile))?;
            self.position = 0;
        }
        Ok(&self.message[self.position..])
    }

    fn consume(&mut self, amt: usize) {
        self.position += amt;
    }
}

/// Each read waits until the buffer is full or the channel is closed.
impl Reader for ChanReader {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        let mut total = 0;
        while total < buf.len() {
            match read_buffered(self, &mut buf[total..]) {
                Err(_) if total > 0 => break,
                result => total += result?,
            }
        }
        Ok(total)
    }
}

/// Sends what is written to it through a channel.
#[derive(Clone)]
pub struct ChanWriter(Sender<Vec<u8>>);

impl ChanWriter {
    pub fn new(tx: Sender<Vec<u8>>) -> ChanWriter {
        ChanWriter(tx)
    }
}

impl Writer for ChanWriter {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        self.0.send(buf.to_vec()).map_err(|_| IoError::new(BrokenPipe, "Pipe closed"))
    }
}
