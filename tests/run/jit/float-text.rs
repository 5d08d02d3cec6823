// Floats of everyday size are written and read by the library's own arithmetic, and others by the runtime.
fn main() {
    let rounds: u64 = std::env::args().nth(1).map_or(1500, |count| count.parse().unwrap());
    println!("{} {:?} {:.0} {:.0} {:.1} {:.2} {:.3}", 0.1 + 0.2, 5.0f32, 0.5, 1.5, 0.25, 9.999, -0.0);
    // Of two shortest texts that are equally near, the larger.
    println!("{} {:e}", 0.009088516235351562_5, 0.0014429092407226562_5);
    println!("{:?}", ["1.", ".5", "-0", ".", "-", "1.2.3", "9007199254740993", "0.1e1"].map(str::parse::<f64>));
    let (mut state, mut hash) = (88172645463325252u64, 0u64);
    for round in 0..rounds {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        // Few significant bits make ties, and no bits a power of two.
        let mantissa = (state >> 12) & !((1 << (round % 53)) - 1);
        let value = f64::from_bits((1010 + state % 70) << 52 | mantissa);
        let places = ((state >> 8) % 24) as usize;
        let text = format!("{value} {value:?} {value:.places$} {} {:.places$}", value as f32, value as f32);
        assert_eq!(value.to_string().parse(), Ok(value));
        for word in text.split(' ') {
            hash = hash.rotate_left(5) ^ word.parse::<f64>().unwrap().to_bits();
            hash = hash.rotate_left(5) ^ u64::from(word.parse::<f32>().unwrap().to_bits());
        }
        hash = text.bytes().fold(hash, |hash, byte| hash.wrapping_mul(131) ^ u64::from(byte));
        if rounds % 2 == 1 {
            println!("{text} {hash:x}");
        }
    }
    println!("{hash:x}");
}
