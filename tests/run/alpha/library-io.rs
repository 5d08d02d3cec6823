// args: --edition alpha
// stdin: first line
// stdin: é
// exit: 3
#![feature(io, os, path, std_misc)]
use std::old_io::fs::PathExtensions;
use std::old_io::{self, BufferedReader, ChanReader, ChanWriter, Command, File, MemReader, TempDir, Timer};
use std::os;
use std::sync::mpsc::channel;
use std::thread::Thread;
use std::time::Duration;

fn main() {
    let mut input = old_io::stdin();
    println!("{:?} {:?}", input.read_line(), input.read_char());

    let mut bytes = Vec::new();
    bytes.write_be_u16(0x0102).unwrap();
    bytes.write_le_i32(-2).unwrap();
    let mut reader = MemReader::new(bytes);
    println!("{:?} {:?} {}", reader.read_le_u16(), reader.read_le_int_n(4), reader.read_byte().unwrap_err());

    let path = Path::new("/a/./b//../c.tar.gz");
    println!("{:?} {:?} {:?} {:?}", path, path.dir_path(), path.filestem_str(), path.with_extension("xz"));
    println!("{:?} {:?}", Path::new("a/../.."), path.path_relative_from(&Path::new("/a/x")));

    let folder = TempDir::new_in(&Path::new("."), "notes").unwrap();
    let file = folder.path().join("list");
    File::create(&file).write_str("one\ntwo").unwrap();
    println!("{:?}", BufferedReader::new(File::open(&file)).lines().map(|line| line.unwrap()).collect::<Vec<_>>());
    drop(folder);
    println!("{} {}", file.exists(), File::open(&Path::new("gone")).err().unwrap());

    let child = Command::new("sh").arg("-c").arg("echo hi; exit 2").output().unwrap();
    println!("{} {:?}", child.status, child.output);

    let (sender, receiver) = channel();
    Thread::spawn(move |:| {
        old_io::stdio::set_stdout(Box::new(ChanWriter::new(sender)));
        println!("captured");
    });
    println!("{:?}", ChanReader::new(receiver).read_line());

    let mut timer = Timer::new().unwrap();
    println!("{:?}", timer.oneshot(Duration::milliseconds(1)).recv());
    os::set_exit_status(3);
}
