//! What the REPL's inputs call, besides the user's own code.

use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::intrinsics;
use crate::ops::{FromResidual, Range, RangeInclusive};

extern "rsi-runtime" {
    fn repl_failed();
    fn repl_idle();
    fn repl_show_text(text: *const u8, len: usize);
    fn repl_show_fields(value: *const u8, type_id: u64);
}

/// What an input returns when a `?` ends it.
pub struct EndOfInput;

fn fail(error: &dyn Debug) -> EndOfInput {
    crate::io::_eprint(format_args!("Error: {error:?}\n"));
    unsafe { repl_failed() };
    EndOfInput
}

impl<E: Debug> FromResidual<Result<Infallible, E>> for EndOfInput {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        match residual {
            Ok(never) => match never {},
            Err(error) => fail(&error),
        }
    }
}

impl FromResidual<Option<Infallible>> for EndOfInput {
    fn from_residual(residual: Option<Infallible>) -> Self {
        fail(&residual)
    }
}

/// Lets the other threads run until the next input comes.
pub fn idle() {
    unsafe { repl_idle() }
}

/// Ends the panic that has left an input.
pub fn recover() {
    crate::panicking::finish_unwinding();
}

pub fn show<T: Debug + ?Sized>(value: &T) {
    let text = format!("{value:?}");
    unsafe { repl_show_text(text.as_ptr(), text.len()) }
}

/// For a value with no `Debug`, which the session reads from memory.
pub fn show_fields<T: ?Sized>(value: &T) {
    unsafe { repl_show_fields(&raw const value as *const u8, intrinsics::type_id::<&T>()) }
}

/// Stands for a variable's earlier value, in code that is checked and never run.
pub fn unknown<T>() -> T {
    unreachable!()
}

/// A value whose numbers only fell back to `i32` and `f64`, at the types that a later input has given them.
pub trait Settle<Target> {
    fn settle(&self) -> Target;
}

macro_rules! numbers {
    ($($integer:ident)*) => {$(
        impl Settle<$integer> for i32 {
            fn settle(&self) -> $integer {
                $integer::try_from(*self).unwrap_or_else(|_| panic!("{self} does not fit in `{}`", stringify!($integer)))
            }
        }
    )*};
}
numbers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Settle<f32> for f64 {
    fn settle(&self) -> f32 {
        *self as f32
    }
}

macro_rules! unchanged {
    ($($type:ty)*) => {$(
        impl Settle<$type> for $type {
            fn settle(&self) -> $type {
                self.clone()
            }
        }
    )*};
}
unchanged!(i8 i16 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool char String);

impl<T: Settle<U>, U> Settle<Vec<U>> for Vec<T> {
    fn settle(&self) -> Vec<U> {
        let mut settled = Vec::with_capacity(self.capacity());
        settled.extend(self.iter().map(T::settle));
        settled
    }
}

impl<T: Settle<U>, U, const N: usize> Settle<[U; N]> for [T; N] {
    fn settle(&self) -> [U; N] {
        self.each_ref().map(T::settle)
    }
}

impl<T: Settle<U>, U> Settle<Option<U>> for Option<T> {
    fn settle(&self) -> Option<U> {
        self.as_ref().map(T::settle)
    }
}

impl<T: Settle<U>, U> Settle<Box<U>> for Box<T> {
    fn settle(&self) -> Box<U> {
        Box::new(T::settle(self))
    }
}

impl<T: Settle<U>, U> Settle<Range<U>> for Range<T> {
    fn settle(&self) -> Range<U> {
        T::settle(&self.start)..T::settle(&self.end)
    }
}

impl<T: Settle<U>, U> Settle<RangeInclusive<U>> for RangeInclusive<T> {
    fn settle(&self) -> RangeInclusive<U> {
        RangeInclusive { start: T::settle(&self.start), end: T::settle(&self.end), exhausted: self.exhausted }
    }
}

macro_rules! tuples {
    ($(($($from:ident $to:ident $index:tt),*))*) => {$(
        impl<$($from: Settle<$to>, $to),*> Settle<($($to,)*)> for ($($from,)*) {
            fn settle(&self) -> ($($to,)*) {
                ($($from::settle(&self.$index),)*)
            }
        }
    )*};
}
tuples!((A W 0, B X 1) (A W 0, B X 1, C Y 2) (A W 0, B X 1, C Y 2, D Z 3));
