// portable
// exit: 134
// stderr: deadlock: every thread is blocked
// stderr: thread 'main' waits for a Mutex held by thread 'other'
// stderr: deadlock.rs:30:24
// stderr: thread 'other' waits for a Mutex held by thread 'main'
// stderr: deadlock.rs:24:26
// stderr: thread 3 waits to receive on an empty channel whose sender has not been dropped
// stderr: deadlock.rs:27:30
// The report names each thread, what it waits for, who holds that, and the line.
use std::sync::{mpsc, Barrier, Mutex};
use std::thread;

static LEFT: Mutex<()> = Mutex::new(());
static RIGHT: Mutex<()> = Mutex::new(());
static BOTH_HOLD_ONE: Barrier = Barrier::new(2);

fn main() {
    let (_tx, rx) = mpsc::channel::<()>();
    let other = thread::Builder::new().name("other".into());
    let _ = other.spawn(|| {
        let _right = RIGHT.lock();
        BOTH_HOLD_ONE.wait();
        let _left = LEFT.lock();
    });
    let _left = LEFT.lock();
    thread::spawn(move || rx.recv());
    BOTH_HOLD_ONE.wait();
    println!("about to block");
    let _right = RIGHT.lock();
}
