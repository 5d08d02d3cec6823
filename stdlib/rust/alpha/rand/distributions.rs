//! Random values that follow a distribution.

use super::{Open01, Rand, Rng};

/// Uniform values in a range.
pub mod range {
    pub use super::{Range, SampleRange};
}

/// The normal distributions.
pub mod normal {
    pub use super::{LogNormal, Normal, StandardNormal};
}

/// The exponential distribution.
pub mod exponential {
    pub use super::{Exp, Exp1};
}

/// The gamma distribution, and those that derive from it.
pub mod gamma {
    pub use super::{ChiSquared, FisherF, Gamma, StudentT};
}

/// Makes values of `Support`.
pub trait Sample<Support> {
    fn sample<R: Rng>(&mut self, rng: &mut R) -> Support;
}

/// Makes values of `Support` that do not depend on each other.
pub trait IndependentSample<Support>: Sample<Support> {
    fn ind_sample<R: Rng>(&self, rng: &mut R) -> Support;
}

macro_rules! samplers {
    ($([$($generics:tt)*] $type:ty => $support:ty, |$this:ident, $rng:ident| $value:expr;)*) => {$(
        impl<$($generics)*> Sample<$support> for $type {
            fn sample<R: Rng>(&mut self, rng: &mut R) -> $support {
                self.ind_sample(rng)
            }
        }

        impl<$($generics)*> IndependentSample<$support> for $type {
            fn ind_sample<R: Rng>(&self, $rng: &mut R) -> $support {
                let $this = self;
                $value
            }
        }
    )*};
}

/// Values from `low` up to, but not including, `high`, each as likely as the next.
pub struct Range<X> {
    low: X,
    high: X,
}

impl<X: SampleRange + PartialOrd> Range<X> {
    pub fn new(low: X, high: X) -> Range<X> {
        assert!(low < high, "Range::new called with `low >= high`");
        Range { low, high }
    }
}

/// Types that a `Range` can give.
pub trait SampleRange: Sized {
    fn sample_range<R: Rng>(range: &Range<Self>, rng: &mut R) -> Self;
}

macro_rules! integer_ranges {
    ($($type:ident $unsigned:ident),*) => {$(
        impl SampleRange for $type {
            fn sample_range<R: Rng>(range: &Range<$type>, rng: &mut R) -> $type {
                let size = range.high.wrapping_sub(range.low) as $unsigned;
                loop {
                    // The last, partial run of `size` numbers would favour the low values.
                    let drawn: $unsigned = rng.gen();
                    if drawn < $unsigned::MAX - $unsigned::MAX % size {
                        return range.low.wrapping_add((drawn % size) as $type);
                    }
                }
            }
        }
    )*};
}

integer_ranges!(u8 u8, u16 u16, u32 u32, u64 u64, usize usize, i8 u8, i16 u16, i32 u32, i64 u64, isize usize);

macro_rules! float_ranges {
    ($($type:ident),*) => {$(
        impl SampleRange for $type {
            fn sample_range<R: Rng>(range: &Range<$type>, rng: &mut R) -> $type {
                range.low + (range.high - range.low) * rng.gen::<$type>()
            }
        }
    )*};
}

float_ranges!(f32, f64);

/// An item, and how likely it is to be chosen.
pub struct Weighted<T> {
    pub weight: usize,
    pub item: T,
}

/// Chooses among items by their weights.
pub struct WeightedChoice<'a, T: 'a> {
    /// Each weight includes all those before it.
    items: &'a [Weighted<T>],
    total: usize,
}

impl<'a, T: Clone> WeightedChoice<'a, T> {
    pub fn new(items: &'a mut [Weighted<T>]) -> WeightedChoice<'a, T> {
        assert!(!items.is_empty(), "WeightedChoice::new called with no items");
        let mut total = 0usize;
        for item in items.iter_mut() {
            total = total.checked_add(item.weight).expect("WeightedChoice::new called with a total weight that is too large");
            item.weight = total;
        }
        assert!(total != 0, "WeightedChoice::new called with a total weight of 0");
        WeightedChoice { items, total }
    }
}

fn open_unit<R: Rng>(rng: &mut R) -> f64 {
    rng.gen::<Open01<f64>>().0
}

/// A normal value with mean 0 and deviation 1.
#[derive(Copy, Clone)]
pub struct StandardNormal(pub f64);

/// By the transform of Box and Muller.
fn standard_normal<R: Rng>(rng: &mut R) -> f64 {
    (-2.0 * open_unit(rng).ln()).sqrt() * (crate::f64::consts::TAU * rng.next_f64()).cos()
}

impl Rand for StandardNormal {
    fn rand<R: Rng>(rng: &mut R) -> StandardNormal {
        StandardNormal(standard_normal(rng))
    }
}

/// An exponential value with rate 1.
#[derive(Copy, Clone)]
pub struct Exp1(pub f64);

impl Rand for Exp1 {
    fn rand<R: Rng>(rng: &mut R) -> Exp1 {
        Exp1(-open_unit(rng).ln())
    }
}

/// With scale 1, by the method of Marsaglia and Tsang.
fn standard_gamma<R: Rng>(rng: &mut R, shape: f64) -> f64 {
    if shape < 1.0 {
        return standard_gamma(rng, shape + 1.0) * open_unit(rng).powf(1.0 / shape);
    }
    let d = shape - 1.0 / 3.0;
    loop {
        let x = standard_normal(rng);
        let v = (1.0 + x / (9.0 * d).sqrt()).powi(3);
        if v > 0.0 && open_unit(rng).ln() < x * x / 2.0 + d * (1.0 - v + v.ln()) {
            return d * v;
        }
    }
}

/// A chi-squared value over its degrees of freedom.
fn mean_square<R: Rng>(rng: &mut R, freedom: f64) -> f64 {
    2.0 * standard_gamma(rng, freedom / 2.0) / freedom
}

macro_rules! continuous {
    ($($(#[$doc:meta])* $name:ident($($parameter:ident),*) requires $($check:expr => $fault:literal),+;)*) => {$(
        $(#[$doc])*
        #[derive(Copy, Clone)]
        pub struct $name {
            $($parameter: f64,)*
        }

        impl $name {
            pub fn new($($parameter: f64),*) -> $name {
                $(assert!($check, concat!(stringify!($name), "::new called with ", $fault));)+
                $name { $($parameter),* }
            }
        }
    )*};
}

continuous! {
    /// The normal distribution.
    Normal(mean, std_dev) requires std_dev >= 0.0 => "`std_dev` < 0";
    /// Values whose logarithms are normal.
    LogNormal(mean, std_dev) requires std_dev >= 0.0 => "`std_dev` < 0";
    /// The exponential distribution.
    Exp(lambda) requires lambda > 0.0 => "`lambda` <= 0";
    /// The gamma distribution.
    Gamma(shape, scale) requires shape > 0.0 => "shape <= 0", scale > 0.0 => "scale <= 0";
    /// The chi-squared distribution.
    ChiSquared(k) requires k > 0.0 => "`k` < 0";
    /// Fisher's F distribution.
    FisherF(m, n) requires m > 0.0 => "`m < 0`", n > 0.0 => "`n < 0`";
    /// Student's t distribution.
    StudentT(n) requires n > 0.0 => "`n <= 0`";
}

samplers! {
    [X: SampleRange] Range<X> => X, |range, rng| X::sample_range(range, rng);
    [T: Clone] WeightedChoice<'_, T> => T, |choice, rng| {
        let drawn = rng.gen_range(0, choice.total);
        choice.items[choice.items.partition_point(|item| item.weight <= drawn)].item.clone()
    };
    [] Normal => f64, |normal, rng| normal.mean + normal.std_dev * standard_normal(rng);
    [] LogNormal => f64, |normal, rng| (normal.mean + normal.std_dev * standard_normal(rng)).exp();
    [] Exp => f64, |exp, rng| rng.gen::<Exp1>().0 / exp.lambda;
    [] Gamma => f64, |gamma, rng| standard_gamma(rng, gamma.shape) * gamma.scale;
    [] ChiSquared => f64, |chi, rng| mean_square(rng, chi.k) * chi.k;
    [] FisherF => f64, |fisher, rng| mean_square(rng, fisher.m) / mean_square(rng, fisher.n);
    [] StudentT => f64, |student, rng| standard_normal(rng) / mean_square(rng, student.n).sqrt();
}
