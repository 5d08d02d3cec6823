//! Values that threads share with no lock. Every operation is sequentially consistent, whatever ordering it names.

#[macro_use]
mod common;
mod boolean;
mod integers;
mod pointer;

#[allow(deprecated)]
pub use self::boolean::{AtomicBool, ATOMIC_BOOL_INIT};
pub use self::integers::*;
pub use self::pointer::AtomicPtr;

use crate::intrinsics::preemption_point;

/// How an atomic operation is ordered against other accesses to memory.
#[derive(Copy, Clone, Debug, Eq, PartialEq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

/// Keeps accesses to memory from moving across it.
pub fn fence(order: Ordering) {
    if let Ordering::Relaxed = order {
        panic!("there is no such thing as a relaxed fence");
    }
    preemption_point()
}

/// Keeps the compiler from moving accesses to memory across it.
pub fn compiler_fence(order: Ordering) {
    fence(order)
}

/// Tells the processor that this is a spin loop.
#[deprecated(since = "1.51.0", note = "use hint::spin_loop instead")]
pub fn spin_loop_hint() {
    crate::hint::spin_loop()
}

fn check_load(order: Ordering) {
    match order {
        Ordering::Release => panic!("there is no such thing as a release load"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release load"),
        _ => {}
    }
}

fn check_store(order: Ordering) {
    match order {
        Ordering::Acquire => panic!("there is no such thing as an acquire store"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release store"),
        _ => {}
    }
}

fn check_failure(order: Ordering) {
    match order {
        Ordering::Release => panic!("there is no such thing as a release failure ordering"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release failure ordering"),
        _ => {}
    }
}
