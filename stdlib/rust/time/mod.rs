//! Spans of time, and clocks.

mod duration;
mod float;

pub use self::duration::Duration;
pub use self::float::TryFromFloatSecsError;

use self::duration::NANOS_PER_SEC;
use crate::fmt;
use crate::ops::{Add, AddAssign, Sub, SubAssign};
use crate::sys::services;

/// A reading of some clock.
#[derive(Copy, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Moment {
    seconds: i64,
    nanos: u32,
}

impl Moment {
    fn from_nanos(nanos: i128) -> Option<Moment> {
        let seconds = i64::try_from(nanos.div_euclid(NANOS_PER_SEC as i128)).ok()?;
        Some(Moment { seconds, nanos: nanos.rem_euclid(NANOS_PER_SEC as i128) as u32 })
    }

    fn from_clock(nanos: i64) -> Moment {
        Moment { seconds: nanos.div_euclid(NANOS_PER_SEC as i64), nanos: nanos.rem_euclid(NANOS_PER_SEC as i64) as u32 }
    }

    fn total_nanos(self) -> i128 {
        self.seconds as i128 * NANOS_PER_SEC as i128 + self.nanos as i128
    }

    /// `Err` holds the distance if `earlier` is in fact later.
    fn since(self, earlier: Moment) -> Result<Duration, Duration> {
        if self < earlier {
            return Err(earlier.since(self)?);
        }
        let seconds = self.seconds.wrapping_sub(earlier.seconds) as u64;
        Ok(if self.nanos >= earlier.nanos {
            Duration::new(seconds, self.nanos - earlier.nanos)
        } else {
            Duration::new(seconds - 1, self.nanos + NANOS_PER_SEC - earlier.nanos)
        })
    }
}

/// A reading of a clock that never goes back, for measuring how long things take.
#[derive(Copy, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(Moment);

impl Instant {
    /// The present moment.
    #[must_use]
    pub fn now() -> Instant {
        Instant(Moment::from_clock(services::os_clock(true)))
    }

    /// The time from `earlier` to this instant, or zero if that one is later.
    #[must_use]
    pub fn duration_since(&self, earlier: Instant) -> Duration {
        self.0.since(earlier.0).unwrap_or(Duration::ZERO)
    }

    /// The time from `earlier` to this instant, unless that one is later.
    #[must_use]
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> {
        self.0.since(earlier.0).ok()
    }

    /// The same as `duration_since`.
    #[must_use]
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }

    /// The time since this instant.
    #[must_use]
    pub fn elapsed(&self) -> Duration {
        Instant::now().duration_since(*self)
    }
}

impl Sub<Instant> for Instant {
    type Output = Duration;

    fn sub(self, other: Instant) -> Duration {
        self.duration_since(other)
    }
}

/// A reading of the calendar clock, which may be set back.
#[derive(Copy, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime(Moment);

/// The start of 1970, in UTC.
pub const UNIX_EPOCH: SystemTime = SystemTime(Moment { seconds: 0, nanos: 0 });

impl SystemTime {
    /// The start of 1970, in UTC.
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;

    /// The present moment.
    #[must_use]
    pub fn now() -> SystemTime {
        SystemTime::from_epoch_nanos(services::os_clock(false))
    }

    pub(crate) fn from_epoch_nanos(nanos: i64) -> SystemTime {
        SystemTime(Moment::from_clock(nanos))
    }

    pub(crate) fn epoch_nanos(self) -> Option<i64> {
        i64::try_from(self.0.total_nanos()).ok()
    }

    /// The time from `earlier` to this one; an error if that one is later.
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> {
        self.0.since(earlier.0).map_err(SystemTimeError)
    }

    /// The time since this one; an error if it lies in the future.
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> {
        SystemTime::now().duration_since(*self)
    }
}

/// The error for a time that was expected to be earlier than another, and is later.
#[derive(Clone, Debug)]
pub struct SystemTimeError(Duration);

impl SystemTimeError {
    /// How much later it is.
    pub fn duration(&self) -> Duration {
        self.0
    }
}

fixed_message_error!(SystemTimeError, "second time provided was later than self");

macro_rules! clock_arithmetic {
    ($($clock:ident),*) => {$(
        impl $clock {
            /// The moment `duration` later, if it can be represented.
            pub fn checked_add(&self, duration: Duration) -> Option<$clock> {
                Moment::from_nanos(self.0.total_nanos() + duration.as_nanos() as i128).map($clock)
            }

            /// The moment `duration` earlier, if it can be represented.
            pub fn checked_sub(&self, duration: Duration) -> Option<$clock> {
                Moment::from_nanos(self.0.total_nanos() - duration.as_nanos() as i128).map($clock)
            }
        }

        impl Add<Duration> for $clock {
            type Output = $clock;

            fn add(self, duration: Duration) -> $clock {
                self.checked_add(duration).expect("overflow when adding duration to instant")
            }
        }

        impl AddAssign<Duration> for $clock {
            fn add_assign(&mut self, duration: Duration) {
                *self = *self + duration;
            }
        }

        impl Sub<Duration> for $clock {
            type Output = $clock;

            fn sub(self, duration: Duration) -> $clock {
                self.checked_sub(duration).expect("overflow when subtracting duration from instant")
            }
        }

        impl SubAssign<Duration> for $clock {
            fn sub_assign(&mut self, duration: Duration) {
                *self = *self - duration;
            }
        }

        impl fmt::Debug for $clock {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($clock)).field("tv_sec", &self.0.seconds).field("tv_nsec", &self.0.nanos).finish()
            }
        }
    )*};
}

clock_arithmetic!(Instant, SystemTime);
