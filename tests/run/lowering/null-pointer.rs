// exit: 134
// stderr: null pointer dereference occurred at null-pointer.rs:8:22
fn main() {
    let pointer = std::ptr::null::<(u32, u32)>();
    unsafe {
        let _ = *pointer;
        println!("{:?}", &raw const *pointer);
        let second = (*pointer).1;
        println!("{second}");
    }
}
