//! The macros that differ in the alpha dialect, or that only it has.

/// Prints a line to standard output.
#[macro_export]
macro_rules! __println {
    ($($arg:tt)*) => {{ $crate::io::_print($crate::__format_line!($($arg)*)); }};
}

/// Formats into what the first argument points to.
#[macro_export]
macro_rules! __write {
    ($target:expr, $($arg:tt)*) => { (&mut *$target).write_fmt($crate::format_args!($($arg)*)) };
}

/// Formats a line into what the first argument points to.
#[macro_export]
macro_rules! __writeln {
    ($target:expr, $($arg:tt)*) => { (&mut *$target).write_fmt($crate::__format_line!($($arg)*)) };
}

/// Unwraps an `Ok`, or returns the converted error.
#[macro_export]
macro_rules! __try {
    ($result:expr) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::alpha::error::FromError::from_error(error))
            }
        }
    };
}

/// Panics, showing both values, unless each equals the other.
#[macro_export]
macro_rules! __assert_eq {
    ($left:expr, $right:expr) => {
        match (&$left, &$right) {
            (left, right) => {
                if !(*left == *right && *right == *left) {
                    $crate::alpha::rt::not_equal(&left, &right)
                }
            }
        }
    };
}

/// `assert_eq!`, unless `ndebug` is set.
#[macro_export]
macro_rules! __debug_assert_eq {
    ($($arg:tt)*) => { if $crate::cfg!(not(ndebug)) { $crate::__assert_eq!($($arg)*); } };
}

/// Makes a `Vec` of the elements, or of one element repeated.
#[macro_export]
macro_rules! __vec {
    ($($arg:tt)*) => { $crate::vec![$($arg)*] };
}

/// Waits until one of the receivers has a message or is disconnected, and runs its arm.
#[macro_export]
macro_rules! select {
    // Each level of the recursion has a `slot` of its own, by hygiene.
    (@arms [$($done:tt)*] ($pattern:pat, $receiver:ident, $body:expr) $($rest:tt)*) => {
        $crate::select!(@arms [$($done)* (slot, $pattern, $receiver, $body)] $($rest)*)
    };
    (@arms [$(($slot:ident, $pattern:pat, $receiver:ident, $body:expr))+]) => {{
        $(let mut $slot = $crate::option::Option::None;)+
        $crate::alpha::sync::mpsc::wait_until(|| $($crate::alpha::sync::mpsc::poll(&$receiver, &mut $slot))||+);
        $(if let $crate::option::Option::Some($pattern) = $slot { $body } else)+ { $crate::unreachable!() }
    }};
    ($($pattern:pat = $receiver:ident.recv() => $body:expr),+) => {
        $crate::select!(@arms [] $(($pattern, $receiver, $body))+)
    };
}

/// Declares a key whose value is set for the length of a call, in one thread.
#[macro_export]
macro_rules! scoped_thread_local {
    ($visibility:vis static $name:ident: $type:ty) => {
        $visibility static $name: $crate::alpha::thread::ScopedKey<$type> = {
            $crate::thread_local!(static SLOT: $crate::cell::Cell<*const $type> = $crate::cell::Cell::new($crate::ptr::null()));
            $crate::alpha::thread::ScopedKey { __with_slot: |visit| SLOT.with(visit) }
        };
    };
}

/// The entry point that calls a `#[start]` function.
#[macro_export]
macro_rules! __start {
    ($function:ident) => {
        #[main]
        fn __start() {
            $crate::alpha::rt::run_start($function)
        }
    };
}

/// Unwinds the current thread with a message.
#[macro_export]
#[rsi_builtin]
macro_rules! __panic {
    ($($message:tt)*) => {};
}

/// An environment variable, as it is when the program is compiled.
#[macro_export]
#[rsi_builtin]
macro_rules! __env {
    ($name:expr $(, $message:expr)?) => {};
}

/// Inline assembly: `asm!("text" : outputs : inputs : clobbers : options)`.
#[macro_export]
#[rsi_builtin]
macro_rules! asm {
    ($($part:tt)*) => {};
}

/// Joins names into one.
#[macro_export]
#[rsi_builtin]
macro_rules! concat_idents {
    ($($name:ident),+) => {};
}

/// Shows its tokens while the program is compiled.
#[macro_export]
#[rsi_builtin]
macro_rules! log_syntax {
    ($($token:tt)*) => {};
}

/// Shows each later macro call, or stops doing so.
#[macro_export]
#[rsi_builtin]
macro_rules! trace_macros {
    ($setting:tt) => {};
}

// The macros for compiler plugins exist so that they can be refused by the name of their feature.
#[macro_export]
#[rsi_builtin]
macro_rules! quote_tokens {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_expr {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_ty {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_item {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_pat {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_arm {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_stmt {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! quote_method {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! __register_diagnostic {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! __diagnostic_used {
    () => {};
}
#[macro_export]
#[rsi_builtin]
macro_rules! __build_diagnostic_array {
    () => {};
}
