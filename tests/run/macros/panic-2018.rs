// args: --edition 2018
use std::panic::catch_unwind;

fn main() {
    let text = catch_unwind(|| panic!("{not a placeholder}")).unwrap_err();
    let number = catch_unwind(|| assert!(false, 7u8)).unwrap_err();
    let reason = catch_unwind(|| unreachable!(3)).unwrap_err();
    println!("{:?} {:?}", text.downcast_ref::<&str>(), number.downcast_ref::<u8>());
    let reason = reason.downcast_ref::<String>().map(|text| &text[..]).or(reason.downcast_ref::<&str>().copied());
    println!("{:?}", reason);
}
