// portable
use std::ffi::{CStr, CString};
use std::io::{self, BufRead, BufReader, BufWriter, Cursor, ErrorKind, LineWriter, Read, Seek, SeekFrom, Write};

fn main() -> io::Result<()> {
    let mut reader = BufReader::with_capacity(4, Cursor::new("one\r\ntwo\n\nlast"));
    println!("{:?}", reader.by_ref().lines().collect::<io::Result<Vec<_>>>()?);
    reader.seek(SeekFrom::End(-9))?;
    reader.fill_buf()?;
    reader.seek_relative(1)?;
    println!("{} {:?}", reader.stream_position()?, io::read_to_string(reader.take(3).chain(&b"!"[..]))?);

    let mut text = String::from("kept");
    println!("{:?} {text}", (&b"a\xff"[..]).read_to_string(&mut text));
    println!("{:?}", (&b"ab"[..]).read_exact(&mut [0; 3]));

    let mut cursor = Cursor::new(vec![1u8, 2]);
    cursor.set_position(4);
    cursor.write_all(&[9])?;
    println!("{:?} {:?}", cursor.get_ref(), write!(&mut [0u8; 2][..], "{}", 123));

    let mut writer = BufWriter::with_capacity(4, Vec::new());
    writer.write_all(b"ab")?;
    println!("{writer:?}");
    writer.write_all(b"cde")?;
    println!("{writer:?} {:?}", writer.buffer());
    let mut lines = LineWriter::new(Vec::new());
    write!(lines, "a\nb")?;
    println!("{:?}", lines.get_ref());

    let error = io::Error::new(ErrorKind::TimedOut, "slow");
    println!("{error} {error:?} {0} {0:?}", io::Error::from_raw_os_error(2));
    println!("{:?} {:?}", CString::new("a\0b"), CStr::from_bytes_until_nul(b"\xc3\xa9\xff\n\0rest"));
    Ok(())
}
