mod left {
    pub fn shared() {}
    pub struct Sealed(u8);
    fn hidden() {}
    struct Inner;
    pub use self::Inner as Outer; //~ ERROR E0364
    pub(in crate::right) struct Astray; //~ ERROR E0433
}
mod right {
    pub fn shared() {}
}
use left::hidden; //~ ERROR E0603
use left::*;
use right::*;
use std::collections::HashMop; //~ ERROR E0432
use std::fmt::Result;
use std::io::Result; //~ ERROR E0252
use std::mem::swap;
use std::fmt::self; //~ ERROR E0429

fn swap() {} //~ ERROR E0255
struct Twice;
enum Twice {} //~ ERROR E0428

fn main() {
    shared(); //~ ERROR E0659
    left::Sealed(1); //~ ERROR E0603
    Sealed(1); //~ ERROR E0423
    absent::item(); //~ ERROR E0433
    super::main(); //~ ERROR E0433
}
