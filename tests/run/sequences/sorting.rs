// portable
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

fn shapes(len: u32) -> Vec<Vec<u32>> {
    let noise = |n: u32| n.wrapping_mul(2_654_435_761) >> 16;
    let all: [&dyn Fn(u32) -> u32; 6] =
        [&noise, &|n| noise(n) % 3, &|n| len - n, &|n| (len - n) / 2, &|n| n.min(len - n), &|n| {
            if n + 9 < len {
                n
            } else {
                noise(n) % len
            }
        }];
    all.iter().map(|shape| (0..len).map(shape).collect()).collect()
}

fn main() {
    for keys in [0, 1, 20, 21, 300].into_iter().flat_map(shapes) {
        let pairs: Vec<(u32, usize)> = keys.iter().copied().zip(0..).collect();
        let (mut stable, mut cached, mut unstable) = (pairs.clone(), pairs.clone(), pairs.clone());
        stable.sort_by_key(|pair| pair.0);
        cached.sort_by_cached_key(|pair| pair.0);
        unstable.sort_unstable();
        assert!(unstable.is_sorted() && stable == unstable && cached == unstable);
        let mut selected = keys.clone();
        if let Some(middle) = stable.get(keys.len() / 2) {
            assert_eq!(*selected.select_nth_unstable(keys.len() / 2).1, middle.0);
        }
    }

    // The comparison makes up the values as late as it can, so that every pivot is a bad one.
    for stable in [true, false] {
        let len = 1000;
        let (mut values, mut next, mut pivot, mut comparisons) = (vec![len; len], 0, 0, 0);
        (values[0], values[1], values[2]) = (len + 2, len + 1, len + 3);
        let mut items: Vec<usize> = (0..len).collect();
        let compare = |&a: &usize, &b: &usize| {
            comparisons += 1;
            if values[a] == len && values[b] == len {
                values[if a == pivot { a } else { b }] = next;
                next += 1;
            }
            pivot = if values[a] == len {
                a
            } else if values[b] == len {
                b
            } else {
                pivot
            };
            values[a].cmp(&values[b])
        };
        if stable {
            items.sort_by(compare)
        } else {
            items.sort_unstable_by(compare)
        }
        println!("{} {}", items.is_sorted_by_key(|&item| values[item]), comparisons < 60 * len);
    }

    panic::set_hook(Box::new(|_| ()));
    for fuse in [5, 150, 400] {
        let mut items: Vec<Box<u32>> = shapes(100).swap_remove(0).into_iter().map(Box::new).collect();
        let total: u32 = items.iter().map(|item| **item).sum();
        let left = Cell::new(fuse);
        let sort = || {
            items.sort_by(|a, b| {
                assert!(left.replace(left.get() - 1) > 1);
                a.cmp(b)
            })
        };
        println!(
            "{} {}",
            panic::catch_unwind(AssertUnwindSafe(sort)).is_err(),
            items.iter().map(|item| **item).sum::<u32>() == total
        );
    }
    println!("{:?}", [0, 1, 2, 9].map(|n| [1, 1, 1, 3, 3].binary_search(&n)));
}
