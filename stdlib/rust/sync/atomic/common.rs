//! What every atomic type has. `$stored` is the integer or pointer that holds a `$value`.

macro_rules! atomic_common {
    ([$($generics:tt)*] $atomic:ty, $value:ty, $stored:ty, $restore:expr) => {
        unsafe impl<$($generics)*> Send for $atomic {}
        unsafe impl<$($generics)*> Sync for $atomic {}
        impl<$($generics)*> crate::panic::RefUnwindSafe for $atomic {}

        impl<$($generics)*> $atomic {
            /// An atomic with this value.
            pub const fn new(v: $value) -> Self {
                Self { value: crate::cell::UnsafeCell::new(v) }
            }

            /// Treats the place as an atomic.
            pub const unsafe fn from_ptr<'a>(ptr: *mut $value) -> &'a Self {
                &*(ptr as *const Self)
            }

            /// A pointer to the value.
            pub const fn as_ptr(&self) -> *mut $value {
                self.value.get()
            }

            /// Borrows the value mutably, which needs no atomic operation.
            pub fn get_mut(&mut self) -> &mut $value {
                self.value.get_mut()
            }

            /// Takes the value out.
            pub const fn into_inner(self) -> $value {
                self.value.into_inner()
            }

            fn place(&self) -> *mut $stored {
                self as *const Self as *mut $stored
            }

            /// Reads the value.
            pub fn load(&self, order: Ordering) -> $value {
                super::check_load(order);
                $restore(unsafe { crate::intrinsics::atomic_load(self.place() as *const $stored) })
            }

            /// Writes the value.
            pub fn store(&self, val: $value, order: Ordering) {
                super::check_store(order);
                unsafe { crate::intrinsics::atomic_store(self.place(), val as $stored) }
            }

            /// Writes the value, and gives the old one.
            pub fn swap(&self, val: $value, _order: Ordering) -> $value {
                $restore(unsafe { crate::intrinsics::atomic_swap(self.place(), val as $stored) })
            }

            /// Writes `new` if the value is `current`, and gives the old value either way.
            #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
            pub fn compare_and_swap(&self, current: $value, new: $value, _order: Ordering) -> $value {
                self.exchange(current, new)
            }

            fn exchange(&self, current: $value, new: $value) -> $value {
                let (current, new) = (current as $stored, new as $stored);
                $restore(unsafe { crate::intrinsics::atomic_compare_exchange(self.place(), current, new) })
            }

            /// Writes `new` if the value is `current`. Gives the old value, as `Ok` if it was replaced.
            pub fn compare_exchange(
                &self,
                current: $value,
                new: $value,
                _success: Ordering,
                failure: Ordering,
            ) -> Result<$value, $value> {
                super::check_failure(failure);
                let old = self.exchange(current, new);
                if old == current { Ok(old) } else { Err(old) }
            }

            /// As `compare_exchange`. In rsi it never fails without cause.
            pub fn compare_exchange_weak(
                &self,
                current: $value,
                new: $value,
                success: Ordering,
                failure: Ordering,
            ) -> Result<$value, $value> {
                self.compare_exchange(current, new, success, failure)
            }

            /// Applies `f` until its result can be stored or it gives none, and gives the old value.
            pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, mut f: F) -> Result<$value, $value>
            where
                F: FnMut($value) -> Option<$value>,
            {
                let mut seen = self.load(fetch_order);
                loop {
                    let Some(new) = f(seen) else { return Err(seen) };
                    match self.compare_exchange(seen, new, set_order, fetch_order) {
                        Ok(old) => return Ok(old),
                        Err(other) => seen = other,
                    }
                }
            }

            /// The same as `fetch_update`.
            pub fn try_update(
                &self,
                set_order: Ordering,
                fetch_order: Ordering,
                f: impl FnMut($value) -> Option<$value>,
            ) -> Result<$value, $value> {
                self.fetch_update(set_order, fetch_order, f)
            }

            /// Applies `f` until its result can be stored, and gives the old value.
            pub fn update(&self, set_order: Ordering, fetch_order: Ordering, mut f: impl FnMut($value) -> $value) -> $value {
                match self.fetch_update(set_order, fetch_order, |value| Some(f(value))) {
                    Ok(old) | Err(old) => old,
                }
            }

            /// No other thread runs between the load and the store, as `change` has no loop.
            fn modify(&self, change: impl FnOnce($value) -> $value) -> $value {
                let old = self.load(Ordering::Relaxed);
                unsafe { *self.as_ptr() = change(old) };
                old
            }
        }

        impl<$($generics)*> From<$value> for $atomic {
            fn from(v: $value) -> Self {
                Self::new(v)
            }
        }

        impl<$($generics)*> Default for $atomic {
            fn default() -> Self {
                Self::new($restore(0 as $stored))
            }
        }

        impl<$($generics)*> crate::fmt::Debug for $atomic {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                crate::fmt::Debug::fmt(&self.load(Ordering::Relaxed), f)
            }
        }
    };
}

/// The bitwise updates of booleans and integers.
macro_rules! atomic_bits {
    ($atomic:ty, $value:ty) => {
        impl $atomic {
            /// Applies `&`, and gives the old value.
            pub fn fetch_and(&self, val: $value, _order: Ordering) -> $value {
                self.modify(|old| old & val)
            }

            /// Applies `&` and then `!`, and gives the old value.
            pub fn fetch_nand(&self, val: $value, _order: Ordering) -> $value {
                self.modify(|old| !(old & val))
            }

            /// Applies `|`, and gives the old value.
            pub fn fetch_or(&self, val: $value, _order: Ordering) -> $value {
                self.modify(|old| old | val)
            }

            /// Applies `^`, and gives the old value.
            pub fn fetch_xor(&self, val: $value, _order: Ordering) -> $value {
                self.modify(|old| old ^ val)
            }
        }
    };
}
