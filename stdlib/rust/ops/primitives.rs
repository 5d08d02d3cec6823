//! The operator traits for numbers and `bool`, by value and by reference. The operators in the bodies are built in.

use super::operators::*;

macro_rules! binary {
    ($Op:ident $method:ident $op:tt, $Assign:ident $assign:ident $assign_op:tt: $($t:ty)*) => {$(
        impl $Op<$t> for $t {
            type Output = $t;
            #[track_caller]
            #[rsi_inherit_overflow_checks]
            fn $method(self, rhs: $t) -> $t { self $op rhs }
        }

        impl<'b> $Op<&'b $t> for $t {
            type Output = $t;
            #[track_caller]
            #[rsi_inherit_overflow_checks]
            fn $method(self, rhs: &'b $t) -> $t { self $op *rhs }
        }

        impl<'a> $Op<$t> for &'a $t {
            type Output = $t;
            #[track_caller]
            #[rsi_inherit_overflow_checks]
            fn $method(self, rhs: $t) -> $t { *self $op rhs }
        }

        impl<'a, 'b> $Op<&'b $t> for &'a $t {
            type Output = $t;
            #[track_caller]
            #[rsi_inherit_overflow_checks]
            fn $method(self, rhs: &'b $t) -> $t { *self $op *rhs }
        }

        impl $Assign<$t> for $t {
            #[track_caller]
            #[rsi_inherit_overflow_checks]
            fn $assign(&mut self, rhs: $t) { *self $assign_op rhs }
        }

        impl<'b> $Assign<&'b $t> for $t {
            #[track_caller]
            #[rsi_inherit_overflow_checks]
            fn $assign(&mut self, rhs: &'b $t) { *self $assign_op *rhs }
        }
    )*};
}
binary!(Add add +, AddAssign add_assign +=: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(Sub sub -, SubAssign sub_assign -=: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(Mul mul *, MulAssign mul_assign *=: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(Div div /, DivAssign div_assign /=: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(Rem rem %, RemAssign rem_assign %=: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(BitAnd bitand &, BitAndAssign bitand_assign &=: bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(BitOr bitor |, BitOrAssign bitor_assign |=: bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
binary!(BitXor bitxor ^, BitXorAssign bitxor_assign ^=: bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! unary {
    ($Op:ident $method:ident $op:tt: $($t:ty)*) => {$(
        impl $Op for $t {
            type Output = $t;
            #[rsi_inherit_overflow_checks]
            fn $method(self) -> $t { $op self }
        }

        impl<'a> $Op for &'a $t {
            type Output = $t;
            #[rsi_inherit_overflow_checks]
            fn $method(self) -> $t { $op *self }
        }
    )*};
}
unary!(Neg neg -: f32 f64 i8 i16 i32 i64 i128 isize);
unary!(Not not !: bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Not for ! {
    type Output = !;

    fn not(self) -> ! {
        self
    }
}

/// What may stand on the right of a shift. One bound takes the place of an impl for each pair of integer types.
pub trait ShiftCount {
    /// A count that shifts as `self` does: the same low bits, and out of range exactly when `self` is.
    fn shift_count(self) -> u32;
}

macro_rules! shift_counts {
    ($($t:ty, $unsigned:ty;)*) => {$(
        impl ShiftCount for $t {
            fn shift_count(self) -> u32 { if self as $unsigned > 127 { self as u32 | 128 } else { self as u32 } }
        }

        impl<'a> ShiftCount for &'a $t {
            fn shift_count(self) -> u32 { <$t as ShiftCount>::shift_count(*self) }
        }
    )*};
}
shift_counts! {
    i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize;
    u8, u8; u16, u16; u32, u32; u64, u64; u128, u128; usize, usize;
}

macro_rules! shift {
    ($Op:ident $method:ident $op:tt, $Assign:ident $assign:ident $assign_op:tt: $($t:ty)*) => {$(
        impl<Count: ShiftCount> $Op<Count> for $t {
            type Output = $t;
            #[rsi_inherit_overflow_checks]
            fn $method(self, rhs: Count) -> $t { self $op rhs.shift_count() }
        }

        impl<'a, Count: ShiftCount> $Op<Count> for &'a $t {
            type Output = $t;
            #[rsi_inherit_overflow_checks]
            fn $method(self, rhs: Count) -> $t { *self $op rhs.shift_count() }
        }

        impl<Count: ShiftCount> $Assign<Count> for $t {
            #[rsi_inherit_overflow_checks]
            fn $assign(&mut self, rhs: Count) { *self $assign_op rhs.shift_count() }
        }
    )*};
}
shift!(Shl shl <<, ShlAssign shl_assign <<=: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
shift!(Shr shr >>, ShrAssign shr_assign >>=: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
