// Threads, a channel and a poisoned lock. `--seed N --jit=off` repeats one interleaving exactly.
use std::sync::{mpsc, Arc, Mutex};
use std::thread;

fn main() {
    let total = Arc::new(Mutex::new(0u64));
    let (sender, receiver) = mpsc::channel();
    for worker in 1..=3u64 {
        let (total, sender) = (Arc::clone(&total), sender.clone());
        thread::spawn(move || {
            let sum: u64 = (1..=worker * 1000).sum();
            *total.lock().unwrap() += sum;
            sender.send(worker).unwrap();
        });
    }
    drop(sender);
    println!("finished in the order {:?}", receiver.iter().collect::<Vec<_>>());

    let careless = Arc::clone(&total);
    let outcome = thread::spawn(move || {
        let _guard = careless.lock().unwrap();
        panic!("this thread fails while it holds the lock");
    })
    .join();
    println!("it panicked: {}; the lock is poisoned: {}", outcome.is_err(), total.is_poisoned());
    println!("the total is still {}", total.lock().unwrap_or_else(|poisoned| poisoned.into_inner()));
}
