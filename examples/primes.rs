// A loop in `main` that starts in the walker and ends in native code. Compare:
//     rsi --stats examples/primes.rs 50000000
//     rsi --stats --jit=off examples/primes.rs 50000000
fn main() {
    let limit: usize = std::env::args().nth(1).map_or(1_000_000, |text| text.parse().expect("a whole number"));
    let mut composite = vec![false; limit + 1];
    let (mut count, mut largest) = (0, 0);
    for candidate in 2..=limit {
        if composite[candidate] {
            continue;
        }
        count += 1;
        largest = candidate;
        for multiple in (candidate.saturating_mul(candidate)..=limit).step_by(candidate) {
            composite[multiple] = true;
        }
    }
    println!("{count} primes up to {limit}; the largest is {largest}");
}
