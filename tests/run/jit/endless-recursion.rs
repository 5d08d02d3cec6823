// portable
// exit: 134
// stderr: thread 'main' has overflowed its stack
fn count(n: u64) -> u64 {
    if n == 0 {
        return 0;
    }
    count(n.wrapping_add(2) | 1)
}

fn main() {
    let warm: u64 = (0..300_000).map(|_| count(0)).sum();
    println!("{warm}");
    println!("{}", count(1));
}
