//! The values of range expressions. Their iteration is in `iter`.

use crate::fmt::{self, Debug, Formatter};

/// `..`: everything.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

/// `start..end`: without its end.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> {
    /// The first value.
    pub start: Idx,
    /// The first value past the range.
    pub end: Idx,
}

/// `start..`: with no end.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> {
    /// The first value.
    pub start: Idx,
}

/// `..end`: with no start, and without its end.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> {
    /// The first value past the range.
    pub end: Idx,
}

/// `start..=end`: with its end.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub(crate) start: Idx,
    pub(crate) end: Idx,
    /// Set once iteration has given the last value, since `start` may have no successor.
    pub(crate) exhausted: bool,
}

/// `..=end`: with no start, and with its end.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> {
    /// The last value.
    pub end: Idx,
}

impl<Idx: PartialOrd<Idx>> Range<Idx> {
    /// Whether `item` lies in the range.
    pub fn contains<U>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
        U: ?Sized + PartialOrd<Idx>,
    {
        <Idx as PartialOrd<U>>::le(&self.start, item) && <U as PartialOrd<Idx>>::lt(item, &self.end)
    }

    /// Whether no value lies in the range.
    pub fn is_empty(&self) -> bool {
        !(self.start < self.end)
    }
}

impl<Idx: PartialOrd<Idx>> RangeFrom<Idx> {
    /// Whether `item` lies in the range.
    pub fn contains<U>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
        U: ?Sized + PartialOrd<Idx>,
    {
        <Idx as PartialOrd<U>>::le(&self.start, item)
    }
}

impl<Idx: PartialOrd<Idx>> RangeTo<Idx> {
    /// Whether `item` lies in the range.
    pub fn contains<U>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
        U: ?Sized + PartialOrd<Idx>,
    {
        <U as PartialOrd<Idx>>::lt(item, &self.end)
    }
}

impl<Idx: PartialOrd<Idx>> RangeToInclusive<Idx> {
    /// Whether `item` lies in the range.
    pub fn contains<U>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
        U: ?Sized + PartialOrd<Idx>,
    {
        <U as PartialOrd<Idx>>::le(item, &self.end)
    }
}

impl<Idx> RangeInclusive<Idx> {
    /// The range `start..=end`.
    pub const fn new(start: Idx, end: Idx) -> Self {
        RangeInclusive { start, end, exhausted: false }
    }

    /// The first value.
    pub const fn start(&self) -> &Idx {
        &self.start
    }

    /// The last value.
    pub const fn end(&self) -> &Idx {
        &self.end
    }

    /// The first and last values.
    pub fn into_inner(self) -> (Idx, Idx) {
        (self.start, self.end)
    }
}

impl<Idx: PartialOrd<Idx>> RangeInclusive<Idx> {
    /// Whether `item` lies in the range.
    pub fn contains<U>(&self, item: &U) -> bool
    where
        Idx: PartialOrd<U>,
        U: ?Sized + PartialOrd<Idx>,
    {
        !self.exhausted && <Idx as PartialOrd<U>>::le(&self.start, item) && <U as PartialOrd<Idx>>::le(item, &self.end)
    }

    /// Whether no value lies in the range.
    pub fn is_empty(&self) -> bool {
        self.exhausted || !(self.start <= self.end)
    }
}

impl Debug for RangeFull {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl<Idx: Debug> Debug for Range<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.start, f)?;
        f.write_str("..")?;
        Debug::fmt(&self.end, f)
    }
}

impl<Idx: Debug> Debug for RangeFrom<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.start, f)?;
        f.write_str("..")
    }
}

impl<Idx: Debug> Debug for RangeTo<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..")?;
        Debug::fmt(&self.end, f)
    }
}

impl<Idx: Debug> Debug for RangeInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.start, f)?;
        f.write_str("..=")?;
        Debug::fmt(&self.end, f)?;
        if self.exhausted {
            f.write_str(" (exhausted)")
        } else {
            Ok(())
        }
    }
}

impl<Idx: Debug> Debug for RangeToInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("..=")?;
        Debug::fmt(&self.end, f)
    }
}

/// One end of a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Bound<T> {
    /// The value belongs to the range.
    Included(T),
    /// The value is just outside the range.
    Excluded(T),
    /// The range does not end on this side.
    Unbounded,
}

impl<T> Bound<T> {
    /// Borrows the value.
    pub const fn as_ref(&self) -> Bound<&T> {
        match self {
            Bound::Included(value) => Bound::Included(value),
            Bound::Excluded(value) => Bound::Excluded(value),
            Bound::Unbounded => Bound::Unbounded,
        }
    }

    /// Applies `f` to the value.
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U> {
        match self {
            Bound::Included(value) => Bound::Included(f(value)),
            Bound::Excluded(value) => Bound::Excluded(f(value)),
            Bound::Unbounded => Bound::Unbounded,
        }
    }
}

impl<T: Clone> Bound<&T> {
    /// Clones the borrowed value.
    pub fn cloned(self) -> Bound<T> {
        self.map(T::clone)
    }
}

/// Any kind of range over `T`.
pub trait RangeBounds<T: ?Sized> {
    /// The lower end.
    fn start_bound(&self) -> Bound<&T>;

    /// The upper end.
    fn end_bound(&self) -> Bound<&T>;

    /// Whether `item` lies in the range.
    fn contains<U>(&self, item: &U) -> bool
    where
        T: PartialOrd<U>,
        U: ?Sized + PartialOrd<T>,
    {
        let after_start = match self.start_bound() {
            Bound::Included(start) => <T as PartialOrd<U>>::le(start, item),
            Bound::Excluded(start) => <T as PartialOrd<U>>::lt(start, item),
            Bound::Unbounded => true,
        };
        after_start
            && match self.end_bound() {
                Bound::Included(end) => <U as PartialOrd<T>>::le(item, end),
                Bound::Excluded(end) => <U as PartialOrd<T>>::lt(item, end),
                Bound::Unbounded => true,
            }
    }
}

macro_rules! range_bounds {
    ($(<T $(: ?$unsized:ident)?> $range:ty, |$it:ident| $start:expr, $end:expr;)*) => {$(
        impl<T $(: ?$unsized)?> RangeBounds<T> for $range {
            fn start_bound(&self) -> Bound<&T> {
                let $it = self;
                $start
            }

            fn end_bound(&self) -> Bound<&T> {
                let $it = self;
                $end
            }
        }
    )*};
}
range_bounds! {
    <T: ?Sized> RangeFull, |_it| Bound::Unbounded, Bound::Unbounded;
    <T> Range<T>, |it| Bound::Included(&it.start), Bound::Excluded(&it.end);
    <T> Range<&T>, |it| Bound::Included(it.start), Bound::Excluded(it.end);
    <T> RangeFrom<T>, |_it| Bound::Included(&_it.start), Bound::Unbounded;
    <T> RangeFrom<&T>, |_it| Bound::Included(_it.start), Bound::Unbounded;
    <T> RangeTo<T>, |_it| Bound::Unbounded, Bound::Excluded(&_it.end);
    <T> RangeTo<&T>, |_it| Bound::Unbounded, Bound::Excluded(_it.end);
    <T> RangeToInclusive<T>, |_it| Bound::Unbounded, Bound::Included(&_it.end);
    <T> RangeToInclusive<&T>, |_it| Bound::Unbounded, Bound::Included(_it.end);
    <T> RangeInclusive<T>, |it| Bound::Included(&it.start),
        if it.exhausted { Bound::Excluded(&it.end) } else { Bound::Included(&it.end) };
    <T> RangeInclusive<&T>, |it| Bound::Included(it.start), Bound::Included(it.end);
    <T> (Bound<T>, Bound<T>), |it| it.0.as_ref(), it.1.as_ref();
}

impl<'a, T: ?Sized + 'a> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) {
    fn start_bound(&self) -> Bound<&T> {
        self.0
    }

    fn end_bound(&self) -> Bound<&T> {
        self.1
    }
}
