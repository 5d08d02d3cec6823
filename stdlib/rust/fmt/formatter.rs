//! The writer and options that formatting traits are handed, and padding.

use super::rt::Options;
use super::{Alignment, Arguments, Result, Write};

/// Where a value writes its text, and the options of its placeholder.
pub struct Formatter<'a> {
    pub(crate) options: Options,
    pub(crate) out: &'a mut (dyn Write + 'a),
}

impl<'a> Formatter<'a> {
    pub(crate) fn new(out: &'a mut (dyn Write + 'a), options: Options) -> Formatter<'a> {
        Formatter { options, out }
    }

    /// Writes a string as it is, whatever the options.
    pub fn write_str(&mut self, data: &str) -> Result {
        self.out.write_str(data)
    }

    /// Writes what `format_args!` describes.
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result {
        super::write(self.out, fmt)
    }

    /// Writes a string, cut to the precision and padded to the width.
    pub fn pad(&mut self, s: &str) -> Result {
        match (self.options.width, self.options.precision) {
            (None, None) => self.out.write_str(s),
            (_, precision) => self.pad_cut(s, precision.unwrap_or(usize::MAX)),
        }
    }

    fn pad_cut(&mut self, s: &str, most_chars: usize) -> Result {
        let bytes = s.as_bytes();
        let (mut end, mut chars) = (0usize, 0usize);
        while end < bytes.len() {
            let starts_char = bytes[end] & 0xc0 != 0x80;
            if starts_char && chars == most_chars {
                break;
            }
            chars += starts_char as usize;
            end += 1;
        }
        // In alpha, text that reaches its precision is not padded.
        #[cfg(alpha)]
        if chars == most_chars {
            return self.out.write_str(&s[..end]);
        }
        let after = self.open_field(chars, Alignment::Left)?;
        self.out.write_str(unsafe { text_at(s.as_ptr(), end) })?;
        self.repeat(self.options.fill, after)
    }

    /// Writes the digits of an integer with its sign and padding; `prefix` is written under `#`.
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result {
        let sign = self.sign(!is_nonnegative);
        self.pad_number(sign, if self.options.alternate { prefix } else { "" }, buf)
    }

    pub(super) fn sign(&self, negative: bool) -> &'static str {
        if negative {
            "-"
        } else if self.options.plus {
            "+"
        } else {
            ""
        }
    }

    pub(super) fn pad_number(&mut self, sign: &str, prefix: &str, digits: &str) -> Result {
        let Some(width) = self.options.width else {
            self.write_prefixes(sign, prefix)?;
            return self.out.write_str(digits);
        };
        let len = sign.len() + prefix.len() + digits.len();
        if self.options.zero {
            self.write_prefixes(sign, prefix)?;
            self.repeat('0', width.saturating_sub(len))?;
            return self.out.write_str(digits);
        }
        let after = self.open_field(len, Alignment::Right)?;
        self.write_prefixes(sign, prefix)?;
        self.out.write_str(digits)?;
        self.repeat(self.options.fill, after)
    }

    fn write_prefixes(&mut self, sign: &str, prefix: &str) -> Result {
        if sign.len() != 0 {
            self.out.write_str(sign)?;
        }
        if prefix.len() != 0 {
            self.out.write_str(prefix)?;
        }
        Ok(())
    }

    /// Writes the fill that goes before `len` characters, and gives how much goes after them.
    pub(crate) fn open_field(&mut self, len: usize, default: Alignment) -> crate::result::Result<usize, super::Error> {
        let spare = self.options.width.unwrap_or(0).saturating_sub(len);
        let before = match self.options.align.unwrap_or(default) {
            Alignment::Left => 0,
            Alignment::Center => spare / 2,
            Alignment::Right => spare,
        };
        self.repeat(self.options.fill, before)?;
        Ok(spare - before)
    }

    pub(crate) fn repeat(&mut self, fill: char, mut count: usize) -> Result {
        const SPACES: &str = "                                ";
        while count > 0 {
            if fill == ' ' {
                let run = if count < SPACES.len() { count } else { SPACES.len() };
                self.out.write_str(unsafe { text_at(SPACES.as_ptr(), run) })?;
                count -= run;
            } else {
                self.out.write_char(fill)?;
                count -= 1;
            }
        }
        Ok(())
    }

    /// The flags of the placeholder as bits.
    #[deprecated(since = "1.24.0", note = "use `sign_plus`, `sign_minus`, `alternate` or `sign_aware_zero_pad`")]
    pub fn flags(&self) -> u32 {
        let Options { plus, minus, alternate, zero, lower_hex_debug, upper_hex_debug, .. } = self.options;
        [upper_hex_debug, lower_hex_debug, zero, alternate, minus, plus]
            .iter()
            .fold(0, |bits, &on| bits * 2 + on as u32)
    }

    /// The character that pads the field.
    pub fn fill(&self) -> char {
        self.options.fill
    }

    /// The alignment that was asked for, if any.
    pub fn align(&self) -> Option<Alignment> {
        self.options.align
    }

    /// The width that was asked for, if any.
    pub fn width(&self) -> Option<usize> {
        self.options.width
    }

    /// The precision that was asked for, if any.
    pub fn precision(&self) -> Option<usize> {
        self.options.precision
    }

    /// Whether the placeholder has `+`.
    pub fn sign_plus(&self) -> bool {
        self.options.plus
    }

    /// Whether the placeholder has `-`.
    pub fn sign_minus(&self) -> bool {
        self.options.minus
    }

    /// Whether the placeholder has `#`.
    pub fn alternate(&self) -> bool {
        self.options.alternate
    }

    /// Whether the placeholder has `0` before its width.
    pub fn sign_aware_zero_pad(&self) -> bool {
        self.options.zero
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        self.out.write_str(s)
    }

    fn write_char(&mut self, c: char) -> Result {
        self.out.write_char(c)
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        super::write(self.out, args)
    }
}

/// The string in `len` bytes that the caller promises are UTF-8 and outlive it.
pub(super) unsafe fn text_at<'a>(start: *const u8, len: usize) -> &'a str {
    unsafe { &*(crate::intrinsics::slice_from_parts::<u8>(start, len) as *mut str) }
}
