//! What derived impls call, so that each of them stays small.

use crate::fmt::{Debug, Formatter, Result};

/// Can be named only for a type that is `Eq`.
pub fn assert_eq<T: Eq + ?Sized>() {}

/// Clones a union.
pub fn copy<T: Copy>(value: &T) -> T {
    *value
}

/// Writes `Name { a: 1, b: 2 }`.
pub fn debug_struct(f: &mut Formatter<'_>, name: &str, names: &[&str], values: &[&dyn Debug]) -> Result {
    let mut builder = f.debug_struct(name);
    let mut index = 0;
    while index < values.len() {
        builder.field(names[index], values[index]);
        index += 1;
    }
    builder.finish()
}

/// Writes `Name(1, 2)`.
pub fn debug_tuple(f: &mut Formatter<'_>, name: &str, mut values: &[&dyn Debug]) -> Result {
    let mut builder = f.debug_tuple(name);
    while let [value, rest @ ..] = values {
        builder.field(*value);
        values = rest;
    }
    builder.finish()
}
