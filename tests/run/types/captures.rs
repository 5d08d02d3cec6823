// portable
use std::mem::size_of_val;

struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

struct Pair {
    left: Noisy,
    right: Noisy,
}

fn adder(step: &i32) -> impl Fn(i32) -> i32 + '_ {
    |n| n + *step
}

fn main() {
    let pair = Pair { left: Noisy("left"), right: Noisy("right") };
    let take_left = || {
        let Pair { left, .. } = pair;
        println!("took {}", left.0);
    };
    take_left();
    println!("kept {}", pair.right.0);

    let mut point = (1u32, 2u32, [0u8; 64]);
    let mut bump = || point.0 += 10;
    let second = &mut point.1;
    bump();
    *second += 1;
    let read = move || point.0 + point.1;
    println!("{} {}", read(), size_of_val(&read));

    let ignored = Noisy("ignored");
    let nothing = move || {
        let _ = ignored;
    };
    println!("{}", size_of_val(&nothing));

    let mut log = Vec::new();
    let mut outer = |n| {
        let mut inner = |m| log.push(n * m);
        inner(2);
        inner(3);
    };
    outer(1);
    outer(10);
    println!("{log:?} {}", adder(&4)(1));
}
