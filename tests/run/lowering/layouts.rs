#![allow(unused)]
use std::cell::Cell;
use std::cmp::Ordering;
use std::mem::{align_of, align_of_val, offset_of, size_of, size_of_val, transmute};
use std::num::NonZeroU8;

struct Reordered(u8, u32, u16);
#[repr(C)]
struct Declared(u8, u32, u16);
#[repr(C, packed(2))]
struct Packed(u8, u64);
#[repr(align(64))]
struct Aligned(u8);
enum Void {}
enum Nested {
    A(Option<bool>),
    B,
    C,
}
enum Spread {
    Big(String, u8),
    Small(u64),
    None,
}
#[repr(i16)]
enum Signed {
    Low = -300,
    Next,
}
#[repr(C)]
union Bits {
    float: f32,
    bytes: [u8; 4],
}
struct Even(u16);
impl Drop for Even {
    fn drop(&mut self) {
        println!("aligned: {}", self as *mut Even as usize % 2 == 0);
    }
}
#[repr(C, packed)]
struct Odd(Even, u8, Even);
struct Tail<T: ?Sized>(u8, T);

macro_rules! show {
    ($($ty:ty),*) => { $(println!("{}: {} {}", stringify!($ty), size_of::<$ty>(), align_of::<$ty>());)* };
}

fn main() {
    show!(Reordered, Declared, Packed, Aligned, Void, Nested, Spread, Signed, Bits, u128, (u8, u64, u8));
    show!(Option<Void>, Option<char>, Option<&str>, Option<Option<Ordering>>, Option<NonZeroU8>, Option<Cell<bool>>);
    show!(Result<u32, Void>, Result<u8, u32>, Option<Vec<u8>>, Option<Box<dyn Fn()>>, [Option<u16>; 3], [u64; 0]);
    println!("{} {} {}", offset_of!(Reordered, 0), offset_of!(Declared, 2), offset_of!(Packed, 1));
    println!("{} {}", Signed::Next as i32, unsafe { transmute::<Option<bool>, u8>(None) });
    println!("{:?}", unsafe { Bits { float: 1.0 }.bytes });
    drop(Odd(Even(1), 2, Even(3)));
    let odd = ([0u16; 0], Odd(Even(1), 2, Even(3)));
    drop(odd.1 .0);

    let slice: &Tail<[u16]> = &Tail(1, [2, 3, 4]);
    let object: &Tail<dyn std::fmt::Debug> = &Tail(1, 7u64);
    println!("{} {:?}", size_of_val(slice), &slice.1);
    println!("{} {} {:?}", size_of_val(object), align_of_val(object), &object.1);
}
