// args: --edition alpha
fn main() {
    let one = |&:| 1is;
    let first = one;
    let second = one; //~ ERROR E0382
    first();
    second();
}
