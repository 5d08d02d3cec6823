use std::range::RangeInclusive;

fn main() {
    let range = RangeInclusive::from(1..=3usize);
    let mut values = range.iter();
    values.next_back();
    println!("{range:?} {:?} {} {}", values.collect::<Vec<_>>(), range.contains(&3), range.into_iter().sum::<usize>());
    println!("{:?} {:?} {:?}", &[5, 6, 7, 8][range], &"abcde"[range], "ab".get(range));
}
