// portable
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::os::unix::fs::{symlink, FileExt, PermissionsExt};
use std::time::{Duration, UNIX_EPOCH};

fn main() -> io::Result<()> {
    fs::create_dir_all("top/inner")?;
    fs::write("top/a.txt", "hello")?;
    let mut file = File::options().read(true).append(true).open("top/a.txt")?;
    write!(file, " world")?;
    file.try_clone()?.seek(SeekFrom::Start(6))?;
    let mut word = String::new();
    file.read_to_string(&mut word)?;
    let mut start = [0; 2];
    file.read_exact_at(&mut start, 1)?;
    println!("{word} {start:?} {}", file.stream_position()?);

    file.set_len(4)?;
    file.set_modified(UNIX_EPOCH + Duration::from_millis(86_400_500))?;
    fs::set_permissions("top/a.txt", fs::Permissions::from_mode(0o640))?;
    let metadata = fs::metadata("top/a.txt")?;
    println!("{} {:?} {:?}", metadata.len(), metadata.modified()?, metadata.permissions());

    file.lock()?;
    println!("{:?}", File::open("top/a.txt")?.try_lock());

    println!("{}", fs::copy("top/a.txt", "top/b.txt")?);
    fs::rename("top/b.txt", "top/inner/c.txt")?;
    symlink("inner/c.txt", "top/link")?;
    println!("{:?} {:?}", fs::read_link("top/link")?, fs::read_to_string("top/link")?);
    let mut entries = Vec::new();
    for entry in fs::read_dir("top")? {
        let entry = entry?;
        entries.push((entry.path(), entry.file_type()?.is_dir(), entry.file_type()?.is_symlink()));
    }
    entries.sort();
    println!("{entries:?}");

    println!("{:?}", File::create_new("top/a.txt").map(drop));
    println!("{:?}", fs::remove_dir("top").map_err(|error| error.kind()));
    fs::remove_dir_all("top")?;
    println!("{} {}", fs::exists("top")?, File::open("top/a.txt").unwrap_err());
    Ok(())
}
