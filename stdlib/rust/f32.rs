//! Constants of the single-precision float.

crate::num::float::float_module!(f32);

impl f32 {
    /// How many significant binary digits a value has.
    pub const MANTISSA_DIGITS: u32 = 24;
    /// How many significant decimal digits always survive.
    pub const DIGITS: u32 = 6;
    /// The gap between 1 and the next value.
    pub const EPSILON: f32 = 1.1920929e-7;
    /// The least positive value that has full precision.
    pub const MIN_POSITIVE: f32 = 1.17549435e-38;
    /// The greatest finite value.
    pub const MAX: f32 = 3.40282347e38;
    /// One more than the least exponent of 2 that a normal value has.
    pub const MIN_EXP: i32 = -125;
    /// One more than the greatest exponent of 2.
    pub const MAX_EXP: i32 = 128;
    /// The least power of 10 that is a normal value.
    pub const MIN_10_EXP: i32 = -37;
    /// The greatest power of 10 that is finite.
    pub const MAX_10_EXP: i32 = 38;
}
