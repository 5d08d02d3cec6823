// portable
use std::path::{Path, PathBuf};

fn main() {
    for text in ["", "/", "//", ".", "./", "..", "a", "a/", "/a//b/./c/.", "./a/../b.tar.gz", "a/.", "/.", ".rc", "a.", "././a"] {
        let path = Path::new(text);
        let backwards: Vec<_> = path.components().rev().collect();
        println!("{path:?} {:?} {backwards:?}", path.iter());
        println!("  {:?} {:?} {:?} {:?}", path.parent(), path.file_stem(), path.file_prefix(), path.extension());
        println!("  {:?} {:?} {:?}", path.join("x"), path.with_extension("e"), path.with_file_name("f"));
        println!("  {:?} {} {}", path.strip_prefix("/a"), path.ends_with("a"), path == Path::new("a"));
    }
    let mut path = PathBuf::from("/usr");
    path.extend(["local", "lib"]);
    println!("{:?}", path.ancestors().collect::<Vec<_>>());
    path.push("/etc");
    println!("{:>6}|", path.display());
}
