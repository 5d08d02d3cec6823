//! The compiler's operations, under their names in alpha.

pub use super::mem::{forget, min_align_of, size_of, transmute, uninitialized as uninit, zeroed as init};
pub use super::ptr::{copy_memory, copy_nonoverlapping_memory, set_memory};
pub use crate::any::TypeId;
pub use crate::hint::{assert_unchecked as assume, unreachable_unchecked as unreachable};
pub use crate::mem::{align_of as pref_align_of, needs_drop};
pub use crate::process::abort;
pub use crate::ptr::{read_volatile as volatile_load, write_volatile as volatile_store};

/// What is known of a type at run time.
#[derive(Clone, Copy)]
pub struct TyDesc {
    pub size: usize,
    pub align: usize,
    pub name: &'static str,
}

/// Describes `T`. The description is never freed.
pub unsafe fn get_tydesc<T>() -> *const TyDesc {
    Box::into_raw(Box::new(TyDesc { size: size_of::<T>(), align: align_of::<T>(), name: crate::any::type_name::<T>() }))
}

pub unsafe fn type_id<T: ?Sized + 'static>() -> TypeId {
    TypeId::of::<T>()
}

/// Writes `value` without dropping what was there.
pub unsafe fn move_val_init<T>(target: &mut T, value: T) {
    crate::ptr::write(target, value)
}

pub unsafe fn offset<T>(pointer: *const T, count: isize) -> *const T {
    pointer.offset(count)
}

macro_rules! unary {
    ($($method:ident: $($name:ident $t:ty),*;)*) => {$($(
        pub unsafe fn $name(x: $t) -> $t { x.$method() as $t }
    )*)*};
}
unary! {
    count_ones: ctpop8 u8, ctpop16 u16, ctpop32 u32, ctpop64 u64;
    leading_zeros: ctlz8 u8, ctlz16 u16, ctlz32 u32, ctlz64 u64;
    trailing_zeros: cttz8 u8, cttz16 u16, cttz32 u32, cttz64 u64;
    swap_bytes: bswap16 u16, bswap32 u32, bswap64 u64;
    sqrt: sqrtf32 f32, sqrtf64 f64;
    sin: sinf32 f32, sinf64 f64;
    cos: cosf32 f32, cosf64 f64;
    exp: expf32 f32, expf64 f64;
    exp2: exp2f32 f32, exp2f64 f64;
    ln: logf32 f32, logf64 f64;
    log10: log10f32 f32, log10f64 f64;
    log2: log2f32 f32, log2f64 f64;
    abs: fabsf32 f32, fabsf64 f64;
    floor: floorf32 f32, floorf64 f64;
    ceil: ceilf32 f32, ceilf64 f64;
    trunc: truncf32 f32, truncf64 f64;
    round: roundf32 f32, roundf64 f64;
}

macro_rules! float_operations {
    ($($t:ty: $powi:ident $pow:ident $fma:ident $copysign:ident;)*) => {$(
        pub unsafe fn $powi(x: $t, n: i32) -> $t { x.powi(n) }
        pub unsafe fn $pow(x: $t, y: $t) -> $t { x.powf(y) }
        pub unsafe fn $fma(a: $t, b: $t, c: $t) -> $t { a.mul_add(b, c) }
        pub unsafe fn $copysign(x: $t, sign: $t) -> $t { x.copysign(sign) }
    )*};
}
float_operations! {
    f32: powif32 powf32 fmaf32 copysignf32;
    f64: powif64 powf64 fmaf64 copysignf64;
}

macro_rules! atomics {
    ($intrinsic:ident $parameters:tt -> $result:ty = $arguments:tt: $($name:ident)*) => {$(
        pub unsafe fn $name<T> $parameters -> $result { crate::intrinsics::$intrinsic $arguments }
    )*};
}
atomics!(atomic_load(place: *const T) -> T = (place): atomic_load atomic_load_acq atomic_load_relaxed);
atomics!(atomic_store(place: *mut T, value: T) -> () = (place, value): atomic_store atomic_store_rel atomic_store_relaxed);
atomics!(atomic_swap(place: *mut T, value: T) -> T = (place, value): atomic_xchg atomic_xchg_acq atomic_xchg_rel);
atomics!(atomic_add(place: *mut T, value: T) -> T = (place, value): atomic_xadd atomic_xadd_acq atomic_xadd_rel);
atomics!(atomic_sub(place: *mut T, value: T) -> T = (place, value): atomic_xsub atomic_xsub_acq atomic_xsub_rel);
atomics! {
    atomic_compare_exchange(place: *mut T, old: T, new: T) -> T = (place, old, new):
    atomic_cxchg atomic_cxchg_acq atomic_cxchg_rel
}
