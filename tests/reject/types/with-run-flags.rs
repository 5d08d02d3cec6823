// args: --jit=eager --seed 1 --timeout 5
// Checking takes the flags of a run, so that one list of flags serves both.
fn main() {
    let _: bool = 1; //~ ERROR E0308
}
