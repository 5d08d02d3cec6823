//! Helpers that write `Debug` output in the shape of structs, tuples and collections.

use super::formatter::text_at;
use super::{Debug, Formatter, Result, Write};

/// Indents each line that passes through it.
struct Indented<'a> {
    out: &'a mut (dyn Write + 'a),
    at_line_start: bool,
}

impl Write for Indented<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        let bytes = s.as_bytes();
        let mut start = 0;
        while start < bytes.len() {
            let mut end = start + 1;
            while end < bytes.len() && bytes[end - 1] != b'\n' {
                end += 1;
            }
            if self.at_line_start {
                self.out.write_str("    ")?;
            }
            self.at_line_start = bytes[end - 1] == b'\n';
            self.out.write_str(unsafe { text_at(&raw const bytes[start], end - start) })?;
            start = end;
        }
        Ok(())
    }
}

/// Items between brackets: on one line, or under `#` each on its own. After a failure nothing more is written.
struct Items<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl<'a, 'b: 'a> Items<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, heading: &str) -> Self {
        // In the alpha dialect, the parts of a value are written on one line and with no options.
        if cfg!(alpha) {
            f.options = super::rt::Options::DEFAULT;
        }
        let result = f.out.write_str(heading);
        Items { f, result, count: 0 }
    }

    fn text(&mut self, text: &str) {
        if let Ok(()) = self.result {
            self.result = self.f.out.write_str(text);
        }
    }

    /// Starts an item. The first comes after `open`, or under `#` after `open_line`.
    fn begin(&mut self, open: &str, open_line: &str) {
        self.count += 1;
        if self.f.options.alternate {
            self.text(if self.count == 1 { open_line } else { "" });
            self.text("    ");
        } else {
            self.text(if self.count == 1 { open } else { ", " });
        }
    }

    fn value(&mut self, value: &dyn Debug) {
        if let Err(_) = self.result {
            return;
        }
        self.result = if self.f.options.alternate {
            let options = self.f.options;
            value.fmt(&mut Formatter::new(&mut Indented { out: self.f.out, at_line_start: false }, options))
        } else {
            value.fmt(self.f)
        };
    }

    fn last_value(&mut self, value: &dyn Debug) {
        self.value(value);
        if self.f.options.alternate {
            self.text(",\n");
        }
    }

    fn close(&mut self, bracket: &str) -> Result {
        self.text(bracket);
        self.result
    }

    /// Adds `..` as the last item.
    fn ellipsis(&mut self, open: &str) {
        if self.count == 0 {
            self.text(open);
            self.text("..");
        } else {
            self.text(if self.f.options.alternate { "    ..\n" } else { ", .." });
        }
    }
}

impl<'b> Formatter<'b> {
    /// Starts output of the shape `Name { field: value }`.
    pub fn debug_struct<'a>(&'a mut self, name: &str) -> DebugStruct<'a, 'b> {
        DebugStruct(Items::new(self, name))
    }

    /// Starts output of the shape `Name(value)`.
    pub fn debug_tuple<'a>(&'a mut self, name: &str) -> DebugTuple<'a, 'b> {
        DebugTuple { items: Items::new(self, name), unnamed: name.len() == 0 }
    }

    /// Starts output of the shape `[value, value]`.
    pub fn debug_list<'a>(&'a mut self) -> DebugList<'a, 'b> {
        DebugList(Items::new(self, "["))
    }

    /// Starts output of the shape `{value, value}`.
    pub fn debug_set<'a>(&'a mut self) -> DebugSet<'a, 'b> {
        DebugSet(Items::new(self, "{"))
    }

    /// Starts output of the shape `{key: value}`.
    pub fn debug_map<'a>(&'a mut self) -> DebugMap<'a, 'b> {
        DebugMap { items: Items::new(self, "{"), has_key: false }
    }
}

/// What `Formatter::debug_struct` gives.
#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugStruct<'a, 'b: 'a>(Items<'a, 'b>);

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    /// Adds a field.
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.begin(" { ", " {\n");
        self.0.text(name);
        self.0.text(": ");
        self.0.last_value(value);
        self
    }

    /// Ends the output.
    pub fn finish(&mut self) -> Result {
        if self.0.count == 0 {
            return self.0.result;
        }
        self.0.close(if self.0.f.options.alternate { "}" } else { " }" })
    }

    /// Ends the output with `..`, for fields that are not shown.
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.0.ellipsis(" { ");
        self.0.close(if self.0.f.options.alternate && self.0.count > 0 { "}" } else { " }" })
    }
}

/// What `Formatter::debug_tuple` gives.
#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugTuple<'a, 'b: 'a> {
    items: Items<'a, 'b>,
    unnamed: bool,
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    /// Adds a field.
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.items.begin("(", "(\n");
        self.items.last_value(value);
        self
    }

    /// Ends the output.
    pub fn finish(&mut self) -> Result {
        match self.items.count {
            0 => self.items.result,
            1 if self.unnamed && !self.items.f.options.alternate => self.items.close(",)"),
            _ => self.items.close(")"),
        }
    }

    /// Ends the output with `..`, for fields that are not shown.
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.items.ellipsis("(");
        self.items.close(")")
    }
}

macro_rules! sequence_builders {
    ($($(#[$doc:meta])* $Name:ident $close:literal;)*) => {$(
        $(#[$doc])*
        #[must_use = "must eventually call `finish()` on Debug builders"]
        pub struct $Name<'a, 'b: 'a>(Items<'a, 'b>);

        impl<'a, 'b: 'a> $Name<'a, 'b> {
            /// Adds an element.
            pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
                self.0.begin("", "\n");
                self.0.last_value(entry);
                self
            }

            /// Adds each element.
            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
                for entry in entries {
                    self.entry(&entry);
                }
                self
            }

            /// Ends the output.
            pub fn finish(&mut self) -> Result { self.0.close($close) }

            /// Ends the output with `..`, for elements that are not shown.
            pub fn finish_non_exhaustive(&mut self) -> Result {
                self.0.ellipsis("");
                self.finish()
            }
        }
    )*};
}
sequence_builders! {
    /// What `Formatter::debug_list` gives.
    DebugList "]";
    /// What `Formatter::debug_set` gives.
    DebugSet "}";
}

/// What `Formatter::debug_map` gives.
#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugMap<'a, 'b: 'a> {
    items: Items<'a, 'b>,
    has_key: bool,
}

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    /// Adds a key and its value.
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.key(key).value(value)
    }

    /// Adds a key, whose value must come next.
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        assert!(!self.has_key, "attempted to begin a new map entry without completing the previous one");
        self.has_key = true;
        self.items.begin("", "\n");
        self.items.value(key);
        self.items.text(": ");
        self
    }

    /// Adds the value of the last key.
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        assert!(self.has_key, "attempted to format a map value before its key");
        self.has_key = false;
        self.items.last_value(value);
        self
    }

    /// Adds each key and value.
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries {
            self.entry(&key, &value);
        }
        self
    }

    /// Ends the output.
    pub fn finish(&mut self) -> Result {
        assert!(!self.has_key, "attempted to finish a map with a partial entry");
        self.items.close("}")
    }

    /// Ends the output with `..`, for entries that are not shown.
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.items.ellipsis("");
        self.finish()
    }
}
