// Where a panic is said to happen.
#![allow(unconditional_panic, arithmetic_overflow)]
use std::collections::{HashMap, VecDeque};
use std::hint::black_box;
use std::panic::{catch_unwind, set_hook, AssertUnwindSafe, Location};

macro_rules! fail { () => { panic!("no") }; }
macro_rules! twice { () => { fail!() }; }
macro_rules! same { ($a:expr, $b:expr) => { assert_eq!($a, $b); }; }
macro_rules! sum { ($a:expr, $b:expr) => { $a + $b }; }
macro_rules! bump { ($a:expr) => { $a += 200 }; }
macro_rules! minus { ($a:expr) => { -$a }; }
macro_rules! ninth { ($a:expr) => { $a[9] }; }
macro_rules! force { ($a:expr) => { $a.unwrap() }; }
macro_rules! pass { ($a:expr) => { $a }; }
macro_rules! here { () => { Location::caller() }; }
macro_rules! define { ($name:ident) => { fn $name() { todo!() } }; }
define!(unfinished);

fn attempt<R>(work: impl FnOnce() -> R) {
    assert!(catch_unwind(AssertUnwindSafe(work)).is_err());
}

fn main() {
    set_hook(Box::new(|info| {
        let place = info.location().unwrap();
        println!("{}:{}", place.line(), place.column());
    }));
    let (list, array, mut small) = (vec![1], [1], black_box(200u8));
    attempt(|| fail!());
    attempt(|| twice!());
    attempt(|| { same!(1, 2); });
    attempt(|| sum!(small, small));
    attempt(|| bump!(small));
    attempt(|| minus!(black_box(i8::MIN)));
    attempt(|| ninth!(list));
    attempt(|| ninth!(array));
    attempt(|| force!(None::<u8>));
    attempt(|| pass!(1 + list[3]));
    attempt(|| pass!(1 + force!(None::<u8>)));
    attempt(|| pass!(assert!(list.is_empty())));
    attempt(|| println!("{}", ninth!(list)));
    attempt(|| assert_eq!(list[4], 1));
    attempt(unfinished);
    println!("{}", here!().line());

    attempt(|| list[2]);
    attempt(|| (list)[2]);
    attempt(|| array[black_box(2)]);
    attempt(|| list[..][2]);
    attempt(|| list[2..].len());
    attempt(|| array[black_box(2)..].len());
    attempt(|| "é"[1..].len());
    attempt(|| vec![vec![1]][0][5]);
    attempt(|| list.clone()[7] = 1);
    attempt(|| HashMap::<u8, u8>::new()[&1]);
    attempt(|| VecDeque::<u8>::new()[1]);
    attempt(|| 1 + (small * small));
    attempt(|| 1 + (list[5]));
    attempt(|| 1 + (array[5]));
}
