#![allow(deprecated)]
use std::hash::{DefaultHasher, Hash, Hasher, SipHasher};
use std::time::{Duration, UNIX_EPOCH};

fn hashes(value: impl Hash) {
    let (mut default, mut keyed) = (DefaultHasher::new(), SipHasher::new_with_keys(1, 2));
    value.hash(&mut default);
    value.hash(&mut keyed);
    println!("{:016x} {:016x}", default.finish(), keyed.finish());
}

fn main() {
    hashes(());
    hashes((1u8, 2u64, 3u16, -4i32, 5u128, 'x', true));
    hashes("a text of more than two words of eight bytes");
    hashes((7u8, vec![1u32, 2, 3], Some("x")));

    for nanos in [0, 999, 1_500, 2_500_000, 999_999_999, 61_250_000_000] {
        let span = Duration::from_nanos(nanos);
        println!("{span:?} {span:.0?} {span:.1?} [{span:>12.2?}] [{span:<8?}] {span:.11?}");
    }
    for seconds in [0.1, 2.7, 0.999_999_999_5, 1.5e-9, 2.5e-9, 1e-300, 4.2e18, 2e19, -1.0, f64::NAN] {
        println!("{:?} {:?}", Duration::try_from_secs_f64(seconds), Duration::try_from_secs_f32(seconds as f32));
    }
    let span = Duration::new(5, 730_000_000);
    println!("{:?} {:?} {:?} {:?}", span * 3, span / 7, span.mul_f64(0.5), span.checked_sub(span * 2));
    println!("{:?} {:?}", UNIX_EPOCH - span, UNIX_EPOCH.duration_since(UNIX_EPOCH + span));
}
