macro_rules! double { ($($token:tt)*) => { double!($($token)* $($token)*) } } //~ ERROR too much code

fn main() {
    double!(x);
}
