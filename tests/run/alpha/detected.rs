// stderr: this file was read as the alpha dialect
#![feature(box_syntax, unboxed_closures, core)]

use std::iter::FromIterator;
use std::num::FromPrimitive;

struct Tally(uint);

impl FnMut<(uint,)> for Tally {
    type Output = uint;

    extern "rust-call" fn call_mut(&mut self, (step,): (uint,)) -> uint {
        self.0 += step;
        self.0
    }
}

impl FromIterator<uint> for Tally {
    fn from_iter<I: Iterator<Item = uint>>(mut steps: I) -> Tally {
        Tally(steps.next().unwrap() + steps.count())
    }
}

#[derive(Copy, Debug, FromPrimitive)]
enum Suit {
    Clubs = 4,
    Hearts,
}

fn main() {
    let sums: Vec<uint> = range(1us, 4).map(Tally(10)).collect();
    let tally: Tally = sums.iter().map(|&: n| *n).collect();
    let suit: Option<Suit> = FromPrimitive::from_int(5);
    println!("{:?} {} {:?} {:?}", box &sums[], tally.0, suit, Suit::Clubs);
}
