// args: --edition alpha
// exit: 101
// stderr: attempted remainder with a divisor of zero
fn remainder(a: i32, b: i32) -> i32 {
    a % b
}

fn main() {
    remainder(7, 0);
}
