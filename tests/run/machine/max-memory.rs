// args: --max-memory 8M
// exit: 134
// stderr: memory allocation of
fn main() {
    let mut hoard = Vec::new();
    loop {
        hoard.push(std::hint::black_box(vec![1_u8; 1000]));
    }
}
