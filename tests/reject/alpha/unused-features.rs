// args: --edition alpha
#![feature(core, hash, collections)]
#![feature(os)] //~ ERROR unused or unknown feature `os`
#![feature(rand)] //~ ERROR unused or unknown feature `rand`

#[derive(Hash)]
pub struct Key;

#[deny(unstable)]
fn main() {
    for _ in 0..1 {
        vec![1].resize(2, 0);
    }
    println!("{}", std::rand::random::<u8>());
    Path::new("a"); //~ ERROR `path`
}
