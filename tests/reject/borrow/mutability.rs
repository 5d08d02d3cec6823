#![allow(unused)]
static LIMIT: u8 = 1;

fn call(f: impl Fn()) {}

fn main() {
    let once = 1;
    once = 2; //~ ERROR E0384
    let list = vec![1];
    list.push(2); //~ ERROR E0596
    let mut pair = (1, 2);
    let shared = &pair;
    shared.0 = 3; //~ ERROR E0594
    LIMIT = 2; //~ ERROR E0594
    let counted = std::rc::Rc::new(String::new());
    counted.push('x'); //~ ERROR E0596
    let mut calls = 0;
    call(|| calls += 1); //~ ERROR E0594
    let bump = || calls += 1;
    bump(); //~ ERROR E0596
}
