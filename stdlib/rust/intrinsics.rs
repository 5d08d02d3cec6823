//! Functions with no body: `stdlib/intrinsics` expands each call to lowered HIR, so both tiers inline them.
//! All may be called in constants. Where one is generic over a number, `T` is a primitive integer or float.

use crate::panic::Location;

extern "rsi-intrinsic" {
    // Facts about types and the run. Each is a constant, and a branch on one is removed.
    pub safe fn size_of<T>() -> usize;
    pub safe fn align_of<T>() -> usize;
    pub safe fn needs_drop<T: ?Sized>() -> bool;
    pub safe fn is_copy<T: ?Sized>() -> bool;
    pub safe fn is_eq<T: ?Sized>() -> bool;
    pub safe fn same_type<A: ?Sized, B: ?Sized>() -> bool;
    pub safe fn type_name<T: ?Sized>() -> &'static str;
    pub safe fn type_id<T: ?Sized>() -> u64;
    pub safe fn overflow_checks() -> bool;
    pub safe fn caller_location() -> &'static Location<'static>;

    // Values.
    pub fn size_of_val<T: ?Sized>(pointer: *const T) -> usize;
    pub fn align_of_val<T: ?Sized>(pointer: *const T) -> usize;
    pub safe fn discriminant_value<T>(value: &T) -> i128;
    pub safe fn variant_index<T>(value: &T) -> usize;
    pub fn transmute<Src, Dst>(src: Src) -> Dst;
    pub fn transmute_unchecked<Src, Dst>(src: Src) -> Dst;
    pub fn uninit<T>() -> T;
    pub safe fn forget<T>(value: T);
    pub safe fn black_box<T>(value: T) -> T;
    pub fn drop_in_place<T: ?Sized>(pointer: *mut T);

    // Pointers. `P` is any thin raw pointer, and counts are in elements.
    pub fn read<T>(pointer: *const T) -> T;
    pub fn write<T>(pointer: *mut T, value: T);
    pub fn read_volatile<T>(pointer: *const T) -> T;
    pub fn write_volatile<T>(pointer: *mut T, value: T);
    pub fn offset<P, IsizeOrUsize>(pointer: P, count: IsizeOrUsize) -> P;
    pub safe fn wrapping_offset<P>(pointer: P, count: isize) -> P;
    pub fn offset_from<T>(pointer: *const T, origin: *const T) -> isize;
    pub fn copy<T>(source: *const T, target: *mut T, count: usize);
    pub fn copy_nonoverlapping<T>(source: *const T, target: *mut T, count: usize);
    pub fn write_bytes<T>(target: *mut T, byte: u8, count: usize);
    pub fn compare_bytes(left: *const u8, right: *const u8, count: usize) -> i32;
    pub safe fn slice_from_parts<T>(data: *const T, len: usize) -> *mut [T];
    pub safe fn slice_len<T>(slice: *const [T]) -> usize;
    /// A pointer to `data` with the length or vtable of `like`.
    pub safe fn with_metadata_of<T: ?Sized>(data: *const u8, like: *const T) -> *mut T;

    // Integers. Shift and rotation counts are taken modulo the width.
    pub safe fn wrapping_add<T>(a: T, b: T) -> T;
    pub safe fn wrapping_sub<T>(a: T, b: T) -> T;
    pub safe fn wrapping_mul<T>(a: T, b: T) -> T;
    pub safe fn wrapping_shl<T>(a: T, count: u32) -> T;
    pub safe fn wrapping_shr<T>(a: T, count: u32) -> T;
    pub fn unchecked_add<T>(a: T, b: T) -> T;
    pub fn unchecked_sub<T>(a: T, b: T) -> T;
    pub fn unchecked_mul<T>(a: T, b: T) -> T;
    pub fn unchecked_div<T>(a: T, b: T) -> T;
    pub fn unchecked_rem<T>(a: T, b: T) -> T;
    pub safe fn add_overflows<T>(a: T, b: T) -> bool;
    pub safe fn sub_overflows<T>(a: T, b: T) -> bool;
    pub safe fn mul_overflows<T>(a: T, b: T) -> bool;
    pub safe fn rotate_left<T>(a: T, count: u32) -> T;
    pub safe fn rotate_right<T>(a: T, count: u32) -> T;
    pub safe fn count_ones<T>(a: T) -> u32;
    pub safe fn leading_zeros<T>(a: T) -> u32;
    pub safe fn trailing_zeros<T>(a: T) -> u32;
    pub safe fn swap_bytes<T>(a: T) -> T;
    pub safe fn reverse_bits<T>(a: T) -> T;
    /// One SipHash round on the four words of state.
    pub safe fn sip_round(state: &mut [u64; 4]);

    // Floats.
    pub safe fn sqrt<T>(x: T) -> T;
    pub safe fn fabs<T>(x: T) -> T;
    pub safe fn floor<T>(x: T) -> T;
    pub safe fn ceil<T>(x: T) -> T;
    pub safe fn trunc<T>(x: T) -> T;
    pub safe fn round<T>(x: T) -> T;
    pub safe fn round_ties_even<T>(x: T) -> T;
    pub safe fn fma<T>(a: T, b: T, c: T) -> T;
    pub safe fn sin<T>(x: T) -> T;
    pub safe fn cos<T>(x: T) -> T;
    pub safe fn tan<T>(x: T) -> T;
    pub safe fn asin<T>(x: T) -> T;
    pub safe fn acos<T>(x: T) -> T;
    pub safe fn atan<T>(x: T) -> T;
    pub safe fn sinh<T>(x: T) -> T;
    pub safe fn cosh<T>(x: T) -> T;
    pub safe fn tanh<T>(x: T) -> T;
    pub safe fn exp<T>(x: T) -> T;
    pub safe fn exp2<T>(x: T) -> T;
    pub safe fn expm1<T>(x: T) -> T;
    pub safe fn log<T>(x: T) -> T;
    pub safe fn log2<T>(x: T) -> T;
    pub safe fn log10<T>(x: T) -> T;
    pub safe fn log1p<T>(x: T) -> T;
    pub safe fn cbrt<T>(x: T) -> T;
    pub safe fn pow<T>(x: T, y: T) -> T;
    pub safe fn atan2<T>(y: T, x: T) -> T;
    pub safe fn hypot<T>(x: T, y: T) -> T;

    // Atomics on integers and thin pointers. Another thread may run just before each; the updates return the old value.
    pub fn atomic_load<T>(place: *const T) -> T;
    pub fn atomic_store<T>(place: *mut T, value: T);
    pub fn atomic_swap<T>(place: *mut T, value: T) -> T;
    pub fn atomic_compare_exchange<T>(place: *mut T, expected: T, value: T) -> T;
    pub fn atomic_add<T>(place: *mut T, value: T) -> T;
    pub fn atomic_sub<T>(place: *mut T, value: T) -> T;
    /// Lets another thread run here if this one has used up its turn.
    pub safe fn preemption_point();

    // Control.
    pub fn unreachable() -> !;
    pub fn assume(condition: bool);
    /// Starts unwinding. The payload travels in the thread's own state.
    pub fn start_unwind() -> !;
    /// Calls `body(data)`, and tells whether it unwound.
    pub fn catch_unwind(body: unsafe fn(*mut u8), data: *mut u8) -> bool;
}
