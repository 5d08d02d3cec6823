//! Unicode properties and case. ASCII is answered here, and the rest by the runtime's tables.

use super::sequences::{Sequence, ToLowercase, ToUppercase};

extern "rsi-runtime" {
    fn unicode_has_property(code: u32, property: u32) -> bool;
    /// Writes up to three characters, and gives their number.
    fn unicode_change_case(code: u32, upper: bool, result: *mut u32) -> u32;
}

/// In the order of `PROPERTIES` in the service.
pub(crate) enum Property {
    Alphabetic,
    Lowercase,
    Uppercase,
    Numeric,
    Cased,
    CaseIgnorable,
    GraphemeExtend,
    Invisible,
    SpacingMark,
    GraphemeControl,
}

/// A text uses few characters, and asking the runtime takes long. Each slot holds a question, and its answer in the low bits.
const SLOTS: usize = 1024;
static mut KNOWN_PROPERTIES: [u32; SLOTS] = [0; SLOTS];
static mut KNOWN_CASES: [u64; SLOTS] = [0; SLOTS];

pub(crate) fn has(c: char, property: Property) -> bool {
    let (code, property) = (c as u32, property as u32);
    let question = (code << 4 | (property + 1)) << 1;
    unsafe {
        let slot = &raw mut KNOWN_PROPERTIES[(code + property * 131) as usize % SLOTS];
        if *slot & !1 != question {
            *slot = question | unicode_has_property(code, property) as u32;
        }
        *slot & 1 == 1
    }
}

fn change_case(c: char, upper: bool) -> Sequence<3> {
    let mut chars = ['\0'; 3];
    let question = (c as u64) << 2 | (upper as u64 + 1);
    unsafe {
        let slot = &raw mut KNOWN_CASES[(c as usize + upper as usize * SLOTS / 2) % SLOTS];
        if *slot >> 32 == question {
            chars[0] = char::from_u32_unchecked(*slot as u32);
            return Sequence { chars, start: 0, end: 1 };
        }
        let end = unicode_change_case(c as u32, upper, &raw mut chars as *mut u32);
        if end == 1 {
            *slot = question << 32 | chars[0] as u64;
        }
        Sequence { chars, start: 0, end: end as u8 }
    }
}

impl char {
    /// Whether this is a letter of any script.
    pub fn is_alphabetic(self) -> bool {
        if self < '\u{80}' {
            self.is_ascii_alphabetic()
        } else {
            has(self, Property::Alphabetic)
        }
    }

    /// Whether this is a lower-case letter of any script.
    pub const fn is_lowercase(self) -> bool {
        if self < '\u{80}' {
            self.is_ascii_lowercase()
        } else {
            has(self, Property::Lowercase)
        }
    }

    /// Whether this is an upper-case letter of any script.
    pub const fn is_uppercase(self) -> bool {
        if self < '\u{80}' {
            self.is_ascii_uppercase()
        } else {
            has(self, Property::Uppercase)
        }
    }

    /// Whether this stands for a number in any script, as `7`, `٣` and `¾` do.
    pub fn is_numeric(self) -> bool {
        if self < '\u{80}' {
            self.is_ascii_digit()
        } else {
            has(self, Property::Numeric)
        }
    }

    /// Whether this is alphabetic or numeric.
    pub fn is_alphanumeric(self) -> bool {
        self.is_alphabetic() || self.is_numeric()
    }

    /// Whether this is white space of any script.
    pub const fn is_whitespace(self) -> bool {
        let code = self as u32;
        if code < 0x80 {
            code == 0x20 || code - 9 < 5
        } else {
            matches!(code, 0x85 | 0xa0 | 0x1680 | 0x2000..=0x200a | 0x2028 | 0x2029 | 0x202f | 0x205f | 0x3000)
        }
    }

    /// Whether this is a control code.
    pub fn is_control(self) -> bool {
        self < ' ' || (self >= '\u{7f}' && self < '\u{a0}')
    }

    /// The lower-case form, which may be several characters.
    pub fn to_lowercase(self) -> ToLowercase {
        ToLowercase(if self < '\u{80}' { Sequence::one(self.to_ascii_lowercase()) } else { change_case(self, false) })
    }

    /// The upper-case form, which may be several characters.
    pub fn to_uppercase(self) -> ToUppercase {
        ToUppercase(if self < '\u{80}' { Sequence::one(self.to_ascii_uppercase()) } else { change_case(self, true) })
    }

    pub(crate) fn __is_cased(self) -> bool {
        has(self, Property::Cased)
    }

    pub(crate) fn __is_case_ignorable(self) -> bool {
        has(self, Property::CaseIgnorable)
    }

    /// Whether `Debug` output shows the character itself. With `alone`, one that joins its neighbour is not shown.
    pub(crate) fn __is_printable(self, alone: bool) -> bool {
        if self < '\u{80}' {
            return !self.is_ascii_control();
        }
        !has(self, Property::Invisible) && !(alone && has(self, Property::GraphemeExtend))
    }
}
