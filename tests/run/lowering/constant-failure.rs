// exit: 1
// stderr: E0080
// stderr: attempt to subtract with overflow
struct Previous<const N: u8>;
impl<const N: u8> Previous<N> {
    const VALUE: u8 = N - 1;
}

fn main() {
    println!("{}", Previous::<0>::VALUE);
}
