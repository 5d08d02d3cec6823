//! The entry point of a program.

use crate::intrinsics;
use crate::process::Termination;

const PANIC_EXIT_CODE: i32 = 101;

struct Launch<T> {
    main: fn() -> T,
    code: i32,
}

/// Runs `main` and gives the program's exit code.
pub fn start<T: Termination>(main: fn() -> T) -> i32 {
    unsafe fn run<T: Termination>(launch: *mut u8) {
        let launch = launch as *mut Launch<T>;
        (*launch).code = ((*launch).main)().report().0 as i32;
    }

    let mut launch = Launch { main, code: PANIC_EXIT_CODE };
    if unsafe { intrinsics::catch_unwind(run::<T>, &raw mut launch as *mut u8) } {
        crate::panicking::finish_unwinding();
    }
    crate::thread::run_main_destructors();
    #[cfg(alpha)]
    if launch.code == 0 {
        return crate::alpha::os::get_exit_status() as i32;
    }
    launch.code
}
