//! JSON as a tree.

use super::{as_json, as_pretty_json, AsPrettyJson, BuilderError};
use crate::alpha::collections::{BTreeMap, HashMap};
use crate::alpha::crates::serialize::{Encodable, Encoder};
use crate::alpha::ops::Index;
use crate::fmt;

/// Any JSON value.
#[derive(Clone, PartialEq, PartialOrd, Debug)]
pub enum Json {
    I64(i64),
    U64(u64),
    F64(f64),
    String(String),
    Boolean(bool),
    Array(Array),
    Object(Object),
    Null,
}

pub type Array = Vec<Json>;
pub type Object = BTreeMap<String, Json>;

/// Prints a `Json` on several lines.
pub type PrettyJson<'a> = AsPrettyJson<'a, Json>;

macro_rules! accessors {
    ($($is:ident $as:ident -> $type:ty, $pattern:pat => $value:expr $(, $other:pat => $converted:expr)*;)*) => {$(
        #[allow(unused_variables)]
        pub fn $is(&self) -> bool {
            matches!(self, $pattern)
        }

        pub fn $as(&self) -> Option<$type> {
            match self {
                $pattern => Some($value),
                $($other => Some($converted),)*
                _ => None,
            }
        }
    )*};
}

impl Json {
    /// Something that prints it on several lines.
    pub fn pretty(&self) -> PrettyJson<'_> {
        as_pretty_json(self)
    }

    /// The value of a key, if this is an object that has it.
    pub fn find<'a>(&'a self, key: &str) -> Option<&'a Json> {
        self.as_object()?.get(key)
    }

    /// Follows several keys, one inside the other.
    pub fn find_path<'a>(&'a self, keys: &[&str]) -> Option<&'a Json> {
        keys.iter().try_fold(self, |json, key| json.find(key))
    }

    /// The first value of a key in this object, or in the objects inside it.
    pub fn search<'a>(&'a self, key: &str) -> Option<&'a Json> {
        self.find(key).or_else(|| self.as_object()?.values().find_map(|inner| inner.search(key)))
    }

    pub fn is_number(&self) -> bool {
        self.as_f64().is_some()
    }

    accessors! {
        is_object as_object -> &Object, Json::Object(object) => object;
        is_array as_array -> &Array, Json::Array(array) => array;
        is_string as_string -> &str, Json::String(text) => text.as_str();
        is_boolean as_boolean -> bool, Json::Boolean(flag) => *flag;
        is_null as_null -> (), Json::Null => ();
        is_i64 as_i64 -> i64, Json::I64(n) => *n, Json::U64(n) => i64::try_from(*n).ok()?;
        is_u64 as_u64 -> u64, Json::U64(n) => *n, Json::I64(n) => u64::try_from(*n).ok()?;
        is_f64 as_f64 -> f64, Json::F64(n) => *n, Json::I64(n) => *n as f64, Json::U64(n) => *n as f64;
    }
}

impl Index<&str> for Json {
    type Output = Json;

    fn index(&self, key: &&str) -> &Json {
        self.find(key).unwrap()
    }
}

impl Index<usize> for Json {
    type Output = Json;

    fn index(&self, index: &usize) -> &Json {
        &self.as_array().expect("can only index Json with uint if it is an array")[*index]
    }
}

impl Encodable for Json {
    fn encode<S: Encoder>(&self, s: &mut S) -> Result<(), S::Error> {
        match self {
            Json::I64(n) => n.encode(s),
            Json::U64(n) => n.encode(s),
            Json::F64(n) => n.encode(s),
            Json::String(text) => text.encode(s),
            Json::Boolean(flag) => flag.encode(s),
            Json::Array(array) => array.encode(s),
            Json::Object(object) => object.encode(s),
            Json::Null => s.emit_nil(),
        }
    }
}

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&as_json(self), f)
    }
}

impl crate::str::FromStr for Json {
    type Err = BuilderError;

    fn from_str(text: &str) -> Result<Json, BuilderError> {
        super::from_str(text)
    }
}

/// Types that can become a `Json`.
pub trait ToJson {
    fn to_json(&self) -> Json;
}

macro_rules! to_json {
    ($($generics:tt $($type:ty),+ => |$this:pat_param| $json:expr;)*) => {
        $($(to_json!(@one $generics $type, $this, $json);)+)*
    };
    (@one [$($generics:tt)*] $type:ty, $this:pat_param, $json:expr) => {
        impl<$($generics)*> ToJson for $type {
            fn to_json(&self) -> Json {
                let $this = self;
                $json
            }
        }
    };
}

to_json! {
    [] isize, i8, i16, i32, i64 => |&n| Json::I64(n as i64);
    [] usize, u8, u16, u32, u64 => |&n| Json::U64(n as u64);
    [] f32, f64 => |&n| if n.is_finite() { Json::F64(n as f64) } else { Json::Null };
    [] () => |_| Json::Null;
    [] bool => |&flag| Json::Boolean(flag);
    [] str, String => |text| Json::String(text.to_string());
    [] Json => |json| json.clone();
    [T: ToJson] Option<T> => |option| option.as_ref().map_or(Json::Null, T::to_json);
    [T: ToJson] [T], Vec<T> => |items| Json::Array(items.iter().map(T::to_json).collect());
    [T: ToJson] BTreeMap<String, T>, HashMap<String, T> =>
        |map| Json::Object(map.iter().map(|(key, value)| (key.clone(), value.to_json())).collect());
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        to_json! {
            [$first: ToJson, $($rest: ToJson),*] ($first, $($rest,)*) =>
                |($first, $($rest,)*)| Json::Array(vec![$first.to_json(), $($rest.to_json()),*]);
        }
        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);
