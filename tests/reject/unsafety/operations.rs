#![allow(unused)]
static mut COUNT: u8 = 0;

union Bits {
    whole: u16,
    halves: [u8; 2],
}

#[repr(packed)]
struct Packed(u8, u32);

unsafe fn risky() {}

fn plain() -> u8 {
    1
}

const CALLED: u8 = plain(); //~ ERROR E0015

const fn discards<T>(value: T) {} //~ ERROR E0493

fn main() {
    let pointer = &raw mut COUNT;
    let again = &raw const *pointer;
    let mut bits = Bits { whole: 1 };
    bits.whole = 2;
    risky(); //~ ERROR E0133
    COUNT = 1; //~ ERROR E0133
    let read = || *pointer; //~ ERROR E0133
    let halves = bits.halves; //~ ERROR E0133
    let allowed = unsafe { || *pointer };
    let packed = Packed(1, 2);
    let (aligned, unaligned) = (&packed.0, &packed.1); //~ ERROR E0793
}
