// args: --edition 2018
#[allow(unreachable_code)]
pub fn absent() -> &'static u8 {
    &panic!()
}

fn main() {}
