// portable
use std::collections::HashSet;
use std::hash::{Hash, Hasher};

#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Point<T = i32> {
    x: T,
    r#type: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
enum Level {
    High = 9,
    #[default]
    Low = 1,
}

#[derive(Debug, Clone, PartialEq, PartialOrd)]
enum Shape<'a, const N: usize> {
    Empty,
    Dots([f64; N]),
    Named { label: &'a str, level: Level },
}

#[derive(Clone, Debug)]
struct Items<I: Iterator>(Option<I::Item>);

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(packed)]
struct Packed(u8, u32);

#[derive(Clone, Copy)]
union Bits {
    whole: u32,
}

#[derive(Debug, Clone, PartialEq, PartialOrd, Hash)]
enum Never {}

#[derive(std::fmt::Debug, PartialEq)]
struct Tail<T: ?Sized>(u8, T);

struct ByteCount(u64);

impl Hasher for ByteCount {
    fn write(&mut self, bytes: &[u8]) {
        self.0 += bytes.len() as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

fn main() {
    let point = Point { x: 1, r#type: "a".into() };
    println!("{point:?} {:#?}", Point::<u8>::default());
    println!("{:?} {}", point.cmp(&Point { x: 1, r#type: "b".into() }), HashSet::from([point.clone(), point]).len());

    let mut count = ByteCount(0);
    Level::High.hash(&mut count);
    println!("{:?} {} {}", Level::default(), Level::Low < Level::High, count.finish());

    let shapes = [Shape::Empty, Shape::Dots([f64::NAN]), Shape::Named { label: "n", level: Level::Low }];
    for shape in &shapes {
        println!("{shape:?} {} {:?}", *shape == shape.clone(), shape.partial_cmp(&shapes[1]));
    }

    let tail: &Tail<[u8]> = &Tail(1, [2, 3]);
    println!("{tail:?} {:?} {:?}", Items::<std::ops::Range<u8>>(Some(1)).clone(), None::<Never>);
    println!("{:?} {} {}", Packed(1, 2), Packed(1, 2) == Packed(1, 3), unsafe { Bits { whole: 7 }.clone().whole });
}
