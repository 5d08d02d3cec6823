struct Borrowed<'a>(&'a u8);
struct Elided(&u8); //~ ERROR E0106
fn either(left: &u8, _: &u8) -> &u8 { //~ ERROR E0106
    left
}
impl Borrowed {} //~ ERROR E0726
fn bounded<T: Into<&u8>>() {} //~ ERROR E0637
fn placeholder(_: _) {} //~ ERROR E0121
fn too_few(_: Vec) {} //~ ERROR E0107
fn on_primitive(_: u8<u8>) {} //~ ERROR E0109
fn no_item<T>(_: T::Item) {} //~ ERROR E0220
fn no_trait(_: u8::Item) {} //~ ERROR E0223
fn unbound(_: &dyn Iterator) {} //~ ERROR E0191
fn two_traits(_: &(dyn std::fmt::Debug + std::fmt::Display)) {} //~ ERROR E0225
fn incompatible(_: &dyn Clone) {} //~ ERROR E0038
fn bare(_: &std::fmt::Debug) {} //~ ERROR E0782
fn from_nothing(_: for<'a> fn() -> &'a u8) {} //~ ERROR E0581
struct Copies<T: Copy>(T);
fn unmet(_: Copies<String>) {} //~ ERROR E0277
struct Unsized(str, u8); //~ ERROR E0277
static SHARED: std::cell::Cell<u8> = std::cell::Cell::new(1); //~ ERROR E0277

fn main() {}
