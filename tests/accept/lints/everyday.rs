use std::collections::HashMap; //~ WARNING unused import: `std::collections::HashMap`
use std::fmt::Write;

macro_rules! never_called { //~ WARNING unused macro definition: `never_called`
    () => {};
}

struct Reading {
    used: u8,
    unread: u8, //~ WARNING field `unread` is never read
}
enum Direction {
    Up,
    Down, //~ WARNING variant `Down` is never constructed
}
struct lower_case; //~ WARNING struct `lower_case` should have an
const limit: u8 = 1; //~ WARNING constant `limit` should have an
fn orphan() {} //~ WARNING function `orphan` is never used
pub fn exported() {}

#[deprecated = "use `main`"]
fn Old() {} //~ WARNING function `Old` should have a

fn main() {
    let reading = Reading { used: limit, unread: 2 };
    let _ = (Direction::Up, lower_case);
    let mut text = String::new();
    text.write_char('a'); //~ WARNING unused `Result` that must be
    'unused: while (reading.used == 0) { //~ WARNING unnecessary parentheses around the `while`
        Old(); //~ WARNING use of deprecated function `Old`:
    }
}
