//! What `format_args!` expands to, and the loop that writes it out.
//!
//! A template is a string of instructions. Their codes are below 128, and numbers are little-endian with seven bits a byte.
//!
//! | code | then | meaning |
//! | --- | --- | --- |
//! | 0 | | the argument after the last one written, with no options |
//! | 1 | argument (3), fill (3), alignment (1), flags (1), width, precision | an argument with options |
//! | 2 | length (4), text | long text |
//! | length + 2 | text | short text |
//!
//! A width or precision is the code 0 for none, 1 and a number (3), or 2 and the argument (3) that holds it.

use super::{Alignment, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result};
use super::{UpperExp, UpperHex, Write};
use crate::intrinsics::transmute;
use crate::marker::PhantomData;

const NEXT_ARGUMENT: u8 = 0;
const PLACEHOLDER: u8 = 1;
const LONG_TEXT: u8 = 2;

/// What a placeholder asks for after its colon.
#[derive(Clone, Copy)]
pub struct Options {
    pub fill: char,
    pub align: Option<Alignment>,
    pub plus: bool,
    pub minus: bool,
    pub alternate: bool,
    pub zero: bool,
    pub lower_hex_debug: bool,
    pub upper_hex_debug: bool,
    pub width: Option<usize>,
    pub precision: Option<usize>,
}

impl Options {
    /// Those of `{}`.
    pub const DEFAULT: Options = Options {
        fill: ' ',
        align: None,
        plus: false,
        minus: false,
        alternate: false,
        zero: false,
        lower_hex_debug: false,
        upper_hex_debug: false,
        width: None,
        precision: None,
    };
}

/// A borrowed value of any type, with the function that formats it.
#[derive(Clone, Copy)]
pub struct Argument<'a> {
    value: *const (),
    format: fn(*const (), &mut Formatter<'_>) -> Result,
    borrow: PhantomData<&'a ()>,
}

macro_rules! argument_constructors {
    ($($name:ident: $format:ident),*) => {$(
        #[inline]
        #[rsi_extending]
        pub fn $name<T: $format>(value: &'a T) -> Argument<'a> {
            let format: fn(&T, &mut Formatter<'_>) -> Result = <T as $format>::fmt;
            Argument { value: value as *const T as *const (), format: unsafe { transmute(format) }, borrow: PhantomData }
        }
    )*};
}

impl<'a> Argument<'a> {
    argument_constructors! {
        display: Display, debug: Debug, lower_exp: LowerExp, upper_exp: UpperExp, octal: Octal, pointer: Pointer,
        binary: Binary, lower_hex: LowerHex, upper_hex: UpperHex
    }

    /// A width or a precision.
    #[rsi_extending]
    #[track_caller]
    pub fn count(value: &'a usize) -> Argument<'a> {
        if *value > u16::MAX as usize {
            panic!("Formatting argument out of range");
        }
        Argument::display(value)
    }
}

/// A format string together with its arguments, as `format_args!` makes it.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    #[doc(hidden)]
    pub __template: &'static str,
    #[doc(hidden)]
    pub __args: &'a [Argument<'a>],
}

impl Arguments<'_> {
    /// The text, if there is nothing in it to format.
    pub const fn as_str(&self) -> Option<&'static str> {
        if self.__args.len() > 0 {
            return None;
        }
        let mut template = Template::new(self.__template);
        if template.at == template.bytes.len() {
            return Some("");
        }
        let code = template.byte();
        Some(template.text(code))
    }
}

impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.out, *self)
    }
}

impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.out, *self)
    }
}

struct Template {
    bytes: &'static [u8],
    at: usize,
}

impl Template {
    #[inline]
    const fn new(template: &'static str) -> Template {
        Template { bytes: unsafe { transmute(template) }, at: 0 }
    }

    #[inline]
    const fn byte(&mut self) -> u8 {
        self.at += 1;
        self.bytes[self.at - 1]
    }

    const fn number(&mut self, digits: usize) -> usize {
        let mut value = 0;
        let mut shift = 0;
        while shift < digits * 7 {
            value |= (self.byte() as usize) << shift;
            shift += 7;
        }
        value
    }

    #[inline]
    const fn text(&mut self, code: u8) -> &'static str {
        let length = if code == LONG_TEXT { self.number(4) } else { (code - LONG_TEXT) as usize };
        let start = &self.bytes[self.at] as *const u8;
        self.at += length;
        unsafe { &*(crate::ptr::slice_from_raw_parts(start, length) as *const str) }
    }

    fn count(&mut self, args: &[Argument<'_>]) -> Option<usize> {
        match self.byte() {
            0 => None,
            1 => Some(self.number(3)),
            _ => Some(unsafe { *(args[self.number(3)].value as *const usize) }),
        }
    }

    fn options(&mut self, args: &[Argument<'_>]) -> Options {
        let fill = unsafe { transmute(self.number(3) as u32) };
        let align = match self.byte() {
            0 => None,
            1 => Some(Alignment::Left),
            2 => Some(Alignment::Right),
            _ => Some(Alignment::Center),
        };
        let flags = self.byte();
        Options {
            fill,
            align,
            plus: flags & 1 != 0,
            minus: flags & 2 != 0,
            alternate: flags & 4 != 0,
            zero: flags & 8 != 0,
            lower_hex_debug: flags & 16 != 0,
            upper_hex_debug: flags & 32 != 0,
            width: self.count(args),
            precision: self.count(args),
        }
    }
}

/// Formats the arguments into `output`.
pub fn write(output: &mut dyn Write, arguments: Arguments<'_>) -> Result {
    let args = arguments.__args;
    let mut template = Template::new(arguments.__template);
    let mut next = 0;
    while template.at < template.bytes.len() {
        let code = template.byte();
        let result = if code > PLACEHOLDER {
            output.write_str(template.text(code))
        } else {
            let options = if code == NEXT_ARGUMENT {
                Options::DEFAULT
            } else {
                next = template.number(3);
                template.options(args)
            };
            let argument = &args[next];
            next += 1;
            (argument.format)(argument.value, &mut Formatter::new(output, options))
        };
        if let Err(error) = result {
            return Err(error);
        }
    }
    Ok(())
}

/// `panic!("{}", message)`, which a constant may use too.
#[cold]
#[track_caller]
pub const fn panic_display<T: Display>(message: &T) -> ! {
    crate::panicking::panic_fmt(format_args!("{}", *message))
}

/// Where `assert_eq!` and `assert_ne!` fail. The values may be unsized, so it is references to them that are shown.
#[cold]
#[track_caller]
pub fn assert_failed<L, R>(operator: &'static str, left: &L, right: &R, message: Option<Arguments<'_>>) -> !
where
    L: Debug + ?Sized,
    R: Debug + ?Sized,
{
    crate::panicking::assert_failed(operator, &left, &right, message)
}
