//! Clean-up that runs whether or not the code before it panics.

/// `body.finally(clean_up)`.
pub trait Finally<T> {
    fn finally<F: FnMut()>(&mut self, clean_up: F) -> T;
}

impl<T, Body: FnMut() -> T> Finally<T> for Body {
    fn finally<F: FnMut()>(&mut self, mut clean_up: F) -> T {
        try_finally(&mut (), self, |_, body| body(), |_| clean_up())
    }
}

struct Guard<'a, T, F: FnMut(&mut T)> {
    state: &'a mut T,
    clean_up: F,
}

impl<T, F: FnMut(&mut T)> Drop for Guard<'_, T, F> {
    fn drop(&mut self) {
        (self.clean_up)(self.state)
    }
}

/// Runs `body` and then `clean_up`. Both may change `state`, and `body` consumes `argument`.
pub fn try_finally<T, U, R, F, G>(state: &mut T, argument: U, body: F, clean_up: G) -> R
where
    F: FnOnce(&mut T, U) -> R,
    G: FnMut(&mut T),
{
    let guard = Guard { state, clean_up };
    body(&mut *guard.state, argument)
}
