use std::rc::Rc;

struct Opaque;

fn twice(_: impl Fn()) {}

fn bounds() {
    println!("{}", Opaque); //~ ERROR E0277
}

fn threads() {
    let shared = Rc::new(1);
    std::thread::spawn(move || drop(shared)); //~ ERROR E0277
}

fn question() {
    "1".parse::<u8>()?; //~ ERROR E0277
}

fn closures() {
    Some(1u8).map(|_, _| 0); //~ ERROR E0593
    Some(1u8).map(|_: &str| 0); //~ ERROR E0631
}

fn kinds() {
    let text = String::new();
    let consume = || drop(text); //~ ERROR E0525
    twice(consume);
}

fn items() -> impl Iterator<Item = u8> { //~ ERROR E0271
    "a".chars()
}

fn unknown() {
    let _empty = Vec::new(); //~ ERROR E0282
}

fn ambiguous() {
    let _all = (0..3).collect(); //~ ERROR E0283
}

fn main() {}
