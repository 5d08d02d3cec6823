// portable
// exit: 134
// stderr: thread 'deep' has overflowed its stack
fn descend(n: u64) -> u64 {
    if n == u64::MAX { 0 } else { std::hint::black_box(descend(n + 1)) + 1 }
}

fn main() {
    println!("going down");
    std::thread::Builder::new().name("deep".into()).spawn(|| descend(0)).unwrap().join().unwrap();
}
