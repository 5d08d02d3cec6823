// args: --edition alpha
#![feature(collections, std_misc, hash, core)]
use std::collections::hash_state::DefaultState;
use std::collections::Bound::{Excluded, Included};
use std::collections::{BTreeMap, Bitv, BitvSet, DList, HashMap, HashSet, RingBuf, VecMap};
use std::default::Default;
use std::hash::SipHasher;

#[derive(Hash, PartialEq, Eq, Debug)]
struct Point(i32, i32);

fn main() {
    let mut names: HashMap<Point, &str, DefaultState<SipHasher>> = Default::default();
    names.insert(Point(0, 0), "origin");
    println!("{:?} {}", names, names[Point(0, 0)]);

    let mut counts = HashMap::new();
    for word in "a b a".split(' ') {
        *counts.entry(word.to_string()).get().unwrap_or_else(|vacant| vacant.insert(0)) += 1;
    }
    println!("{:?} {:?}", counts.get("a").cloned(), counts.remove("b"));
    let (low, high): (HashSet<i32>, HashSet<i32>) = (range(0, 3).collect(), range(2, 5).collect());
    println!("{:?}", &low & &high);

    let mut squares: BTreeMap<i32, i32> = range(1, 5).map(|n| (n, n * n)).collect();
    squares[1] = 0;
    println!("{:?} {:?}", squares, squares.range(Included(&2), Excluded(&4)).collect::<Vec<_>>());

    let mut ring: RingBuf<i32> = range(1, 4).collect();
    ring[0] = 7;
    let list: DList<i32> = ring.drain().collect();
    let slots: VecMap<char> = vec![(4, 'e'), (1, 'b')].into_iter().collect();
    println!("{:?} {:?} {:?}", ring, list, slots);

    let mut bits = Bitv::from_elem(30, false);
    bits.grow(5, true);
    bits.negate();
    bits.truncate(33);
    println!("{:?} {:?}", bits, bits.to_bytes());
    let mut set: BitvSet = vec![1, 70].into_iter().collect();
    set.symmetric_difference_with(&vec![1, 2].into_iter().collect());
    println!("{:?}", set);
}
