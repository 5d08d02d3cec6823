// portable
use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Bound::{Excluded, Included};

fn sorted<'a>(values: impl Iterator<Item = &'a i32>) -> Vec<i32> {
    let mut values: Vec<i32> = values.copied().collect();
    values.sort();
    values
}

fn main() {
    let (a, b) = (BTreeSet::from([1, 2, 3, 5]), BTreeSet::from([2, 4, 5, 6]));
    println!("{:?} {:?} {:?} {:?}", &a & &b, &a | &b, &a - &b, &a ^ &b);
    let large: BTreeSet<i32> = (2..200).collect();
    println!("{:?} {:?} {}", &large & &a, &a - &large, b.is_subset(&large));
    println!("{:?}", large.range((Excluded(3), Included(6))).collect::<Vec<_>>());

    let (a, b): (HashSet<i32>, HashSet<i32>) = (a.into_iter().collect(), b.into_iter().collect());
    println!("{:?} {:?}", sorted(a.intersection(&b)), sorted(a.union(&b)));
    println!("{:?} {:?}", sorted(a.difference(&b)), sorted(a.symmetric_difference(&b)));

    let mut counts: HashMap<String, u32> = HashMap::new();
    for word in "to be or not to be".split(' ') {
        counts.entry(word.to_string()).and_modify(|count| *count += 1).or_insert(1);
    }
    if let Entry::Occupied(entry) = counts.entry("or".to_string()) {
        println!("{entry:?} {:?}", entry.key());
        entry.remove();
    }
    println!("{} {:?}", counts["to"], counts.iter().collect::<BTreeMap<_, _>>());

    let capacities = [0, 1, 4, 8, 15, 100].map(|wanted| HashMap::<u32, u32>::with_capacity(wanted).capacity());
    println!("{capacities:?}");
}
