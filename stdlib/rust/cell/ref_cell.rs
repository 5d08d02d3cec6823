//! Borrowing rules checked at run time.

use super::{Cell, UnsafeCell};
use crate::cmp::Ordering;
use crate::error::Error;
use crate::fmt;
use crate::marker::{PhantomData, Unsize};
use crate::mem;
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::ptr::NonNull;

/// A value that counts its borrows, and panics when they conflict.
pub struct RefCell<T: ?Sized> {
    /// The number of `Ref`s, or minus the number of `RefMut`s.
    borrow: Cell<isize>,
    value: UnsafeCell<T>,
}

unsafe impl<T: ?Sized + Send> Send for RefCell<T> {}
impl<T: ?Sized> !Sync for RefCell<T> {}

/// One share of a cell's borrow count. `STEP` is what it added to the count.
struct Loan<'b, const STEP: isize> {
    count: &'b Cell<isize>,
}

impl<'b, const STEP: isize> Loan<'b, STEP> {
    fn new(count: &'b Cell<isize>) -> Self {
        unsafe { *(count as *const Cell<isize> as *mut isize) += STEP };
        Loan { count }
    }
}

impl<const STEP: isize> Drop for Loan<'_, STEP> {
    fn drop(&mut self) {
        unsafe { *(self.count as *const Cell<isize> as *mut isize) -= STEP }
    }
}

impl<T> RefCell<T> {
    /// Wraps `value`.
    pub const fn new(value: T) -> RefCell<T> {
        RefCell { borrow: Cell::new(0), value: UnsafeCell { value } }
    }

    /// Unwraps the value.
    pub const fn into_inner(self) -> T {
        self.value.value
    }

    /// Stores `t` and returns what was there.
    #[track_caller]
    pub fn replace(&self, t: T) -> T {
        mem::replace(&mut *self.borrow_mut(), t)
    }

    /// Stores the result of `f` on the value, and returns what was there.
    #[track_caller]
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let mut guard = self.borrow_mut();
        let replacement = f(&mut *guard);
        mem::replace(&mut *guard, replacement)
    }

    /// Exchanges the values of two cells.
    pub fn swap(&self, other: &RefCell<T>) {
        mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut())
    }
}

impl<T: Default> RefCell<T> {
    /// Moves the value out, leaving its type's default.
    pub fn take(&self) -> T {
        self.replace(T::default())
    }
}

impl<T: ?Sized> RefCell<T> {
    /// Borrows the value; panics if it is borrowed mutably.
    #[track_caller]
    pub fn borrow(&self) -> Ref<'_, T> {
        if !self.can_share() {
            already_borrowed_mutably()
        }
        Ref { value: NonNull { pointer: &raw const self.value.value }, loan: Loan::new(&self.borrow) }
    }

    /// Borrows the value, unless it is borrowed mutably.
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.can_share() {
            Ok(self.borrow())
        } else {
            Err(BorrowError {})
        }
    }

    /// Borrows the value mutably; panics if it is borrowed.
    #[track_caller]
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        if self.borrow.get() != 0 {
            already_borrowed()
        }
        RefMut {
            value: NonNull { pointer: &raw const self.value.value },
            loan: Loan::new(&self.borrow),
            marker: PhantomData,
        }
    }

    /// Borrows the value mutably, unless it is borrowed.
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.borrow.get() == 0 {
            Ok(self.borrow_mut())
        } else {
            Err(BorrowMutError {})
        }
    }

    /// A pointer to the value.
    pub fn as_ptr(&self) -> *mut T {
        self.value.get()
    }

    /// Borrows the value mutably, with no count.
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.value.value
    }

    /// Borrows the value without counting the borrow, unless it is borrowed mutably.
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError> {
        if self.borrow.get() >= 0 {
            Ok(&self.value.value)
        } else {
            Err(BorrowError {})
        }
    }

    fn can_share(&self) -> bool {
        // The addition wraps, so a count that leaked borrows have filled up is refused too.
        self.borrow.get() + 1 > 0
    }
}

#[cold]
#[track_caller]
fn already_borrowed_mutably() -> ! {
    panic!("{}", BorrowError {})
}

#[cold]
#[track_caller]
fn already_borrowed() -> ! {
    panic!("{}", BorrowMutError {})
}

impl<T: Clone> Clone for RefCell<T> {
    #[track_caller]
    fn clone(&self) -> Self {
        RefCell::new(T::clone(&*self.borrow()))
    }

    #[track_caller]
    fn clone_from(&mut self, source: &Self) {
        T::clone_from(self.get_mut(), &*source.borrow())
    }
}

impl<T: Default> Default for RefCell<T> {
    fn default() -> Self {
        RefCell::new(T::default())
    }
}

impl<T> From<T> for RefCell<T> {
    fn from(value: T) -> Self {
        RefCell::new(value)
    }
}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool {
        *self.borrow() == *other.borrow()
    }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for RefCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.try_borrow() {
            Ok(value) => f.debug_struct("RefCell").field("value", &value).finish(),
            Err(_) => f.debug_struct("RefCell").field("value", &format_args!("<borrowed>")).finish(),
        }
    }
}

/// The failure of `RefCell::try_borrow`.
#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError {}

impl fmt::Display for BorrowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("RefCell already mutably borrowed")
    }
}

impl Error for BorrowError {}

/// The failure of `RefCell::try_borrow_mut`.
#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError {}

impl fmt::Display for BorrowMutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("RefCell already borrowed")
    }
}

impl Error for BorrowMutError {}

/// A shared borrow of a `RefCell`, which ends when this is dropped.
pub struct Ref<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    loan: Loan<'b, 1>,
}

impl<'b, T: ?Sized> Ref<'b, T> {
    /// Another borrow of the same value.
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T> {
        Ref { value: orig.value, loan: Loan::new(orig.loan.count) }
    }

    /// Narrows the borrow to a part of the value.
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(orig: Ref<'b, T>, f: F) -> Ref<'b, U> {
        let value = NonNull::from_ref(f(&*orig));
        Ref { value, loan: orig.loan }
    }

    /// Narrows the borrow to a part that may be missing, or gives it back.
    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(orig: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Self> {
        match f(unsafe { orig.value.as_ref() }) {
            Some(part) => Ok(Ref { value: NonNull::from_ref(part), loan: orig.loan }),
            None => Err(orig),
        }
    }

    /// Splits the borrow into borrows of two parts.
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(
        orig: Ref<'b, T>,
        f: F,
    ) -> (Ref<'b, U>, Ref<'b, V>) {
        let (left, right) = f(unsafe { orig.value.as_ref() });
        (
            Ref { value: NonNull::from_ref(left), loan: Loan::new(orig.loan.count) },
            Ref { value: NonNull::from_ref(right), loan: orig.loan },
        )
    }
}

impl<T: ?Sized> Deref for Ref<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.value.pointer }
    }
}

impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Ref<'b, U>> for Ref<'b, T> {}

impl<T: ?Sized + fmt::Debug> fmt::Debug for Ref<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + fmt::Display> fmt::Display for Ref<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&**self, f)
    }
}

/// A mutable borrow of a `RefCell`, which ends when this is dropped.
pub struct RefMut<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    loan: Loan<'b, -1>,
    marker: PhantomData<&'b mut T>,
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    /// Narrows the borrow to a part of the value.
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(mut orig: RefMut<'b, T>, f: F) -> RefMut<'b, U> {
        let value = NonNull::from_mut(f(&mut *orig));
        RefMut { value, loan: orig.loan, marker: PhantomData }
    }

    /// Narrows the borrow to a part that may be missing, or gives it back.
    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(
        mut orig: RefMut<'b, T>,
        f: F,
    ) -> Result<RefMut<'b, U>, Self> {
        match f(unsafe { orig.value.as_mut() }) {
            Some(part) => Ok(RefMut { value: NonNull::from_mut(part), loan: orig.loan, marker: PhantomData }),
            None => Err(orig),
        }
    }

    /// Splits the borrow into borrows of two separate parts.
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(
        mut orig: RefMut<'b, T>,
        f: F,
    ) -> (RefMut<'b, U>, RefMut<'b, V>) {
        let (left, right) = f(unsafe { orig.value.as_mut() });
        (
            RefMut { value: NonNull::from_mut(left), loan: Loan::new(orig.loan.count), marker: PhantomData },
            RefMut { value: NonNull::from_mut(right), loan: orig.loan, marker: PhantomData },
        )
    }
}

impl<T: ?Sized> Deref for RefMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.value.pointer }
    }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *(self.value.pointer as *mut T) }
    }
}

impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<RefMut<'b, U>> for RefMut<'b, T> {}

impl<T: ?Sized + fmt::Debug> fmt::Debug for RefMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + fmt::Display> fmt::Display for RefMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&**self, f)
    }
}
