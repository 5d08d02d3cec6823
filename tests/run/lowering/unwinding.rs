// portable
use std::panic::{self, AssertUnwindSafe, Location};

struct Noisy(u32);
impl Drop for Noisy {
    fn drop(&mut self) {
        print!("{} ", self.0);
        if self.0 == 13 {
            panic!("in a destructor");
        }
    }
}

fn fail() -> Noisy {
    panic!("failed")
}
fn attempt<T>(body: impl FnOnce() -> T) {
    let payload = panic::catch_unwind(AssertUnwindSafe(body)).err().unwrap();
    let text = payload.downcast_ref::<&str>().map(|text| text.to_string());
    println!("{}", text.or(payload.downcast_ref::<String>().cloned()).unwrap());
}
fn id<T>(value: T) -> T {
    value
}

#[track_caller]
fn line() -> u32 {
    Location::caller().line()
}
#[track_caller]
fn forwarded() -> u32 {
    line()
}
trait Tracked {
    #[track_caller]
    fn column(&self) -> u32;
}
impl Tracked for u8 {
    fn column(&self) -> u32 {
        Location::caller().column()
    }
}

fn main() {
    panic::set_hook(Box::new(|_| {}));
    attempt(|| (Noisy(1), [Noisy(2), fail()], Noisy(3)));
    attempt(|| drop((Noisy(1), Noisy(13), Noisy(3))));
    attempt(|| drop(vec![Noisy(13), Noisy(2)]));
    attempt(|| {
        let _outer = Noisy(1);
        let moved = Noisy(2);
        let _inner = Box::new(Noisy(3));
        drop(moved);
        fail()
    });
    let mut target = Noisy(13);
    attempt(|| target = Noisy(5));
    println!("holds {}", target.0);

    attempt(|| id(255u8) + 1);
    attempt(|| id(0usize) - 1);
    attempt(|| id(i128::MAX) * 2);
    attempt(|| -id(i64::MIN));
    attempt(|| id(1) / id(0));
    attempt(|| id(1) % id(0));
    attempt(|| id(i8::MIN) / id(-1));
    attempt(|| id(i8::MIN) % id(-1));
    attempt(|| 1u16 << id(16));
    attempt(|| 1u64 >> id(-1i8));
    attempt(|| [1, 2, 3][id(3)]);

    println!("{} {} {}", line(), forwarded(), (&0u8 as &dyn Tracked).column());
}
