#![allow(unused)]
use std::convert::Infallible;

enum Shape {
    Dot,
    Line(u8),
    Square { side: u8, filled: bool },
}

fn missing(shape: Shape, pair: (bool, Option<u8>), list: &[u8], size: usize, text: &str) {
    match shape { //~ ERROR `Shape::Square { filled: false, .. }` not covered
        Shape::Dot | Shape::Line(_) | Shape::Square { filled: true, .. } => {}
    }
    match pair { //~ ERROR `(false, Some(10_u8..=u8::MAX))` not covered
        (true, _) | (_, None) | (_, Some(0..10)) => {}
    }
    match list { //~ ERROR `&[_]` not covered
        [] | [_, _, ..] => {}
    }
    match size { //~ ERROR `usize::MAX..` not covered
        0..=usize::MAX => {}
    }
    match text { //~ ERROR `&_` not covered
        "a" => {}
        _ if size > 0 => {}
    }
    let Some(n) = pair.1; //~ ERROR E0005
    for 1 in 0..2 {} //~ ERROR E0005
    if let 5..=1 = size {} //~ ERROR E0030
}

fn complete(result: Result<u8, Infallible>, byte: i8, c: char, flags: [bool; 2], never: &Infallible) {
    let Ok(n) = result;
    match byte {
        ..0 | 0 | 1..=i8::MAX => {}
    }
    match c {
        '\0'..='\u{d7ff}' | '\u{e000}'..=char::MAX => {}
    }
    match flags {
        [true, ..] | [.., true] | [false, false] => {}
    }
    match *never {}
}

fn behind_reference(result: &Result<u8, Infallible>) {
    match result { //~ ERROR `&Err(_)` not covered
        Ok(_) => {}
    }
}

fn main() {}
