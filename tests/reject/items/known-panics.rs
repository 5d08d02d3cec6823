fn main() {
    let most = 255u8;
    let _ = most + 1; //~ ERROR this arithmetic operation will overflow
    let _ = [1, 2][2]; //~ ERROR this operation will panic at
    let _ = 1 / 0; //~ ERROR this operation will panic at
    if false {
        let _ = most + 1;
    }
}
