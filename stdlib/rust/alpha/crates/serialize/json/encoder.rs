//! From any `Encodable` value to text.

use super::{EncodeResult, EncoderError};
use crate::alpha::crates::serialize::{self, Encodable};
use crate::fmt::{self, Write};

/// Writes JSON on one line.
pub type Encoder<'a> = JsonEncoder<'a, false>;

/// Writes JSON on several lines, indented.
pub type PrettyEncoder<'a> = JsonEncoder<'a, true>;

pub struct JsonEncoder<'a, const PRETTY: bool> {
    writer: &'a mut (dyn Write + 'a),
    indent: usize,
    depth: usize,
    /// Keys must be strings, so numbers are quoted there and all else is refused.
    in_key: bool,
}

impl<'a, const PRETTY: bool> JsonEncoder<'a, PRETTY> {
    pub fn new(writer: &'a mut dyn Write) -> Self {
        JsonEncoder { writer, indent: 2, depth: 0, in_key: false }
    }

    fn write(&mut self, text: &str) -> EncodeResult {
        self.writer.write_str(text).map_err(EncoderError::FmtError)
    }

    fn write_outside_key(&mut self, text: &str) -> EncodeResult {
        if self.in_key {
            return Err(EncoderError::BadHashmapKey);
        }
        self.write(text)
    }

    fn number(&mut self, digits: String) -> EncodeResult {
        self.write(&if self.in_key { format!("\"{digits}\"") } else { digits })
    }

    fn new_line(&mut self) -> EncodeResult {
        if PRETTY {
            self.write(&format!("\n{}", " ".repeat(self.depth * self.indent)))?;
        }
        Ok(())
    }

    fn bracketed(&mut self, open: &str, close: &str, len: usize, inside: impl FnOnce(&mut Self) -> EncodeResult) -> EncodeResult {
        self.write_outside_key(open)?;
        if len > 0 {
            self.depth += 1;
            inside(self)?;
            self.depth -= 1;
            self.new_line()?;
        }
        self.write(close)
    }

    fn element(&mut self, index: usize, value: impl FnOnce(&mut Self) -> EncodeResult) -> EncodeResult {
        self.write_outside_key(if index == 0 { "" } else { "," })?;
        self.new_line()?;
        value(self)
    }

    fn after_key(&mut self, value: impl FnOnce(&mut Self) -> EncodeResult) -> EncodeResult {
        self.write(if PRETTY { ": " } else { ":" })?;
        value(self)
    }

    fn field(&mut self, name: &str, index: usize, value: impl FnOnce(&mut Self) -> EncodeResult) -> EncodeResult {
        self.element(index, |this| this.write(&quoted(name)))?;
        self.after_key(value)
    }

    fn variant(&mut self, name: &str, len: usize, fields: impl FnOnce(&mut Self) -> EncodeResult) -> EncodeResult {
        if len == 0 {
            return self.write(&quoted(name));
        }
        self.bracketed("{", "}", 2, |this| {
            this.field("variant", 0, |this| this.write(&quoted(name)))?;
            this.field("fields", 1, |this| this.bracketed("[", "]", len, fields))
        })
    }

    fn key(&mut self, key: impl FnOnce(&mut Self) -> EncodeResult) -> EncodeResult {
        self.in_key = true;
        key(self)?;
        self.in_key = false;
        Ok(())
    }
}

impl JsonEncoder<'_, true> {
    /// Sets the number of spaces for each level.
    pub fn set_indent(&mut self, indent: usize) {
        self.indent = indent;
    }
}

fn quoted(text: &str) -> String {
    let mut json = String::from("\"");
    for c in text.chars() {
        match "\"\\\x08\t\n\x0c\r".find(c) {
            Some(index) => json.extend(['\\', b"\"\\btnfr"[index] as char]),
            None if c.is_ascii_control() => json.push_str(&format!("\\u{:04x}", c as u32)),
            None => json.push(c),
        }
    }
    json + "\""
}

fn float(value: f64) -> String {
    match value {
        _ if !value.is_finite() => String::from("null"),
        _ if value.fract() == 0.0 => format!("{value}.0"),
        _ => format!("{value}"),
    }
}

macro_rules! integers {
    ($($method:ident $type:ty),*) => {$(
        fn $method(&mut self, v: $type) -> EncodeResult {
            self.number(v.to_string())
        }
    )*};
}

macro_rules! nested {
    ($this:ident, $f:ident: $($method:ident($($parameter:tt: $type:ty),*) => $body:expr;)*) => {$(
        fn $method<F: FnOnce(&mut Self) -> EncodeResult>(&mut self, $($parameter: $type,)* $f: F) -> EncodeResult {
            let $this = self;
            $body
        }
    )*};
}

impl<const PRETTY: bool> serialize::Encoder for JsonEncoder<'_, PRETTY> {
    type Error = EncoderError;

    fn emit_nil(&mut self) -> EncodeResult {
        self.write_outside_key("null")
    }

    fn emit_option_none(&mut self) -> EncodeResult {
        self.emit_nil()
    }

    integers!(emit_uint usize, emit_u64 u64, emit_u32 u32, emit_u16 u16, emit_u8 u8);
    integers!(emit_int isize, emit_i64 i64, emit_i32 i32, emit_i16 i16, emit_i8 i8);

    fn emit_bool(&mut self, v: bool) -> EncodeResult {
        self.write_outside_key(if v { "true" } else { "false" })
    }

    fn emit_f64(&mut self, v: f64) -> EncodeResult {
        self.number(float(v))
    }

    fn emit_f32(&mut self, v: f32) -> EncodeResult {
        self.emit_f64(v as f64)
    }

    fn emit_char(&mut self, v: char) -> EncodeResult {
        self.emit_str(v.encode_utf8(&mut [0; 4]))
    }

    fn emit_str(&mut self, v: &str) -> EncodeResult {
        self.write(&quoted(v))
    }

    nested! { this, f:
        emit_enum(_: &str) => f(this);
        emit_enum_variant(name: &str, _: usize, len: usize) => this.variant(name, len, f);
        emit_enum_variant_arg(index: usize) => this.element(index, f);
        emit_enum_struct_variant(name: &str, _: usize, len: usize) => this.variant(name, len, f);
        emit_enum_struct_variant_field(_: &str, index: usize) => this.element(index, f);
        emit_struct(_: &str, len: usize) => this.bracketed("{", "}", len, f);
        emit_struct_field(name: &str, index: usize) => this.field(name, index, f);
        emit_tuple(len: usize) => this.bracketed("[", "]", len, f);
        emit_tuple_arg(index: usize) => this.element(index, f);
        emit_tuple_struct(_: &str, len: usize) => this.bracketed("[", "]", len, f);
        emit_tuple_struct_arg(index: usize) => this.element(index, f);
        emit_option() => this.write_outside_key("").and_then(|()| f(this));
        emit_option_some() => f(this);
        emit_seq(len: usize) => this.bracketed("[", "]", len, f);
        emit_seq_elt(index: usize) => this.element(index, f);
        emit_map(len: usize) => this.bracketed("{", "}", len, f);
        emit_map_elt_key(index: usize) => this.element(index, |this| this.key(f));
        emit_map_elt_val(_: usize) => this.after_key(f);
    }
}

/// Prints a value as JSON on one line.
pub struct AsJson<'a, T: 'a>(&'a T);

/// Something that prints the value as JSON on one line.
pub fn as_json<T>(t: &T) -> AsJson<'_, T> {
    AsJson(t)
}

impl<T: Encodable> fmt::Display for AsJson<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.encode(&mut Encoder::new(f)).map_err(|_| fmt::Error)
    }
}

/// Prints a value as JSON on several lines.
pub struct AsPrettyJson<'a, T: 'a> {
    value: &'a T,
    indent: usize,
}

/// Something that prints the value as JSON on several lines.
pub fn as_pretty_json<T>(t: &T) -> AsPrettyJson<'_, T> {
    AsPrettyJson { value: t, indent: 2 }
}

impl<T> AsPrettyJson<'_, T> {
    /// Sets the number of spaces for each level.
    pub fn indent(self, indent: usize) -> Self {
        AsPrettyJson { indent, ..self }
    }
}

impl<T: Encodable> fmt::Display for AsPrettyJson<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut encoder = PrettyEncoder::new(f);
        encoder.set_indent(self.indent);
        self.value.encode(&mut encoder).map_err(|_| fmt::Error)
    }
}
