//! Hints to the optimiser and the scheduler.

use crate::intrinsics;

/// Marks a point that the caller promises is never reached.
pub const unsafe fn unreachable_unchecked() -> ! {
    unsafe { intrinsics::unreachable() }
}

/// States a condition that the caller promises is true.
pub const unsafe fn assert_unchecked(cond: bool) {
    unsafe { intrinsics::assume(cond) }
}

/// Tells the scheduler that this thread is waiting in a busy loop.
pub fn spin_loop() {
    intrinsics::preemption_point()
}

/// Gives its argument back, hiding it from the optimiser.
pub const fn black_box<T>(dummy: T) -> T {
    intrinsics::black_box(dummy)
}

/// Marks the path that calls it as rarely taken.
#[cold]
pub const fn cold_path() {}

/// Picks one of two values on a condition that is hard to predict.
pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T {
    if condition {
        true_val
    } else {
        false_val
    }
}
