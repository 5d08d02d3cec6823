// portable
use std::collections::BTreeMap;
use std::fmt;

#[derive(Debug)]
#[allow(dead_code)]
struct Nested {
    pair: (u8,),
    map: BTreeMap<Option<u8>, Vec<f32>>,
    none: Vec<u8>,
}

fn main() {
    println!("{:+} {:#010b} {:#X} {:o} {:^+7} {:*<5} {:05}", 5, 5, -1i16, u64::MAX, 42, -3, -42);
    println!("{} {:e} {:.1e} {:.1e} {:.0E} {:.3e}", i128::MIN, 1200, 1250, 1350, 95, -12);
    for x in [0.0, -0.0, 0.1, 2.5, 0.125, 1e15, 1e16, 1e21, 1e-5, 5e-324, f64::NAN, f64::NEG_INFINITY] {
        println!("{x:?} {x:.0} {x:+.2} {x:e} {x:10.1E} {x:08.1}");
    }
    for x in [0.1f32, 16777216.0, f32::MAX, f32::MIN_POSITIVE, 1.0 / 3.0, 2f32.powi(90)] {
        println!("{x} {x:?} {x:.10}");
    }
    println!("{:.60} {}", 0.1, f64::MAX.to_string().len());
    for text in ["1.", ".5e1", "-inf", "NaN", ".", "1e", "1e400", "1.00000005960464477539062500001", "0x1"] {
        println!("{:?} {:?}", text.parse::<f64>(), text.parse::<f32>());
    }
    println!(
        "{:?}",
        [(-7.5f64).rem_euclid(2.0), 2f64.powi(-2), 1f64.next_up(), f64::NAN.max(1.0), 3f64.copysign(-0.0)]
    );

    println!("{:?} [{:^5.2}] [{:>3}] [{:5}]", ['\'', '"', '\0', 'é', '\u{301}', '\u{200b}'], "héllo", 'é', true);
    println!(
        "{} {} {} {}",
        'ß'.to_uppercase(),
        'İ'.to_lowercase().count(),
        'é'.escape_default(),
        0x9du8.escape_ascii()
    );
    println!(
        "{:?}",
        "a٣¾Σ \u{a0}".chars().map(|c| (c.is_alphabetic(), c.is_numeric(), c.is_whitespace())).collect::<Vec<_>>()
    );
    println!("{:?}", char::decode_utf16([0xd83d, 0xde00, 0xd800, 0x41]).collect::<Vec<_>>());

    let nested = Nested { pair: (26,), map: BTreeMap::from([(Some(1), vec![0.5])]), none: vec![] };
    println!("{nested:02x?}\n{nested:#.2?}");
    let partial = fmt::from_fn(|f| f.debug_struct("Part").field("shown", &1).finish_non_exhaustive());
    println!("{partial:?} {partial:#?} {:p}", 16 as *const u8);
}
