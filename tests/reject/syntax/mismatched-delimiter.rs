fn main() {
    let values = [1, 2); //~ ERROR mismatched closing delimiter
}
