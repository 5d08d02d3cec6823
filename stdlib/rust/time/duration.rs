use crate::fmt::{self, Write};
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

pub(super) const NANOS_PER_SEC: u32 = 1_000_000_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
#[rsi_valid_end(999_999_999)]
struct Nanos(u32);

/// A span of time, exact to the nanosecond.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub struct Duration {
    secs: u64,
    nanos: Nanos,
}

impl Duration {
    /// No time at all.
    pub const ZERO: Duration = Duration::from_secs(0);

    /// The longest duration.
    pub const MAX: Duration = Duration { secs: u64::MAX, nanos: Nanos(NANOS_PER_SEC - 1) };

    /// So many seconds and nanoseconds; the nanoseconds may carry.
    #[must_use]
    pub const fn new(secs: u64, nanos: u32) -> Duration {
        Duration::carrying(secs, nanos).expect("overflow in Duration::new")
    }

    const fn carrying(secs: u64, nanos: u32) -> Option<Duration> {
        match secs.checked_add((nanos / NANOS_PER_SEC) as u64) {
            Some(secs) => Some(Duration { secs, nanos: Nanos(nanos % NANOS_PER_SEC) }),
            None => None,
        }
    }

    pub(super) const fn try_from_nanos(nanos: u128) -> Option<Duration> {
        let secs = nanos / NANOS_PER_SEC as u128;
        if secs > u64::MAX as u128 {
            return None;
        }
        Some(Duration { secs: secs as u64, nanos: Nanos((nanos % NANOS_PER_SEC as u128) as u32) })
    }

    /// So many whole seconds.
    #[must_use]
    pub const fn from_secs(secs: u64) -> Duration {
        Duration { secs, nanos: Nanos(0) }
    }

    /// So many milliseconds.
    #[must_use]
    pub const fn from_millis(millis: u64) -> Duration {
        Duration { secs: millis / 1000, nanos: Nanos((millis % 1000) as u32 * 1_000_000) }
    }

    /// So many microseconds.
    #[must_use]
    pub const fn from_micros(micros: u64) -> Duration {
        Duration { secs: micros / 1_000_000, nanos: Nanos((micros % 1_000_000) as u32 * 1000) }
    }

    /// So many nanoseconds.
    #[must_use]
    pub const fn from_nanos(nanos: u64) -> Duration {
        Duration { secs: nanos / NANOS_PER_SEC as u64, nanos: Nanos((nanos % NANOS_PER_SEC as u64) as u32) }
    }

    /// So many nanoseconds, for spans of more than 584 years.
    #[must_use]
    #[track_caller]
    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        Duration::try_from_nanos(nanos).expect("overflow in `Duration::from_nanos_u128`")
    }

    /// So many hours.
    #[must_use]
    pub const fn from_hours(hours: u64) -> Duration {
        Duration::from_secs(hours.checked_mul(3600).expect("overflow in Duration::from_hours"))
    }

    /// So many minutes.
    #[must_use]
    pub const fn from_mins(mins: u64) -> Duration {
        Duration::from_secs(mins.checked_mul(60).expect("overflow in Duration::from_mins"))
    }

    /// Whether this is no time at all.
    pub const fn is_zero(&self) -> bool {
        self.secs == 0 && self.nanos.0 == 0
    }

    /// The whole seconds.
    pub const fn as_secs(&self) -> u64 {
        self.secs
    }

    /// The part below a second, in whole milliseconds.
    pub const fn subsec_millis(&self) -> u32 {
        self.nanos.0 / 1_000_000
    }

    /// The part below a second, in whole microseconds.
    pub const fn subsec_micros(&self) -> u32 {
        self.nanos.0 / 1000
    }

    /// The part below a second, in nanoseconds.
    pub const fn subsec_nanos(&self) -> u32 {
        self.nanos.0
    }

    /// The whole span in whole milliseconds.
    pub const fn as_millis(&self) -> u128 {
        self.secs as u128 * 1000 + self.subsec_millis() as u128
    }

    /// The whole span in whole microseconds.
    pub const fn as_micros(&self) -> u128 {
        self.secs as u128 * 1_000_000 + self.subsec_micros() as u128
    }

    /// The whole span in nanoseconds.
    pub const fn as_nanos(&self) -> u128 {
        self.secs as u128 * NANOS_PER_SEC as u128 + self.nanos.0 as u128
    }

    /// How far apart the two are.
    pub const fn abs_diff(self, other: Duration) -> Duration {
        match self.checked_sub(other) {
            Some(difference) => difference,
            None => other.saturating_sub(self),
        }
    }

    /// The sum, unless it overflows.
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        Duration::carrying(self.secs.checked_add(rhs.secs)?, self.nanos.0 + rhs.nanos.0)
    }

    /// The sum, or `MAX` if it overflows.
    pub const fn saturating_add(self, rhs: Duration) -> Duration {
        self.checked_add(rhs).unwrap_or(Duration::MAX)
    }

    /// The difference, unless it is negative.
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        let borrow = self.nanos.0 < rhs.nanos.0;
        let secs = self.secs.checked_sub(rhs.secs)?.checked_sub(borrow as u64)?;
        Some(Duration { secs, nanos: Nanos(self.nanos.0 + borrow as u32 * NANOS_PER_SEC - rhs.nanos.0) })
    }

    /// The difference, or zero if it is negative.
    pub const fn saturating_sub(self, rhs: Duration) -> Duration {
        self.checked_sub(rhs).unwrap_or(Duration::ZERO)
    }

    /// The product, unless it overflows.
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> {
        Duration::try_from_nanos(self.as_nanos() * rhs as u128)
    }

    /// The product, or `MAX` if it overflows.
    pub const fn saturating_mul(self, rhs: u32) -> Duration {
        self.checked_mul(rhs).unwrap_or(Duration::MAX)
    }

    /// The quotient, unless `rhs` is 0.
    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        Duration::try_from_nanos(self.as_nanos().checked_div(rhs as u128)?)
    }
}

macro_rules! duration_operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident ($rhs:ty) $checked:ident $message:literal,)*) => {$(
        impl $operator<$rhs> for Duration {
            type Output = Duration;

            #[track_caller]
            fn $method(self, rhs: $rhs) -> Duration {
                self.$checked(rhs).expect($message)
            }
        }

        impl $assign<$rhs> for Duration {
            #[track_caller]
            fn $assign_method(&mut self, rhs: $rhs) {
                *self = $operator::$method(*self, rhs);
            }
        }
    )*};
}

duration_operators! {
    Add add AddAssign add_assign (Duration) checked_add "overflow when adding durations",
    Sub sub SubAssign sub_assign (Duration) checked_sub "overflow when subtracting durations",
    Mul mul MulAssign mul_assign (u32) checked_mul "overflow when multiplying duration by scalar",
    Div div DivAssign div_assign (u32) checked_div "divide by zero error when dividing duration by scalar",
}

impl Mul<Duration> for u32 {
    type Output = Duration;

    fn mul(self, rhs: Duration) -> Duration {
        rhs * self
    }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, |total, next| total.checked_add(next).expect("overflow in iter::sum over durations"))
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Duration {
        iter.copied().sum()
    }
}

/// `value / 10^digits`, with ties going to the even side.
fn round_off(value: u128, digits: usize) -> u128 {
    let unit = 10u128.pow(digits as u32);
    let (quotient, twice_rest) = (value / unit, value % unit * 2);
    quotient + (twice_rest > unit || twice_rest == unit && quotient % 2 == 1) as u128
}

impl fmt::Debug for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut decimals, unit) = match self.as_nanos() {
            0..=999 => (0, "ns"),
            1000..=999_999 => (3, "µs"),
            1_000_000..=999_999_999 => (6, "ms"),
            _ => (9, "s"),
        };
        let mut scaled = self.as_nanos();
        while f.precision().is_none() && decimals > 0 && scaled % 10 == 0 {
            scaled /= 10;
            decimals -= 1;
        }
        let shown = f.precision().unwrap_or(decimals);
        if shown < decimals {
            scaled = round_off(scaled, decimals - shown);
            decimals = shown;
        }
        let mut text = format!("{scaled:0width$}{:0<zeros$}", "", width = decimals + 1, zeros = shown - decimals);
        if shown > 0 {
            text.insert(text.len() - shown, '.');
        }
        let text = [if f.sign_plus() { "+" } else { "" }, text.as_str(), unit].concat();

        // `Formatter::pad` would cut the text to the precision.
        let padding = f.width().unwrap_or(0).saturating_sub(text.chars().count());
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            _ => 0,
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        f.write_str(&text)?;
        (before..padding).try_for_each(|_| f.write_char(fill))
    }
}
