// args: --timeout 0.3
// exit: 134
// stderr: time limit
fn main() {
    loop {}
}
