//! What `asm!` expands to. The operands travel in a row of 64-bit slots, first the inputs and then the outputs in their place.

use crate::mem::transmute_copy;

const MAX_OPERANDS: usize = 12;

extern "rsi-runtime" {
    /// The description is the LLVM types of the inputs, those of the outputs, the options, the constraints and the code,
    /// with a NUL between each two.
    fn run_assembly(description: *const u8, len: usize, slots: *mut u64, count: usize);
}

/// A value that fits a register.
pub trait Operand {
    /// Its type in LLVM.
    const TYPE: &'static str;
}

macro_rules! operands {
    ($($name:literal: $($t:ty),*;)*) => {$($(
        impl Operand for $t { const TYPE: &'static str = $name; }
    )*)*};
}
operands! {
    "i8": i8, u8, bool;
    "i16": i16, u16;
    "i32": i32, u32, char;
    "i64": i64, u64, isize, usize;
    "float": f32;
    "double": f64;
}

macro_rules! pointer_operands {
    ($($t:ty),*) => {$(
        impl<T> Operand for $t { const TYPE: &'static str = "ptr"; }
    )*};
}
pointer_operands!(*const T, *mut T, &T, &mut T);

/// A tuple of operands.
pub trait Operands {
    const TYPES: &'static [&'static str];

    unsafe fn store(self, slots: &mut [u64]);
    unsafe fn load(slots: &[u64]) -> Self;
}

macro_rules! tuples {
    (@one $($T:ident)*) => {
        impl<$($T: Operand),*> Operands for ($($T,)*) {
            const TYPES: &'static [&'static str] = &[$($T::TYPE),*];

            unsafe fn store(self, slots: &mut [u64]) {
                let ($($T,)*) = self;
                let mut slots = slots.iter_mut();
                $((slots.next().unwrap() as *mut u64 as *mut $T).write($T);)*
            }

            unsafe fn load(slots: &[u64]) -> Self {
                let mut slots = slots.iter();
                ($(transmute_copy::<u64, $T>(slots.next().unwrap()),)*)
            }
        }
    };
    () => { tuples!(@one); };
    ($first:ident $($rest:ident)*) => {
        tuples!(@one $first $($rest)*);
        tuples!($($rest)*);
    };
}
tuples!(A B C D E F G H I J K L);

pub unsafe fn run<In: Operands, Out: Operands>(code: &str, constraints: &str, options: &str, inputs: In) -> Out {
    let description = [&In::TYPES.join(" "), &Out::TYPES.join(" "), options, constraints, code].join("\0");
    let mut slots = [0; MAX_OPERANDS];
    inputs.store(&mut slots);
    run_assembly(description.as_ptr(), description.len(), slots.as_mut_ptr(), MAX_OPERANDS);
    Out::load(&slots)
}
