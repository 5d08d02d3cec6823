struct Plain;

#[derive(Clone)]
struct Holder {
    plain: Plain, //~ ERROR E0277
}

#[derive(PartialEq, Eq)]
struct Measure(
    f64, //~ ERROR E0277
);

#[derive(Default)] //~ ERROR E0665
enum Choice {
    Only,
}

#[derive(Debug)] //~ ERROR unions
union Bits {
    whole: u8,
}

#[derive(Clone)] //~ ERROR E0774
fn main() {}
