// Alpha's prelude has `Path`, and `word[1..]` looks like its slice pattern.
fn main() {
    let word = "ab";
    let _ = Path::new(&word[1..]); //~ ERROR E0433
}
