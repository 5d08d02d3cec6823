//! Boxed closures that are called once.

/// Something that can be called once through a box.
pub trait Invoke<A = (), R = ()> {
    fn invoke(self: Box<Self>, argument: A) -> R;
}

impl<A, R, F: FnOnce(A) -> R> Invoke<A, R> for F {
    fn invoke(self: Box<F>, argument: A) -> R {
        (*self)(argument)
    }
}

/// A closure from `A` to `R` that may go to another thread.
pub struct Thunk<A = (), R = ()>(Box<dyn Invoke<A, R> + Send>);

impl<R> Thunk<(), R> {
    pub fn new<F: FnOnce() -> R + Send + 'static>(f: F) -> Thunk<(), R> {
        Thunk::with_arg(move |()| f())
    }
}

impl<A, R> Thunk<A, R> {
    pub fn with_arg<F: FnOnce(A) -> R + Send + 'static>(f: F) -> Thunk<A, R> {
        Thunk(Box::new(f))
    }

    pub fn invoke(self, argument: A) -> R {
        self.0.invoke(argument)
    }
}
