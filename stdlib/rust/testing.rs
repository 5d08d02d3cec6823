//! Runs one `#[test]` function for `rsi test`, which does the reporting.

use crate::any::Any;
use crate::process::Termination;
use crate::thread;

const PASSED: i32 = 0;
const FAILED: i32 = 1;
const DID_NOT_PANIC: i32 = 2;

fn message_of(payload: &(dyn Any + Send)) -> Option<&str> {
    match payload.downcast_ref::<String>() {
        Some(text) => Some(text.as_str()),
        None => payload.downcast_ref::<&'static str>().copied(),
    }
}

fn judge_panic(payload: &(dyn Any + Send), expected: &str) -> i32 {
    match message_of(payload) {
        _ if expected.is_empty() => return PASSED,
        Some(message) if message.contains(expected) => return PASSED,
        Some(message) => eprint!("note: panic did not contain expected string\n      panic message: {message:?}\n"),
        None => eprint!("note: expected panic with string value,\n found a value that is not a string\n"),
    }
    eprint!(" expected substring: {expected:?}");
    FAILED
}

/// Runs the test on a thread of its own name. With `should_panic`, the panic's message must contain `expected`.
pub fn run_test<T: Termination + 'static>(test: fn() -> T, name: &str, should_panic: bool, expected: &str) -> i32 {
    let thread = thread::Builder::new().name(String::from(name)).spawn(move || test().report().0 == 0);
    match thread.expect("a test needs a thread").join() {
        Ok(_) if should_panic => DID_NOT_PANIC,
        Ok(true) => PASSED,
        Err(payload) if should_panic => judge_panic(&*payload, expected),
        _ => FAILED,
    }
}
