//! The standard macros. Those marked `rsi_builtin` are expanded by the compiler, and their rules only show their use.

/// Prints to standard output.
#[macro_export]
macro_rules! print {
    ($($arg:tt)*) => {{ $crate::io::_print($crate::format_args!($($arg)*)); }};
}

/// Prints a line to standard output.
#[macro_export]
macro_rules! println {
    () => { $crate::io::_print($crate::format_args!("\n")) };
    ($($arg:tt)*) => {{ $crate::io::_print($crate::__format_line!($($arg)*)); }};
}

/// Prints to standard error.
#[macro_export]
macro_rules! eprint {
    ($($arg:tt)*) => {{ $crate::io::_eprint($crate::format_args!($($arg)*)); }};
}

/// Prints a line to standard error.
#[macro_export]
macro_rules! eprintln {
    () => { $crate::io::_eprint($crate::format_args!("\n")) };
    ($($arg:tt)*) => {{ $crate::io::_eprint($crate::__format_line!($($arg)*)); }};
}

/// Shows an expression and its value on standard error, and gives the value back.
#[macro_export]
macro_rules! dbg {
    () => { $crate::eprintln!("[{}:{}:{}]", $crate::file!(), $crate::line!(), $crate::column!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::eprintln!(
                    "[{}:{}:{}] {} = {:#?}",
                    $crate::file!(), $crate::line!(), $crate::column!(), $crate::stringify!($value), &value
                );
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}

/// Formats into a new `String`.
#[macro_export]
macro_rules! format {
    ($($arg:tt)*) => { { let text = $crate::fmt::format($crate::format_args!($($arg)*)); text } };
}

/// Formats into anything with a `write_fmt` method.
#[macro_export]
macro_rules! write {
    ($target:expr, $($arg:tt)*) => { $target.write_fmt($crate::format_args!($($arg)*)) };
}

/// Formats a line into anything with a `write_fmt` method.
#[macro_export]
macro_rules! writeln {
    ($target:expr $(,)?) => { $target.write_fmt($crate::format_args!("\n")) };
    ($target:expr, $($arg:tt)*) => { $target.write_fmt($crate::__format_line!($($arg)*)) };
}

/// Makes a `Vec` of the elements, or of one element repeated.
#[macro_export]
macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::vec::from_elem($element, $count) };
    ($($element:expr),+ $(,)?) => { $crate::vec::from_array([$($element),+]) };
}

/// Whether the value matches the pattern.
#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

/// Unwraps an `Ok`, or returns the converted error.
#[macro_export]
#[deprecated(since = "1.39.0", note = "use the `?` operator instead")]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error))
            }
        }
    };
}

/// Panics, showing both values, unless they are equal.
#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::fmt::rt::assert_failed("==", left, right, $crate::option::Option::None)
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::fmt::rt::assert_failed("==", left, right, $crate::option::Option::Some($crate::format_args!($($arg)+)))
            }
        }
    };
}

/// `assert_eq!`, unless debug assertions are off.
#[macro_export]
macro_rules! debug_assert_eq {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_eq!($($arg)*); } };
}

/// Panics, showing both values, unless they are different.
#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::fmt::rt::assert_failed("!=", left, right, $crate::option::Option::None)
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::fmt::rt::assert_failed("!=", left, right, $crate::option::Option::Some($crate::format_args!($($arg)+)))
            }
        }
    };
}

/// `assert_ne!`, unless debug assertions are off.
#[macro_export]
macro_rules! debug_assert_ne {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_ne!($($arg)*); } };
}

/// Panics to say that this code is still to be written.
#[macro_export]
macro_rules! todo {
    () => { $crate::panicking::panic_str("not yet implemented") };
    ($($arg:tt)+) => { $crate::panic!("not yet implemented: {}", $crate::format_args!($($arg)+)) };
}

/// Panics to say that this code is left out.
#[macro_export]
macro_rules! unimplemented {
    () => { $crate::panicking::panic_str("not implemented") };
    ($($arg:tt)+) => { $crate::panic!("not implemented: {}", $crate::format_args!($($arg)+)) };
}

/// Pairs a format string with its arguments, without allocating.
#[macro_export]
#[rsi_builtin]
macro_rules! format_args {
    ($format:expr $(, $arg:expr)*) => {};
}

/// `format_args!` with a newline at the end.
#[doc(hidden)]
#[macro_export]
#[rsi_builtin]
macro_rules! __format_line {
    ($format:expr $(, $arg:expr)*) => {};
}

/// Unwinds the current thread with a message.
#[macro_export]
#[rsi_builtin]
macro_rules! panic {
    ($($message:tt)*) => {};
}

/// Panics to say that this code should never have run.
#[macro_export]
#[rsi_builtin]
macro_rules! unreachable {
    ($($message:tt)*) => {};
}

/// Panics unless the condition holds.
#[macro_export]
#[rsi_builtin]
macro_rules! assert {
    ($condition:expr $(, $($message:tt)+)?) => {};
}

/// `assert!`, unless debug assertions are off.
#[macro_export]
#[rsi_builtin]
macro_rules! debug_assert {
    ($condition:expr $(, $($message:tt)+)?) => {};
}

/// Joins literals into one string.
#[macro_export]
#[rsi_builtin]
macro_rules! concat {
    ($($literal:expr),*) => {};
}

/// The tokens as a string.
#[macro_export]
#[rsi_builtin]
macro_rules! stringify {
    ($($token:tt)*) => {};
}

/// The line of the call.
#[macro_export]
#[rsi_builtin]
macro_rules! line {
    () => {};
}

/// The column of the call.
#[macro_export]
#[rsi_builtin]
macro_rules! column {
    () => {};
}

/// The name of the file that holds the call.
#[macro_export]
#[rsi_builtin]
macro_rules! file {
    () => {};
}

/// The path of the module that holds the call.
#[macro_export]
#[rsi_builtin]
macro_rules! module_path {
    () => {};
}

/// Parses a file as an expression or as items.
#[macro_export]
#[rsi_builtin]
macro_rules! include {
    ($path:expr) => {};
}

/// A file's text.
#[macro_export]
#[rsi_builtin]
macro_rules! include_str {
    ($path:expr) => {};
}

/// A file's bytes.
#[macro_export]
#[rsi_builtin]
macro_rules! include_bytes {
    ($path:expr) => {};
}

/// An environment variable, as it is when the program is compiled.
#[macro_export]
#[rsi_builtin]
macro_rules! env {
    ($name:expr $(, $message:expr)?) => {};
}

/// Like `env!`, but `None` where the variable is not set.
#[macro_export]
#[rsi_builtin]
macro_rules! option_env {
    ($name:expr) => {};
}

/// Whether the configuration predicate holds.
#[macro_export]
#[rsi_builtin]
macro_rules! cfg {
    ($($predicate:tt)*) => {};
}

/// The code of the first arm whose configuration predicate holds.
#[macro_export]
#[rsi_builtin]
macro_rules! cfg_select {
    ($($predicate:meta => $body:tt)*) => {};
}

/// Refuses the program with this message.
#[macro_export]
#[rsi_builtin]
macro_rules! compile_error {
    ($message:expr) => {};
}

/// The offset of a field, in bytes.
#[macro_export]
#[rsi_builtin]
macro_rules! __offset_of {
    ($container:ty, $($field:tt).+) => {};
}

/// Derives `Clone`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Clone {
    () => {};
}

/// Derives `Copy`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Copy {
    () => {};
}

/// Derives `Debug`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Debug {
    () => {};
}

/// Derives `Default`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Default {
    () => {};
}

/// Derives `Eq`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Eq {
    () => {};
}

/// Derives `Hash`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Hash {
    () => {};
}

/// Derives `Ord`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Ord {
    () => {};
}

/// Derives `PartialEq`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! PartialEq {
    () => {};
}

/// Derives `PartialOrd`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! PartialOrd {
    () => {};
}
