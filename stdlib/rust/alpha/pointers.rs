//! `boxed`, `rc`, `arc` and `cell`.

/// Values on the heap.
pub mod boxed {
    pub use crate::boxed::Box;

    use crate::any::Any;

    /// The place in `box (HEAP) value`.
    #[unstable(feature = "alloc")]
    pub static HEAP: () = ();

    /// A box of any type.
    #[unstable(feature = "alloc")]
    pub trait BoxAny: Sized {
        /// The box as a `Box<T>`, if that is what it is.
        #[stable]
        fn downcast<T: 'static>(self) -> Result<Box<T>, Box<dyn Any>>;
    }

    impl dyn Any {
        /// The identity of the value's type.
        #[unstable(feature = "core")]
        pub fn get_type_id(&self) -> crate::any::TypeId {
            Any::type_id(self)
        }
    }

    impl BoxAny for Box<dyn Any> {
        fn downcast<T: 'static>(self) -> Result<Box<T>, Box<dyn Any>> {
            <Box<dyn Any>>::downcast(self)
        }
    }

    impl BoxAny for Box<dyn Any + Send> {
        fn downcast<T: 'static>(self) -> Result<Box<T>, Box<dyn Any>> {
            <Box<dyn Any>>::downcast(self)
        }
    }
}

macro_rules! counted_pointer {
    ($Pointer:ident) => {
        /// How many strong pointers share the value.
        #[unstable(feature = "alloc")]
        pub fn strong_count<T>(pointer: &$Pointer<T>) -> usize {
            $Pointer::strong_count(pointer)
        }

        /// How many weak pointers there are to the value.
        #[unstable(feature = "alloc")]
        pub fn weak_count<T>(pointer: &$Pointer<T>) -> usize {
            $Pointer::weak_count(pointer)
        }

        impl<T: Clone> $Pointer<T> {
            /// The value, cloned first if it is shared.
            #[unstable(feature = "alloc")]
            pub fn make_unique(&mut self) -> &mut T {
                $Pointer::make_mut(self)
            }
        }

        impl<T> super::rc::Downgrade for $Pointer<T> {
            type Weak = Weak<T>;

            fn downgrade(&self) -> Weak<T> {
                $Pointer::downgrade(self)
            }
        }
    };
}

/// Shared ownership within a thread.
pub mod rc {
    pub use crate::rc::{Rc, Weak};

    #[doc(hidden)]
    #[unstable(feature = "alloc")]
    pub trait Downgrade {
        type Weak;

        /// A weak pointer to the value.
        fn downgrade(&self) -> Self::Weak;
    }

    counted_pointer!(Rc);

    /// Whether there is no other pointer to the value, strong or weak.
    #[unstable(feature = "alloc")]
    pub fn is_unique<T>(rc: &Rc<T>) -> bool {
        strong_count(rc) == 1 && weak_count(rc) == 0
    }

    /// The value, if the pointer is unique.
    #[unstable(feature = "alloc")]
    pub fn try_unwrap<T>(rc: Rc<T>) -> Result<T, Rc<T>> {
        if is_unique(&rc) {
            Rc::try_unwrap(rc)
        } else {
            Err(rc)
        }
    }

    /// The value, if the pointer is unique.
    #[unstable(feature = "alloc")]
    pub fn get_mut<T>(rc: &mut Rc<T>) -> Option<&mut T> {
        Rc::get_mut(rc)
    }
}

/// Shared ownership across threads.
#[stable]
pub mod arc {
    pub use crate::sync::{Arc, Weak};

    counted_pointer!(Arc);
}

/// Mutation behind a shared reference.
pub mod cell {
    pub use crate::cell::{Cell, Ref, RefCell, RefMut, UnsafeCell};

    #[doc(hidden)]
    #[unstable(feature = "core")]
    pub trait TryBorrow<T> {
        /// The value, unless it is mutably borrowed.
        fn try_borrow(&self) -> Option<Ref<'_, T>>;
        /// The value, unless it is borrowed.
        fn try_borrow_mut(&self) -> Option<RefMut<'_, T>>;
    }

    impl<T> TryBorrow<T> for RefCell<T> {
        fn try_borrow(&self) -> Option<Ref<'_, T>> {
            RefCell::try_borrow(self).ok()
        }

        fn try_borrow_mut(&self) -> Option<RefMut<'_, T>> {
            RefCell::try_borrow_mut(self).ok()
        }
    }

    macro_rules! as_unsafe_cell {
        ($($Cell:ident),*) => {$(
            impl<T> $Cell<T> {
                /// The cell underneath, which checks nothing.
                #[unstable(feature = "core")]
                pub unsafe fn as_unsafe_cell(&self) -> &UnsafeCell<T> {
                    &*self.as_ptr().cast()
                }
            }
        )*};
    }
    as_unsafe_cell!(Cell, RefCell);

    /// Another borrow of the same value.
    #[unstable(feature = "core")]
    pub fn clone_ref<'a, T>(original: &Ref<'a, T>) -> Ref<'a, T> {
        Ref::clone(original)
    }
}
