fn ignores(given: u8, _spare: u8) {} //~ WARNING unused variable

fn main() {
    let idle = 1; //~ WARNING unused variable
    let mut fixed = 2; //~ WARNING mutable
    let mut early = 3; //~ WARNING never read
    early = 4;
    let mut total = 0; //~ WARNING never used
    total += 1;
    let mut owned = Vec::new();
    let mut push = move || owned.push(1);
    push();
    let mut previous = 0;
    for step in 0..3 {
        ignores(previous, fixed + early);
        previous = step;
    }
    match Some(fixed) {
        Some(n) if n > 1 => {}
        Some(_) | None => {}
        Some(0) => {} //~ WARNING unreachable
    }
    if let (_, _) = (1, 2) {} //~ WARNING always matches
    unsafe { ignores(1, 2) } //~ WARNING unsafe
}
