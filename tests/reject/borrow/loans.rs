#![allow(unused)]
struct Watcher<'a>(&'a u8);

impl Drop for Watcher<'_> {
    fn drop(&mut self) {}
}

fn conflicts(mut list: Vec<u8>, mut n: u8) {
    let (a, b) = (&mut list, &mut list); //~ ERROR E0499
    for item in &list {
        list.push(*item); //~ ERROR E0502
    }
    let sole = &mut n;
    let copy = n; //~ ERROR E0503
    *sole = 1;
    let seen = &n;
    n = 2; //~ ERROR E0506
    let first = &list[0];
    drop(list); //~ ERROR E0505
    println!("{seen} {first}");
}

fn through_iterators(mut text: String) {
    let words: Vec<_> = text.split(' ').map(|word| word.trim()).collect();
    text.clear(); //~ ERROR E0502
    drop(words);
}

fn through_objects(pick: Box<dyn Fn(&str) -> &str>, mut text: String) {
    let part = pick(&text);
    text.clear(); //~ ERROR E0502
    drop(part);
}

fn through_deref(mut text: String) {
    let view = std::borrow::Cow::from(&text);
    let part: &str = &view;
    text.clear(); //~ ERROR E0502
    drop(part);
}

fn from_closure(rows: Vec<Vec<u8>>) {
    rows.into_iter().map(|row| row.iter().map(|n| n + 1)); //~ ERROR E0515
}

fn out_of_block() {
    let read = {
        let n = 1;
        || n //~ ERROR E0373
    };
    read();
}

fn bound_twice() {
    let ref whole @ (ref mut part,) = (1,); //~ ERROR at once
}

fn in_guard(mut slot: Option<u8>) {
    match slot {
        None => {}
        _ if { slot = None; false } => {} //~ ERROR E0510
        Some(_) => {}
    }
}

fn destructor_sees_it() {
    let watcher;
    let n = 1;
    watcher = Watcher(&n); //~ ERROR E0597
}

fn temporary() {
    let text = String::new().as_str(); //~ ERROR E0716
    drop(text);
}

fn returned(flag: bool) -> &'static str {
    let text = String::new();
    &text //~ ERROR E0515
}

fn spawned(n: u8) {
    std::thread::spawn(|| n + 1); //~ ERROR E0373
}

fn main() {}
