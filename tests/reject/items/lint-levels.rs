#![deny(warnings)]

#[allow(dead_code)]
fn excused() {}

fn unexcused() {} //~ ERROR function `unexcused` is never used

#[allow(unused)]
mod quiet {
    use std::mem::swap;

    #[deny(unused_imports)]
    use std::mem::take; //~ ERROR unused import: `std::mem::take`
}

fn main() {}
