#![allow(unused)]
struct Chain(u8, Chain); //~ ERROR E0391

fn keep(make: fn() -> Chain) {
    let chain = make();
}

fn main() {}
