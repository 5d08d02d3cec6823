// portable
use std::fmt::Debug;
use std::iter;

/// Takes items from both ends, with skips, and shows each with the size hint after it.
fn both_ends<I: DoubleEndedIterator + Clone>(name: &str, items: I)
where
    I::Item: Debug,
{
    print!("{name}: {:?} {:?} {:?}", items.size_hint(), items.clone().count(), items.clone().last());
    print!(" {:?}", items.clone().rev().fold(String::new(), |text, item| format!("{text}{item:?}")));
    for skip in 0..3 {
        let mut rest = items.clone();
        print!(" | {:?} {:?} {:?} {:?}", rest.nth(skip), rest.nth_back(skip), rest.size_hint().1, rest.next());
    }
    println!(" {:?}", items.collect::<Vec<_>>());
}

fn main() {
    both_ends("range", -3i8..4);
    both_ends("inclusive", 251u8..=255);
    both_ends("chars", '\u{d7fe}'..='\u{e001}');
    both_ends("step_by", (0..20).step_by(3));
    both_ends("skip take", (0..20).skip(3).take(5));
    both_ends("chain", (0..2).chain(5..9));
    both_ends("zip", (0..9).zip(['a', 'b', 'c', 'd']).enumerate());
    both_ends("flat_map", (0..4).flat_map(|n| 0..n));
    both_ends("filter", (0..12).filter(|n| n % 3 != 0).filter_map(|n| (n != 4).then_some(n)));
    both_ends("peekable", {
        let mut items = (0..5).peekable();
        items.peek();
        items.fuse()
    });
    both_ends("repeat_n", iter::repeat_n("x", 4));
    let numbers = [1, 2, 3, 4, 5, 6, 7];
    both_ends("windows", numbers.windows(3));
    both_ends("chunks", numbers.chunks(2));
    both_ends("rchunks", numbers.rchunks(2));
    both_ends("chunks_exact", numbers.chunks_exact(2));
    both_ends("rchunks_exact", numbers.rchunks_exact(3));
    both_ends("split", numbers.split(|n| n % 3 == 1));
    both_ends("split_inclusive", numbers.split_inclusive(|n| n % 3 == 1));
    both_ends("chunk_by", numbers.chunk_by(|a, b| a / 3 == b / 3));
    both_ends("units", [(); 4].iter());
    both_ends("array", numbers.into_iter());
    both_ends("vector", numbers.map(|n| n.to_string()).to_vec().into_iter());

    println!("{:?}", (i64::MIN..i64::MAX).step_by(1 << 30).nth(5));
    println!("{:?}", (0..u128::MAX).size_hint().1);
    let words = ["bb", "a", "cc", "d"];
    println!("{:?} {:?}", words.iter().max_by_key(|word| word.len()), words.iter().min_by_key(|word| word.len()));
    let (letters, (lengths, firsts)): (String, (Vec<_>, Vec<_>)) =
        words.iter().map(|w| (*w, (w.len(), &w[..1]))).collect();
    println!("{letters} {lengths:?} {firsts:?} {:?}", iter::empty::<f64>().sum::<f64>());
    println!("{:?} {:?}", [1.0, f64::NAN].iter().partial_cmp(&[1.0, 2.0]), (1..3).lt(1..4));
    println!(
        "{:?}",
        (1..)
            .scan(0, |sum, n| {
                *sum += n;
                Some(*sum)
            })
            .skip_while(|n| *n < 5)
            .map_while(|n| u8::try_from(n * 10).ok())
            .collect::<Vec<_>>()
    );
    println!("{:?}", (0..2).map(|n| n).skip(1).chain(3..4).peekable());
}
