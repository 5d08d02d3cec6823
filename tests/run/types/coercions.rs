// portable
use std::cell::RefCell;
use std::fmt::{Debug, Display};
use std::ops::Deref;
use std::rc::Rc;

struct Name(String);

impl Deref for Name {
    type Target = String;
    fn deref(&self) -> &String {
        &self.0
    }
}

struct Packet<T: ?Sized> {
    tag: u8,
    body: T,
}

trait Shape: Debug {
    fn area(&self) -> u32;
}

#[derive(Debug)]
struct Square(u32);

impl Shape for Square {
    fn area(&self) -> u32 {
        self.0 * self.0
    }
}

fn length(text: &str) -> usize {
    text.len()
}

fn double(n: i32) -> i32 {
    n * 2
}

fn negate(n: i32) -> i32 {
    -n
}

fn main() {
    println!("{}", length(&&Box::new(Name("ferris".to_string()))));

    let packet: &Packet<[u16]> = &Packet { tag: 7, body: [1, 2, 3] };
    println!("{} {:?}", packet.tag, &packet.body);

    let shared: Rc<RefCell<dyn Shape>> = Rc::new(RefCell::new(Square(3)));
    let shape: Box<dyn Shape> = Box::new(Square(4));
    let upcast: &dyn Debug = &*shape;
    println!("{} {:?}", shared.borrow().area(), upcast);

    let steps = [double, negate, |n| n + 1];
    println!("{}", steps.iter().fold(5, |n, step| step(n)));

    let shown: Vec<Box<dyn Display>> = vec![Box::new(1), Box::new("two"), Box::new(3.5)];
    println!("{}", shown.iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" "));

    let mut cells = [1u8, 2, 3];
    let first = &mut cells as *mut _ as *mut u8;
    unsafe { *first.add(1) = 9 };
    let view = if cells[0] > 1 { &cells[..1] } else { &cells };
    println!("{view:?}");

    let count: u64 = match view.len() {
        0 => return,
        1 => panic!("one"),
        n => n as u64,
    };
    println!("{count} {} {}", 97 as char, -1i8 as u32);
}
