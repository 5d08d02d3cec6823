// args: --edition alpha
#![feature(staged_api)]
#![staged_api]

use std::kinds::Share; //~ ERROR use `Sync`

mod inner {
    use self::nowhere::*; //~ ERROR E0432
}

#[stable(feature = "a")] //~ ERROR lacks `since`
fn undated() {}

#[deprecated(since = "1")]
fn unpaired() {} //~ ERROR must accompany

fn main() {
    let größe = 1; //~ ERROR non_ascii_idents
    quote_expr!(cx, 1); //~ ERROR feature(quote)
    println!("{0} {0:x}", 1); //~ ERROR only one trait
}
