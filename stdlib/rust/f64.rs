//! Constants of the double-precision float.

crate::num::float::float_module!(f64);

impl f64 {
    /// How many significant binary digits a value has.
    pub const MANTISSA_DIGITS: u32 = 53;
    /// How many significant decimal digits always survive.
    pub const DIGITS: u32 = 15;
    /// The gap between 1 and the next value.
    pub const EPSILON: f64 = 2.220446049250313e-16;
    /// The least positive value that has full precision.
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    /// The greatest finite value.
    pub const MAX: f64 = 1.7976931348623157e308;
    /// One more than the least exponent of 2 that a normal value has.
    pub const MIN_EXP: i32 = -1021;
    /// One more than the greatest exponent of 2.
    pub const MAX_EXP: i32 = 1024;
    /// The least power of 10 that is a normal value.
    pub const MIN_10_EXP: i32 = -307;
    /// The greatest power of 10 that is finite.
    pub const MAX_10_EXP: i32 = 308;
}
