//! Vectors of numbers whose operators work lane by lane.

/// The operators of a `#[simd]` struct, given its name and its fields.
#[macro_export]
macro_rules! __simd_operators {
    (@operator [$Trait:ident $method:ident $Assign:ident $assign:ident $operator:tt] $Vector:ident [$($lane:tt)*]) => {
        impl $crate::ops::$Assign for $Vector {
            #[inline]
            fn $assign(&mut self, other: $Vector) {
                $(self.$lane = self.$lane $operator other.$lane;)*
            }
        }

        impl $crate::ops::$Trait for $Vector {
            type Output = $Vector;

            #[inline]
            fn $method(self, other: $Vector) -> $Vector {
                $Vector { $($lane: self.$lane $operator other.$lane),* }
            }
        }
    };
    (@each $Vector:ident $lanes:tt $($operator:tt)*) => {
        $($crate::__simd_operators! { @operator $operator $Vector $lanes })*
    };
    (float $Vector:ident $($lane:tt)*) => {
        $crate::__simd_operators! { @each $Vector [$($lane)*]
            [Add add AddAssign add_assign +] [Sub sub SubAssign sub_assign -]
            [Mul mul MulAssign mul_assign *] [Div div DivAssign div_assign /]
        }
    };
    (integer $Vector:ident $($lane:tt)*) => {
        $crate::__simd_operators! { float $Vector $($lane)* }
        $crate::__simd_operators! { @each $Vector [$($lane)*]
            [Rem rem RemAssign rem_assign %] [BitAnd bitand BitAndAssign bitand_assign &]
            [BitOr bitor BitOrAssign bitor_assign |] [BitXor bitxor BitXorAssign bitxor_assign ^]
            [Shl shl ShlAssign shl_assign <<] [Shr shr ShrAssign shr_assign >>]
        }
    };
}

macro_rules! lane_type {
    ($lane:tt $t:ty) => {
        $t
    };
}

macro_rules! vectors {
    ($($kind:ident $Vector:ident $t:ident [$($lane:tt)*];)*) => {$(
        #[derive(Clone, Copy, Debug)]
        #[repr(C)]
        #[simd]
        pub struct $Vector($(pub lane_type!($lane $t)),*);

        crate::__simd_operators!($kind $Vector $($lane)*);
    )*};
}
vectors! {
    integer i8x16 i8 [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15];
    integer i16x8 i16 [0 1 2 3 4 5 6 7];
    integer i32x4 i32 [0 1 2 3];
    integer i64x2 i64 [0 1];
    integer u8x16 u8 [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15];
    integer u16x8 u16 [0 1 2 3 4 5 6 7];
    integer u32x4 u32 [0 1 2 3];
    integer u64x2 u64 [0 1];
    float f32x4 f32 [0 1 2 3];
    float f64x2 f64 [0 1];
}
