//! Early exit: `ControlFlow` and the traits behind `?`.

use crate::convert::Infallible;

/// Whether to stop early or go on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub enum ControlFlow<B, C = ()> {
    /// Go on, with this value.
    Continue(C),
    /// Stop, with this value.
    Break(B),
}

impl<B, C> ControlFlow<B, C> {
    /// Whether this is `Break`.
    pub const fn is_break(&self) -> bool {
        matches!(*self, ControlFlow::Break(_))
    }

    /// Whether this is `Continue`.
    pub const fn is_continue(&self) -> bool {
        matches!(*self, ControlFlow::Continue(_))
    }

    /// The value of a `Break`.
    pub fn break_value(self) -> Option<B> {
        match self {
            ControlFlow::Continue(_) => None,
            ControlFlow::Break(value) => Some(value),
        }
    }

    /// The value of a `Continue`.
    pub fn continue_value(self) -> Option<C> {
        match self {
            ControlFlow::Continue(value) => Some(value),
            ControlFlow::Break(_) => None,
        }
    }

    /// Applies `f` to the value of a `Break`.
    pub fn map_break<T, F: FnOnce(B) -> T>(self, f: F) -> ControlFlow<T, C> {
        match self {
            ControlFlow::Continue(value) => ControlFlow::Continue(value),
            ControlFlow::Break(value) => ControlFlow::Break(f(value)),
        }
    }

    /// Applies `f` to the value of a `Continue`.
    pub fn map_continue<T, F: FnOnce(C) -> T>(self, f: F) -> ControlFlow<B, T> {
        match self {
            ControlFlow::Continue(value) => ControlFlow::Continue(f(value)),
            ControlFlow::Break(value) => ControlFlow::Break(value),
        }
    }
}

/// Types that `?` can be applied to.
#[doc(hidden)]
pub trait Try: FromResidual<<Self as Try>::Residual> {
    /// The value of the `?` expression.
    type Output;
    /// What `?` hands to the enclosing function's return type.
    type Residual;

    /// Wraps a successful value.
    fn from_output(output: Self::Output) -> Self;

    /// Decides whether `?` goes on or returns.
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output>;
}

/// Return types that can carry the failure `R` of a `?`.
#[doc(hidden)]
pub trait FromResidual<R> {
    /// Wraps the failure.
    fn from_residual(residual: R) -> Self;
}

impl<B, C> Try for ControlFlow<B, C> {
    type Output = C;
    type Residual = ControlFlow<B, Infallible>;

    fn from_output(output: C) -> Self {
        ControlFlow::Continue(output)
    }

    fn branch(self) -> ControlFlow<ControlFlow<B, Infallible>, C> {
        match self {
            ControlFlow::Continue(value) => ControlFlow::Continue(value),
            ControlFlow::Break(value) => ControlFlow::Break(ControlFlow::Break(value)),
        }
    }
}

impl<B, C> FromResidual<ControlFlow<B, Infallible>> for ControlFlow<B, C> {
    fn from_residual(residual: ControlFlow<B, Infallible>) -> Self {
        match residual {
            ControlFlow::Continue(never) => match never {},
            ControlFlow::Break(value) => ControlFlow::Break(value),
        }
    }
}
