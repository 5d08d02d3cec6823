// exit: 3
use std::arch::x86_64; //~ ERROR does not support `std::arch`

fn main() {}
