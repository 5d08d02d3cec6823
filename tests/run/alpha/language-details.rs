// args: --edition alpha
#![feature(thread_local, simd)]
#![allow(unstable, unsigned_negation)]

use std::iter::IntoIterator;
use std::mem::transmute;
use std::num::{Int, SignedInt};
use std::ops::{Index, IndexMut};
use std::thread::Thread;

struct Pair(i32, u8);

impl Index<char> for Pair {
    type Output = i32;
    fn index(&self, _: &char) -> &i32 { &self.0 }
}

impl IndexMut<char> for Pair {
    type Output = u8;
    fn index_mut(&mut self, _: &char) -> &mut u8 { &mut self.1 }
}

impl PartialEq<Pair> for i32 {
    fn eq(&self, pair: &Pair) -> bool { *self == pair.0 }
}

trait Kind { fn kind(&self) -> u8; }
impl<T: Copy> Kind for Vec<T> { fn kind(&self) -> u8 { 1 } }
impl<T> Kind for Vec<Box<T>> { fn kind(&self) -> u8 { 2 } }

fn double<T: Int>(value: T) -> T { value + value }
fn start<I: IntoIterator>(items: I) -> I::Iter { items.into_iter() }
fn seven() -> u8 { 7 }
fn borrowing(pair: &Pair) -> Box<Fn() -> i32> { Box::new(move |&:| pair.0) }

#[thread_local]
static mut DEPTH: u32 = 1;

#[simd]
#[derive(Copy)]
struct Lanes(f32, f32);

fn main() {
    assert_eq!((double(200u8), std::i8::MIN.abs(), -1u8), (144, -128, 255));

    let mut pair = Pair(-5, 0);
    pair['k'] = 200;
    pair['k'] += 1;
    assert_eq!((pair['k'], pair.1, borrowing(&pair)()), (-5, 201, -5));
    assert!(-5 == pair);

    assert_eq!((vec![0u8].kind(), vec![Box::new(0u8)].kind()), (1, 2));
    assert_eq!(start(vec![1, 2]).count(), 2);
    assert_eq!(format!("{:>6.2}|{:>3.2}", "abcd", "a"), "ab|  a");

    let mut lanes = Lanes(1.0, 2.0);
    lanes += Lanes(0.5, 0.5);
    assert_eq!(lanes.1, 2.5);

    unsafe {
        let address: usize = transmute(seven);
        assert_eq!(transmute::<usize, fn() -> u8>(address)(), 7);
        DEPTH += 1;
        let other = Thread::scoped(|| { DEPTH += 10; DEPTH }).join().ok().unwrap();
        assert_eq!((DEPTH, other), (2, 11));
    }
}
