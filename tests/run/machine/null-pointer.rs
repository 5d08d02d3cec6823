// exit: 134
// stderr: invalid memory access
fn main() {
    println!("reading");
    let nowhere = std::hint::black_box(16 as *const u32);
    println!("{}", unsafe { nowhere.read_volatile() });
}
