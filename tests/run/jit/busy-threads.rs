// Threads that compute for ever in native code do not keep the main one from waking.
use std::hint::black_box;
use std::thread;
use std::time::Duration;

fn even(n: u32) -> u64 {
    if n < 2 { 1 } else { odd(n - 1) + odd(n - 2) }
}

fn odd(n: u32) -> u64 {
    if n < 2 { 1 } else { even(n - 1) + even(n - 2) }
}

fn main() {
    thread::spawn(|| for step in 0u64.. { black_box(step); });
    thread::spawn(|| even(black_box(85)));
    thread::sleep(Duration::from_millis(700));
    println!("awake");
}
