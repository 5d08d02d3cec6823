macro_rules! again { () => { again!() } } //~ ERROR recursion limit

fn main() {
    again!();
}
