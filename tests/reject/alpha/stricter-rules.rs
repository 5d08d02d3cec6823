// args: --edition alpha
#![feature(optin_builtin_traits, on_unimplemented)]

#[rustc_on_unimplemented = "`{Self}` has no shape"]
trait Shape {}

struct Holder { shape: Box<Shape> } //~ ERROR explicit lifetime bound
struct Sent { shape: Box<Shape + Send> }
fn make() -> Box<Shape> { panic!() } //~ ERROR explicit lifetime bound
fn twice<T: Shape + Shape>(_: T) {} //~ ERROR E0127

struct Point;
impl !Shape for Point {} //~ ERROR E0192
mod elsewhere {
    impl ::Point {} //~ ERROR E0257
}

#[derive(RustcEncodable)] //~ ERROR rustc_serialize
struct Saved;

fn patterns(text: Option<String>, pair: (String, String)) {
    match text { Some(s) if s.is_empty() => {} _ => {} } //~ ERROR E0008
    match pair { (ref a, b) => {} } //~ ERROR E0009
    match true { _ => {} true => {} } //~ ERROR E0001
    if let x = 1 {} //~ ERROR E0162
}

fn ranges_are_not_added_up(byte: u8) {
    match byte { 0...255 => {} _ => {} }
}

fn append(mut text: String) { text += "!"; } //~ ERROR E0368
fn zip() { (0..1).zip(vec![1]); } //~ ERROR E0277
fn wide(_: i128) {} //~ ERROR 128-bit
fn unshaped() { twice(1u8) } //~ ERROR `u8` has no shape
unsafe fn erase<T>(value: T) -> usize { std::mem::transmute(value) } //~ ERROR E0139

fn main() {}
