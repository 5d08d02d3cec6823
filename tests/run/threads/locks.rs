// portable
// Locks under contention, poisoning, and the primitives that are built on waiting.
use std::panic;
use std::sync::{Arc, Barrier, Condvar, LazyLock, Mutex, Once, OnceLock, RwLock, RwLockWriteGuard, TryLockError};
use std::thread;
use std::time::Duration;

static TABLE: LazyLock<Vec<u32>> = LazyLock::new(|| {
    thread::yield_now();
    println!("building the table");
    vec![1, 2, 3]
});

fn contention() {
    let (count, total, barrier) = (Mutex::new(0), RwLock::new((0, 0)), Barrier::new(4));
    let leaders: usize = thread::scope(|scope| {
        let work = || {
            for _ in 0..25 {
                let mut guard = count.lock().unwrap();
                let seen = *guard;
                thread::yield_now();
                *guard = seen + TABLE[0];
                drop(guard);
                let mut pair = total.write().unwrap();
                pair.0 += 1;
                thread::yield_now();
                pair.1 += 1;
                let pair = RwLockWriteGuard::downgrade(pair);
                assert_eq!(pair.0, pair.1);
            }
            barrier.wait().is_leader() as usize
        };
        [(); 4].map(|_| scope.spawn(work)).into_iter().map(|handle| handle.join().unwrap()).sum()
    });
    println!("{count:?} {total:?} {leaders}");
}

fn poisoning() {
    let lock = Arc::new(Mutex::new(1));
    let shared = Arc::clone(&lock);
    let failed = thread::spawn(move || {
        let mut guard = shared.lock().unwrap();
        *guard = 2;
        panic::panic_any(42_u8)
    });
    println!("{:?}", failed.join().unwrap_err().downcast_ref::<u8>());
    assert!(matches!(lock.try_lock(), Err(TryLockError::Poisoned(_))));
    println!("{}", lock.lock().unwrap_err().into_inner());
    lock.clear_poison();
    let guard = lock.lock().unwrap();
    println!("{lock:?} {}", lock.try_lock().unwrap_err());
    drop(guard);

    let shelf = RwLock::new(0);
    let _ = panic::catch_unwind(|| (shelf.read(), panic!("a reader")));
    print!("{} ", shelf.is_poisoned());
    let _ = panic::catch_unwind(|| (shelf.write(), panic!("a writer")));
    println!("{}", shelf.is_poisoned());

    let once = Once::new();
    let _ = panic::catch_unwind(|| once.call_once(|| panic!("first")));
    assert!(panic::catch_unwind(|| once.call_once(|| ())).is_err());
    once.call_once_force(|state| println!("{}", state.is_poisoned()));
    assert!(once.is_completed());
}

fn waiting() {
    let (ready, changed, cell) = (Mutex::new(false), Condvar::new(), OnceLock::new());
    let (guard, result) = changed.wait_timeout_while(ready.lock().unwrap(), Duration::from_millis(3), |r| !*r).unwrap();
    println!("{}", result.timed_out());
    thread::scope(|scope| {
        let parked = scope.spawn(|| {
            while cell.get().is_none() {
                thread::park();
            }
            *ready.lock().unwrap() = true;
            changed.notify_all();
        });
        let reader = scope.spawn(|| *cell.wait());
        println!("{:?} {:?}", cell.set('a'), cell.set('b'));
        parked.thread().unpark();
        println!("{} {:?}", changed.wait_while(guard, |r| !*r).unwrap(), reader.join().unwrap());
    });
}

fn main() {
    contention();
    poisoning();
    waiting();
}
