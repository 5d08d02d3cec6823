// portable
use std::fmt::Debug;
use std::rc::Rc;

trait Named {
    fn name(&self) -> String;
}
trait Convert<T> {
    fn convert(&self) -> T;
}
trait Animal: Named + Convert<u8> + Convert<bool> + Debug {
    fn legs(self: Rc<Self>) -> usize {
        4
    }
    fn into_name(self: Box<Self>) -> String;
}
#[derive(Debug)]
struct Cat(u8);
impl Named for Cat {
    fn name(&self) -> String {
        format!("cat {}", self.0)
    }
}
impl Convert<u8> for Cat {
    fn convert(&self) -> u8 {
        self.0
    }
}
impl Convert<bool> for Cat {
    fn convert(&self) -> bool {
        true
    }
}
impl Animal for Cat {
    fn into_name(self: Box<Self>) -> String {
        self.name()
    }
}

fn once(f: impl FnOnce(u8, u8, u64) -> u64) -> u64 {
    f(1, 2, 3)
}
fn sum(a: u8, b: u8, c: u64) -> u64 {
    (a + b) as u64 + c
}

mod exported {
    #[no_mangle]
    extern "C" fn doubled(x: i32) -> i32 {
        x * 2
    }
}
extern "C" {
    fn doubled(x: i32) -> i32;
}

fn main() {
    let animal: Rc<dyn Animal> = Rc::new(Cat(7));
    let (number, flag): (u8, bool) = (animal.convert(), animal.convert());
    let named: &dyn Named = &*animal;
    let converter: &dyn Convert<bool> = &*animal;
    println!("{number} {flag} {} {} {:?}", named.name(), converter.convert(), &*animal as &dyn Debug);
    println!("{} {}", animal.legs(), (Box::new(Cat(1)) as Box<dyn Animal>).into_name());

    let owned = String::from("four");
    let counted = Rc::new(());
    let witness = counted.clone();
    let borrowing = move |a, b, c| (drop(&witness), sum(a, b, c)).1;
    println!("{} {} {}", once(borrowing.clone()), once(sum), once(sum as fn(_, _, _) -> _));
    let boxed: Box<dyn FnOnce(u8, u8, u64) -> u64> = Box::new(borrowing);
    println!("{} {}", Rc::strong_count(&counted), once(boxed));
    println!("{} {}", Rc::strong_count(&counted), once(move |_, _, c| owned.into_bytes().len() as u64 + c));

    let pointers: [fn(u8) -> Option<u8>; 2] = [Some, |x| x.checked_sub(9)];
    println!("{:?} {}", pointers.map(|f| f(3)), unsafe { doubled(21) });

    let mut order = Vec::new();
    let mut note = |n: i32| (order.push(n), n).1;
    let mut x = 1;
    let total = x + { x = 10; note(1) } + x * note(2);
    println!("{total} {order:?}");
}
