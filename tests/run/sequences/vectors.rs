// portable
use std::panic::{self, AssertUnwindSafe};

#[derive(Debug, PartialEq)]
struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) {
        print!("~{} ", self.0);
    }
}

macro_rules! panics {
    ($($code:expr;)*) => {$( panic::catch_unwind(|| drop($code)).unwrap_err(); )*};
}

fn main() {
    panic::set_hook(Box::new(|info| println!("{}", info.payload_as_str().unwrap())));
    let (v, s) = (|| vec![1, 2, 3], || String::from("aéb"));
    panics! {
        v()[4..5].len(); v()[2..1].len(); v()[..=3].len(); v().drain(4..5).len(); v().insert(4, 0); v().remove(3);
        v().split_off(4); v().copy_from_slice(&[1]); v().chunks(0).len(); Vec::<u32>::with_capacity(usize::MAX / 2);
        s()[2..].len(); s()[..=1].len(); s()[..=4].len(); s()[3..1].len(); s().insert(2, 'a'); s().remove(4);
        [200u8, 100].iter().sum::<u8>(); (250u8..).nth(9);
    }

    let mut bytes = Vec::new();
    let mut capacities: Vec<usize> = (0..40u8)
        .map(|byte| {
            bytes.push(byte);
            bytes.capacity()
        })
        .collect();
    capacities.dedup();
    println!(
        "{capacities:?} {} {}",
        (0..3).collect::<Vec<_>>().capacity(),
        (0..3).filter(|_| true).collect::<Vec<_>>().capacity()
    );
    assert_eq!(size_of::<Option<Option<String>>>(), size_of::<String>());

    let mut louds: Vec<Loud> = (0..9).map(Loud).collect();
    louds.drain(1..4).next_back();
    louds.splice(..1, [Loud(10), Loud(11), Loud(12)]);
    louds.extract_if(.., |loud| loud.0 % 2 == 1).next();
    let failing = || louds.retain(|loud| if loud.0 == 7 { panic!("seven") } else { loud.0 != 4 });
    panic::catch_unwind(AssertUnwindSafe(failing)).unwrap_err();
    louds.rotate_left(2);
    println!("{louds:?}");
    louds.into_iter().nth(2);
    panics!(std::array::from_fn::<_, 3, _>(|index| if index < 2 { Loud(index as u8) } else { panic!("third") }););

    let mut units = vec![(); 5];
    units.drain(1..3);
    units.extend([(); 4]);
    let mut wide: Vec<u64> = (0..100).collect();
    wide.rotate_right(45);
    println!("{} {:?} {:?} {:?}", units.len(), &wide[43..47], vec![(0u8, 0u32); 2], [[1, 2], [3, 4]].join(&0));
}
