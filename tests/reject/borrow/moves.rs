#![allow(unused)]
struct Guarded(String);

impl Drop for Guarded {
    fn drop(&mut self) {}
}

fn after_move(text: String) {
    drop(text);
    println!("{text}"); //~ ERROR E0382
}

fn in_loop(text: String) {
    for _ in 0..2 {
        drop(text); //~ ERROR E0382
    }
}

fn after_loop(text: String) {
    for _ in 0..2 {
        drop(text);
    }
    text.len(); //~ ERROR E0382
}

fn partly(pair: (String, String)) {
    let (first, _) = pair;
    drop(pair.1);
    drop(pair); //~ ERROR E0382
}

fn by_closure(text: String) {
    let keep = move || text.len();
    text.len(); //~ ERROR E0382
}

fn uninitialized(flag: bool) {
    let n: u8;
    if flag {
        n = 1;
    }
    drop(n); //~ ERROR E0381
}

fn immovable(shared: &(String,), list: Vec<String>, array: [String; 2], at: usize, guarded: Guarded) {
    drop(shared.0); //~ ERROR E0507
    drop(list[0]); //~ ERROR E0507
    drop(array[at]); //~ ERROR E0508
    drop(guarded.0); //~ ERROR E0509
}

fn from_capture(text: String) -> impl Fn() -> String {
    move || text //~ ERROR E0507
}

fn main() {}
