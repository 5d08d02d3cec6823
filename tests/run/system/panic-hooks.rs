// portable
// exit: 101
// stderr: thread 'main'
// stderr: panic-hooks.rs:36:5:
// stderr: the end
use std::panic::{self, catch_unwind};

struct CatchesWhileUnwinding;

impl Drop for CatchesWhileUnwinding {
    fn drop(&mut self) {
        let inner = catch_unwind(|| panic!("inner")).unwrap_err();
        println!("{:?} {}", inner.downcast_ref::<&str>(), std::thread::panicking());
    }
}

fn main() {
    panic::set_hook(Box::new(|info| {
        println!("hook: {:?} at line {}", info.payload_as_str(), info.location().unwrap().line());
    }));

    let number = 7;
    let outer = catch_unwind(|| {
        let _guard = CatchesWhileUnwinding;
        panic!("outer {number}");
    });
    println!("{:?}", outer.unwrap_err().downcast_ref::<String>());

    let payload = catch_unwind(|| panic::panic_any(42u8)).unwrap_err();
    let again = catch_unwind(panic::AssertUnwindSafe(|| panic::resume_unwind(payload))).unwrap_err();
    println!("{:?} {}", again.downcast_ref::<u8>(), std::thread::panicking());

    let _ = catch_unwind(|| assert_ne!(number, 7, "why"));

    drop(panic::take_hook());
    panic!("the end");
}
