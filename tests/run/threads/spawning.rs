// portable
// Names, thread-locals and their destructors, spin loops, the order of sleepers, and deep recursion in a thread.
use std::cell::{Cell, RefCell};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Barrier, Mutex};
use std::time::Duration;
use std::{panic, thread};

struct Farewell(&'static str);

impl Drop for Farewell {
    fn drop(&mut self) {
        println!("{} says goodbye; usable: {}", self.0, FIRST.try_with(|_| ()).is_ok());
    }
}

thread_local! {
    static FIRST: Farewell = Farewell("first");
    static SECOND: RefCell<Option<Farewell>> = const { RefCell::new(None) };
    static COUNT: Cell<u32> = Cell::new(10)
}

fn depth(n: u32) -> u32 {
    if n == 0 { 0 } else { 1 + std::hint::black_box(depth(n - 1)) }
}

fn main() {
    const SAME_KEY: thread::LocalKey<Cell<u32>> = COUNT;
    SAME_KEY.set(1);
    let named = thread::Builder::new().name("worker".into()).spawn(|| {
        FIRST.with(|_| SECOND.set(Some(Farewell("second"))));
        (thread::current().name().map(String::from), COUNT.get(), depth(20_000))
    });
    println!("{:?} {} {:?}", named.unwrap().join().unwrap(), COUNT.get(), thread::current().name());

    let (flag, turn, order) = (AtomicBool::new(false), AtomicUsize::new(0), Mutex::new(Vec::new()));
    let all_done = Barrier::new(3);
    thread::scope(|scope| {
        for me in 0..3 {
            let (flag, turn, order, all_done) = (&flag, &turn, &order, &all_done);
            scope.spawn(move || {
                while !flag.load(SeqCst) || turn.load(SeqCst) != me {}
                turn.fetch_add(1, SeqCst);
                all_done.wait();
                thread::sleep(Duration::from_millis(90 - 40 * me as u64));
                order.lock().unwrap().push(me);
            });
        }
        flag.store(true, SeqCst);
    });
    println!("{:?}", order.into_inner().unwrap());

    let unjoined = panic::catch_unwind(|| thread::scope(|scope| drop(scope.spawn(|| panic!("inside")))));
    println!("{:?}", unjoined.unwrap_err().downcast_ref::<&str>());
}
