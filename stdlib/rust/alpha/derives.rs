//! The derives that only the alpha dialect has. The compiler writes the impl's header, and calls one of the macros here
//! for its methods, with a description of the type that `src/expand/alpha/derives.ts` documents.

/// Derives `Decodable`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Decodable {
    () => {};
}

/// Derives `Encodable`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Encodable {
    () => {};
}

/// Derives `FromPrimitive`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! FromPrimitive {
    () => {};
}

/// Derives `Rand`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Rand {
    () => {};
}

/// Derives `Decodable`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! RustcDecodable {
    () => {};
}

/// Derives `Encodable`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! RustcEncodable {
    () => {};
}

/// Derives `Debug`.
#[macro_export]
#[rsi_builtin]
#[rsi_derive]
macro_rules! Show {
    () => {};
}

#[macro_export]
macro_rules! __derive_from_primitive {
    (enum $name:literal $([$($path:tt)*] $variant:literal $index:literal $count:literal {})*) => {
        fn from_i64(__n: i64) -> $crate::option::Option<Self> {
            $(if __n == $($path)* as i64 { return $crate::option::Option::Some($($path)*); })*
            $crate::option::Option::None
        }

        fn from_u64(__n: u64) -> $crate::option::Option<Self> {
            <Self as $crate::alpha::num::FromPrimitive>::from_i64(__n as i64)
        }
    };
}

#[macro_export]
macro_rules! __derive_rand {
    ($kind:ident $name:literal $([$($path:tt)*] $variant:literal $index:literal $count:literal {
        $($field:tt $label:literal $at:literal $binding:ident)*
    })*) => {
        fn rand<__R: $crate::alpha::rand::Rng>(__rng: &mut __R) -> Self {
            let variants = 0usize $(+ { $index; 1 })*;
            let drawn: usize = if variants > 1 { $crate::alpha::rand::Rand::rand(__rng) } else { 0 };
            match drawn % variants {
                $($index => $($path)* { $($field: $crate::alpha::rand::Rand::rand(__rng),)* },)*
                _ => $crate::unreachable!(),
            }
        }
    };
}

#[macro_export]
macro_rules! __derive_encodable {
    (@method $this:ident $encoder:ident $body:expr) => {
        fn encode<__S: $crate::alpha::crates::serialize::Encoder>(
            &$this,
            $encoder: &mut __S,
        ) -> $crate::result::Result<(), __S::Error> {
            $body
        }
    };
    (struct $name:literal [$($path:tt)*] $variant:literal $index:literal $count:literal {
        $($field:tt $label:literal $at:literal $binding:ident)*
    }) => {
        $crate::__derive_encodable! { @method self __s
            __s.emit_struct($name, $count, |__s| {
                $(__s.emit_struct_field($label, $at, |__s| {
                    $crate::alpha::crates::serialize::Encodable::encode(&self.$field, __s)
                })?;)*
                $crate::result::Result::Ok(())
            })
        }
    };
    (enum $name:literal $([$($path:tt)*] $variant:literal $index:literal $count:literal {
        $($field:tt $label:literal $at:literal $binding:ident)*
    })*) => {
        $crate::__derive_encodable! { @method self __s
            __s.emit_enum($name, |__s| match *self {
                $($($path)* { $($field: ref $binding,)* .. } => __s.emit_enum_variant($variant, $index, $count, |__s| {
                    $(__s.emit_enum_variant_arg($at, |__s| {
                        $crate::alpha::crates::serialize::Encodable::encode($binding, __s)
                    })?;)*
                    $crate::result::Result::Ok(())
                }),)*
            })
        }
    };
}

#[macro_export]
macro_rules! __derive_decodable {
    (@method $decoder:ident $body:expr) => {
        fn decode<__D: $crate::alpha::crates::serialize::Decoder>(
            $decoder: &mut __D,
        ) -> $crate::result::Result<Self, __D::Error> {
            $body
        }
    };
    (struct $name:literal [$($path:tt)*] $variant:literal $index:literal $count:literal {
        $($field:tt $label:literal $at:literal $binding:ident)*
    }) => {
        $crate::__derive_decodable! { @method __d
            __d.read_struct($name, $count, |__d| $crate::result::Result::Ok($($path)* {
                $($field: __d.read_struct_field($label, $at, $crate::alpha::crates::serialize::Decodable::decode)?,)*
            }))
        }
    };
    (enum $name:literal $([$($path:tt)*] $variant:literal $index:literal $count:literal {
        $($field:tt $label:literal $at:literal $binding:ident)*
    })*) => {
        $crate::__derive_decodable! { @method __d
            __d.read_enum($name, |__d| __d.read_enum_variant(&[$($variant),*], |__d, __index| match __index {
                $($index => $crate::result::Result::Ok($($path)* {
                    $($field: __d.read_enum_variant_arg($at, $crate::alpha::crates::serialize::Decodable::decode)?,)*
                }),)*
                _ => $crate::unreachable!(),
            }))
        }
    };
}
