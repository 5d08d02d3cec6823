// args: --edition 2024
#[no_mangle] //~ ERROR without unsafe
fn plain() {}

#[unsafe(no_mangle)]
fn marked() {}

fn main() {}
