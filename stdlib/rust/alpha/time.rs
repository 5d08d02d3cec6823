//! Spans of time, which may be negative.

use crate::fmt::{self, Display, Formatter};
use crate::ops::{Add, Div, Mul, Neg, Sub};

const SECOND: i128 = 1_000_000_000;
const MILLISECOND: i128 = SECOND / 1000;
const DAY: i128 = 86_400 * SECOND;

/// A span of time, exact to the nanosecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Duration {
    nanoseconds: i128,
}

/// The bounds of a `Duration`.
pub mod duration {
    pub use super::Duration;

    pub const MIN: Duration = Duration { nanoseconds: i64::MIN as i128 * super::MILLISECOND };
    pub const MAX: Duration = Duration { nanoseconds: i64::MAX as i128 * super::MILLISECOND };
}

macro_rules! units {
    ($($make:ident $count:ident = $length:expr;)*) => {$(
        pub fn $make(count: i64) -> Duration {
            Duration::within_bounds(count as i128 * $length).expect("Duration out of bounds")
        }

        /// Rounded towards zero.
        pub fn $count(&self) -> i64 { (self.nanoseconds / $length) as i64 }
    )*};
}

impl Duration {
    fn within_bounds(nanoseconds: i128) -> Option<Duration> {
        Some(Duration { nanoseconds }).filter(|span| (duration::MIN..=duration::MAX).contains(span))
    }

    units! {
        weeks num_weeks = 7 * DAY;
        days num_days = DAY;
        hours num_hours = 3600 * SECOND;
        minutes num_minutes = 60 * SECOND;
        seconds num_seconds = SECOND;
        milliseconds num_milliseconds = MILLISECOND;
    }

    pub fn microseconds(count: i64) -> Duration {
        Duration { nanoseconds: count as i128 * 1000 }
    }

    pub fn nanoseconds(count: i64) -> Duration {
        Duration { nanoseconds: count as i128 }
    }

    pub fn num_microseconds(&self) -> Option<i64> {
        (self.nanoseconds / 1000).try_into().ok()
    }

    pub fn num_nanoseconds(&self) -> Option<i64> {
        self.nanoseconds.try_into().ok()
    }

    /// How long `f` takes.
    pub fn span<F: FnOnce()>(f: F) -> Duration {
        let start = crate::time::Instant::now();
        f();
        Duration { nanoseconds: start.elapsed().as_nanos() as i128 }
    }

    pub fn checked_add(&self, other: &Duration) -> Option<Duration> {
        Duration::within_bounds(self.nanoseconds + other.nanoseconds)
    }

    pub fn checked_sub(&self, other: &Duration) -> Option<Duration> {
        Duration::within_bounds(self.nanoseconds - other.nanoseconds)
    }

    pub fn min_value() -> Duration {
        duration::MIN
    }

    pub fn max_value() -> Duration {
        duration::MAX
    }

    pub fn zero() -> Duration {
        Duration { nanoseconds: 0 }
    }

    pub fn is_zero(&self) -> bool {
        self.nanoseconds == 0
    }

    /// A negative span becomes zero.
    pub(crate) fn to_std(self) -> crate::time::Duration {
        let nanoseconds = self.nanoseconds.max(0);
        crate::time::Duration::new((nanoseconds / SECOND) as u64, (nanoseconds % SECOND) as u32)
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident $Right:ty, |$left:ident, $right:ident| $value:expr;)*) => {$(
        impl $Trait<$Right> for Duration {
            type Output = Duration;

            fn $method(self, $right: $Right) -> Duration {
                let $left = self.nanoseconds;
                Duration { nanoseconds: $value }
            }
        }
    )*};
}
operators! {
    Add add Duration, |left, right| left + right.nanoseconds;
    Sub sub Duration, |left, right| left - right.nanoseconds;
    Mul mul i32, |left, right| left * right as i128;
    Div div i32, |left, right| left / right as i128;
}

impl Neg for Duration {
    type Output = Duration;

    fn neg(self) -> Duration {
        Duration { nanoseconds: -self.nanoseconds }
    }
}

impl Display for Duration {
    /// As in ISO 8601: `P1DT2.500S`.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let magnitude = self.nanoseconds.abs();
        let (days, rest) = (magnitude / DAY, magnitude % DAY);
        f.write_str(if self.nanoseconds < 0 { "-P" } else { "P" })?;
        if days > 0 {
            write!(f, "{days}D")?;
        }
        if days > 0 && rest == 0 {
            return Ok(());
        }
        let fraction = format!("{:09}", rest % SECOND);
        let fraction = fraction.trim_end_matches("000");
        write!(f, "T{}{}{fraction}S", rest / SECOND, if fraction.is_empty() { "" } else { "." })
    }
}
