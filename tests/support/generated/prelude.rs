#![allow(warnings, arithmetic_overflow, unconditional_panic)]
use std::panic;

struct Noisy(u32);

impl Drop for Noisy {
    fn drop(&mut self) {
        print!("-{} ", self.0);
        if self.0 % 23 == 22 && !std::thread::panicking() {
            panic!("dropping {}", self.0);
        }
    }
}

impl Noisy {
    fn id(&self) -> u32 {
        self.0
    }

    fn into_id(self) -> u32 {
        self.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Record {
    small: u8,
    wide: i64,
    maybe: Option<u16>,
}

fn make(id: u32) -> Noisy {
    print!("+{id} ");
    Noisy(id)
}

fn pick<T>(first: bool, a: T, b: T) -> T {
    if first {
        a
    } else {
        b
    }
}

fn exchange<T>(value: T, place: &mut T) -> T {
    std::mem::replace(place, value)
}

fn bumped(mut record: Record) -> Record {
    record.small = record.small.wrapping_add(1);
    record.maybe = record.maybe.and_then(|n| n.checked_mul(3));
    record
}

fn run(cases: &[fn() -> Option<u32>]) {
    panic::set_hook(Box::new(|info| print!("[{}] ", info.payload_as_str().unwrap())));
    for (index, case) in cases.iter().enumerate() {
        print!("{index}: ");
        println!("{:?}", panic::catch_unwind(case).ok());
    }
}
