fn stray_semicolon() -> i32 { //~ ERROR E0308
    1;
}

fn takes_text(_: &str) {}

fn main() {
    let _: u8 = "one"; //~ ERROR E0308
    takes_text(String::new()); //~ ERROR E0308
    takes_text(); //~ ERROR E0061
    let _ = if stray_semicolon() > 0 { 1 } else { "a" }; //~ ERROR E0308
    let _: i32 = if true { 1 }; //~ ERROR E0317
    let _ = 1 + 1.0; //~ ERROR E0277
    let _ = "a" + "b"; //~ ERROR E0369
    let _ = !"a"; //~ ERROR E0600
    let _ = *1u8; //~ ERROR E0614
    let _ = (1, 2)[0]; //~ ERROR E0608
    let _ = 5u8(); //~ ERROR E0618
    1 = 2; //~ ERROR E0070
}

fn _casts() {
    let _ = 1u32 as char; //~ ERROR E0604
    let _ = vec![1u8] as u32; //~ ERROR E0605
    let _ = &1u8 as u32; //~ ERROR E0606
    let _ = 1 as bool; //~ ERROR E0054
}

fn _closures() {
    let step = 1;
    let _: fn(i32) -> i32 = |n| n + step; //~ ERROR E0308
}
