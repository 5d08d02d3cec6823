//! Formatting of `bool`, `char`, `!`, references and pointers.

use super::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp, UpperHex};
use crate::intrinsics::size_of;
use crate::marker::FnPtr;
use crate::ptr::{function_address, metadata_word};

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(if *self { "true" } else { "false" })
    }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        <bool as Display>::fmt(self, f)
    }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match (f.options.width, f.options.precision) {
            (None, None) => f.out.write_char(*self),
            _ => f.pad(self.encode_utf8(&mut [0; 4])),
        }
    }

    fn __to_string(&self) -> String {
        String::from(*self)
    }
}

#[cfg(not(alpha))]
impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.out.write_char('\'')?;
        if *self >= '(' && *self <= '~' && *self != '\\' {
            f.out.write_char(*self)?;
        } else {
            Display::fmt(&self.__escape_debug(true, true, false), f)?;
        }
        f.out.write_char('\'')
    }
}

impl Display for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Debug for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result {
        *self
    }
}

macro_rules! through_references {
    ($($Format:ident)*) => {$(
        impl<T: ?Sized + $Format> $Format for &T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as $Format>::fmt(&**self, f) }
        }

        impl<T: ?Sized + $Format> $Format for &mut T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as $Format>::fmt(&**self, f) }
        }
    )*};
}
through_references!(Debug Binary Octal LowerHex UpperHex LowerExp UpperExp);

impl<T: ?Sized + Display> Display for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        <T as Display>::fmt(*self, f)
    }

    fn __to_string(&self) -> String {
        <T as Display>::__to_string(*self)
    }
}

impl<T: ?Sized + Display> Display for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        <T as Display>::fmt(&**self, f)
    }
}

struct Address(usize);

impl Debug for Address {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let mut options = f.options;
        if options.alternate {
            options.zero = true;
            options.width = options.width.or(Some("0x".len() + 2 * size_of::<usize>()));
        }
        options.alternate = true;
        LowerHex::fmt(&self.0, &mut Formatter::new(f.out, options))
    }
}

impl<T: ?Sized> Pointer for *const T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let address = Address(*self as *const u8 as usize);
        match metadata_word(*self) {
            None => address.fmt(f),
            Some(metadata) => f.debug_struct("Pointer").field("addr", &address).field("metadata", &metadata).finish(),
        }
    }
}

macro_rules! as_raw_pointer {
    ($($Format:ident for $t:ty;)*) => {$(
        impl<T: ?Sized> $Format for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { <*const T as Pointer>::fmt(&(&raw const **self), f) }
        }
    )*};
}
as_raw_pointer! {
    Pointer for *mut T;
    Pointer for &T;
    Pointer for &mut T;
    Debug for *const T;
    Debug for *mut T;
}

impl<F: FnPtr> Pointer for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Address(function_address(*self)).fmt(f)
    }
}

impl<F: FnPtr> Debug for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        <F as Pointer>::fmt(self, f)
    }
}
