//! Durations as floating-point seconds.

use super::duration::{Duration, NANOS_PER_SEC};
use crate::fmt;

/// The error for a number of seconds that no `Duration` can hold.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    kind: Fault,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum Fault {
    Negative,
    OverflowOrNan,
}

impl fmt::Display for TryFromFloatSecsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            Fault::Negative => "cannot convert float seconds to Duration: value is negative",
            Fault::OverflowOrNan => "cannot convert float seconds to Duration: value is either too big or NaN",
        })
    }
}

impl crate::error::Error for TryFromFloatSecsError {}

/// The exact value of a finite `secs` below 2^64 in nanoseconds, with ties going to the even side.
fn nearest_nanos(secs: f64) -> u128 {
    let bits = secs.to_bits();
    let exponent = (bits >> 52 & 0x7ff) as i32 - 1075;
    let scaled = (bits & ((1 << 52) - 1) | 1 << 52) as u128 * NANOS_PER_SEC as u128;
    match exponent {
        0.. => scaled << exponent,
        -100..=-1 => {
            let shift = -exponent;
            let odd = scaled >> shift & 1;
            (scaled + (1u128 << (shift - 1)) - 1 + odd) >> shift
        }
        _ => 0,
    }
}

macro_rules! float_conversions {
    ($($float:ident: $as_secs:ident $from:ident $try_from:ident $mul:ident $div:ident $ratio:ident;)*) => {$(
        impl Duration {
            /// The span in seconds, with its fraction.
            #[must_use]
            pub const fn $as_secs(&self) -> $float {
                self.as_secs() as $float + self.subsec_nanos() as $float / NANOS_PER_SEC as $float
            }

            /// So many seconds. Panics if they are negative, too many or not a number.
            #[must_use]
            pub fn $from(secs: $float) -> Duration {
                Duration::$try_from(secs).unwrap_or_else(|error| panic!("{error}"))
            }

            /// So many seconds, to the nearest nanosecond.
            pub fn $try_from(secs: $float) -> Result<Duration, TryFromFloatSecsError> {
                if secs < 0.0 {
                    return Err(TryFromFloatSecsError { kind: Fault::Negative });
                }
                let duration = if secs < u64::MAX as $float { Duration::try_from_nanos(nearest_nanos(secs as f64)) } else { None };
                duration.ok_or(TryFromFloatSecsError { kind: Fault::OverflowOrNan })
            }

            /// The span times a float.
            #[must_use]
            pub fn $mul(self, rhs: $float) -> Duration {
                Duration::$from(rhs * self.$as_secs())
            }

            /// The span divided by a float.
            #[must_use]
            pub fn $div(self, rhs: $float) -> Duration {
                Duration::$from(self.$as_secs() / rhs)
            }

            /// How many times `rhs` fits into this span.
            #[must_use]
            pub const fn $ratio(self, rhs: Duration) -> $float {
                let nanos = |span: Duration| span.as_secs() as $float * NANOS_PER_SEC as $float + span.subsec_nanos() as $float;
                nanos(self) / nanos(rhs)
            }
        }
    )*};
}

float_conversions! {
    f64: as_secs_f64 from_secs_f64 try_from_secs_f64 mul_f64 div_f64 div_duration_f64;
    f32: as_secs_f32 from_secs_f32 try_from_secs_f32 mul_f32 div_f32 div_duration_f32;
}
