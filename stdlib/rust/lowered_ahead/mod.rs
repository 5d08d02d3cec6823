//! Mentions the instances that most programs need, so that the build lowers them and stores them in the image.
//! Nothing here is ever run. What it leaves out is lowered when a program first calls it.
#![allow(unused_must_use, unused_variables)]

/// Mentions `function` at each of the types.
macro_rules! at_each {
    ($function:ident: $($ty:ty),*) => { $( $function::<$ty>(); )* };
}

mod collections;
mod numbers;
mod system;
mod text;

/// Stands for a value that is not known when the code around it is simplified.
#[inline(never)]
fn any<T>() -> T {
    unreachable!()
}

pub fn everything() {
    numbers::everything();
    text::everything();
    collections::everything();
    system::everything();
}
