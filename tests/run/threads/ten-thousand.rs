// Ten thousand threads are alive at once.
use std::sync::{Arc, Barrier};
use std::thread;

fn main() {
    let barrier = Arc::new(Barrier::new(10_000));
    let spawn = |n: u64| {
        let barrier = Arc::clone(&barrier);
        thread::spawn(move || (barrier.wait(), n).1)
    };
    let handles: Vec<_> = (0..10_000).map(spawn).collect();
    println!("{}", handles.into_iter().map(|handle| handle.join().unwrap()).sum::<u64>());
}
