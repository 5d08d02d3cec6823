//! The traits of the arithmetic and bitwise operators.

/// The `+` operator.
pub trait Add<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self + rhs`.
    #[must_use]
    fn add(self, rhs: Rhs) -> Self::Output;
}

/// The `+=` operator.
pub trait AddAssign<Rhs = Self> {
    /// Performs `self += rhs`.
    fn add_assign(&mut self, rhs: Rhs);
}

/// The `-` operator.
pub trait Sub<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self - rhs`.
    #[must_use]
    fn sub(self, rhs: Rhs) -> Self::Output;
}

/// The `-=` operator.
pub trait SubAssign<Rhs = Self> {
    /// Performs `self -= rhs`.
    fn sub_assign(&mut self, rhs: Rhs);
}

/// The `*` operator.
pub trait Mul<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self * rhs`.
    #[must_use]
    fn mul(self, rhs: Rhs) -> Self::Output;
}

/// The `*=` operator.
pub trait MulAssign<Rhs = Self> {
    /// Performs `self *= rhs`.
    fn mul_assign(&mut self, rhs: Rhs);
}

/// The `/` operator.
pub trait Div<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self / rhs`.
    #[must_use]
    fn div(self, rhs: Rhs) -> Self::Output;
}

/// The `/=` operator.
pub trait DivAssign<Rhs = Self> {
    /// Performs `self /= rhs`.
    fn div_assign(&mut self, rhs: Rhs);
}

/// The `%` operator.
pub trait Rem<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self % rhs`.
    #[must_use]
    fn rem(self, rhs: Rhs) -> Self::Output;
}

/// The `%=` operator.
pub trait RemAssign<Rhs = Self> {
    /// Performs `self %= rhs`.
    fn rem_assign(&mut self, rhs: Rhs);
}

/// The `&` operator.
pub trait BitAnd<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self & rhs`.
    #[must_use]
    fn bitand(self, rhs: Rhs) -> Self::Output;
}

/// The `&=` operator.
pub trait BitAndAssign<Rhs = Self> {
    /// Performs `self &= rhs`.
    fn bitand_assign(&mut self, rhs: Rhs);
}

/// The `|` operator.
pub trait BitOr<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self | rhs`.
    #[must_use]
    fn bitor(self, rhs: Rhs) -> Self::Output;
}

/// The `|=` operator.
pub trait BitOrAssign<Rhs = Self> {
    /// Performs `self |= rhs`.
    fn bitor_assign(&mut self, rhs: Rhs);
}

/// The `^` operator.
pub trait BitXor<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self ^ rhs`.
    #[must_use]
    fn bitxor(self, rhs: Rhs) -> Self::Output;
}

/// The `^=` operator.
pub trait BitXorAssign<Rhs = Self> {
    /// Performs `self ^= rhs`.
    fn bitxor_assign(&mut self, rhs: Rhs);
}

/// The `<<` operator.
pub trait Shl<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self << rhs`.
    #[must_use]
    fn shl(self, rhs: Rhs) -> Self::Output;
}

/// The `<<=` operator.
pub trait ShlAssign<Rhs = Self> {
    /// Performs `self <<= rhs`.
    fn shl_assign(&mut self, rhs: Rhs);
}

/// The `>>` operator.
pub trait Shr<Rhs = Self> {
    /// The type of the result.
    type Output;

    /// Computes `self >> rhs`.
    #[must_use]
    fn shr(self, rhs: Rhs) -> Self::Output;
}

/// The `>>=` operator.
pub trait ShrAssign<Rhs = Self> {
    /// Performs `self >>= rhs`.
    fn shr_assign(&mut self, rhs: Rhs);
}

/// The prefix `-` operator.
pub trait Neg {
    /// The type of the result.
    type Output;

    /// Computes `-self`.
    #[must_use]
    fn neg(self) -> Self::Output;
}

/// The prefix `!` operator.
pub trait Not {
    /// The type of the result.
    type Output;

    /// Computes `!self`.
    #[must_use]
    fn not(self) -> Self::Output;
}
