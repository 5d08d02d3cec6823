// A thread that never waits, and has no loop, does not keep a sleeper from waking.
// args: --jit=off
use std::{thread, time::Duration};

fn fibonacci(n: u32) -> u64 {
    if n < 2 { n as u64 } else { fibonacci(n - 1) + fibonacci(n - 2) }
}

fn main() {
    let busy = thread::spawn(|| fibonacci(90));
    thread::sleep(Duration::from_millis(10));
    println!("finished: {}", busy.is_finished());
}
