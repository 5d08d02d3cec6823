// portable
use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering};

const fn fibonacci(n: usize) -> u64 {
    let (mut a, mut b, mut i) = (0, 1, 0);
    while i < n {
        (a, b, i) = (b, a + b, i + 1);
    }
    a
}
const TABLE: [u64; fibonacci(5) as usize] = {
    let mut table = [0; 5];
    let mut i = 0;
    while i < table.len() {
        table[i] = fibonacci(i * 20);
        i += 1;
    }
    table
};
const WORDS: &[(&str, fn(u8) -> u8)] = &[("same", |x| x), ("next", next)];
const FRESH: Cell<u8> = Cell::new(1);
const EMPTY: Vec<u8> = Vec::new();

struct Ring(u8, &'static Ring);
static FIRST: Ring = Ring(1, &SECOND);
static SECOND: Ring = Ring(2, &FIRST);
static COUNTER: AtomicUsize = AtomicUsize::new(5);
static mut TOTAL: [i32; 2] = [1, 2];

trait Width {
    const BYTES: usize;
    const BITS: usize = Self::BYTES * 8;
}
impl<T, const N: usize> Width for [T; N] {
    const BYTES: usize = N * size_of::<T>();
}

enum Derived {
    Base = 7,
    Next,
    Twice = Derived::Next as isize * 2,
}

fn next(x: u8) -> u8 {
    x + 1
}
fn promoted<T>() -> &'static Option<usize> {
    &const { Some(size_of::<T>()) }
}

fn main() {
    println!("{TABLE:?} {:?}", WORDS.iter().map(|(name, f)| (name, f(1))).collect::<Vec<_>>());
    println!("{} {} {}", Derived::Twice as u8, std::ptr::eq(&1u8, &1u8), &[0u32; 0] as *const _ as usize);
    FRESH.set(2);
    let mut lists = [EMPTY; 6];
    lists[1].push(1);
    println!("{} {lists:?}", FRESH.get());
    println!("{} {}", FIRST.1 .0, std::ptr::eq(FIRST.1 .1, &FIRST));
    COUNTER.fetch_add(1, Ordering::Relaxed);
    unsafe { TOTAL[1] += 40 };
    println!("{COUNTER:?} {}", unsafe { TOTAL[1] });
    println!("{} {:?} {:?}", <[u16; 3]>::BITS, promoted::<u8>(), promoted::<u32>());
}
