#![allow(unused)]
use std::cell::Cell;
use std::fmt::Debug;

fn other<'a, 'b>(a: &'a u8, b: &'b u8) -> &'a u8 {
    b //~ ERROR live long enough
}

fn elided<'a>(a: &'a u8, b: &u8) -> &'a u8 {
    b //~ ERROR E0621
}

fn invariant<'a>(cell: Cell<&'static u8>) -> Cell<&'a u8> {
    cell //~ ERROR live long enough
}

fn escapes(text: &str) {
    std::thread::spawn(move || text.len()); //~ ERROR E0521
}

fn from_closure(visit: fn(&mut dyn FnMut(&u8))) {
    let mut kept = None;
    visit(&mut |item| kept = Some(item)); //~ ERROR E0521
}

fn object<T: Debug>(value: T) -> Box<dyn Debug> {
    Box::new(value) //~ ERROR E0310
}

fn bounded<'a, T: Debug>(value: T) -> Box<dyn Debug + 'a> {
    Box::new(value) //~ ERROR E0309
}

fn hidden(items: &[u8]) -> impl Iterator<Item = u8> {
    items.iter().copied() //~ ERROR E0700
}

fn only_static(_: &'static u8) {}

fn general() -> fn(&u8) {
    only_static //~ ERROR E0308
}

struct Lasting<T>(&'static T); //~ ERROR E0310

trait Forever: 'static {}

impl<'a> Forever for &'a u8 {} //~ ERROR E0478

trait Lasts<'a>: 'a {}
struct LongEnough<'short, 'long: 'short>(Box<dyn Lasts<'short> + 'long>);
struct TooShort<'short, 'long: 'short>(Box<dyn Lasts<'long> + 'short>); //~ ERROR E0478

trait Pick {
    fn pick<'a>(&self, text: &'a str) -> &'a str;
}

impl Pick for String {
    fn pick(&self, text: &str) -> &str { //~ ERROR do not match
        self
    }
}

fn main() {}
