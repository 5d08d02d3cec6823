trait Shape {
    type Unit: Copy;
    const SIDES: u8;
    fn area(&self) -> f64;
    fn scale(&self, by: f64);
    fn unit() -> Self;
    fn map<T>(&self, value: T);
}

struct Square;
impl Shape for Square {
    type Unit = String; //~ ERROR E0277
    const SIDES: i8 = 4; //~ ERROR E0326
    fn area(&self) -> f32 { //~ ERROR E0053
        1.0
    }
    fn scale(&self) {} //~ ERROR E0050
    fn unit(&self) -> Self { //~ ERROR E0185
        Square
    }
    fn map<T: Copy>(&self, _: T) {} //~ ERROR E0276
    fn extra() {} //~ ERROR E0407
}
impl Shape for u8 {} //~ ERROR E0046

trait Marker {}
impl<T: Copy> Marker for T {}
impl Marker for Square {}
impl Marker for Vec<u8> {} //~ ERROR E0119

impl Default for Vec<Square> {} //~ ERROR E0117
impl<T> From<Square> for T {} //~ ERROR E0210
impl Vec<u8> {} //~ ERROR E0116
impl u8 {} //~ ERROR E0390
impl<T> Square {} //~ ERROR E0207
impl Send for Square {} //~ ERROR E0200

impl Square {
    fn twice() {}
    fn twice() {} //~ ERROR E0592
}

#[derive(Clone, Copy)]
struct Owner(String); //~ ERROR E0204
struct Holder<T>(T);
impl Drop for Holder<u8> { //~ ERROR E0366
    fn drop(&mut self) {}
}

fn main() {}
